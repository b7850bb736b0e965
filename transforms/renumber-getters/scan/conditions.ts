/** Conditions under which a list is still filled exactly once: it is made lazily, or in Gradle's `ext` block. */

import { callTaking, memberNameOf, type Node, operatorOf, resultOwnerOf, whyNotRunOnce } from 'jvmshift';
import { type Context, isListName } from './context.js';

/** The condition of an `if` without layout, with `#` for the list. */
function testOf({ name }: Context, statement: Node | null): string {
  const condition = statement?.type === 'if_statement' ? (statement.field('condition')?.text ?? '') : '';
  return condition.replace(/[\s()]|\bthis\./g, '').replaceAll(name, '#');
}

function isMadeOnce(context: Context, node: Node): boolean {
  const { parent } = node;
  if (node.fieldName === 'consequence')
    return !parent?.field('alternative') && ['#==null', 'null==#', '!#', '#.isEmpty'].includes(testOf(context, parent));
  if (parent && node.fieldName === 'right' && operatorOf(parent) === '?:')
    return isListName(context, parent.field('left'));
  const isCalledAtOnce = node.type === 'closure' && node.fieldName === 'object' && !parent?.field('name');
  return isCalledAtOnce || isExtBlock(node);
}

export function isExtBlock(node: Node | null): boolean {
  const call = node?.type === 'closure' ? callTaking(node) : null;
  return call !== null && memberNameOf(call) === 'ext';
}

/** Why the code at `origin` may not run exactly once in the life of a list. */
export function conditionOn(context: Context, origin: Node, beginning: Node): string | undefined {
  const condition = whyNotRunOnce(origin, beginning);
  if (!condition) return undefined;
  const around = [origin, ...origin.ancestors()].filter((node) => !node.contains(beginning));
  const guarded = around.find((node) => isMadeOnce(context, node));
  const guard = guarded && (callTaking(guarded) ?? guarded.parent);
  if (!guarded || !guard) return condition;
  return whyNotRunOnce(origin, guarded) ?? conditionOn(context, guard, beginning);
}

/** The first `return` of a routine, other than that of `if (tags != null) return tags;`. */
export function firstReturnOf(context: Context, routine: Node): Node | undefined {
  const isMadeAlready = (exit: Node): boolean =>
    ['#!=null', 'null!=#', '#', '!#.isEmpty'].includes(testOf(context, exit.closest('if_statement')));
  return routine
    .descendants('return_statement')
    .find((exit) => resultOwnerOf(exit) === routine && !isMadeAlready(exit));
}
