import { unescapeNames } from '../../source/unicode-escapes.js';
import { Document } from '../../api/document.js';
import type { FileInfo } from '../../api/transform.js';
import type { ProjectIndex } from '../../project/contracts.js';
import { SourceError } from '../../source/errors.js';
import { addTo } from '../../source/groups.js';
import type { Range } from '../../source/lines.js';
import { hasEscapeInCode } from '../../syntax/lexer.js';
import { startParser } from '../../syntax/parser.js';
import { relativePath } from '../files/paths.js';
import type { Target } from '../files/select.js';
import type { Finding } from '../results/finding.js';
import { emptyOutcome, sizeOf } from '../results/outcome.js';
import { relocate } from '../results/text-changes.js';
import { TransformCall } from './apply.js';
import { ChangeLog } from './change-log.js';
import { type JobSettings, MOST_ROUNDS, type Review, type Step } from './job.js';
import { NeedsWholeTree, type PartialTree, partialTreeFor } from './partial-tree.js';

/** Runs the steps of a job on one file. Call `dispose` in a `finally`. */
export class FileRun {
  readonly outcome = emptyOutcome();
  text: string;
  /** The transform that is running, to blame for an error. */
  running: string | undefined;
  /** The tree of `text`, once a step has needed it. */
  #document: Document | undefined;
  /** Set while `#document` lacks parts of the text. */
  #partial: PartialTree | undefined;
  #unresolved: string[] = [];
  readonly log: ChangeLog;

  constructor(
    private readonly target: Target,
    readonly original: string,
    private readonly project: ProjectIndex,
    private readonly settings: JobSettings,
    private readonly mayParsePartly: boolean,
  ) {
    this.text = original;
    this.log = new ChangeLog(target, original.length, settings);
  }

  async scan(step: Step): Promise<void> {
    const document = await this.#documentFor(step);
    if (!document) return;
    this.outcome.isIgnored = document.pass.suppressions.coversFile;
    this.outcome.fact = structuredClone(await this.#apply(step, document, (call) => call.scan()));
    this.#leavePartialTree({ hasEdited: false, hasFound: sizeOf(this.outcome) > 0 });
  }

  async transform(step: Step, review: Review | undefined): Promise<void> {
    // A person who has declined a change is not asked about it again.
    const repeats = step.transform.repeats === true && !review;
    for (let round = 1; !this.#isRuledOut(step); round++) {
      const document = await this.#documentFor(step);
      if (!document || (document.pass.suppressions.coversFile && !step.onlyReads)) return;
      const sizeBefore = sizeOf(this.outcome);
      const { output, findings } = await this.#apply(step, document, (call) => call.transform(review));
      const hasFound = findings.length > 0 || sizeOf(this.outcome) > sizeBefore;
      this.#leavePartialTree({ hasEdited: output !== this.text, hasFound });
      const isLast = !repeats || output === this.text;
      this.#keep(isLast ? findings : findings.filter(({ fixed }) => fixed));
      if (isLast) for (const reason of this.#unresolved) addTo(this.outcome.unresolved, reason);
      if (output !== this.text) this.#advance(output, step);
      if (isLast) return;
      if (round === MOST_ROUNDS) throw new SourceError(`${step.transform.name} still changes it after ${round} rounds`);
    }
  }

  dispose(): void {
    this.#document?.dispose();
  }

  get #file(): FileInfo {
    const { path, absolutePath, language } = this.target;
    return { path, absolutePath, language, source: this.text };
  }

  #isRuledOut({ transform, plan, options }: Step): boolean {
    if (!this.settings.prefilter) return false;
    // A filter searches the text, and would miss a name that is written with Unicode escapes.
    const file =
      transform.mayApply && this.target.language === 'java' && hasEscapeInCode(this.text)
        ? { ...this.#file, source: unescapeNames(this.text) }
        : this.#file;
    this.running = transform.name;
    const verdict = transform.mayApply?.(file, { project: this.project, plan }, options);
    this.running = undefined;
    return verdict === false;
  }

  /** Undefined if the step has nothing to look at. Throws if the text does not parse, unless a `jvmshift-ignore-file` comment excludes the file. */
  async #documentFor(step: Step): Promise<Document | undefined> {
    const { transform, onlyReads } = step;
    const partial = this.#document || !this.mayParsePartly ? undefined : this.#partialTreeFor(step);
    if (partial === 'nothing') return undefined;
    await startParser();
    const document = (this.#document ??= (partial && this.#parsePartly(partial)) ?? this.#parse());
    const { suppressions } = document.beginPass(transform.name, this.log.beginPass(step));
    const { error } = document;
    if (error && (!suppressions.coversFile || onlyReads)) throw error;
    return error ? undefined : document;
  }

  async #apply<Result>(step: Step, document: Document, use: (call: TransformCall) => Promise<Result>): Promise<Result> {
    const call = new TransformCall(step, this.#file, document, this.outcome, this.settings, this.log);
    this.running = step.transform.name;
    this.#unresolved = [];
    try {
      const result = await use(call);
      this.running = undefined;
      return result;
    } finally {
      call.dispose();
    }
  }

  #keep(findings: readonly Finding[]): void {
    for (const finding of relocate(findings, this.text, this.original)) this.outcome.findings.push(finding);
  }

  #advance(output: string, { transform }: Step): void {
    this.dispose();
    this.text = output;
    const { error, lines } = (this.#document = this.#parse());
    if (!error) return;
    const line = lines.textOf(error.line ?? 1).trim();
    const cause = `${error.message} on its line ${error.line}, ${JSON.stringify(line.slice(0, 100))}`;
    throw new SourceError(`${transform.name} failed: its output does not parse and was not written: ${cause}`);
  }

  #partialTreeFor(step: Step): ReturnType<typeof partialTreeFor> {
    this.running = step.transform.name;
    const partial = partialTreeFor(step, this.#file, this.project);
    this.running = undefined;
    return partial;
  }

  /** A tree of only what a step looks at. If that has an error, the whole text must say whether and where it is one. */
  #parsePartly(partial: PartialTree): Document | undefined {
    const document = this.#parse(partial.parts);
    if (document.error) return void document.dispose();
    this.#partial = partial;
    return document;
  }

  /** A partial tree serves one call of one step. */
  #leavePartialTree({ hasEdited, hasFound }: { hasEdited: boolean; hasFound: boolean }): void {
    if (!this.#partial) return;
    if (hasEdited || (hasFound && !this.#partial.isSelfContained)) throw new NeedsWholeTree();
    this.dispose();
    this.#document = this.#partial = undefined;
  }

  #parse(parts?: readonly Range[]): Document {
    const { absolutePath, language } = this.target;
    const onUnresolved = (reason: string): void => void this.#unresolved.push(reason);
    const pathOf = (path: string): string => relativePath(this.settings.cwd, path);
    return new Document(this.text, language, { absolutePath, project: this.project, pathOf, onUnresolved }, parts);
  }
}
