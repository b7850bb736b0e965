import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';

/** The folder in which transforms keep their test cases. */
export const FIXTURES = '__testfixtures__';

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** With links resolved, and in the letter case that the disk has. A path that does not exist stays as it is. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

/** Windows and macOS find a path that is typed in another letter case, but no glob would match it. */
export function inCaseOfDisk(path: string): string {
  const real = realPathOf(path);
  return real.toLowerCase() === path.toLowerCase() ? real : path;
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
