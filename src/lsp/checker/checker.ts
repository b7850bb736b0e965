import { BaselineFile } from '../../config/baseline-file.js';
import { type Config, loadConfig, settingsOf } from '../../config/config.js';
import { covers } from '../../edit/edit.js';
import { errorParts, reportOf } from '../../report/report.js';
import { encodingsOf } from '../../runner/files/project-files.js';
import { byPath, type Scope, scopeOf, type Target, targetChooser } from '../../runner/files/select.js';
import type { JobSettings } from '../../runner/pipeline/job.js';
import type { Finding } from '../../runner/results/finding.js';
import { type FileError, RunResults } from '../../runner/results/run-results.js';
import { editsBetween } from '../../runner/results/text-changes.js';
import { jobSettings } from '../../runner/settings.js';
import { spansFiles } from '../../runner/stages/stages.js';
import { runVerified } from '../../runner/stages/verified-run.js';
import { WarmProject } from '../../runner/warm-project.js';
import { UsageError } from '../../source/errors.js';
import { Lines, type Range } from '../../source/lines.js';
import { once } from '../../source/once.js';
import { startParser } from '../../syntax/parser.js';
import { withTree } from '../../syntax/tree.js';
import type { MadeChange } from '../../verify/contracts.js';
import {
  type CheckerMessage,
  type Failure,
  type Found,
  NOTHING_FOUND,
  type Rules,
  type RunReply,
  type RunRequest,
  type Setup,
  type Update,
} from './messages.js';
import { type EntryStep, loadEntries } from './steps.js';

type Send = (message: CheckerMessage) => void;

/** The editor has decoded the file already. A byte-order mark outranks whatever encoding the project names. */
function bytesOf(text: string): Buffer {
  return Buffer.from(`\uFEFF${text}`);
}

function isChosen({ only, except = [] }: RunRequest, transform: string | undefined, { place }: MadeChange): boolean {
  if (only) return only.transform === transform && covers(only, place);
  return !except.some((left) => left.transform === transform && left.start === place.start && left.end === place.end);
}

/** Runs the config's transforms on the text of a document, as the command would on its file. It writes nothing. */
export class Checker {
  readonly #project: WarmProject;
  readonly #settings: JobSettings;
  readonly #targetAt: (path: string) => Target | undefined;
  readonly #documents = new Map<string, { readonly text: string; readonly bytes: Buffer }>();
  #paths: readonly string[] = [];
  #baseline = once(() => this.#readBaseline());
  #reportedBuildFiles = { paths: undefined as ReadonlySet<string> | undefined, count: 0 };

  private constructor(
    private readonly config: Config,
    { root, timeout }: Setup,
    private readonly steps: readonly EntryStep[],
    /** The entry whose hook was called last. */
    private readonly latest: { entry?: string },
    private readonly send: Send,
  ) {
    const { globs, encoding, release, classpath } = settingsOf(config);
    const view = { root, encoding, overlay: new Map(), base: { kind: 'disk' } } as const;
    // The server ends this process at the timeout. The run's own limit is for when the server is gone.
    const given = { release, classpath, verify: config.verify, timeout: 2 * timeout };
    this.#settings = jobSettings(given, steps, view, config.folder);
    const warn = (message: string): void => send({ kind: 'warning', message });
    this.#settings.warnings.forEach(warn);
    this.#project = new WarmProject({ ...this.#settings, root, encoding, warn });
    const choose = targetChooser({ globs }, config.folder);
    this.#targetAt = (path) => choose({ path, realPath: path });
  }

  static async load(setup: Setup, send: Send): Promise<Checker> {
    const config = loadConfig({ config: setup.configPath }, process.cwd());
    const latest: { entry?: string } = {};
    const steps = await loadEntries(config, ({ entry, isBuiltIn }) => {
      latest.entry = entry;
      if (isBuiltIn) return () => undefined;
      send({ kind: 'running', entry });
      return () => send({ kind: 'running', entry: undefined });
    });
    await startParser();
    return new Checker(config, setup, steps, latest, send);
  }

  get rules(): Rules {
    const { steps } = this;
    const entries = [...new Set(steps.map(({ entry }) => entry))].map((name) => ({
      name,
      spansFiles: steps.some((step) => step.entry === name && spansFiles(step)),
    }));
    const files = steps.flatMap(({ definitions = [], libraries }) => [...definitions, ...libraries]);
    return { entries, files: [...new Set(files)] };
  }

  update({ paths, changedOnDisk, documents }: Update): void {
    if (paths) this.#project.setPaths((this.#paths = paths));
    this.#project.noteChanges(changedOnDisk);
    if (changedOnDisk.length > 0) this.#baseline = once(() => this.#readBaseline());
    for (const [path, text] of documents) {
      if (text === undefined) this.#documents.delete(path);
      else this.#documents.set(path, { text, bytes: bytesOf(text) });
    }
  }

  async run(request: RunRequest): Promise<RunReply | Failure> {
    const target = this.#targetAt(request.path);
    if (!target) return NOTHING_FOUND;
    const steps = this.steps
      .filter(({ entry }) => request.entries.includes(entry))
      .map((step, index) => ({ ...step, index }));
    let results: RunResults;
    try {
      results = await this.#execute(request, target, steps);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // A transform that scans refuses to go on if a file does not parse.
      const fault = withTree(request.text, target.language, (tree) => tree.error);
      if (fault) return { kind: 'failure', cause: 'source', message: fault.message, line: fault.line };
      const entry = entryNamedIn(error.message, steps) ?? this.latest.entry ?? request.entries[0];
      return { kind: 'failure', cause: 'refusal', message: error.message, entry };
    } finally {
      this.#reportBuildFiles();
    }
    for (const message of results.warnings) this.send({ kind: 'warning', message });
    const error = results.errors.find(({ path }) => path === target.path);
    return error ? failureOf(error, steps) : this.#replyOf(results, request, target, steps);
  }

  #execute(request: RunRequest, target: Target, steps: readonly EntryStep[]): Promise<RunResults> {
    const { path, text, isProjectWide, newNames } = request;
    const { folder } = this.config;
    const overlay = new Map(Array.from(this.#documents, ([other, { bytes }]) => [other, bytes]));
    if (this.#documents.get(path)?.text !== text) overlay.set(path, bytesOf(text));
    const project = this.#project.viewWith(overlay);
    const chooses = (change: MadeChange): boolean => isChosen(request, steps[change.step]?.transform.name, change);
    const others = isProjectWide ? this.#paths.filter((other) => other !== path) : [];
    const selected = [target, ...others.flatMap((other) => this.#targetAt(other) ?? [])].sort(byPath);
    const scope = (): Scope => scopeOf(isProjectWide ? [project.root] : [], settingsOf(this.config), folder);
    const settings = { ...this.#settings, project, chooses, newNames: newNames && new Set(newNames) };
    const work = { steps, settings, scheduling: { cpus: 1 }, selected, scope };
    return runVerified(work, () => new RunResults(selected, encodingsOf(project)));
  }

  #replyOf(results: RunResults, { text }: RunRequest, target: Target, steps: readonly EntryStep[]): RunReply {
    const lines = new Lines(text);
    // A finding's own place is only approximate where an earlier step has edited its line.
    const places = new Map(results.histories.get(target.absolutePath)?.changes.map(({ id, place }) => [id, place]));
    const foundOf = (finding: Finding): Found => ({
      ...(places.get(finding.changeId ?? '') ?? rangeOf(finding, lines)),
      entry: steps.find(({ transform }) => transform.name === finding.transform)?.entry ?? finding.transform,
      transform: finding.transform,
      message: finding.message,
      kind: kindOf(finding),
    });
    const whole = reportOf(results, false, this.config.folder);
    const findings = whole.findings.filter(({ path }) => path === target.path);
    const shown = new Set(this.#baseline()?.applyTo({ ...whole, findings }, true).findings ?? findings);
    const [change, ...others] = whole.changes;
    const isOnlyEdited = change?.path === target.path && others.length === 0 && !change.movedTo && !change.isDeleted;
    return {
      found: [...shown].map(foundOf),
      baselined: findings.filter((finding) => !shown.has(finding)).map(foundOf),
      newNames: [...results.newNames],
      edits: isOnlyEdited
        ? editsBetween(results.textOf(change.before, change), results.textOf(change.after, change))
        : [],
    };
  }

  #readBaseline(): BaselineFile | undefined {
    return BaselineFile.of({}, this.config, this.config.folder);
  }

  #reportBuildFiles(): void {
    const paths = this.#project.buildFiles;
    const reported = this.#reportedBuildFiles;
    if (paths !== reported.paths || paths.size !== reported.count) this.send({ kind: 'buildFiles', paths: [...paths] });
    this.#reportedBuildFiles = { paths, count: paths.size };
  }
}

function rangeOf({ line, column, endLine, endColumn }: Finding, lines: Lines): Range {
  return { start: lines.startOf(line) + column - 1, end: lines.startOf(endLine) + endColumn - 1 };
}

function kindOf({ fixed, certain }: Finding): Found['kind'] {
  if (fixed) return 'rewrite';
  return certain ? 'certain' : 'uncertain';
}

/** What the runner says about a transform starts with its name. */
function entryNamedIn(message: string, steps: readonly EntryStep[]): string | undefined {
  return steps.find(({ transform }) => message.startsWith(`${transform.name} `))?.entry;
}

function failureOf(error: FileError, steps: readonly EntryStep[]): Failure {
  const { line, cause: message } = errorParts(error);
  const entry = entryNamedIn(message, steps);
  return { kind: 'failure', cause: entry === undefined ? 'source' : 'error', message, entry, line };
}
