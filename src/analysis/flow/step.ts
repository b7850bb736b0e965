/** The steps of an object's way, which the files beside this one work out. */

import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, FieldName, MethodSet } from '../contracts.js';

/** A member of the class `owner` that leads into other files, as plain data. With `onlyIn`, into no file but that. */
export type Exit = { readonly owner: string; readonly onlyIn: string | undefined } & (
  | { readonly kind: 'field'; readonly target: FieldName }
  /** The calls of a method; and those of the interface methods that it implements for a subclass. */
  | { readonly kind: 'result' | 'inherited'; readonly target: MethodSet }
  /** The code of a method and its overrides; and what its callers pass it. */
  | { readonly kind: 'parameter' | 'argument'; readonly target: MethodSet; readonly index: number }
  /**
   * In the files that have `name`: the functions of the interface `owner`; the objects of the class `owner`; the fields
   * of that name that a generated builder sets.
   */
  | { readonly kind: 'function' | 'instances' | 'built'; readonly name: string }
);

/** How an object got to an expression: within its method, as the method's argument, or from a field or a result. */
type Via = 'value' | 'argument' | 'member';

/** Where the object may be next. */
export type Step =
  | { readonly kind: 'expression'; readonly node: SyntaxNode; readonly via: Via }
  /** The result of a call whose code is followed too, which may hand its argument back. */
  | { readonly kind: 'call'; readonly node: SyntaxNode }
  /** A variable or method, to which many ways may lead. With `holder`, only if that expression's type can hold the object. */
  | { readonly kind: 'shared'; readonly key: unknown; readonly holder?: SyntaxNode; steps(): Step[] }
  | { readonly kind: 'exit'; readonly exit: Exit };

export function to(nodes: readonly (SyntaxNode | null)[], via: Via = 'value'): Step[] {
  return nodes.flatMap((node) => (node ? { kind: 'expression', node, via } : []));
}

export function shared(key: unknown, steps: () => Step[]): Step[] {
  return [{ kind: 'shared', key, steps }];
}

/** The step out of a file, unless the exit leads into no other. */
export function exitTo(file: Analysis, exit: Exit): Step[] {
  return exit.onlyIn === file.absolutePath ? [] : [{ kind: 'exit', exit }];
}

export function exitKey(exit: Exit): string {
  if ('name' in exit) return JSON.stringify([exit.kind, exit.owner, exit.name]);
  return JSON.stringify(
    exit.kind === 'field' ? exit.target : [exit.kind, exit.owner, exit.target.keys, 'index' in exit && exit.index],
  );
}
