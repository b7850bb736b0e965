import type { Mentions } from '../../api/transform.js';
import type { SharedParts } from '../../project/summary/file-summary.js';
import { decode, encodeLike } from '../../source/encoding.js';
import { SourceError, UsageError } from '../../source/errors.js';
import type { Language } from '../../syntax/language.js';
import { ParserNotStarted, startParser } from '../../syntax/parser.js';
import { globPredicate } from '../files/globs.js';
import { noteReadsThrough } from '../files/project-files.js';
import type { Reads } from '../files/reads.js';
import type { Target } from '../files/select.js';
import { describeFailure } from '../results/failure.js';
import { emptyOutcome, type Outcome, sizeOf } from '../results/outcome.js';
import { FileRun } from './file-run.js';
import { type Job, MOST_FILES_ON_OLD_INDEX, type Review, type Step } from './job.js';
import { type OpenProject, openProject } from './open-project.js';
import { NeedsWholeTree } from './partial-tree.js';
import { MentionsTest } from './prefilter.js';

type Mention = 'yes' | 'weak' | 'no';

interface FilteredStep {
  readonly step: Step;
  readonly appliesTo: (target: Target) => boolean;
  readonly tests: Readonly<Record<Language, { readonly strong: MentionsTest; readonly weak: MentionsTest }>>;
}

function filtered(step: Step, { scan, settings }: Job): FilteredStep {
  const { languages, mentions, weakMentions } = step.transform;
  const passesGlobs = step.globs && !scan ? globPredicate(step.globs) : undefined;
  const plan = scan ? undefined : step.plan;
  const mentionsIn = (language: Language): Mentions | undefined =>
    scan?.mentions ?? (typeof mentions === 'function' ? mentions(step.options, plan, language) : mentions);
  const testsFor = (language: Language): FilteredStep['tests'][Language] => ({
    strong: new MentionsTest(settings.prefilter ? mentionsIn(language) : undefined),
    weak: new MentionsTest(weakMentions?.[language] ?? []),
  });
  return {
    step,
    appliesTo: (target) =>
      (languages?.includes(target.language) ?? true) && (passesGlobs?.(target.absolutePath) ?? true),
    tests: { java: testsFor('java'), groovy: testsFor('groovy') },
  };
}

function mentionIn(bytes: Buffer, language: Language, { tests }: FilteredStep): Mention {
  if (tests[language].strong.passes(bytes)) return 'yes';
  return tests[language].weak.passes(bytes) ? 'weak' : 'no';
}

/** Takes files through a job: read, filter, decode, parse, transform, parse again, encode. Each thread has its own. */
export class Pipeline {
  readonly #project: OpenProject;
  readonly #steps: readonly FilteredStep[];
  readonly #reads: Reads | undefined;
  #warningsGiven = 0;
  #changedFiles = 0;

  constructor(
    private readonly job: Job,
    shared: SharedParts,
    private readonly review?: Review,
  ) {
    this.#reads = job.notesReads ? noteReadsThrough(job.settings.project) : undefined;
    this.#project = openProject(job.settings, job.selected);
    this.#project.shared = shared;
    this.#steps = job.steps.map((step) => filtered(step, job));
  }

  async process(target: Target): Promise<Outcome | undefined> {
    if (!this.#reads) return this.#processAndVerify(target);
    const [outcome, reads] = await this.#reads.during(() => this.#processAndVerify(target));
    return reads.length > 0 ? { ...(outcome ?? emptyOutcome()), reads } : outcome;
  }

  async #processAndVerify(target: Target): Promise<Outcome | undefined> {
    const outcome = await this.#process(target, this.job.settings.prefilter && !this.review);
    if (!outcome?.change || !this.job.verifiesAtOnce || ++this.#changedFiles > MOST_FILES_ON_OLD_INDEX) return outcome;
    const { verdictAtOnce } = await import('./verifier.js');
    return { ...outcome, verdict: verdictAtOnce(this.job, target, outcome) };
  }

  async #process(target: Target, mayParsePartly: boolean): Promise<Outcome | undefined> {
    const steps = this.#steps.filter(({ appliesTo }) => appliesTo(target));
    const { files } = this.#project;
    const mayHold = (text: string): boolean => files.mayHold(target.absolutePath, text);
    const mayApply = ({ tests }: FilteredStep): boolean =>
      tests[target.language].strong.mayPass(mayHold) || tests[target.language].weak.mayPass(mayHold);
    if (!steps.some(mayApply)) return undefined;
    let fileRun: FileRun | undefined;
    let mentioned: Mention[] = [];
    try {
      const peeked = files.peek(target.absolutePath);
      const searchable = files.searchable(target.absolutePath, peeked);
      mentioned = steps.map((step) => mentionIn(searchable, target.language, step));
      if (mentioned.every((mention) => mention === 'no')) return undefined;
      const bytes = Buffer.from(peeked);
      const decoded = decode(bytes, files.encodingOf(target.absolutePath));
      fileRun = new FileRun(target, decoded.text, this.#project.index, this.job.settings, mayParsePartly);
      for (const [index, filteredStep] of steps.entries()) {
        const { step } = filteredStep;
        const isChanged = fileRun.text !== fileRun.original;
        const mention = isChanged
          ? mentionIn(Buffer.from(fileRun.text), target.language, filteredStep)
          : mentioned[index];
        if (mention === 'no') continue;
        await (this.job.scan ? fileRun.scan(step) : fileRun.transform(step, this.review));
      }
      const { outcome, text } = fileRun;
      if (text !== decoded.text) {
        outcome.change = { before: bytes, after: encodeLike(text, decoded, bytes) };
        outcome.history = fileRun.log.history;
      }
      const { warnings } = this.#project;
      outcome.warnings.push(...warnings.slice(this.#warningsGiven));
      this.#warningsGiven = warnings.length;
      if (warnings.length > 0) this.#reads?.add(['warning']);
      return sizeOf(outcome) > 0 ? outcome : undefined;
    } catch (error) {
      if (error instanceof ParserNotStarted) {
        // A text filter made the index parse a Groovy file before the parser was started.
        await startParser();
        this.#project.discardIndex();
        return this.#process(target, mayParsePartly);
      }
      if (error instanceof NeedsWholeTree) return this.#process(target, false);
      if (error instanceof UsageError) return { ...emptyOutcome(), error: error.message, isUsageError: true };
      const failure = describeFailure(target.path, error, fileRun?.running);
      const isOnlyWeak = mentioned.includes('weak') && !mentioned.includes('yes');
      if (isOnlyWeak && error instanceof SourceError && fileRun?.text === fileRun?.original) {
        return { ...emptyOutcome(), warnings: [`${failure}; the file was not checked`] };
      }
      return { ...emptyOutcome(), error: failure };
    } finally {
      fileRun?.dispose();
    }
  }
}
