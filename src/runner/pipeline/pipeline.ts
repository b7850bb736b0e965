import { decode, encodeLike } from '../../source/encoding.js';
import { SourceError, UsageError } from '../../source/errors.js';
import type { Language } from '../../syntax/language.js';
import { ParserNotStarted, startParser } from '../../syntax/parser.js';
import type { ProjectIndex } from '../../project/contracts.js';
import { describeFailure } from '../results/failure.js';
import { globPredicate } from '../files/globs.js';
import type { ProjectFiles, ProjectView } from '../files/project-files.js';
import { openIndex, openProject } from './open-project.js';
import type { Target } from '../files/select.js';
import type { Job, Review, Step } from './job.js';
import { emptyOutcome, type Outcome, sizeOf } from '../results/outcome.js';
import { FileRun } from './file-run.js';
import { NeedsWholeTree } from './partial-tree.js';
import { mentionsTest } from './prefilter.js';
import type { SharedParts, SummaryCache } from '../../project/summary/file-summary.js';

type Mention = 'yes' | 'weak' | 'no';

interface FilteredStep {
  readonly step: Step;
  readonly appliesTo: (target: Target) => boolean;
  readonly mentionIn: Readonly<Record<Language, (bytes: Buffer) => Mention>>;
}

function filtered(step: Step, { scan, settings }: Job): FilteredStep {
  const { languages, mentions, weakMentions } = step.transform;
  const passesGlobs = step.globs && !scan ? globPredicate(step.globs) : undefined;
  const testFor = (language: Language): ((bytes: Buffer) => Mention) => {
    if (!settings.prefilter) return () => 'yes';
    const plan = scan ? undefined : step.plan;
    const isMentioned = mentionsTest(
      scan?.mentions ?? (typeof mentions === 'function' ? mentions(step.options, plan, language) : mentions),
    );
    const isWeaklyMentioned = mentionsTest(weakMentions?.[language] ?? []);
    return (bytes) => {
      if (isMentioned(bytes)) return 'yes';
      return isWeaklyMentioned(bytes) ? 'weak' : 'no';
    };
  };
  return {
    step,
    appliesTo: (target) =>
      (languages?.includes(target.language) ?? true) && (passesGlobs?.(target.absolutePath) ?? true),
    mentionIn: { java: testFor('java'), groovy: testFor('groovy') },
  };
}

const indexes = new WeakMap<ProjectView, ProjectIndex>();

/** The index that this thread's last job on these files has filled. */
export function usedIndexOf(view: ProjectView): ProjectIndex | undefined {
  return indexes.get(view);
}

/** Takes files through a job: read, filter, decode, parse, transform, parse again, encode. Each thread has its own. */
export class Pipeline {
  readonly #files: ProjectFiles;
  #project: ProjectIndex;
  readonly #steps: readonly FilteredStep[];
  readonly #warnings: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly shared: SharedParts,
    private readonly review?: Review,
  ) {
    this.#files = openProject(job.settings.project, job.selected);
    this.#project = this.#newIndex();
    this.#steps = job.steps.map((step) => filtered(step, job));
  }

  process(target: Target): Promise<Outcome | undefined> {
    return this.#process(target, this.job.settings.prefilter && !this.review);
  }

  async #process(target: Target, mayParsePartly: boolean): Promise<Outcome | undefined> {
    const steps = this.#steps.filter(({ appliesTo }) => appliesTo(target));
    if (steps.length === 0) return undefined;
    let fileRun: FileRun | undefined;
    let mentioned: Mention[] = [];
    try {
      const peeked = this.#files.peek(target.absolutePath);
      const searchable = this.#files.searchable(target.absolutePath, peeked);
      mentioned = steps.map(({ mentionIn }) => mentionIn[target.language](searchable));
      if (mentioned.every((mention) => mention === 'no')) return undefined;
      const bytes = Buffer.from(peeked);
      const decoded = decode(bytes, this.#files.encodingOf(target.absolutePath));
      fileRun = new FileRun(target, decoded.text, this.#project, this.job.settings, mayParsePartly);
      for (const [index, { step, mentionIn }] of steps.entries()) {
        const isChanged = fileRun.text !== fileRun.original;
        if ((isChanged ? mentionIn[target.language](Buffer.from(fileRun.text)) : mentioned[index]) === 'no') continue;
        await (this.job.scan ? fileRun.scan(step) : fileRun.transform(step, this.review));
      }
      const { outcome, text } = fileRun;
      if (text !== decoded.text) {
        outcome.change = { before: bytes, after: encodeLike(text, decoded, bytes) };
        outcome.history = fileRun.log.history;
      }
      outcome.warnings.push(...this.#warnings.splice(0));
      return sizeOf(outcome) > 0 ? outcome : undefined;
    } catch (error) {
      if (error instanceof ParserNotStarted) {
        // A text filter made the index parse a Groovy file before the parser was started. The lookup that threw may
        // have left the index incomplete, so it is replaced.
        await startParser();
        this.#project = this.#newIndex();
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

  #newIndex(): ProjectIndex {
    const { prefilter, timeout } = this.job.settings;
    // The time it takes to fill the cache would count against one file.
    const summaryCache: SummaryCache | undefined =
      prefilter && timeout === undefined ? (part) => this.#files.cachedSummaries(part) : undefined;
    const warn = (message: string): void => void this.#warnings.push(message);
    const index = openIndex(this.#files, this.job.settings, { summaryCache, shared: this.shared, warn });
    indexes.set(this.job.settings.project, index);
    return index;
  }
}
