import { argumentsOf, type Node, resolved, stringValue, unparenthesized } from 'jvmshift';
import type { Item } from '../facts.js';
import { indexCommentOn } from './comments.js';
import { type Context, locationOf } from './context.js';

const CALLS = ['object_creation_expression', 'method_invocation'];

/** The string that names an item: the item itself, or the first argument in `new Column("name")`. */
export function labelOf(item: Node): Node | undefined {
  const inner = unparenthesized(item);
  const label = inner.is(CALLS) ? argumentsOf(inner)[0] : inner;
  return label && stringValue(label) !== undefined ? label : undefined;
}

export function isNumber(node: Node): boolean {
  const operand = node.type === 'unary_expression' && node.text.startsWith('-') ? node.field('operand') : node;
  return /_(integer|floating_point)_literal$/.test(operand?.type ?? '');
}

function namesOfConstant(context: Context, reference: Node): string[] {
  const name = (reference.field('field') ?? reference).text;
  const variable = resolved(context.types.variableOf(reference));
  const isConstant = variable ? variable.kind === 'field' && variable.modifiers.has('final') : /^\p{Lu}/u.test(name);
  if (!isConstant) return [];
  const initializer = variable && context.analysis.declarationOf(variable)?.parent?.field('value');
  const value = initializer ? stringValue(initializer) : undefined;
  return [...new Set([name, value ?? name, reference.text])];
}

function namesOf(context: Context, item: Node): string[] {
  const label = labelOf(item);
  if (label) return [stringValue(label) ?? ''];
  const inner = unparenthesized(item);
  if (isNumber(inner)) return [inner.text];
  if (inner.type === 'character_literal') return [inner.text.slice(1, -1).replace(/^\\(?=['"\\])/, '')];
  if (inner.type === 'class_literal') return [inner.text.replace(/\s*\.\s*class$/, ''), inner.text];
  return inner.is(['identifier', 'field_access']) ? namesOfConstant(context, inner) : [];
}

export function itemAt(context: Context, node: Node, form: Item['form']): Item {
  return {
    location: locationOf(context, node),
    names: namesOf(context, node),
    form,
    comment: indexCommentOn(context, node),
  };
}
