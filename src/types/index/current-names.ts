import type { ImportParts } from '../../syntax/declarations.js';
import type { Linker } from './link/linker.js';
import { looksLikeClassName } from './link/scope.js';
import { leadingImports } from './source/java-phrases.js';

function packageIn(name: string): string {
  const parts = name.split('.');
  const classAt = parts.findIndex(looksLikeClassName);
  return classAt < 0 ? name : parts.slice(0, classAt).join('.');
}

/**
 * Tells of a class name in a Java text, without resolving it, that whichever class it means is at hand and has no
 * deprecated constructor. A name from a package that is not at hand may mean a missing class with a familiar name.
 */
export function currentNames(text: string, path: string, linker: Linker): (written: string) => boolean {
  let imports: readonly ImportParts[] | undefined;
  const isFromAbsentPackage = (name: string): boolean => !linker.hasPackage(packageIn(name), path);
  return (written) => {
    const parts = written.split('.');
    const [first = ''] = parts;
    if (!linker.hasOnlyCurrentClassesNamed(parts.at(-1) ?? '')) return false;
    if (parts.length > 1 && !looksLikeClassName(first)) return !isFromAbsentPackage(written);
    const ending = `.${first}`;
    imports ??= leadingImports(text).filter(({ name, isModule }) => isModule || isFromAbsentPackage(name));
    return !imports.some(({ name, isWildcard, isModule }) => isWildcard || isModule || name.endsWith(ending));
  };
}
