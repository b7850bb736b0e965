import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';

const BUILD_FILES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];

/** The folder in which transforms keep their test cases. */
export const FIXTURES = '__testfixtures__';

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function isWithin(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep))
  );
}

/** The path from `folder`, with `/`. */
export function relativePath(folder: string, path: string): string {
  const inner = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? inner : inner.replaceAll(sep, '/');
}

/** A relative path without its leading `../`. */
export function withoutLeadingDots(path: string): string {
  return path.replace(/^(\.\.(\/|$))+/, '');
}

/** Whether the path lies in a transform's fixtures below `folder`. Those are test data, and no part of the project. */
export function isFixtureUnder(folder: string, path: string): boolean {
  return path.includes(`${sep}${FIXTURES}${sep}`, folder.length);
}

/** The folder itself, then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function gitRootOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((candidate) => existsSync(join(candidate, '.git')));
}

function commonFolder(paths: readonly string[]): string | undefined {
  const [first] = paths;
  if (first === undefined) return undefined;
  const start = statSync(first, { throwIfNoEntry: false })?.isDirectory() ? first : dirname(first);
  return foldersUpFrom(start).find((folder) => paths.every((path) => isWithin(folder, path)));
}

/** The top module of the nearest Maven or Gradle build. */
function buildRootOf(folder: string): string | undefined {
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
