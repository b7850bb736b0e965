import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gitRootOf } from './git-location.js';
import { foldersUpFrom, isWithin } from './paths.js';

const BUILD_FILES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];

function commonFolder(paths: readonly string[]): string | undefined {
  const [first] = paths;
  if (first === undefined) return undefined;
  const start = statSync(first, { throwIfNoEntry: false })?.isDirectory() ? first : dirname(first);
  return foldersUpFrom(start).find((folder) => paths.every((path) => isWithin(folder, path)));
}

/** The top module of the nearest Maven or Gradle build. */
export function buildRootOf(folder: string): string | undefined {
  const isModule = (candidate: string): boolean => BUILD_FILES.some((name) => existsSync(join(candidate, name)));
  let root = foldersUpFrom(folder).find(isModule);
  while (root !== undefined && dirname(root) !== root && isModule(dirname(root))) root = dirname(root);
  return root;
}

/** The project that the paths belong to: their git repository, else their build, else the working directory. */
export function projectRootOf(paths: readonly string[], cwd: string): string {
  const folder = commonFolder(paths) ?? cwd;
  const isProject = isWithin(cwd, folder) && dirname(cwd) !== cwd && cwd !== homedir() && cwd !== tmpdir();
  return gitRootOf(folder) ?? buildRootOf(folder) ?? (isProject ? cwd : folder);
}
