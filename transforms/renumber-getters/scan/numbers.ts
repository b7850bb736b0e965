/** Follows the positions that a list gives out. */

import {
  destinationOf,
  excerpt,
  kinds,
  memberNameOf,
  type Node,
  operatorOf,
  resolved,
  withParentheses,
  writerOf,
} from 'jvmshift';
import { type Context, isListName } from './context.js';
import { type Effect, hazard } from './effects.js';
import { indexAt } from './indexes.js';
import { CALLEES, METHODS } from './methods.js';
import { usesIn } from './variables.js';

const COMPARISON = /^(?:[<>]=?|[=!]=)$/;
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };
const PRESENCE_TESTS = ['== -1', '!= -1', '> -1', '<= -1', '>= 0', '< 0'];

interface Comparison {
  readonly node: Node;
  readonly other: Node;
  /** As if the number stood on the left. */
  readonly operator: string;
  readonly value: number | undefined;
}

export function comparisonOf(context: Context, number: Node): Comparison | undefined {
  const node = number.parent;
  const operator = node?.type === 'binary_expression' ? (operatorOf(node) ?? '') : '';
  const isLeft = number.fieldName === 'left';
  const other = node?.field(isLeft ? 'right' : 'left');
  if (!node || !other || !COMPARISON.test(operator)) return undefined;
  const { value } = indexAt(context, other) ?? {};
  return { node, other, operator: isLeft ? operator : (MIRRORED[operator] ?? operator), value };
}

export function isText({ types }: Context, node: Node): boolean {
  if (node.type === 'string_literal') return true;
  const type = types.typeOf(node);
  return type.kind === 'class' && types.isSubtypeOf(type, 'java.lang.CharSequence') === 'yes';
}

export function isPrinted(context: Context, number: Node): boolean {
  const { kind, node } = destinationOf(number);
  if (kind === 'argument') return ['print', 'format'].includes(CALLEES.get(memberNameOf(node)) ?? '');
  return node.type === 'string_interpolation' || (node.type === 'binary_expression' && isText(context, node));
}

export function isArithmetic(node: Node): boolean {
  return node.type === 'binary_expression' && /^[-+*/%]$/.test(operatorOf(node) ?? '');
}

/** The reads of the local or private field that a number initializes. */
function readsOfVariable(context: Context, number: Node): Node[] | undefined {
  const name = number.parent?.type === 'variable_declarator' ? number.parent.field('name') : null;
  const variable = name?.type === 'identifier' ? resolved(context.types.variableOf(name)) : undefined;
  if (!variable || (variable.kind === 'field' && !variable.modifiers.has('private'))) return undefined;
  return usesIn(context, variable).filter((use) => use.start > number.end && !writerOf(use));
}

export function isSizeOfList(context: Context, node: Node): boolean {
  return METHODS.get(memberNameOf(node)) === 'size' && isListName(context, node.field('object'));
}

function indexesList(context: Context, position: Node): boolean {
  const { kind, node } = destinationOf(position);
  if (node.type === 'array_access') return isListName(context, node.field('array'));
  return kind === 'argument' && isListName(context, node.field('object'));
}

/** A position may be tested for -1, printed, or used on the list itself. */
export function effectsOfPosition(context: Context, expression: Node): Effect[] {
  const position = withParentheses(expression);
  const { kind, node } = destinationOf(position);
  const text = `gives the position ${excerpt(expression)}, which may change; check what is done with it`;
  const comparison = comparisonOf(context, position);
  if (comparison) {
    const { operator, value, other } = comparison;
    const isBound = isSizeOfList(context, isArithmetic(other) ? (other.field('left') ?? other) : other);
    if (isBound || PRESENCE_TESTS.includes(`${operator} ${value}`)) return [];
    return [{ kind: 'hazard', node: position, text, isAboutFirst: value === 0 }];
  }
  if (kind === 'unused' || isPrinted(context, position) || indexesList(context, position)) return [];
  if (isArithmetic(node) && isPrinted(context, withParentheses(node))) return [];
  const reads = kind === 'variable' ? readsOfVariable(context, position) : undefined;
  return reads ? reads.flatMap((use) => effectsOfPosition(context, use)) : hazard(position, text);
}

/** The uses of a loop's counter, given the name that declares it. */
export function effectsOfCounter(context: Context, name: Node): Effect[] {
  const counter = resolved(context.types.variableOf(name));
  if (!counter) return hazard(name, `gives its positions to ${name.text}; check what is done with them`);
  const isStep = (use: Node): boolean => {
    const { parent } = writerOf(use) ?? {};
    return parent?.is(['expression_statement', ...kinds.LOOPS]) ?? false;
  };
  return usesIn(context, counter).flatMap((use) => (isStep(use) ? [] : effectsOfPosition(context, use)));
}

/** The body of the loop whose counter this index is, if it runs from 0 to the list's size and matters nowhere else. */
export function bodyVisitingEveryItem(context: Context, index: Node): Node | undefined {
  const counter = index.type === 'identifier' ? resolved(context.types.variableOf(index)) : undefined;
  if (counter?.kind !== 'local') return undefined;
  const loop = counter.declaration.closest(['for_statement', 'enhanced_for_statement']);
  const body = loop?.field('body');
  if (!loop || !body || body.contains(counter.declaration)) return undefined;
  const isRange = loop.type === 'enhanced_for_statement';
  const bounds = loop.field(isRange ? 'value' : 'condition');
  const start = isRange ? bounds?.field('start') : counter.declaration.parent?.field('value');
  const end = bounds?.field(isRange ? 'end' : 'right');
  const writers = usesIn(context, counter).flatMap((use) => writerOf(use) ?? []);
  const isPlain =
    start?.text === '0' &&
    Boolean(bounds && end && operatorOf(bounds)?.endsWith('<') && isSizeOfList(context, end)) &&
    writers.every((writer) => writer.parent === loop && writer.text.includes('++')) &&
    effectsOfCounter(context, counter.declaration).every((effect) => effect.kind === 'hazard' && effect.isAboutFirst);
  return isPlain ? body : undefined;
}

/** The -1 of `tags.get(tags.size() - 1)`. */
export function offsetFromEnd(context: Context, index: Node): number | undefined {
  const [left, right] = [index.field('left'), index.field('right')];
  if (!left || !right || operatorOf(index) !== '-' || !isSizeOfList(context, left)) return undefined;
  const value = indexAt(context, right)?.value ?? 0;
  return value > 0 ? -value : undefined;
}
