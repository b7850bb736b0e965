import type { Options } from '../api/options.js';
import type { TransformChoice } from './loading/steps.js';
import type { Progress } from './threads/schedule.js';

/** What decides the result of transforming a file, wherever the file comes from. */
export interface TransformSettings {
  /** The transforms' options, in camel case. Each goes to the transforms that declare it. */
  readonly options?: Options | undefined;
  /** The Java release; without it, the nearest build file's, else 17. */
  readonly release?: number | undefined;
  /** Jars and class folders; `lib/*` stands for the jars of a folder. */
  readonly classpath?: readonly string[] | undefined;
  /** False parses every file, whatever the transforms say it must mention. */
  readonly prefilter?: boolean | undefined;
  /** False writes changes unchecked; `strict` also withholds those that use a name which nothing declares. */
  readonly verify?: boolean | 'strict' | undefined;
  /** Seconds that one file may take. */
  readonly timeout?: number | undefined;
  /** Where relative paths start; the process's working directory unless given. */
  readonly cwd?: string | undefined;
}

export interface RunOptions extends TransformSettings {
  /** In order; each sees the output of the one before. */
  readonly transforms: readonly TransformChoice[];
  /** Files and folders; `.` unless given. */
  readonly paths?: readonly string[] | undefined;
  /** Write nothing. */
  readonly dry?: boolean | undefined;
  readonly extensions?: readonly string[] | undefined;
  /** In the syntax of .gitignore. */
  readonly ignorePatterns?: readonly string[] | undefined;
  /** Files that hold such patterns. */
  readonly ignoreConfigs?: readonly string[] | undefined;
  /** For files without a byte-order mark. */
  readonly encoding?: string | undefined;
  /** The project whose sources give the types; the git repository unless given. */
  readonly root?: string | undefined;
  /** Work on the content of git's index. */
  readonly staged?: boolean | undefined;
  /** Take only the files changed since the merge base with this commit. */
  readonly since?: string | undefined;
  /** Take part `index`, from 1, of `count` parts. */
  readonly shard?: { readonly index: number; readonly count: number } | undefined;
  /** False neither reads nor writes the cache in git's folder. */
  readonly cache?: boolean | undefined;
  /** The most threads at work at once; 1 keeps to the calling thread. */
  readonly cpus?: number | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
