/** The values of a map such as `groupBy` makes are lists, and each has its items in the list's order. */

import {
  argumentsOf,
  destinationOf,
  excerpt,
  kinds,
  memberNameOf,
  type Node,
  parametersOf,
  type SyntaxNode,
  type ValueUse,
  writerOf,
} from 'jvmshift';
import type { Context } from './context.js';
import { type Effect, type Follow, notUnderstood, onDerived } from './effects.js';
import { METHODS, UNORDERED_COLLECTOR } from './methods.js';
import { usesIn } from './variables.js';

const GROUPING = /^(?:groupBy|groupingBy|partitioningBy)$/;
const GIVES_GROUP = /^(?:get|getAt|getOrDefault|remove)$/;
const GIVES_NO_GROUP = /^(?:keySet|size|isEmpty|contains\w+|toString|clear|put\w*)$/;
const BY_POSITION = ['read', 'first', 'last', 'range', 'cut', 'search'];

/** `groupingBy(f, counting())` and the like keep no sequence for a key. */
export function makesGroups(call: Node): boolean {
  const grouping = memberNameOf(call) === 'collect' ? argumentsOf(call)[0] : call;
  if (!grouping || !GROUPING.test(memberNameOf(grouping))) return false;
  const downstream = argumentsOf(grouping).slice(1).at(-1);
  return !downstream || !UNORDERED_COLLECTOR.test(memberNameOf(downstream));
}

/** `map[key]`, `map.get(key)` and Groovy's `map.key`. */
function readsGroup(access: SyntaxNode): boolean {
  return access.is(['array_access', 'field_access']) || GIVES_GROUP.test(memberNameOf(access));
}

/** What is done with the groups, given a member access or subscript on the map. */
export function effectsOfGroups(context: Context, access: Node, follow: Follow): Effect[] {
  if (readsGroup(access)) return writerOf(access) ? [] : onDerived(follow(access));
  if (GIVES_NO_GROUP.test(memberNameOf(access))) return [];
  const action = argumentsOf(access).find((argument) => argument.is(kinds.LAMBDAS));
  const name = action && METHODS.get(memberNameOf(access)) === 'loop' ? parametersOf(action)[1]?.nameNode : undefined;
  const group = name && context.analysis.variableAt(name);
  return group ? usesIn(context, group).flatMap((use) => onDerived(follow(use))) : notUnderstood(access);
}

/** Where the map is followed beyond its variable, only a position that is taken straight from a group counts. */
export function positionInGroup({ node: map, mayBeValue }: ValueUse): string | undefined {
  const group = destinationOf(map);
  if (!mayBeValue || group.kind !== 'receiver' || !readsGroup(group.node)) return undefined;
  const { kind, node } = destinationOf(group.node);
  const isByPosition = node.type === 'array_access' || BY_POSITION.includes(METHODS.get(memberNameOf(node)) ?? '');
  return kind === 'receiver' && isByPosition ? `read by position in ${excerpt(node)}` : undefined;
}
