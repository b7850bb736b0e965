import { CodeActionKind, type Range } from 'vscode-languageserver';
import type { Edit } from '../edit/edit.js';
import { runEntries } from './check.js';
import type { CheckedDocument, Snapshot } from './checked-document.js';
import { type Entry, type Found, isFailure, type RunRequest } from './checker/messages.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.jvmshift`;
/** Each fix is a run of its own, so for a long selection only the first findings get theirs. */
const MOST_FINDINGS_WITH_FIXES = 25;

export interface Fix {
  /** Tells it from the other fixes of the same text. */
  readonly key: string;
  readonly title: string;
  readonly kind: string;
  /** The finding that it is offered for. */
  readonly found?: Found;
  readonly isPreferred?: boolean;
  /** Empty if the fix turns out not to be possible, as when verification withholds it. */
  edits(): Promise<readonly Edit[]>;
}

function keyOf(what: string, { transform, start, end }: Found): string {
  return `${what} ${transform} ${start}-${end}`;
}

/** The fixes for the present text of a document. Each is a verified run of its own, as the command would make it. */
export class Fixes {
  readonly #found: readonly Found[];
  readonly #baselined: readonly Found[];
  readonly #newNames: readonly string[];
  readonly #snapshot: Snapshot;

  constructor(private readonly document: CheckedDocument) {
    this.#snapshot = document.snapshot;
    const checks = Object.values(document.results).map(({ latest }) => latest);
    const present = checks.filter(({ text }) => text === document.snapshot.text);
    this.#found = present.flatMap(({ found }) => found);
    this.#baselined = present.flatMap(({ baselined }) => baselined);
    this.#newNames = present.flatMap(({ newNames }) => newNames);
  }

  /** The quick fixes for the findings on the lines of a range. Those at the cursor come first, from the innermost. */
  on({ start, end }: Range): Fix[] {
    const { positions } = this.#snapshot;
    const onLines = this.#found.filter((found) => {
      const range = positions.rangeOf(found);
      return range.start.line <= end.line && start.line <= range.end.line;
    });
    const cursor = positions.offsetOf(start);
    const atCursor = onLines.filter((found) => found.start <= cursor && cursor <= found.end);
    atCursor.sort((a, b) => a.end - a.start - (b.end - b.start));
    const chosen = [...new Set([...atCursor, ...onLines])].slice(0, MOST_FINDINGS_WITH_FIXES);
    const fixes = [
      ...chosen.flatMap((found) => this.#fixOne(found, chosen) ?? []),
      ...chosen.flatMap((found) => this.#fixEntry(found) ?? []),
      ...chosen.map((found) => this.#ignore(found)),
    ];
    return fixes.filter(({ key }, index) => fixes.findIndex((fix) => fix.key === key) === index);
  }

  all(): Fix {
    const edits = (): Promise<readonly Edit[]> => this.#withoutBaselined(this.document.entries);
    return { key: 'all', title: 'Fix all that jvmshift can in this file', kind: FIX_ALL, edits };
  }

  #fixOne(found: Found, offered: readonly Found[]): Fix | undefined {
    const entry = this.#entryOf(found);
    if (found.kind !== 'rewrite' || !entry || entry.spansFiles) return undefined;
    const { line, character } = this.#snapshot.positions.rangeOf(found).start;
    const isAmbiguous = offered.some(({ message, start }) => message === found.message && start !== found.start);
    const place = isAmbiguous ? ` (at ${line + 1}:${character + 1})` : '';
    return {
      key: keyOf('fix', found),
      title: `Fix this: ${found.message}${place}`,
      kind: CodeActionKind.QuickFix,
      found,
      isPreferred: true,
      edits: () => this.#run([entry], { only: found }),
    };
  }

  #fixEntry(found: Found): Fix | undefined {
    const entry = this.#entryOf(found);
    if (found.kind !== 'rewrite' || !entry) return undefined;
    return {
      key: `entry ${entry.name}`,
      title: `Fix all of ${entry.name} in this file`,
      kind: CodeActionKind.QuickFix,
      found,
      edits: () => this.#withoutBaselined([entry]),
    };
  }

  #ignore(found: Found): Fix {
    const { project } = this.document;
    const { path, text, positions } = this.#snapshot;
    return {
      key: `ignore ${found.transform} ${found.end === 0 ? 'file' : positions.rangeOf(found).start.line}`,
      title: `Ignore ${found.transform} ${found.end === 0 ? 'in this file' : 'here'}`,
      kind: CodeActionKind.QuickFix,
      found,
      edits: async () => {
        const reply = await this.#remember({ ignore: found }, () => project.quick.ignore({ path, text, found }));
        return isFailure(reply) ? [] : reply.edits;
      },
    };
  }

  #entryOf(found: Found): Entry | undefined {
    return this.document.entries.find(({ name }) => name === found.entry);
  }

  /** What the baseline holds is not shown, and so is not changed, unless it is part of a change across files. */
  async #withoutBaselined(entries: readonly Entry[]): Promise<readonly Edit[]> {
    const hasRewrite = ({ name }: Entry): boolean =>
      this.#found.some(({ entry, kind }) => entry === name && kind === 'rewrite');
    const except = this.#baselined.filter((found) => this.#entryOf(found)?.spansFiles === false);
    const pending = entries.filter(hasRewrite);
    return pending.length > 0 ? this.#run(pending, { except }) : [];
  }

  async #run(entries: readonly Entry[], choice: Pick<RunRequest, 'only' | 'except'>): Promise<readonly Edit[]> {
    const { document } = this;
    const { path, text } = this.#snapshot;
    const lane = entries.some((entry) => document.laneOf(entry) === 'slow') ? 'slow' : 'quick';
    const what = { entries: entries.map(({ name }) => name), newNames: this.#newNames, ...choice };
    const check = await this.#remember(what, () => runEntries(document.project[lane], { path, text, ...what }));
    return check.edits;
  }

  /** Editors ask for the fixes whenever the cursor moves, and again when one is chosen. */
  #remember<Value>(what: object, compute: () => Promise<Value>): Promise<Value> {
    return this.document.remember(JSON.stringify([this.#snapshot.version, what]), compute);
  }
}
