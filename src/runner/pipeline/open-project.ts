/** Gives a thread access to a project. All jobs of a run that see the same files share what was read of them. */

import type { ProjectIndex, ProjectSettings } from '../../project/contracts.js';
import type { AnswerStore } from '../../project/kept-answers.js';
import { type Builds, buildsFor, createProjectIndex } from '../../project/project-index.js';
import { type SharedParts, UNSHARED } from '../../project/summary/file-summary.js';
import { entryIn } from '../../source/groups.js';
import type { SourceSet } from '../../source/source-set.js';
import { Entries } from '../cache/entries.js';
import { stagedSummaries } from '../cache/staged-summaries.js';
import { ProjectFiles, type ProjectView, type StagedFiles } from '../files/project-files.js';
import type { Target } from '../files/select.js';
import { Repository } from '../git/repository.js';
import { StagedProject } from '../git/staged-project.js';
import type { JobSettings } from './job.js';

/** What holds for all views of one run. */
interface RunState {
  readonly staged: StagedFiles | undefined;
  readonly warnings: string[];
  latest?: { readonly view: ProjectView; readonly builds: Builds };
}

/** The views of a run differ in their overlays, and have the same `base`. */
const runs = new WeakMap<ProjectView['base'], RunState>();
const projects = new WeakMap<ProjectView, OpenProject>();

function stagedFiles(top: string, { encoding, cacheFolder }: ProjectView): StagedFiles {
  const staged = new StagedProject(new Repository(top));
  return {
    tracked: () => staged.tracked(),
    has: (path) => staged.fileAt(path) !== undefined,
    bytesAt: (path) => staged.bytesAt(path),
    summaries: (part, files) => (cacheFolder ? stagedSummaries(part, staged, files, cacheFolder, encoding) : undefined),
  };
}

function runOf(view: ProjectView): RunState {
  const { base } = view;
  return entryIn(runs, base, () => ({
    staged: base.kind === 'index' ? stagedFiles(base.top, view) : undefined,
    warnings: [],
  }));
}

function haveSameBuildFiles(first: ProjectView, second: ProjectView): boolean {
  const isSame = (path: string): boolean =>
    /\.(?:java|groovy)$/.test(path) ||
    (first.overlay.get(path) === second.overlay.get(path) && first.removed?.has(path) === second.removed?.has(path));
  return [first, second].every(({ overlay, removed = [] }) => [...overlay.keys(), ...removed].every(isSame));
}

/** Where the answers about the project's build are kept from run to run. */
export function answersOf({ cacheFolder, root }: ProjectView): AnswerStore | undefined {
  return cacheFolder === undefined ? undefined : new Entries(cacheFolder).answersFor(root);
}

/** The files that a view describes, on the disk or in git's index. */
export function filesOf(view: ProjectView, selected: Iterable<Target>): ProjectFiles {
  return new ProjectFiles(view, selected, runOf(view).staged);
}

/** The files of a view, with an index of them. Nothing is read before a question needs it. */
export class OpenProject {
  /** Through which the threads of the present job share the summarizing of all files. */
  shared: SharedParts = UNSHARED;
  #index: ProjectIndex | undefined;

  /** `moved` shows some of the files at other paths. */
  constructor(
    readonly files: ProjectFiles,
    private readonly settings: JobSettings,
    private readonly moved?: SourceSet,
  ) {}

  get index(): ProjectIndex {
    return (this.#index ??= this.#newIndex());
  }

  get hasIndex(): boolean {
    return this.#index !== undefined;
  }

  /** What this thread's indexes have warned of since the run began, such as a jar that cannot be read. */
  get warnings(): readonly string[] {
    return runOf(this.files.view).warnings;
  }

  /** For when a lookup has thrown, which may have left the index incomplete. */
  discardIndex(): void {
    this.#index = undefined;
    delete runOf(this.files.view).latest;
  }

  #newIndex(): ProjectIndex {
    const { files, moved } = this;
    const { view } = files;
    const { release, classpath, libraries, prefilter, timeout } = this.settings;
    const run = runOf(view);
    const settings: ProjectSettings = {
      sources: moved ?? files,
      catalogSources: moved ?? files.forCatalog(),
      release,
      classpath,
      libraries,
      warn: (message) => void run.warnings.push(message),
      // The time it takes to fill the cache would count against one file.
      summaryCache: prefilter && timeout === undefined && !moved ? (part) => files.cachedSummaries(part) : undefined,
      answers: answersOf(view),
      shared: {
        classes: (count, solve) => this.shared.classes(count, solve),
        words: (count, solve) => this.shared.words(count, solve),
      },
    };
    if (view.kept && !moved) return view.kept.indexOf(view, settings);
    if (!run.latest || !haveSameBuildFiles(run.latest.view, view)) {
      run.latest = { view, builds: buildsFor({ ...settings, sources: files }) };
    }
    return createProjectIndex(settings, run.latest.builds);
  }
}

export function openProject(settings: JobSettings, selected: Iterable<Target>): OpenProject {
  const view = settings.project;
  return entryIn(projects, view, () => new OpenProject(filesOf(view, selected), settings));
}
