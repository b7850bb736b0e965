import type { Root } from 'jvmshift';
import { newNameOf } from '../packages.js';

/** An import, without its `.*`, or a qualified name. */
export interface WrittenName {
  readonly name: string;
  readonly isImport: boolean;
  readonly place: { readonly isIgnored: boolean; report(message: string): void };
  /** Moves it from javax to jakarta. */
  readonly rewrite: (message: string) => void;
}

export function writtenNamesIn(root: Root, top: string): WrittenName[] {
  const imports = [...root.imports()].map((imported): WrittenName => {
    const name = imported.name.replace(/\.\*$/, '');
    return {
      name,
      isImport: true,
      place: imported.node,
      rewrite: (message) => imported.rename(newNameOf(name), message),
    };
  });
  const qualified = root.packageReferences(top).map((place): WrittenName => {
    return {
      name: place.qualifiedName,
      isImport: false,
      place,
      rewrite: (message) => place.replaceWith('jakarta', message),
    };
  });
  return [...imports.filter(({ name }) => name.startsWith(`${top}.`)), ...qualified];
}
