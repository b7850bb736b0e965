/** The lists, maps and texts that a loop over the list fills get its order. */

import { excerpt, memberNameOf, type Node, nodesIn, operatorOf, resolved, writerOf } from 'jvmshift';
import { type Context, isOfType, startOfChain } from './context.js';
import { type Effect, type Follow, hazard, onDerived } from './effects.js';
import { indexAt, indexOn } from './indexes.js';
import { effectsOfBuiltText } from './joined-text.js';
import { collectionGrownBy, outlives } from './loop-state.js';
import { effectsOfFilledMap } from './maps.js';
import { isHeldElsewhere, usesIn } from './variables.js';

interface Result {
  readonly kind: 'list' | 'map' | 'groups' | 'text';
  readonly target: Node;
}

function resultOf(context: Context, node: Node): Result | undefined {
  const [target] = node.namedChildren;
  if (!target) return undefined;
  const name = memberNameOf(node);
  if (name === 'append' || isOfType(context, target, 'java.util.StringJoiner'))
    return { kind: 'text', target: startOfChain(target) };
  // `groups[key] << item` and `groups.get(key, []) << item`
  const groups =
    operatorOf(node) === '<<' && target.is(['array_access', 'method_invocation']) && target.namedChildren[0];
  if (groups) return { kind: 'groups', target: groups };
  const isPut = node.type === 'array_access' ? writerOf(node) : /^(?:put\w*|compute\w*|merge)$/.test(name);
  if (isPut) return context.types.typeOf(target).kind === 'array' ? undefined : { kind: 'map', target };
  const isExtended = operatorOf(node) === '+=';
  if (!isExtended && !collectionGrownBy(context, node)) return undefined;
  const variable = context.analysis.variableAt(target);
  const initial = variable && context.analysis.declarationOf(variable)?.parent?.field('value');
  const is = (type: string): boolean => [target, initial].some((typed) => isOfType(context, typed, type));
  if (is('java.lang.CharSequence')) return { kind: 'text', target };
  if (is('java.util.Set')) return is('java.util.LinkedHashSet') ? { kind: 'map', target } : undefined;
  return !isExtended || is('java.util.List') ? { kind: 'list', target } : undefined;
}

/** `for (String column : HEADER) row.add(…)` gives `row` the positions of the list. */
function effectsOfRow(context: Context, use: Node, follow: Follow): Effect[] {
  const index = indexOn(use);
  const value = index && indexAt(context, index)?.value;
  if (!index || value === undefined) return onDerived(follow(use));
  const text = `gives its order to ${use.text}, and ${excerpt(use.parent ?? use)} is not renumbered`;
  return [{ kind: 'hazard', node: index, text, isAboutFirst: value === 0 }];
}

function effectsOfResult(context: Context, { kind, target }: Result, body: Node, follow: Follow): Effect[] {
  const variable = resolved(context.types.variableOf(target));
  const uses = variable ? usesIn(context, variable).filter((use) => !body.contains(use) && !writerOf(use)) : [];
  if (kind === 'map' || kind === 'groups')
    return variable ? effectsOfFilledMap(context, variable, uses, follow, kind === 'groups') : [];
  if (kind === 'text') return effectsOfBuiltText(context, body, uses);
  const effects = uses.flatMap((use) => effectsOfRow(context, use, follow));
  if (effects.some((effect) => effect.kind === 'hazard') || (variable && !isHeldElsewhere(variable))) return effects;
  return [...effects, ...hazard(target, `gives its order to ${excerpt(target)}, whose indexes are not renumbered`)];
}

/** The loops whose results are being followed: two lists may fill each other. */
const following = new Set<Node>();

export function resultsFilledIn(context: Context, body: Node, follow: Follow): Effect[] {
  if (following.has(body)) return [];
  const changes = [
    'method_invocation',
    'method_reference',
    'binary_expression',
    'assignment_expression',
    'array_access',
  ];
  const results = nodesIn(body, changes)
    .flatMap((node) => resultOf(context, node) ?? [])
    .filter(({ target }) => target.is(['identifier', 'field_access']) && outlives(context, target, body))
    .filter(({ target }) => (memberNameOf(target) || target.text) !== context.name);
  const distinct = [...new Map(results.map((result) => [result.target.text, result])).values()];
  following.add(body);
  try {
    return distinct.flatMap((result) => effectsOfResult(context, result, body, follow));
  } finally {
    following.delete(body);
  }
}
