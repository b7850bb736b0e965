import { sep } from 'node:path';
import { loadLibrary } from '../../source/installation.js';
import { relativePath, withoutLeadingDots } from './paths.js';

/** Which files count, by globs on their paths from `base`. A glob that matches a folder matches all in it. */
export interface GlobFilter {
  readonly base: string;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** A filter that a file must pass as well. */
  readonly within?: GlobFilter | undefined;
}

/**
 * Turns the separators of a glob such as `src\gen\**` into `/`, on every system, since a team shares its config. A
 * backslash before a letter, a digit or a star, or at the end, shows such a glob: those need no escape in a file's name.
 */
export function withSlashes(glob: string): string {
  return /\\([\w*\u0080-\uffff]|$)/.test(glob) ? glob.replaceAll('\\', '/') : glob;
}

/** A glob that starts with the absolute path of `base` loses that, up to the `/`. */
export function globFrom(base: string, glob: string): string {
  const [start, prefix] = [glob.slice(0, base.length + 1), `${base.replaceAll(sep, '/')}/`];
  const isSame = process.platform === 'linux' ? start === prefix : start.toLowerCase() === prefix.toLowerCase();
  return isSame ? glob.slice(base.length) : glob;
}

function variantsOf(glob: string, base: string): string[] {
  const inner = globFrom(base, withSlashes(glob));
  const bare = inner.replace(/^\.?\//, '').replace(/\/$/, '');
  if (bare === '' || bare === '.') return ['**'];
  const placed = inner.replace(/\/$/, '').includes('/') ? bare : `**/${bare}`;
  return [placed, `${placed}/**`];
}

function globTest(glob: string, base: string): (path: string) => boolean {
  const variants = variantsOf(glob, base);
  const matches = loadLibrary<typeof import('picomatch')>('picomatch')(variants, { dot: true, nonegate: true });
  // `**` does not match `..`, yet a glob for any depth holds outside the base too.
  const isAnywhere = variants[0]?.startsWith('**/');
  return (path) => matches(isAnywhere ? withoutLeadingDots(path) : path);
}

/** The last glob that matches decides, and one that starts with `!` negates. */
function matcherOf(globs: readonly string[], base: string): (path: string) => boolean {
  const rules = globs.map((glob) => ({ verdict: !glob.startsWith('!'), test: globTest(glob.replace(/^!/, ''), base) }));
  return (path) => rules.findLast(({ test }) => test(path))?.verdict ?? false;
}

export function globPredicate({
  base,
  include = [],
  exclude = [],
  within,
}: GlobFilter): (absolutePath: string) => boolean {
  const isWithin = within ? globPredicate(within) : (): boolean => true;
  const wanted = include[0]?.startsWith('!') ? ['**/*', ...include] : include;
  const isIncluded = wanted.length > 0 ? matcherOf(wanted, base) : undefined;
  const isExcluded = exclude.length > 0 ? matcherOf(exclude, base) : undefined;
  if (!isIncluded && !isExcluded) return isWithin;
  return (absolutePath) => {
    const path = relativePath(base, absolutePath);
    return (isIncluded?.(path) ?? true) && !isExcluded?.(path) && isWithin(absolutePath);
  };
}
