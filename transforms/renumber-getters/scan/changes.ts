/** The uses that add items to a list or replace them. */

import { argumentsOf, type Node, operatorOf } from 'jvmshift';
import { builderItems, contentsOf, varargsOf } from './contents.js';
import type { Context } from './context.js';
import { act, changedBy, type Effect, indexed } from './effects.js';
import { indexAt, indexUses } from './indexes.js';
import { itemAt } from './items.js';

function isStatement(node: Node): boolean {
  return node.parent?.type === 'expression_statement';
}

export function appended(context: Context, whole: Node, value: Node): Effect {
  if (!isStatement(whole)) return act(value, { kind: 'grow', reason: 'is filled inside an expression' });
  return act(value, { kind: 'add', item: itemAt(context, value, 'statement') });
}

export function written(context: Context, whole: Node, subscripts: readonly Node[], value: Node): Effect[] {
  const at = subscripts[0] && subscripts.length === 1 && isStatement(whole) && indexAt(context, subscripts[0]);
  const put = at ? [act(value, { kind: 'put', at, item: itemAt(context, value, 'statement') })] : [];
  return [...indexed(subscripts.flatMap(indexUses), true), ...put];
}

export function inserted(context: Context, call: Node, index: Node, value: Node): Effect[] {
  const at = isStatement(call) ? indexAt(context, index) : undefined;
  const action = at && act(value, { kind: 'add', at, item: itemAt(context, value, 'statement') });
  return [...indexed(indexUses(index), true), action ?? changedBy('shift', call)];
}

export function addedAll(context: Context, call: Node): Effect[] {
  const parts = argumentsOf(call);
  const [first, second] = parts;
  if (!first) return [];
  if (!second) return call.language === 'java' ? contentsOf(context, first) : varargsOf(context, parts);
  const isPositioned = call.language === 'java' || context.types.typeOf(first).kind === 'primitive';
  return isPositioned ? [changedBy('shift', call)] : varargsOf(context, parts);
}

/** `builder.add("a").add("b", "c");` */
export function addedToBuilder(context: Context, first: Node): Effect[] {
  const calls = [first];
  for (let call = first; call.fieldName === 'object' && call.parent; call = call.parent) calls.push(call.parent);
  const [only, another] = argumentsOf(first);
  if (calls.length === 1 && only && !another) return [appended(context, first, only)];
  if (!isStatement(calls.at(-1) ?? first)) return [changedBy('shift', first)];
  return calls.flatMap((call) => builderItems(context, call));
}

export function assigned(context: Context, assignment: Node, value: Node): Effect[] {
  const operator = operatorOf(assignment);
  if (operator === '+=')
    return value.type === 'string_literal' ? [appended(context, assignment, value)] : contentsOf(context, value);
  if (operator !== '=' && operator !== '?=') return [changedBy('shift', assignment)];
  const isLazy = operatorOf(value) === '?:' && value.field('left')?.text === assignment.field('left')?.text;
  return [act(assignment, { kind: 'reset' }), ...contentsOf(context, (isLazy && value.field('right')) || value)];
}

/** The links of a chain of one operator that starts with this operand, from the innermost. */
export function chainFrom(operand: Node, operator: string): Node[] {
  const links: Node[] = [];
  let whole = operand;
  while (whole.parent?.type === 'binary_expression' && whole.fieldName === 'left') {
    if (operatorOf(whole.parent) !== operator) break;
    links.push((whole = whole.parent));
  }
  return links;
}

/** `tags << 'a' << 'b'` */
export function shiftedIn(context: Context, list: Node): Effect[] {
  const links = chainFrom(list, '<<');
  return links.map((link) => appended(context, links.at(-1) ?? link, link.field('right') ?? link));
}
