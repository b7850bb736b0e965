import { loadLibrary } from '../../source/installation.js';
import { relativePath } from './paths.js';

/** Which files count, by globs on their paths from `base`. A glob that matches a folder matches all in it. */
export interface GlobFilter {
  readonly base: string;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const variants = globs.flatMap((glob) => {
    const bare = glob.replace(/^\.?\//, '').replace(/\/$/, '');
    const placed = glob.replace(/\/$/, '').includes('/') ? bare : `**/${bare}`;
    return [placed, `${placed}/**`];
  });
  return loadLibrary<typeof import('picomatch')>('picomatch')(variants, { dot: true, nonegate: true });
}

export function globPredicate({ base, include = [], exclude = [] }: GlobFilter): (absolutePath: string) => boolean {
  const isIncluded = include.length > 0 ? matcherOf(include) : undefined;
  const isExcluded = exclude.length > 0 ? matcherOf(exclude) : undefined;
  if (!isIncluded && !isExcluded) return () => true;
  return (absolutePath) => {
    const path = relativePath(base, absolutePath);
    return (isIncluded?.(path) ?? true) && !isExcluded?.(path);
  };
}
