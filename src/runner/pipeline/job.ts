import type { Options } from '../../api/options.js';
import type { Mentions, Transform } from '../../api/transform.js';
import type { FileTask, History, MadeChange, Renaming } from '../../verify/contracts.js';
import type { GlobFilter } from '../files/globs.js';
import type { Overlay, ProjectView } from '../files/project-files.js';
import type { Target } from '../files/select.js';
import type { FileChange } from '../results/changed-files.js';

/** How often a transform that `repeats` may change a file before the run fails. */
export const MOST_ROUNDS = 100;

/** An index links the classes anew for each file whose text it does not hold, so for many files a second one is quicker. */
export const MOST_FILES_ON_OLD_INDEX = 20;

/** Where a transform comes from, so that another thread can load it too. */
export interface Origin {
  /** Undefined for a transform that was handed over as an object, which only this thread has. */
  readonly specifier: string | undefined;
  /** The folder that the specifier starts from. */
  readonly base: string;
  /** If the specifier names a recipe that holds the transform: the index of its step, and so on in nested recipes. */
  readonly position: readonly number[];
  /** Built-in transforms and commands are trusted not to exit or hang, so they run without the guard. */
  readonly isBuiltIn: boolean;
}

/** A transform with its options, as plain data. */
export interface StepData extends Origin {
  /** Its position among the transforms of the run. */
  readonly index: number;
  /** For a step of a recipe, its name with those of the recipes around it: `junit5/assertions`. */
  readonly path: string | undefined;
  /** Whether it only describes files, and so is not bound by `jvmshift-ignore-file`. */
  readonly onlyReads: boolean;
  readonly options: Options;
  readonly globs: GlobFilter | undefined;
  /** The absolute paths of the API data that it, and the recipes around it, carry. */
  readonly libraries: readonly string[];
  /** The absolute paths of the files that define the run's transforms and recipes. */
  readonly definitions?: readonly string[];
  readonly plan?: unknown;
}

export interface Step extends StepData {
  readonly transform: Transform;
}

export interface JobSettings {
  /** The paths in reports start from here. */
  readonly cwd: string;
  readonly project: ProjectView;
  readonly release: number | undefined;
  readonly classpath: readonly string[] | undefined;
  /** What was left out of the settings as they were given. */
  readonly warnings: readonly string[];
  /** The API data that any of the run's transforms carries. */
  readonly libraries: readonly string[];
  readonly prefilter: boolean;
  /** In seconds for each file, if the user set one. */
  readonly timeout: number | undefined;
  /** Whether each rewrite is to list its replacements. */
  readonly withFixes: boolean;
  readonly verify: boolean | 'strict';
  /** What earlier jobs have done to each file, by the absolute path that it had before the run. */
  readonly histories?: ReadonlyMap<string, History>;
  /** The ids of the changes that are not to be made, each with the reason. */
  readonly withheld?: ReadonlyMap<string, string>;
  /** Which changes to make; the others leave no finding. Each rewrite then names its change. For one thread only. */
  readonly chooses?: (change: MadeChange) => boolean;
  /** The `newNames` of a run with all changes. Any other that nothing declares needs a change that was not chosen. */
  readonly newNames?: ReadonlySet<string> | undefined;
}

/** What a job needs to compare files before and after a run. `JobSettings.project` is the project before. */
export interface Verification {
  /** The new contents, under the old paths. A deleted file is empty. */
  readonly changed: Overlay;
  /** Their bytes as the run read them. A file may have been saved again since. */
  readonly originals: ReadonlyMap<string, Uint8Array>;
  /** The new path of each moved file. */
  readonly moves: ReadonlyMap<string, string>;
  readonly renamings: readonly Renaming[];
  /** Whether all edits lie in methods, so that one index serves for both versions. */
  readonly keepsDeclarations?: boolean;
  /** By absolute path. */
  readonly tasks: ReadonlyMap<string, FileTask>;
}

/** The part of an array's interface that a worker's list in shared memory also has. */
export interface Targets extends Iterable<Target> {
  readonly length: number;
  at(index: number): Target | undefined;
}

/** One pass over files: the scan of one transform, transforms that follow each other file by file, or verification. */
export interface Job<S extends StepData = Step, List = Targets> {
  readonly settings: JobSettings;
  readonly steps: readonly S[];
  readonly scan?: { readonly mentions: Mentions | undefined };
  readonly verification?: Verification;
  /** Whether it makes all of the run's changes, so that each thread can begin to verify its own. */
  readonly verifiesAtOnce?: boolean;
  /** Whether its outcomes are to be cached, and so must say what they depend on. */
  readonly notesReads?: boolean;
  readonly targets: List;
  /** The files of the whole run, of which the targets may be only some. */
  readonly selected: List;
}

/** The texts are empty for a file that holds none. */
export interface ProposedFile extends Pick<FileChange, 'path' | 'isCreated' | 'isDeleted' | 'movedTo'> {
  readonly before: string;
  readonly after: string;
}

/** What `--interactive` asks about: one change, or all the changes of a scanning transform. */
export interface Proposal {
  /** They stay the same when the run is repeated, so that nobody need be asked twice. */
  readonly ids: readonly string[];
  readonly transform: string;
  readonly message: string | undefined;
  readonly files: readonly ProposedFile[];
}

export type Review = (proposal: Proposal) => boolean | Promise<boolean>;
