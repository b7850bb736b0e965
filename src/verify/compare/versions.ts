import { covers } from '../../edit/edit.js';
import { keptStretch, originOf, type TextMap, unedited } from '../../edit/text-map.js';
import type { ProjectIndex } from '../../project/contracts.js';
import type { Place } from '../../project/model/model.js';
import { Lines, type Range } from '../../source/lines.js';
import type { SourceSet } from '../../source/source-set.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Types } from '../../types/contracts.js';
import { type History, pathOfChange, type Renaming, type Site, startOfChange } from '../contracts.js';
import type { MovedFiles } from '../moved-files.js';

export type Side = 'before' | 'after';

/** A position in the original text of a file. */
export interface Origin {
  readonly path: string;
  readonly offset: number;
  /** Whether the name that stands there now was written by a change. */
  readonly isNew: boolean;
}

/** One version of a file, parsed and attributed. */
export interface OpenVersion {
  readonly side: Side;
  readonly root: SyntaxNode;
  readonly types: Types;
}

/** A file before and after a run. The old version is parsed when it is first asked for. */
export interface FilePair {
  readonly versions: Versions;
  readonly path: string;
  readonly history: History;
  readonly before: OpenVersion;
  readonly after: OpenVersion;
  /** The smallest node of the old version that covers a range. */
  oldNodeAt(range: Range): SyntaxNode;
}

const MOST_TEXTS_KEPT = 200;
const LONGEST_WORD = 200;

export function wordAt(text: string, offset: number): string | undefined {
  return /^[\p{L}\p{N}_$]+/u.exec(text.slice(offset, offset + LONGEST_WORD))?.[0];
}

/** The project before and after a run, and how places in the two correspond. Paths are those from before. */
export class Versions {
  readonly #lines = new Map<string, Lines>();
  readonly #withheld: ReadonlySet<string>;

  constructor(
    readonly before: ProjectIndex,
    readonly after: ProjectIndex,
    private readonly originals: SourceSet,
    readonly moved: MovedFiles,
    private readonly histories: ReadonlyMap<string, History>,
    readonly renamings: readonly Renaming[],
    withheldIds: Iterable<string>,
  ) {
    this.#withheld = new Set(Array.from(withheldIds, (id) => `${pathOfChange(id)} ${startOfChange(id)}`));
  }

  isChanged(path: string): boolean {
    return this.histories.has(path);
  }

  historyOf(path: string): History {
    return this.histories.get(path) ?? { map: unedited(this.linesOf('before', path).text.length), changes: [] };
  }

  linesOf(side: Side, path: string): Lines {
    const key = this.isChanged(path) ? `${side} ${path}` : path;
    if (this.#lines.size > MOST_TEXTS_KEPT) this.#lines.clear();
    const lines = this.#lines.get(key) ?? new Lines((side === 'after' ? this.moved : this.originals).text(path) ?? '');
    this.#lines.set(key, lines);
    return lines;
  }

  /** Where a name of this length, at an offset of one version, stands in the original. */
  originAt(side: Side, path: string, start: number, length: number): Origin {
    const map: TextMap | undefined = side === 'after' ? this.histories.get(path)?.map : undefined;
    if (!map) return { path, offset: start, isNew: false };
    const kept = keptStretch(map, { start, end: start + length });
    return { path, offset: originOf(map, start), isNew: kept?.kind !== 'kept' };
  }

  /** For a place that was found from one version of the file `openPath`. */
  originOfPlace(openSide: Side, openPath: string, place: Place): Origin {
    const path = this.moved.oldPathOf(place.path);
    const side = this.after === this.before && path !== openPath ? 'before' : openSide;
    const lines = this.linesOf(side, path);
    const start = lines.startOf(place.line) + place.column - 1;
    const length = wordAt(lines.text, start)?.length ?? 1;
    return this.originAt(side, path, start, length);
  }

  /** Whether the character at an offset of the original text is still somewhere in the file. */
  survives({ path, offset }: Origin): boolean {
    const map = this.histories.get(path)?.map;
    return !map || map.some(({ kind, from }) => kind === 'kept' && from.start <= offset && offset < from.end);
  }

  /** Like `survives`, but a likely copy counts too. */
  isCopied(path: string, offset: number): boolean {
    return this.historyOf(path).map.some(
      ({ kind, from }) => kind !== 'new' && from.start <= offset && offset < from.end,
    );
  }

  /** Whether a change that starts there is withheld. */
  isWithheldAt({ path, offset }: Origin): boolean {
    return this.#withheld.has(`${path} ${offset}`);
  }

  /** The word that a change has made of a word of the original text. */
  newWordAt({ path, start, end }: Site): string | undefined {
    const written = this.historyOf(path).map.find(({ kind, from }) => kind === 'new' && covers({ start, end }, from));
    if (!written) return undefined;
    const at = written.at - (written.from.start - start);
    return wordAt(this.linesOf('after', path).text, at);
  }

  /** The whole line of the original text. */
  lineAround({ path, offset }: Origin): Site {
    const lines = this.linesOf('before', path);
    const line = lines.lineAt(offset);
    return { path, start: lines.startOf(line), end: lines.startOf(line) + lines.textOf(line).length };
  }
}
