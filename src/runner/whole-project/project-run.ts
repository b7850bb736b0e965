import { dirname, resolve } from 'node:path';
import type { ProjectAnalysis } from '../../analysis/contracts.js';
import { projectAnalysisFor } from '../../api/analysis.js';
import type { Project } from '../../api/project.js';
import { UsageError } from '../../source/errors.js';
import { addTo } from '../../source/groups.js';
import { once } from '../../source/once.js';
import { startParser } from '../../syntax/parser.js';
import { globPredicate } from '../files/globs.js';
import { foldersUpFrom, relativePath } from '../files/paths.js';
import type { ProjectFiles } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import { byPath, type Located, type Scope, type Target } from '../files/select.js';
import { DEFAULT_TIMEOUT_SECONDS, guarded } from '../pipeline/guard.js';
import type { JobSettings, Step } from '../pipeline/job.js';
import { type OpenProject, openProject } from '../pipeline/open-project.js';
import { describeFailure } from '../results/failure.js';
import { emptyOutcome, type Outcome } from '../results/outcome.js';
import type { RunResults } from '../results/run-results.js';
import { EditableFile, type FileContext } from './editable-file.js';
import { FileTree } from './file-tree.js';

export interface ProjectRequest {
  readonly step: Step;
  readonly settings: JobSettings;
  /** The source files that the run may change, at their present paths. */
  readonly selected: readonly Target[];
  readonly scope: Scope;
  /** Takes the warnings, caveats and counters. */
  readonly results: Pick<RunResults, 'warnings' | 'caveats' | 'stats' | 'isNewPath'>;
}

/** The project of one call of `transformProject`. Its methods may be taken off it by destructuring. */
class EditableProject implements Project {
  readonly root: string;
  readonly plan: unknown;
  readonly #tree: FileTree;
  readonly #project: OpenProject;
  readonly #files: ProjectFiles;
  readonly #context: FileContext;
  readonly #targets: ReadonlyMap<string, Target>;
  readonly #passesGlobs: (absolutePath: string) => boolean;
  /** The files that were asked for, under every path that they have had in this call. */
  readonly #opened = new Map<string, EditableFile>();
  /** The folders above the paths that files have been moved to or created at. */
  readonly #claimedFolders = new Set<string>();

  constructor(private readonly request: ProjectRequest) {
    const { step, settings, selected } = request;
    this.root = settings.project.root;
    this.plan = step.plan;
    this.#tree = new FileTree(settings.project);
    this.#targets = new Map(selected.map((target) => [target.absolutePath, target]));
    this.#passesGlobs = step.globs ? globPredicate(step.globs) : (): boolean => true;
    this.#project = openProject(settings, selected);
    this.#files = this.#project.files;
    this.#context = {
      step,
      settings,
      bytesAt: (path) => this.#tree.bytesAt(path),
      encodingOf: this.#files.encodingOf,
      searchable: (path) => orUndefined(() => this.#searchable(path)),
      claim: (path, file) => this.#claim(path, file),
    };
  }

  get analysis(): ProjectAnalysis {
    return this.#analysis();
  }

  readonly files = (...globs: string[]): EditableFile[] => {
    const matches = globPredicate({ base: this.root, include: globs });
    const paths = new Set([...this.#tree.paths(), ...this.#targets.keys(), ...this.#opened.keys()]);
    // A recipe names what it renames, and must not rewrite itself.
    for (const path of this.request.step.definitions ?? []) paths.delete(path);
    return [...paths].flatMap((path) => (matches(path) && this.file(path)) || []).sort(byPath);
  };

  readonly file = (path: string): EditableFile | undefined => {
    const place = this.#locate(path);
    const { absolutePath } = place;
    if (!this.#opened.has(absolutePath) && (this.#targets.has(absolutePath) || this.#tree.paths().has(absolutePath))) {
      const status = { isSelected: this.#isSelected(place), isCreated: false };
      this.#opened.set(absolutePath, new EditableFile(place, status, this.#context));
    }
    const file = this.#opened.get(absolutePath);
    return file?.absolutePath === absolutePath && !file.isDeleted ? file : undefined;
  };

  readonly create = (path: string, text: string, message?: string): EditableFile => {
    const place = this.#locate(path);
    this.#checkFree(place, `${place.path} cannot be created`);
    const isSelected = this.request.scope.mayCreate(place.absolutePath) && this.#passesGlobs(place.absolutePath);
    const file = new EditableFile(place, { isSelected, isCreated: true }, this.#context);
    this.#opened.set(place.absolutePath, file);
    file.fill(text, message);
    return file;
  };

  readonly warn = (message: string): void => void this.request.results.warnings.add(String(message));

  readonly caveat = (message: string): void => void this.request.results.caveats.add(String(message));

  readonly stats = (name: string, quantity = 1): void =>
    addTo(this.request.results.stats, String(name), Number(quantity));

  warnOfIgnoredPaths(): void {
    const arrived = [...new Set(this.#opened.values())].filter((file) => file.hasNewPath);
    const [first, ...others] = this.#tree.ignoredAmong(arrived.map(({ absolutePath }) => absolutePath));
    if (first === undefined) return;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    this.warn(`git ignores the new ${this.#locate(first).path}${more}; change the rule, or use git add --force`);
  }

  warnOfFilesLeftBehind(): void {
    const moved = [...new Set(this.#opened.values())].filter((file) => file.hasNewPath);
    const folders = new Set(moved.map(({ origin }) => dirname(origin.absolutePath)));
    if (folders.size === 0) return;
    const staying = this.files().map(({ absolutePath }) => dirname(absolutePath));
    for (const folder of staying) folders.delete(folder);
    const [first, ...others] = [...folders].flatMap((folder) => this.#tree.unlistedIn(folder));
    if (first === undefined) return;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    this.warn(`${this.#locate(first).path}${more} stayed in a folder whose files moved, as links and ignored files do`);
  }

  outcomes(): [Located, Outcome][] {
    this.#project.warnings.forEach(this.warn);
    const outcomeOf = (file: EditableFile): Outcome | undefined => {
      try {
        return file.outcome();
      } catch (error) {
        return { ...emptyOutcome(), error: describeFailure(file.origin.path, error, this.request.step.transform.name) };
      }
    };
    return [...new Set(this.#opened.values())].flatMap((file) => {
      const outcome = outcomeOf(file);
      return outcome ? [[file.origin, outcome]] : [];
    });
  }

  readonly #analysis = once((): ProjectAnalysis => {
    const { step, settings } = this.request;
    const { cwd } = settings;
    const { index } = this.#project;
    return projectAnalysisFor(step.transform.name, index, (path) => relativePath(cwd, path));
  });

  /** Without its NULs, UTF-16 that has no byte-order mark can be searched too, although it cannot be read. */
  #searchable(path: string): Buffer {
    const bytes = this.#files.peek(path);
    const head = bytes.subarray(0, 16);
    const isWide = head.filter((byte) => byte === 0).length === head.length / 2;
    return (
      orUndefined(() => this.#files.searchable(path, bytes)) ?? (isWide ? Buffer.from(bytes.filter(Boolean)) : bytes)
    );
  }

  #locate(path: string): Located {
    const { cwd } = this.request.settings;
    const absolutePath = resolve(cwd, path);
    return this.#targets.get(absolutePath) ?? { path: relativePath(cwd, absolutePath), absolutePath };
  }

  #isSelected(place: Located): boolean {
    const { absolutePath } = place;
    const { scope, results } = this.request;
    // A file that the run has moved or created stays selected, wherever it is now.
    const isChosen = this.#targets.has(absolutePath) || results.isNewPath(place) || scope.mayChange(absolutePath);
    return isChosen && this.#passesGlobs(absolutePath);
  }

  #claim(path: string, file: EditableFile): Located {
    const place = this.#locate(path);
    const first = this.request.settings.project.origins?.get(file.origin.absolutePath);
    const isOwn = this.#opened.get(place.absolutePath) === file || place.absolutePath === first;
    if (!isOwn) this.#checkFree(place, `${file.path} cannot be moved to ${place.path}`);
    this.#opened.set(place.absolutePath, file);
    return place;
  }

  /** A path that the run frees stays taken: in a patch, and in a write that is cut short, one path is one file. */
  #checkFree({ absolutePath }: Located, what: string): void {
    const folders = foldersUpFrom(dirname(absolutePath));
    const wasUsed =
      [absolutePath, ...folders].some((path) => this.#opened.has(path)) ||
      this.#claimedFolders.has(absolutePath) ||
      this.request.settings.project.removed?.has(absolutePath);
    const reason = this.#tree.whyNotFree(absolutePath) ?? (wasUsed ? 'is taken by another file' : undefined);
    if (reason) throw new UsageError(`${what}, so nothing was changed: that path ${reason}`);
    for (const folder of folders) this.#claimedFolders.add(folder);
  }
}

/** The project as `transformProject` would get it, but nothing that is done to it has any effect. */
export function draftOf(request: ProjectRequest): Project<undefined> {
  const results: ProjectRequest['results'] = {
    warnings: new Set(),
    caveats: new Set(),
    stats: new Map(),
    isNewPath: (place) => request.results.isNewPath(place),
  };
  return new EditableProject({ ...request, step: { ...request.step, plan: undefined }, results }) as Project<undefined>;
}

/** Calls a step's `transformProject`, and gives the outcome for each file that it changed or reported on. */
export async function runOnProject(request: ProjectRequest): Promise<[Located, Outcome][]> {
  const { transform, options, isBuiltIn } = request.step;
  await startParser();
  const project = new EditableProject(request);
  const call = (): unknown => transform.transformProject?.(project, options);
  try {
    await (isBuiltIn ? call() : guarded(call, request.settings.timeout ?? DEFAULT_TIMEOUT_SECONDS));
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(describeFailure('nothing was changed', error, transform.name));
  }
  project.warnOfIgnoredPaths();
  project.warnOfFilesLeftBehind();
  return project.outcomes();
}
