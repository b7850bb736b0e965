/** An unwrap whose branch keeps the value in a local first. */

import { argumentsOf, type LocalInfo, type Node, unparenthesized } from 'jvmshift';
import type { Context } from '../context.js';
import { type PresenceCheck, readsOf } from './checks.js';

export interface BranchLocal {
  readonly declaration: Node;
  readonly variable: LocalInfo<Node>;
  readonly initializer: Node;
}

/**
 * In `T x = f(o.get()); return x;` the initializer is the value. In `T x = o.get(); return f(x);` the uses of the local
 * are the reads. Any other branch has no reads.
 */
export function readThroughLocal(
  context: Context,
  check: PresenceCheck,
  declaration: Node,
  result: Node,
): { value?: Node; reads: Node[]; local?: BranchLocal } {
  const [declarator, another] = declaration.fields('declarator');
  const [name, initializer] = [declarator?.field('name'), declarator?.field('value')];
  const variable = name && !another ? context.analysis.variableAt(name) : undefined;
  if (variable?.kind !== 'local' || !initializer) return { reads: [] };
  const local = { declaration, variable, initializer };
  const [uses, reads] = [context.types.usesOf(variable), readsOf(context, check, initializer)];
  if (uses.length === 1 && uses[0] === unparenthesized(result)) return { value: initializer, reads, local };
  const isPlainRead = reads[0] === unparenthesized(initializer) && argumentsOf(reads[0]).length === 0;
  if (!isPlainRead || uses.length === 0 || !uses.every((use) => result.contains(use))) return { reads: [] };
  return { reads: [...uses, ...readsOf(context, check, result)].sort((a, b) => a.start - b.start), local };
}
