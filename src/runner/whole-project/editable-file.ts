import { resolve } from 'node:path';
import type { ReportOptions } from '../../api/node.js';
import type { ProjectFile, TextEdit } from '../../api/project.js';
import { IGNORE_MARKER, Suppressions } from '../../api/suppressions.js';
import type { Mentions } from '../../api/transform.js';
import { applyEdits } from '../../edit/edit.js';
import { Editor } from '../../edit/editor.js';
import { withheldMessage } from '../../edit/withheld.js';
import { decode, type DecodedSource, encodeLike } from '../../source/encoding.js';
import { messageOf, SourceError, UsageError } from '../../source/errors.js';
import { Lines, type Range } from '../../source/lines.js';
import { once } from '../../source/once.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { checkSize } from '../../syntax/limits.js';
import { withTree } from '../../syntax/tree.js';
import { relativePath } from '../files/paths.js';
import type { EncodingOf } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import type { Located } from '../files/select.js';
import { ChangeLog } from '../pipeline/change-log.js';
import type { JobSettings, Step } from '../pipeline/job.js';
import { MentionsTest } from '../pipeline/prefilter.js';
import { type Finding, findingAt } from '../results/finding.js';
import { emptyOutcome, type Outcome } from '../results/outcome.js';
import { editsBetween, relocate, withLineEndsOf } from '../results/text-changes.js';

/** What a file needs of the project around it. */
export interface FileContext {
  readonly step: Step;
  readonly settings: JobSettings;
  readonly encodingOf: EncodingOf;
  bytesAt(absolutePath: string): Buffer;
  /** Bytes in which the ASCII words of a file can be found, valid until the next file is read. */
  searchable(absolutePath: string): Buffer | undefined;
  /** Gives the file the path, or throws if it cannot have that. */
  claim(path: string, file: EditableFile): Located;
}

const START: Range = { start: 0, end: 0 };
const MARKER = [IGNORE_MARKER];
const NOT_SELECTED = 'this file is not among the files to change';

/** A file in the hands of `transformProject`. It is read when it is first needed. */
export class EditableFile implements ProjectFile {
  #place: Located;
  #isDeleted = false;
  /** Undefined until the first edit. */
  #edited: string | undefined;
  #ofText: { lines?: Lines; suppressions?: Suppressions } = {};
  #log: ChangeLog | undefined;
  readonly #findings: Finding[] = [];

  constructor(
    /** Where it was when the step began. */
    readonly origin: Located,
    private readonly status: { readonly isSelected: boolean; readonly isCreated: boolean },
    private readonly context: FileContext,
  ) {
    this.#place = origin;
  }

  get path(): string {
    return this.#place.path;
  }

  get absolutePath(): string {
    return this.#place.absolutePath;
  }

  get language(): Language | undefined {
    return languageOf(this.absolutePath);
  }

  get selected(): boolean {
    return this.status.isSelected && !this.#suppressions.coversFile;
  }

  get isDeleted(): boolean {
    return this.#isDeleted;
  }

  get hasNewPath(): boolean {
    return !this.#isDeleted && (this.status.isCreated || this.absolutePath !== this.origin.absolutePath);
  }

  get isText(): boolean {
    return orUndefined(this.#decoded) !== undefined;
  }

  get text(): string {
    return this.#edited ?? this.#decoded().text;
  }

  mentions(words: Mentions): boolean {
    const bytes =
      this.#edited === undefined ? this.context.searchable(this.origin.absolutePath) : Buffer.from(this.#edited);
    return bytes !== undefined && new MentionsTest(words).passes(bytes);
  }

  edit(edits: TextEdit | readonly TextEdit[], message = 'this text is rewritten'): void {
    const withLineEnds = ({ start, end, text }: TextEdit): TextEdit => ({
      start,
      end,
      text: text.replace(/(?<!\r)\n/g, this.#lines.lineBreakAt(start)),
    });
    this.#apply([edits].flat().map(withLineEnds), message);
  }

  write(text: string, message = 'this text is rewritten'): void {
    this.#apply(editsBetween(this.text, withLineEndsOf(this.text, text)), message);
  }

  moveTo(path: string, message?: string): void {
    const { cwd } = this.context.settings;
    if (!this.#mayChange(`not moved to ${relativePath(cwd, resolve(cwd, path))}`)) return;
    const place = this.context.claim(path, this);
    if (place.absolutePath === this.absolutePath) return;
    this.#note([START], message ?? `move this file to ${place.path}`, { fixed: true });
    this.#place = place;
  }

  delete(message = 'delete this file'): void {
    if (!this.#mayChange('not deleted')) return;
    if (this.language && this.text !== '') {
      // To verification, a source file that is deleted is one that has lost all its declarations.
      this.#apply([{ start: 0, end: this.text.length, text: '' }], message);
      if (this.text !== '') return;
    } else {
      this.#note([START], message, { fixed: true });
    }
    this.#isDeleted = true;
  }

  isIgnored(range: Range): boolean {
    return this.#suppressions.covers(range);
  }

  report(message: string, { at = START, certain = true }: ReportOptions & { readonly at?: Range } = {}): void {
    if (!this.#suppressions.covers({ start: at.start, end: at.start })) this.#note([at], message, { certain });
  }

  /** Gives a file that is created its first text. */
  fill(text: string, message = 'create this file'): void {
    if (text === '' && this.#mayChange('not created')) this.#note([START], message, { fixed: true });
    else this.#apply([{ ...START, text }], message);
    this.#isDeleted = !this.#findings.some(({ fixed }) => fixed);
  }

  /** Undefined if nothing was done to the file. Throws if its new text cannot be written. */
  outcome(): Outcome | undefined {
    if (this.#findings.length === 0) return undefined;
    const outcome = { ...emptyOutcome(), findings: this.#findings };
    if (!this.#findings.some(({ fixed }) => fixed)) return outcome;
    const { isCreated } = this.status;
    const isDeleted = this.#isDeleted;
    const movedTo = isDeleted || this.absolutePath === this.origin.absolutePath ? undefined : this.#place;
    const after = isDeleted ? Buffer.alloc(0) : this.#newBytes();
    const history = languageOf(this.origin.absolutePath) && this.#log?.history;
    return { ...outcome, change: { before: this.#bytes(), after, isCreated, isDeleted, movedTo }, history };
  }

  readonly #bytes = once((): Buffer =>
    this.status.isCreated ? Buffer.alloc(0) : this.context.bytesAt(this.origin.absolutePath),
  );

  readonly #decoded = once((): DecodedSource => {
    try {
      checkSize(this.#bytes().length);
      const decoded = decode(this.#bytes(), this.context.encodingOf(this.origin.absolutePath));
      if (!this.language && decoded.text.includes('\0')) throw new SourceError('is not a text file');
      return decoded;
    } catch (error) {
      throw new SourceError(`${this.origin.path}: ${messageOf(error)}`);
    }
  });

  /** Of the present text, which is empty for a binary file. */
  get #lines(): Lines {
    return (this.#ofText.lines ??= new Lines(this.isText ? this.text : ''));
  }

  get #suppressions(): Suppressions {
    const { name } = this.context.step.transform;
    return (this.#ofText.suppressions ??= new Suppressions(this.mentions(MARKER) ? this.#lines : new Lines(''), name));
  }

  #mayChange(refusal: string, places: readonly Range[] = [START]): boolean {
    if (this.#isDeleted)
      throw new UsageError(`${this.context.step.transform.name} changes ${this.path}, which is gone`);
    if (!this.status.isSelected) for (const at of places) this.report(`${refusal}: ${NOT_SELECTED}`, { at });
    return this.selected;
  }

  #apply(given: readonly TextEdit[], message: string): void {
    const { text } = this;
    const edits = given.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
    if (edits.length === 0 || !this.#mayChange(`left to do: ${message}`, edits)) return;
    const { step, settings } = this.context;
    const log = (this.#log ??= new ChangeLog(this.origin, text.length, settings));
    const suppressions = this.#suppressions;
    const editor = new Editor(this.#lines, (range) => suppressions.covers(range), log.beginPass(step, 'project'));
    for (const edit of edits) editor.change(edit, message, () => editor.add(edit));
    const made = editor.editsOf();
    log.record(editor, editor.changes, made);
    for (const { place, reason } of log.withheld) this.#note([place], withheldMessage(reason), {});
    this.#note(made, message, { fixed: true });
    this.#edited = applyEdits(text, made);
    this.#ofText = {};
  }

  #note(places: readonly Range[], message: string, { fixed = false, certain = true }): void {
    const lines = this.#lines;
    const about = { transform: this.context.step.transform.name, path: this.origin.path, message, fixed, certain };
    const findings = places.map((place) => ({ ...about, ...findingAt(lines, place) }));
    const original = this.#edited === undefined ? lines.text : this.#decoded().text;
    for (const finding of relocate(findings, lines.text, original)) this.#findings.push(finding);
  }

  #newBytes(): Buffer {
    const { language } = this;
    if (this.#edited === undefined) return this.#bytes();
    const errorIn = (text: string): SourceError | undefined =>
      language && withTree(text, language, ({ error }) => error);
    const error = errorIn(this.#edited);
    if (error && !errorIn(this.#decoded().text)) {
      throw new SourceError(
        `its output does not parse and was not written: ${error.message} on its line ${error.line}`,
      );
    }
    const knowsEscapes = language !== undefined || this.path.endsWith('.properties');
    return encodeLike(this.#edited, this.#decoded(), this.#bytes(), knowsEscapes);
  }
}
