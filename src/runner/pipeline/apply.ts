import { Collection, isItem, type Item } from '../../api/collection.js';
import { Document } from '../../api/document.js';
import { Root } from '../../api/structure/root.js';
import type { Api, FileInfo } from '../../api/transform.js';
import { applyEdits, type Edit } from '../../edit/edit.js';
import { type Change, Editor } from '../../edit/editor.js';
import { withheldMessage } from '../../edit/withheld.js';
import { SourceError } from '../../source/errors.js';
import { addTo } from '../../source/groups.js';
import type { Range } from '../../source/lines.js';
import { type Finding, findingAt, regionOf } from '../results/finding.js';
import type { Outcome } from '../results/outcome.js';
import { editsBetween, relocate, withLineEndsOf } from '../results/text-changes.js';
import type { ChangeLog } from './change-log.js';
import { DEFAULT_TIMEOUT_SECONDS, guarded } from './guard.js';
import type { JobSettings, Review, Step } from './job.js';

const DEFAULT_REWRITE_MESSAGE = 'this code is rewritten';

/** One call of a transform on one file, with the `api` that it is given. Call `dispose` in a `finally`. */
export class TransformCall {
  /** Texts other than the file's that the transform has parsed. */
  readonly #others = new Map<string, Document>();
  readonly #reports: string[] = [];

  constructor(
    private readonly step: Step,
    private readonly file: FileInfo,
    private readonly document: Document,
    private readonly outcome: Outcome,
    private readonly settings: JobSettings,
    private readonly log: ChangeLog,
  ) {}

  scan(): Promise<unknown> {
    const { transform, options } = this.step;
    return this.#call(() => transform.scan?.(this.file, this.#api(), options));
  }

  /** The file's new text, and the findings with their positions in the old text. */
  async transform(review?: Review): Promise<{ output: string; findings: Finding[] }> {
    const { transform, options } = this.step;
    const editor = this.#editorFor(await this.#call(() => transform.transform(this.file, this.#api(), options)));
    const changes = review ? await this.#reviewed(editor, review) : editor.changes;
    const rewrites = changes.flatMap((change) => this.#rewrites(editor, change));
    const withheld = this.log.withheld.map(({ place, reason }) =>
      this.#finding(this.document, place, withheldMessage(reason), true),
    );
    const edits = editor.editsOf(changes);
    this.log.record(editor, changes, edits);
    return { output: applyEdits(this.document.source, edits), findings: [...this.#notes(), ...withheld, ...rewrites] };
  }

  dispose(): void {
    for (const document of this.#others.values()) document.dispose();
  }

  async #call<Result>(body: () => Result | Promise<Result>): Promise<Result> {
    return this.step.isBuiltIn ? body() : guarded(body, this.settings.timeout ?? DEFAULT_TIMEOUT_SECONDS);
  }

  #api(): Api {
    const { document, outcome } = this;
    const j = ((given: string | Item): Collection<Item> =>
      isItem(given)
        ? new Collection([given], given.node.document)
        : new Root(this.#documentOf(given).root)) as Api['j'];
    return {
      j,
      jscodeshift: j,
      get types() {
        return document.types;
      },
      get analysis() {
        return document.analysis;
      },
      project: document.surroundings.project,
      plan: this.step.plan,
      report: (message) => void this.#reports.push(String(message)),
      caveat: (message) => void outcome.caveats.push(String(message)),
      stats: (name, quantity = 1) => addTo(outcome.stats, String(name), Number(quantity)),
      emit: (value) => void outcome.outputs.push(structuredClone(value)),
    };
  }

  #documentOf(source: string): Document {
    if (typeof source !== 'string')
      throw new TypeError('j() takes source text, as in j(file.source), or one node or view');
    let document = source === this.document.source ? this.document : this.#others.get(source);
    if (!document) {
      document = new Document(source, this.file.language, this.document.surroundings);
      this.#others.set(source, document);
      document.beginPass(this.step.transform.name);
    }
    const { error } = document;
    if (error) throw new Error(`j() was given text with a ${error.message} on its line ${error.line}`);
    return document;
  }

  /**
   * The edits that produce the returned text: the transform's own if they do, and otherwise those that a diff finds.
   */
  #editorFor(returned: unknown): Editor {
    const { lines, source, pass } = this.document;
    const editor = new Editor(lines, (range) => pass.suppressions.covers(range), this.log.admitsText);
    if (typeof returned !== 'string' && returned !== undefined && returned !== null) {
      throw new SourceError(`it returned ${typeof returned} instead of text; return root.toSource()`);
    }
    if (returned === pass.editor.render()) return pass.editor;
    if (returned === '' || (returned === undefined && pass.editor.changes.length > 0)) {
      const advice = 'returned no text, so nothing was changed; return root.toSource(), or null for no change';
      this.outcome.warnings.push(`${this.file.path}: ${this.step.transform.name} ${advice}`);
    }
    if (!returned || returned === source) return editor;
    const output = withLineEndsOf(source, returned);
    // Which of these edits belong together is not known, so all that the comments allow are one change.
    const allowed = editsBetween(source, output).filter((edit) => !pass.suppressions.covers(edit));
    if (allowed[0]) editor.change(allowed[0], undefined, () => allowed.forEach((edit) => editor.add(edit)));
    return editor;
  }

  async #reviewed(editor: Editor, review: Review): Promise<Change[]> {
    const taken: Change[] = [];
    const startOf = (change: Change): number => change.rewrites[0]?.start ?? 0;
    for (const change of editor.changes.toSorted((a, b) => startOf(a) - startOf(b))) {
      const files = [{ path: this.file.path, before: editor.render(taken), after: editor.render([...taken, change]) }];
      const ids = change.rewrites.map((rewrite) => this.log.idOf(rewrite));
      const proposal = { ids, transform: this.step.transform.name, message: change.rewrites[0]?.message, files };
      if (files[0]?.before === files[0]?.after || (await review(proposal))) taken.push(change);
    }
    return taken;
  }

  #notes(): Finding[] {
    const notesOf = (document: Document): Finding[] => {
      const found = document.pass.notes.map((note) => this.#finding(document, note, note.message, note.certain));
      return relocate(found, document.source, this.document.source);
    };
    const reports = this.#reports.map((message) => this.#finding(this.document, { start: 0, end: 0 }, message, true));
    return [...reports, ...[this.document, ...this.#others.values()].flatMap(notesOf)];
  }

  #rewrites(editor: Editor, change: Change): Finding[] {
    const replacement = (edit: Edit): NonNullable<Finding['fix']>[number] => ({
      ...regionOf(editor.lines, edit),
      text: edit.text,
    });
    const fix = this.settings.withFixes ? editor.editsOf([change]).map(replacement) : undefined;
    return change.rewrites.map((rewrite) => ({
      ...this.#finding(this.document, rewrite, rewrite.message ?? DEFAULT_REWRITE_MESSAGE, true),
      fixed: true,
      fix,
      ...(this.settings.chooses && { changeId: this.log.idOf(rewrite) }),
    }));
  }

  #finding({ lines }: Document, range: Range, message: string, certain: boolean): Finding {
    const place = { path: this.file.path, ...findingAt(lines, range) };
    return { transform: this.step.transform.name, ...place, message, fixed: false, certain };
  }
}
