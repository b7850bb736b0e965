/** For `--from`: the number in `get(404)` on a map is a key, and in `remove(7)` on a set or queue a member. */

import { argumentsOf, memberNameOf, type Node, rawTypeName, unparenthesized, type Variable, writerOf } from 'jvmshift';
import { type Context, isOfType } from './context.js';
import { type Occurrence, usesIn } from './variables.js';

/** Groovy's own methods have no known types without its jar. */
const MAKES_KEYED = /^(?:groupBy|groupingBy|countBy|collectEntries|indexed|subMap|keySet|entrySet|to\w*(?:Map|Set))$/;
const KEEPS_KIND = /^(?:findAll|sort|toSorted|withDefault|plus|minus|clone|each|tap|as(?:Immutable|Unmodifiable))$/;

/** All that the file assigns to a variable. */
function valuesOf(context: Context, variable: Variable<Node>): Node[] {
  const assigned = usesIn(context, variable).map((use) => writerOf(use)?.field('right'));
  const initial = context.analysis.declarationOf(variable)?.parent?.field('value');
  return [initial, ...assigned].flatMap((value) => value ?? []);
}

function isKeyed(context: Context, expression: Node, seen: Set<Node>): boolean {
  const node = unparenthesized(expression);
  if (seen.has(node)) return false;
  seen.add(node);
  const is = (name: string): boolean => isOfType(context, node, `java.util.${name}`);
  if (node.type === 'map_literal' || is('Map') || is('Set') || (is('Collection') && !is('List'))) return true;
  if (is('List')) return false;
  const isAnyKeyed = (parts: readonly (Node | null)[]): boolean =>
    parts.some((part) => part && isKeyed(context, part, seen));
  switch (node.type) {
    case 'cast_expression':
      return /(?:Map|Set)$/.test(rawTypeName(node.field('type') ?? node));
    case 'ternary_expression':
      return isAnyKeyed([node.field('consequence'), node.field('alternative')]);
    case 'binary_expression':
      return isAnyKeyed([node.field('left')]);
    case 'method_invocation': {
      const name = memberNameOf(node);
      if (name === 'inject' || name === 'collect') return isAnyKeyed(argumentsOf(node).slice(0, 1));
      return MAKES_KEYED.test(name) || (KEEPS_KIND.test(name) && isAnyKeyed([node.field('object')]));
    }
    case 'identifier':
    case 'field_access': {
      const variable = context.analysis.variableAt(node);
      return variable !== undefined && isAnyKeyed(valuesOf(context, variable));
    }
    default:
      return false;
  }
}

export function hasNoIndexes(context: Context, { node, variable }: Occurrence): boolean {
  const seen = new Set<Node>();
  if (isOfType(context, node, 'java.util.List')) return false;
  return [node, ...(variable ? valuesOf(context, variable) : [])].some((value) => isKeyed(context, value, seen));
}
