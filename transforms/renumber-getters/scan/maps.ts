/** A map that is filled from the list is read by key, but its keys, values and entries may have the list's order. */

import { argumentsOf, destinationOf, memberNameOf, type Node, resolved, withParentheses } from 'jvmshift';
import { type Context, isOfType } from './context.js';
import { type Effect, type Follow, onDerived } from './effects.js';
import { usesIn } from './variables.js';

const VIEWS = /^(?:keySet|values|entrySet|sequenced\w+)$/;
const BY_KEY =
  /^(?:get\w*|put\w*|contains\w+|compute\w*|merge|remove\w*|retainAll|replace|clear|size|equals|subMap|withDefault)$/;

/** What is done with the order of a map, given an expression that is the map. */
export function effectsOfMap(context: Context, expression: Node, follow: Follow): Effect[] {
  const map = withParentheses(expression);
  const { kind, node } = destinationOf(map);
  if (kind === 'variable' && map.parent?.type === 'variable_declarator') {
    const variable = resolved(context.types.variableOf(node));
    const uses = variable ? usesIn(context, variable).filter((use) => !map.contains(use)) : [];
    return uses.flatMap((use) => effectsOfMap(context, use, follow));
  }
  const isCopied =
    kind === 'argument' && node.type === 'object_creation_expression' && isOfType(context, node, 'java.util.List');
  if (kind === 'elements' || isCopied) return onDerived(follow(map));
  if (kind !== 'receiver' || node.type !== 'method_invocation' || BY_KEY.test(memberNameOf(node))) return [];
  return onDerived(follow(VIEWS.test(memberNameOf(node)) && argumentsOf(node).length === 0 ? node : map));
}
