import {
  argumentsOf,
  excerpt,
  memberNameOf,
  type Node,
  operatorOf,
  rawTypeName,
  resolved,
  resultsOf,
  unparenthesized,
} from 'jvmshift';
import type { Action } from '../facts.js';
import { type Context, qualifiedCallee } from './context.js';
import { indexAt } from './indexes.js';
import { itemAt } from './items.js';

/** Where the items of a list value come from, in order. */
export type Source =
  | { readonly kind: 'action'; readonly node: Node; readonly action: Action }
  /** A variable, or a method of this class, whose own filling counts. */
  | { readonly kind: 'reference'; readonly node: Node }
  /** A double-brace initializer or the closure of `tap`, where a bare `add` adds to the new list. */
  | { readonly kind: 'block'; readonly node: Node };

const FACTORIES =
  /^(?:(?:List|ImmutableList|Stream|IntStream)\.of|(?:Arrays\.)?asList|(?:Lists\.)?newArrayList|(?:Collections\.)?(?:emptyList|singletonList))$/;
const WRAPPERS =
  /^(?:(?:Collections\.)?(?:unmodifiable|synchronized|checked)List|(?:List|ImmutableList)\.copyOf|Arrays\.stream|(?:Objects\.)?requireNonNull)$/;
const CONVERSIONS = /^(?:as(?:Immutable|Unmodifiable|Synchronized|List)|toList|toArray|clone|stream|boxed)$/;
const BUILDER = /^(?:new\s+)?(?:[\w.]+\.)?(?:ImmutableList|Stream)\s*\.\s*(?:<.*>\s*)?[bB]uilder/;
const LIST_CLASSES = /(?:List|Vector|Stack)$/;

function grows(node: Node): Source[] {
  return [{ kind: 'action', node, action: { kind: 'grow', reason: `is filled from ${excerpt(node)}` } }];
}

function elementsOf(context: Context, elements: readonly Node[]): Source[] {
  return elements.flatMap((node): Source[] =>
    node.type === 'spread_expression'
      ? contentsOf(context, node.namedChildren[0] ?? node)
      : [{ kind: 'action', node, action: { kind: 'add', item: itemAt(context, node, 'element') } }],
  );
}

/** JLS 15.12.4.2: an array that stands alone for variable arguments is not one item but all of them. */
export function varargsOf(context: Context, elements: readonly Node[]): Source[] {
  const [only] = elements;
  if (!only || elements.length > 1) return elementsOf(context, elements);
  const type = context.types.typeOf(only);
  const isItem = type.kind !== 'array' && context.types.isSubtypeOf(type, 'java.lang.Iterable') === 'no';
  return isItem ? elementsOf(context, elements) : contentsOf(context, only);
}

/** What Groovy's `+` appends: the items of a list, or anything else as one item. */
function summandOf(context: Context, node: Node): Source[] {
  return node.type === 'string_literal' ? elementsOf(context, [node]) : contentsOf(context, node);
}

/** The expression with the same items in the same order that this one wraps, copies or casts. */
export function wrappedBy(node: Node): Node | null {
  if (node.type === 'parenthesized_expression') return node.namedChildren[0] ?? null;
  if (node.type === 'cast_expression')
    return rawTypeName(node.field('type') ?? node).endsWith('Set') ? null : node.field('value');
  if (node.type !== 'method_invocation') return null;
  const [first, second] = argumentsOf(node);
  // These take a part of an array, and fill another.
  if (memberNameOf(node) === 'stream' ? second : memberNameOf(node) === 'toArray' && first?.type === 'identifier')
    return null;
  if (WRAPPERS.test(qualifiedCallee(node))) return first ?? null;
  if (FACTORIES.test(qualifiedCallee(node))) return null;
  const collects =
    memberNameOf(node) === 'collect' && first?.type === 'method_invocation' && /^to\w*List$/.test(memberNameOf(first));
  return collects || CONVERSIONS.test(memberNameOf(node)) ? node.field('object') : null;
}

/** Whether an expression is one of Guava's list builders or a stream's: a new one, a chain on one, or a local. */
export function isBuilder(context: Context, node: Node | null | undefined): boolean {
  let start = node;
  while (start?.type === 'method_invocation' && /^add(?:All)?$/.test(memberNameOf(start)))
    start = start.field('object');
  const local = start?.type === 'identifier' ? resolved(context.types.variableOf(start)) : undefined;
  return BUILDER.test((local?.kind === 'local' ? local.declaration.parent?.field('value') : start)?.text ?? '');
}

/** What one call on a builder adds. */
export function builderItems(context: Context, call: Node): Source[] {
  const parts = argumentsOf(call);
  const [first, second] = parts;
  if (!first || !/^add(?:All)?$/.test(memberNameOf(call))) return grows(call);
  if (memberNameOf(call) === 'addAll' || context.types.typeOf(first).kind === 'array')
    return contentsOf(context, first);
  if (second) return elementsOf(context, parts);
  return [{ kind: 'action', node: first, action: { kind: 'add', item: itemAt(context, first, 'call') } }];
}

function builtList(context: Context, call: Node, builder: Node): Source[] {
  return [...contentsOf(context, builder), ...(memberNameOf(call) === 'build' ? [] : builderItems(context, call))];
}

function createdList(context: Context, creation: Node): Source[] {
  if (BUILDER.test(creation.text)) return [];
  if (!LIST_CLASSES.test(rawTypeName(creation.field('type') ?? creation))) return grows(creation);
  const [first] = argumentsOf(creation);
  const type = first && context.types.typeOf(first);
  const isCapacity = type?.kind === 'primitive' || (type?.kind === 'class' && type.name === 'java.lang.Integer');
  const blocks = creation.child('class_body')?.namedChildren.filter((member) => member.type === 'block') ?? [];
  const copied = first && !isCapacity ? contentsOf(context, first) : [];
  return [...copied, ...blocks.map((node): Source => ({ kind: 'block', node }))];
}

function createdArray(context: Context, creation: Node): Source[] {
  const initializer = creation.field('value');
  if (initializer) return elementsOf(context, initializer.namedChildren);
  const length = creation.child('dimensions_expr')?.namedChildren.at(-1);
  const size = (length && indexAt(context, length)) ?? 'computed';
  return [{ kind: 'action', node: creation, action: { kind: 'reset', size } }];
}

function returnedList(context: Context, call: Node): Source[] {
  const [receiver, parts] = [call.field('object'), argumentsOf(call)];
  if (FACTORIES.test(qualifiedCallee(call))) return varargsOf(context, parts);
  if (receiver && isBuilder(context, receiver)) return builtList(context, call, receiver);
  if (memberNameOf(call).startsWith('builder') && BUILDER.test(call.text)) return [];
  // Groovy's `@Lazy List tags = { […] }()`.
  const [result, another] = receiver?.type === 'closure' && !call.field('name') ? resultsOf(receiver) : [];
  if (result && !another) return contentsOf(context, result);
  if (receiver && memberNameOf(call) === 'tap' && parts[0]?.type === 'closure') {
    return [...contentsOf(context, receiver), { kind: 'block', node: parts[0] }];
  }
  return receiver && receiver.type !== 'this' ? grows(call) : [{ kind: 'reference', node: call }];
}

function joinedLists(context: Context, sum: Node): Source[] {
  const summands: Node[] = [];
  let first: Node | null = sum;
  for (; first?.type === 'binary_expression' && operatorOf(first) === '+'; first = first.field('left')) {
    summands.push(first.field('right') ?? first);
  }
  if (!first || first === sum || first.type === 'string_literal' || sum.language !== 'groovy') return grows(sum);
  return [...contentsOf(context, first), ...summands.reverse().flatMap((node) => summandOf(context, node))];
}

export function contentsOf(context: Context, expression: Node): Source[] {
  let node = unparenthesized(expression);
  for (let inner = wrappedBy(node); inner; inner = wrappedBy(node)) node = inner;
  switch (node.type) {
    case 'null_literal':
      return [];
    case 'array_literal':
    case 'array_initializer':
      return elementsOf(context, node.namedChildren);
    case 'array_creation_expression':
      return createdArray(context, node);
    case 'object_creation_expression':
      return createdList(context, node);
    case 'method_invocation':
      return returnedList(context, node);
    case 'binary_expression':
      return joinedLists(context, node);
    case 'identifier':
    case 'field_access':
      return [{ kind: 'reference', node }];
    default:
      return grows(node);
  }
}
