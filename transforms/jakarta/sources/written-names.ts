import type { Node, Root } from 'jvmshift';
import { newNameOf } from '../packages.js';

/** An import, without its `.*`, or a qualified name. */
export interface WrittenName {
  readonly name: string;
  readonly isImport: boolean;
  /** Of a name in an expression, where a variable may obscure a package (JLS 6.4.2). */
  readonly expression?: Node | undefined;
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
      expression: place.node.parent?.type === 'field_access' ? place.node : undefined,
      place,
      rewrite: (message) => place.replaceWith('jakarta', message),
    };
  });
  return [...imports.filter(({ name }) => name.startsWith(`${top}.`)), ...qualified];
}
