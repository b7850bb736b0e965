import type { ClassInfo } from '../../project/model/model.js';
import { importParts, importsOf } from '../../syntax/declarations.js';
import { qualifierOf, simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';

export interface StaticImport<N> {
  readonly node: N;
  readonly className: string;
  /** Undefined if the class was not found. */
  readonly owner: ClassInfo | undefined;
  /** Undefined for an import on demand. */
  readonly member: string | undefined;
  readonly alias: string | null;
}

export function staticImportsIn<N extends SyntaxNode>({ root, types }: Analysis<N>): StaticImport<N>[] {
  return importsOf(root).flatMap((node) => {
    const { name, isStatic, isWildcard, alias } = importParts(node);
    if (!isStatic) return [];
    const [className, member] = isWildcard ? [name] : [qualifierOf(name), simpleNameOf(name)];
    return {
      node,
      className,
      member,
      alias,
      get owner(): ClassInfo | undefined {
        return types.classNamed(className);
      },
    };
  });
}

/** The dotted name of an import. */
export function importedNameOf<N extends SyntaxNode>(declaration: N): N {
  return declaration.child(['scoped_identifier', 'identifier']) ?? declaration;
}

/** The last part of that name. */
export function lastNameOf<N extends SyntaxNode>(declaration: N): N {
  const name = importedNameOf(declaration);
  return name.field('name') ?? name;
}
