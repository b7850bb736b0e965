import {
  argumentsOf,
  integerValue,
  memberNameOf,
  modifiersOf,
  type Node,
  operatorOf,
  resolved,
  unparenthesized,
  writerOf,
  type SyntaxNode,
} from 'jvmshift';
import type { Index, IndexComment } from '../facts.js';
import { indexCommentOn } from './comments.js';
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

function commentRepeating(context: Context, literal: Node, value: number): IndexComment | undefined {
  const comment = indexCommentOn(context, literal);
  return comment?.value === value ? comment : undefined;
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
  return {
    location: locationOf(context, name),
    value,
    literal: locationOf(context, literal),
    constant,
    comment: commentRepeating(context, literal, value),
  };
}

/** The index that an expression stands for; undefined when it is computed. */
export function indexAt(context: Context, expression: Node): Index | undefined {
  const inner = withoutCasts(expression);
  if (inner.is(['identifier', 'field_access'])) return constantIndex(context, inner);
  const value = integerValue(inner);
  const location = locationOf(context, inner);
  if (value === undefined) return undefined;
  return { location, value, literal: location, constant: undefined, comment: commentRepeating(context, inner, value) };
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

/** The index in `row[1]`, `row.get(1)`, `row.getString(1)` or `row.set(1, x)`, given the `row`. */
export function indexOn<N extends SyntaxNode>(row: N): N | undefined {
  const { parent, fieldName } = row;
  if (fieldName === 'array') return parent?.field('index') ?? undefined;
  if (fieldName !== 'object' || parent?.type !== 'method_invocation') return undefined;
  const [first, second] = argumentsOf(parent);
  const name = memberNameOf(parent);
  return /^(?:get(?:[A-Z]\w*)?|elementAt)$/.test(name) || (second && name.startsWith('set')) ? first : undefined;
}
