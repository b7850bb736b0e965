import type { LocalInfo } from '../../project/model/model.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, Reference } from '../contracts.js';
import { accessAt, referenceAt } from './reference.js';

export function referencesToLocal<N extends SyntaxNode>({ types }: Analysis<N>, local: LocalInfo<N>): Reference<N>[] {
  const uses = types.usesOf(local).flatMap((name) => {
    // Groovy reads `f()` as a call of the closure in `f`.
    const meant = name.fieldName === 'name' ? undefined : types.variableOf(name);
    return accessAt(name, meant?.kind === 'unknown' ? meant : 'yes');
  });
  const { declaration } = local;
  const isImplicit = declaration.type === 'closure';
  return isImplicit
    ? uses
    : [...referenceAt('declaration', declaration.parent ?? declaration, declaration, 'yes'), ...uses];
}
