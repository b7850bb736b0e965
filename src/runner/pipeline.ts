import { Document } from '../api/document.js';
import type { FileInfo } from '../api/transform.js';
import { decode, encodeLike } from '../source/encoding.js';
import { SourceError, UsageError } from '../source/errors.js';
import { startParser } from '../syntax/parser.js';
import type { ProjectIndex } from '../types/contracts.js';
import { createProjectIndex } from '../types/index/project.js';
import { Application } from './apply.js';
import { describeFailure } from './failure.js';
import { globPredicate } from './files/globs.js';
import { ProjectFiles } from './files/project-files.js';
import type { Target } from './files/select.js';
import { addTo, emptyOutcome, type Job, type Outcome, type Review, type Step } from './job.js';
import { mentionsTest } from './prefilter.js';
import { relocate } from './text-changes.js';

interface FilteredStep {
  readonly step: Step;
  readonly appliesTo: (target: Target) => boolean;
  readonly isMentionedIn: (bytes: Buffer) => boolean;
}

/** One file on its way through the steps. */
interface Passage {
  readonly target: Target;
  readonly outcome: Outcome;
  readonly original: string;
  text: string;
  /** The tree of `text`, once a step has needed it. */
  document?: Document;
  /** The transform that is running, to blame for an error. */
  running?: string | undefined;
}

function filtered(step: Step, { scan, settings }: Job): FilteredStep {
  const { languages, mentions } = step.transform;
  const passesGlobs = step.globs && !scan ? globPredicate(step.globs) : undefined;
  const words =
    scan?.mentions ??
    (typeof mentions === 'function' ? mentions(step.options, scan ? undefined : step.plan) : mentions);
  return {
    step,
    appliesTo: (target) =>
      (languages?.includes(target.language) ?? true) && (passesGlobs?.(target.absolutePath) ?? true),
    isMentionedIn: mentionsTest(settings.prefilter ? words : undefined),
  };
}

function isEmpty({ change, error, fact, findings, outputs, warnings, stats, unresolved }: Outcome): boolean {
  const count = findings.length + outputs.length + warnings.length + stats.size + unresolved.size;
  return count === 0 && !change && error === undefined && fact === undefined;
}

/** Takes files through a job: read, filter, decode, parse, transform, parse again, encode. Each thread has its own. */
export class Pipeline {
  readonly #files: ProjectFiles;
  readonly #project: ProjectIndex;
  readonly #steps: readonly FilteredStep[];
  readonly #warnings: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly review?: Review,
  ) {
    const { project, release, classpath } = job.settings;
    this.#files = new ProjectFiles(project, job.selected ?? job.targets);
    const warn = (message: string): void => void this.#warnings.push(message);
    this.#project = createProjectIndex({ sources: this.#files, release, classpath, warn });
    this.#steps = job.steps.map((step) => filtered(step, job));
  }

  async process(target: Target): Promise<Outcome | undefined> {
    const steps = this.#steps.filter(({ appliesTo }) => appliesTo(target));
    if (steps.length === 0) return undefined;
    let passage: Passage | undefined;
    try {
      const bytes = this.#files.read(target.absolutePath);
      const searchable = this.#files.searchable(bytes);
      const first = steps.findIndex(({ isMentionedIn }) => isMentionedIn(searchable));
      if (first < 0) return undefined;
      const decoded = decode(bytes, this.job.settings.project.encoding);
      await startParser();
      passage = { target, outcome: emptyOutcome(), original: decoded.text, text: decoded.text };
      for (const [index, { step, isMentionedIn }] of steps.entries()) {
        const current = passage.text === passage.original ? searchable : Buffer.from(passage.text);
        if (index === first || (index > first && isMentionedIn(current))) await this.#take(step, passage);
      }
      const { outcome, text } = passage;
      if (text !== decoded.text) outcome.change = { before: bytes, after: encodeLike(text, decoded, bytes) };
      outcome.warnings.push(...this.#warnings.splice(0));
      return isEmpty(outcome) ? undefined : outcome;
    } catch (error) {
      if (error instanceof UsageError) return { ...emptyOutcome(), error: error.message, isUsageError: true };
      return { ...emptyOutcome(), error: describeFailure(target.path, error, passage?.running) };
    } finally {
      passage?.document?.dispose();
    }
  }

  async #take(step: Step, passage: Passage): Promise<void> {
    const { transform, options, plan } = step;
    const { scan, settings } = this.job;
    const file: FileInfo = { ...passage.target, source: passage.text };
    passage.running = transform.name;
    const isRuledOut =
      !scan && settings.prefilter && transform.mayApply?.(file, { project: this.#project, plan }, options) === false;
    passage.running = undefined;
    if (isRuledOut) return;

    const document = (passage.document ??= this.#parse(passage));
    const isIgnored = document.beginPass(transform.name).suppressions.coversFile;
    const { error } = document;
    if (error && !isIgnored) throw error;
    if (error || (isIgnored && !scan)) return;

    const application = new Application(step, file, document, passage.outcome, settings);
    passage.running = transform.name;
    try {
      if (scan) {
        passage.outcome.fact = structuredClone(await application.scan());
        passage.outcome.isIgnored = isIgnored;
      } else {
        const { output, findings } = await application.transform(this.review);
        for (const finding of relocate(findings, passage.text, passage.original))
          passage.outcome.findings.push(finding);
        if (output !== passage.text) this.#advance(passage, output);
      }
    } finally {
      application.dispose();
    }
    passage.running = undefined;
  }

  #advance(passage: Passage, output: string): void {
    passage.document?.dispose();
    passage.text = output;
    passage.document = this.#parse(passage);
    const { error, lines } = passage.document;
    if (!error) return;
    const line = JSON.stringify(
      lines
        .textOf(error.line ?? 1)
        .trim()
        .slice(0, 100),
    );
    throw new SourceError(
      `its output does not parse and was not written: ${error.message} on line ${error.line}, ${line}`,
    );
  }

  #parse({ target, text, outcome }: Passage): Document {
    const onUnresolved = (reason: string): void => addTo(outcome.unresolved, reason);
    return new Document(text, target.language, {
      absolutePath: target.absolutePath,
      project: this.#project,
      onUnresolved,
    });
  }
}
