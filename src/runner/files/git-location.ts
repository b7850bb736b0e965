import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foldersUpFrom, isFolder, realPathOf } from './paths.js';
import { orUndefined } from './read.js';

/** The variables that tie git to one repository. It sets some of them for a hook. */
const REPOSITORY_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_COMMON_DIR',
  'GIT_OBJECT_DIRECTORY',
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
];

interface Location {
  readonly top: string;
  readonly gitFolder: string;
}

export function hasDotGit(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** In a submodule and in a linked worktree, `.git` is a file that names the folder. */
function folderOfDotGit(top: string): string {
  const dotGit = join(top, '.git');
  const text = isFolder(dotGit) ? undefined : orUndefined(() => readFileSync(dotGit, 'utf8'));
  return resolve(top, /^gitdir: (.+)/.exec(text ?? '')?.[1] ?? '.git');
}

function locate(cwd: string, gitDir: string | undefined, workTree: string | undefined): Location | undefined {
  const nearest = foldersUpFrom(cwd).find(hasDotGit);
  if (nearest !== undefined && gitDir && (workTree ?? '.') === '.') {
    // Git sets these for the top, and a hook may have left it since.
    const gitFolder = realPathOf(folderOfDotGit(nearest));
    if (realPathOf(resolve(nearest, gitDir)) === gitFolder) return { top: nearest, gitFolder };
  }
  const answer = spawnSync('git', ['rev-parse', '--show-toplevel', '--absolute-git-dir'], { encoding: 'utf8' });
  const [top, gitFolder] = answer.status === 0 ? answer.stdout.split('\n') : [];
  return top && gitFolder ? { top: realPathOf(top), gitFolder: realPathOf(gitFolder) } : undefined;
}

const locations = new Map<string, Location | undefined>();

/** The repository that GIT_DIR and GIT_WORK_TREE name, if either is set. */
function namedLocation(): Location | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR && !GIT_WORK_TREE) return undefined;
  const cwd = realPathOf(process.cwd());
  const key = [cwd, GIT_DIR, GIT_WORK_TREE].join('\0');
  if (!locations.has(key)) locations.set(key, locate(cwd, GIT_DIR, GIT_WORK_TREE));
  return locations.get(key);
}

/** The top of the working tree that holds the folder. */
export function gitRootOf(folder: string): string | undefined {
  const named = namedLocation()?.top;
  return foldersUpFrom(folder).find((candidate) => candidate === named || hasDotGit(candidate));
}

/** Whether a path below a folder of a repository belongs to another one, such as a submodule or a worktree. */
export function isInNestedRepository(folder: string, path: string): boolean {
  const top = gitRootOf(folder);
  return top !== undefined && gitRootOf(path) !== top;
}

/** Where git keeps what belongs to this working tree alone, such as its index. */
export function gitFolderOf(top: string): string {
  const named = namedLocation();
  return named?.top === top ? named.gitFolder : folderOfDotGit(top);
}

/** Where git keeps what all worktrees of a repository share, such as `info/exclude`. */
export function commonGitFolderOf(top: string): string {
  const own = gitFolderOf(top);
  return isLinkedWorktree(top) ? resolve(own, readFileSync(join(own, 'commondir'), 'utf8').trim()) : own;
}

export function isLinkedWorktree(top: string): boolean {
  return existsSync(join(gitFolderOf(top), 'commondir'));
}

/** The environment in which git, run from `top`, works on that repository and on no other. */
export function gitEnvironmentFor(top: string): NodeJS.ProcessEnv {
  const named = namedLocation();
  if (named?.top === top) return { ...process.env, GIT_DIR: named.gitFolder, GIT_WORK_TREE: top };
  const current = named?.top ?? gitRootOf(realPathOf(process.cwd())) ?? top;
  if (current === top) return process.env;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.includes(name)));
}
