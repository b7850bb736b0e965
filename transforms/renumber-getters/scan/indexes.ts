import { integerValue, modifiersOf, type Node, operatorOf, resolved, unparenthesized, writerOf } from 'jvmshift';
import type { Index } from '../facts.js';
import { type Context, locationOf } from './context.js';
import { usesIn } from './variables.js';

/** One index in a call or subscript. */
export interface IndexUse {
  readonly node: Node;
  readonly role: 'item' | 'bound' | 'end';
  /** On the second bound of a range, the first. */
  readonly first?: Node;
}

function withoutCasts(expression: Node): Node {
  let inner = unparenthesized(expression);
  while (inner.type === 'cast_expression' && inner.field('type')?.text === 'int') {
    inner = unparenthesized(inner.field('value') ?? inner);
  }
  return inner;
}

function constantIndex(context: Context, name: Node): Index | undefined {
  const variable = resolved(context.types.variableOf(name));
  const declarator = variable && context.analysis.declarationOf(variable)?.parent;
  const initializer = declarator?.type === 'variable_declarator' ? declarator.field('value') : null;
  if (!variable || !declarator?.parent || !initializer) return undefined;
  const literal = withoutCasts(initializer);
  const value = integerValue(literal);
  const uses = usesIn(context, variable);
  if (value === undefined || uses.some(writerOf)) return undefined;
  const modifiers = modifiersOf(declarator.parent);
  const isPrivate = modifiers.includes('private') || declarator.parent.type === 'local_variable_declaration';
  if (!isPrivate && variable.kind === 'field' && !variable.modifiers.has('final')) return undefined;
  const constant = {
    name: variable.name,
    declarator: locationOf(context, declarator),
    isPrivate,
    useCount: uses.length,
  };
  return { location: locationOf(context, name), value, literal: locationOf(context, literal), constant };
}

/** The index that an expression stands for; undefined when it is computed. */
export function indexAt(context: Context, expression: Node): Index | undefined {
  const inner = withoutCasts(expression);
  if (inner.is(['identifier', 'field_access'])) return constantIndex(context, inner);
  const value = integerValue(inner);
  const location = locationOf(context, inner);
  return value === undefined ? undefined : { location, value, literal: location, constant: undefined };
}

export function rangeUses(first: Node, last: Node, isExclusive: boolean): IndexUse[] {
  return [
    { node: first, role: 'bound' },
    { node: last, role: isExclusive ? 'end' : 'bound', first },
  ];
}

/** The indexes in what stands between brackets, which in Groovy may be a range or a list. */
export function indexUses(subscript: Node): IndexUse[] {
  const inner = unparenthesized(subscript);
  if (inner.type === 'array_literal') return inner.namedChildren.flatMap(indexUses);
  const [start, end] = inner.type === 'range_expression' ? [inner.field('start'), inner.field('end')] : [];
  if (start && end) return rangeUses(start, end, operatorOf(inner)?.endsWith('<') ?? false);
  return inner.type === 'string_literal' ? [] : [{ node: subscript, role: 'item' }];
}

/** Whether an index is the counter of a loop that is bounded by the list's own size. */
export function isLoopCounter(context: Context, index: Node): boolean {
  const variable = index.type === 'identifier' ? resolved(context.types.variableOf(index)) : undefined;
  if (variable?.kind !== 'local') return false;
  const loop = variable.declaration.closest(['for_statement', 'enhanced_for_statement']);
  const body = loop?.field('body');
  if (!loop || !body || body.contains(variable.declaration)) return false;
  return loop.namedChildren.some((part) => part !== body && part.occurrences(context.name).length > 0);
}
