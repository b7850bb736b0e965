import {
  argumentsOf,
  callTaking,
  destinationOf,
  excerpt,
  isDelegatingClosure,
  memberNameOf,
  type Node,
  operatorOf,
  parametersOf,
  rawTypeName,
  resolved,
} from 'jvmshift';
import type { Action } from '../facts.js';
import { contentsOf, type Source, varargsOf, wrappedBy } from './contents.js';
import { type Context, qualifiedCallee } from './context.js';
import { indexAt, type IndexUse, indexUses, rangeUses } from './indexes.js';
import { itemAt } from './items.js';

/** What one use of a list amounts to. */
export type Effect =
  | Source
  | (IndexUse & { readonly kind: 'index'; readonly isWrite: boolean })
  /** `first()` and the like, which have an index without a number. */
  | { readonly kind: 'edge'; readonly node: Node; readonly value: number }
  | { readonly kind: 'alias'; readonly node: Node }
  | { readonly kind: 'hazard'; readonly node: Node; readonly text: string };

const EDGES: Readonly<Record<string, number>> = { first: 0, head: 0, getFirst: 0, last: -1, getLast: -1 };
const DISTURBING = /^(?:remove\w*|retain\w+|pop|push|addFirst|poll\w*|insertElementAt|setSize)$/;
const REORDERING = /^(?:sort|shuffle|swap|unique)$/;
const STATIC_REORDERING = /^(?:Collections\.|Arrays\.)?(?:sort|parallelSort|reverse|shuffle|swap|rotate)$/;
const COUNTING = /^(?:take|drop|takeRight|dropRight|tail|skip|limit|listIterator|copyOf|copyOfRange|arraycopy)$/;
const DERIVING = /^(?:collect|reversed|toSorted|findAll|plus|minus)$/;
const PRINTING = /^(?:print|println|printf|echo|trace|debug|info|warn|error|assert[A-Z]\w*)$/;

function act(node: Node, action: Action): Effect {
  return { kind: 'action', node, action };
}

function hazard(node: Node, text: string): Effect[] {
  return [{ kind: 'hazard', node, text }];
}

function escapes(node: Node): Effect[] {
  return hazard(node, 'is handed on here, and indexes used on it elsewhere are not renumbered');
}

function indexed(uses: readonly IndexUse[], isWrite = false): Effect[] {
  return uses.map((use) => ({ ...use, kind: 'index', isWrite }));
}

function changedBy(kind: 'shift' | 'reorder', node: Node): Effect {
  return act(node, { kind, reason: `is changed by ${excerpt(node)}` });
}

function isNoChange({ kind }: Effect): boolean {
  return kind !== 'action' && kind !== 'reference';
}

function isStatement(node: Node): boolean {
  return node.parent?.type === 'expression_statement';
}

function appended(context: Context, whole: Node, value: Node): Effect {
  if (!isStatement(whole)) return act(value, { kind: 'grow', reason: 'is filled inside an expression' });
  return act(value, { kind: 'add', item: itemAt(context, value, 'statement') });
}

function written(context: Context, whole: Node, subscripts: readonly Node[], value: Node): Effect[] {
  const at = subscripts[0] && subscripts.length === 1 && isStatement(whole) && indexAt(context, subscripts[0]);
  const put = at ? [act(value, { kind: 'put', at, item: itemAt(context, value, 'statement') })] : [];
  return [...indexed(subscripts.flatMap(indexUses), true), ...put];
}

function inserted(context: Context, call: Node, index: Node, value: Node): Effect[] {
  const at = isStatement(call) ? indexAt(context, index) : undefined;
  const action = at && act(value, { kind: 'add', at, item: itemAt(context, value, 'statement') });
  return [...indexed(indexUses(index), true), action ?? changedBy('shift', call)];
}

function addedAll(context: Context, call: Node, parts: readonly Node[]): Effect[] {
  const [first, second] = parts;
  if (!first) return [];
  if (!second) return call.language === 'java' ? contentsOf(context, first) : varargsOf(context, parts);
  const isPositioned = call.language === 'java' || context.types.typeOf(first).kind === 'primitive';
  return isPositioned ? [changedBy('shift', call)] : varargsOf(context, parts);
}

/** The calls in a double-brace initializer or a `with` closure that have the list as their receiver. */
export function effectsOfBlock(context: Context, block: Node): Effect[] {
  const isClosure = block.type === 'closure';
  const isOwn = (node: Node): boolean => {
    const owner = [...node.ancestors()].find((outer) => outer.type === 'class_body' || isDelegatingClosure(outer));
    return owner === (isClosure ? block : block.parent);
  };
  const bareCalls = block.descendants('method_invocation').filter((call) => !call.field('object') && isOwn(call));
  const selves = (isClosure ? [parametersOf(block)[0]?.name ?? 'it', 'delegate'] : ['this'])
    .flatMap((word) => block.occurrences(word))
    .filter((node) => !node.fieldName?.match(/^(?:name|field|key)$/) && isOwn(node))
    .filter((node) => !['it', 'delegate'].includes(node.text) || node.closest('closure') === block);
  return [
    ...bareCalls.flatMap((call) => effectsOfCall(context, call)),
    ...selves.flatMap((node) => effectsOf(context, node)),
  ].sort((a, b) => a.node.start - b.node.start);
}

function effectsOfCall(context: Context, call: Node): Effect[] {
  const name = memberNameOf(call);
  const parts = argumentsOf(call);
  const [first, second] = parts;
  if (!first && Object.hasOwn(EDGES, name)) return [{ kind: 'edge', node: call, value: EDGES[name] ?? 0 }];
  if (name === 'clear') return [act(call, { kind: 'reset' })];
  if (name === 'addAll') return addedAll(context, call, parts);
  if (COUNTING.test(name)) return hazard(call, `is cut by position in ${excerpt(call)}, which is left as it is`);
  if (REORDERING.test(name) && first?.type !== 'false') return [changedBy('reorder', call)];
  if (name === 'reverse' && first?.type === 'true') return [changedBy('reorder', call)];
  if (DISTURBING.test(name)) {
    const isByIndex = first && /^remove(?:At|ElementAt)?$/.test(name) && indexAt(context, first);
    return [...(isByIndex ? indexed(indexUses(first), true) : []), changedBy('shift', call)];
  }
  if (!first) return [];
  if (/^(?:get|getAt|elementAt)$/.test(name)) return indexed(indexUses(first));
  if (/^(?:with|tap)$/.test(name) && first.type === 'closure') return [{ kind: 'block', node: first }];
  if (!second) return /^(?:add|addLast|addElement|leftShift)$/.test(name) ? [appended(context, call, first)] : [];
  if (name === 'add') return inserted(context, call, first, second);
  if (name === 'set' || name === 'putAt') return written(context, call, [first], second);
  return name === 'subList' ? indexed(rangeUses(first, second, true)) : [];
}

function effectsAsArgument(context: Context, list: Node, call: Node): Effect[] {
  const callee = call.type === 'method_invocation' ? qualifiedCallee(call) : '';
  const [first, ...rest] = argumentsOf(call);
  if (first === list && /^(?:Collections\.)?addAll$/.test(callee) && rest[0]) return varargsOf(context, rest);
  if (first === list && STATIC_REORDERING.test(callee)) return [changedBy('reorder', call)];
  if (/^(?:Arrays|System)\./.test(callee) && COUNTING.test(memberNameOf(call))) return effectsOfCall(context, call);
  if (/^(?:Arrays\.)?asList$|^List\.of$/.test(callee) && !rest[0]) return effectsOf(context, call);
  const isFromJdk = resolved(context.types.targetOf(call))?.owner.origin === 'jdk';
  if (
    isFromJdk &&
    call.type === 'object_creation_expression' &&
    rawTypeName(call.field('type') ?? call).endsWith('List')
  ) {
    return effectsOf(context, call).filter(isNoChange);
  }
  if (PRINTING.test(memberNameOf(call)) || (isFromJdk && !/^(?:add|put|set|of)$/.test(memberNameOf(call)))) return [];
  return [
    act(list, { kind: 'escape', reason: `is passed to ${excerpt(call)}, which may add to it` }),
    ...escapes(list),
  ];
}

function effectsOfAssignment(context: Context, assignment: Node, value: Node): Effect[] {
  const operator = operatorOf(assignment);
  if (operator === '+=')
    return value.type === 'string_literal' ? [appended(context, assignment, value)] : contentsOf(context, value);
  if (operator !== '=') return [changedBy('shift', assignment)];
  return [act(assignment, { kind: 'reset' }), ...contentsOf(context, value)];
}

function effectsOfSubscript(context: Context, access: Node): Effect[] {
  const assignment = access.fieldName === 'left' && access.parent?.type === 'assignment_expression' && access.parent;
  const value = assignment && operatorOf(assignment) === '=' && assignment.field('right');
  if (assignment && value) return written(context, assignment, access.fields('index'), value);
  return indexed(access.fields('index').flatMap(indexUses));
}

function effectsOfChain(context: Context, list: Node): Effect[] {
  const links: Node[] = [];
  let whole = list;
  while (
    whole.parent?.type === 'binary_expression' &&
    whole.fieldName === 'left' &&
    operatorOf(whole.parent) === '<<'
  ) {
    links.push((whole = whole.parent));
  }
  return links.map((link) => appended(context, whole, link.field('right') ?? link));
}

function effectsOfSize(size: Node): Effect[] {
  const comparison = size.parent?.type === 'binary_expression' ? size.parent : undefined;
  const number = comparison?.child('decimal_integer_literal');
  if (!comparison || !number || number.text === '0' || !/^[<>=!]=?$/.test(operatorOf(comparison) ?? '')) return [];
  return hazard(comparison, `changes its size, and ${excerpt(comparison)} is left as it is`);
}

/** The calls of the list's own getter count as uses of the list. */
function effectsOfReturn({ types, name }: Context, list: Node, owner: Node): Effect[] {
  const info = owner.type === 'method_declaration' ? types.methodOf(owner) : undefined;
  const isFollowed = info?.returnsField === name && info.name.toLowerCase().endsWith(name.toLowerCase());
  return isFollowed ? [] : escapes(list);
}

/** The outermost expression that is this list in a wrapper, a cast or parentheses. */
function withWrappers(list: Node): Node {
  let outer = list;
  for (;;) {
    const wrapper = callTaking(outer) ?? outer.parent;
    if (!wrapper || wrappedBy(wrapper) !== outer) return outer;
    outer = wrapper;
  }
}

/** An index on a list that is made from this one, as in `tags.collect { … }[1]`. */
function effectsOfDerived(derived: Node): Effect[] {
  const { parent, fieldName } = derived;
  const isIndexed =
    fieldName === 'array' || (fieldName === 'object' && parent && /^get(?:At)?$/.test(memberNameOf(parent)));
  return parent && isIndexed
    ? hazard(parent, `is the source of ${excerpt(parent)}, whose index is not renumbered`)
    : [];
}

function effectsAsReceiver(context: Context, access: Node): Effect[] {
  const name = memberNameOf(access);
  if (access.type === 'array_access') return effectsOfSubscript(context, access);
  if (operatorOf(access) === '*.') return effectsOfDerived(access);
  if (access.type === 'field_access') return name === 'length' ? effectsOfSize(access) : [];
  if (access.type === 'method_reference') {
    if (name.startsWith('add')) return [act(access, { kind: 'grow', reason: `is filled by ${access.text}` })];
    return ['get', 'getAt', 'set'].includes(name) ? escapes(access) : [];
  }
  if (DERIVING.test(name)) return effectsOfDerived(access);
  return name === 'size' ? effectsOfSize(access) : effectsOfCall(context, access);
}

function effectsAround(context: Context, list: Node): Effect[] {
  const { kind, node } = destinationOf(list);
  if (list.parent?.type === 'variable_declarator') return [{ kind: 'alias', node: list.parent }];
  switch (kind) {
    case 'receiver':
      return effectsAsReceiver(context, node);
    case 'argument':
      return effectsAsArgument(context, list, node);
    case 'result':
      return effectsOfReturn(context, list, node);
    case 'operand':
      return node.type === 'assignment_expression'
        ? effectsOfAssignment(context, node, node.field('right') ?? list)
        : effectsOfChain(context, list);
    case 'elements':
      return list.parent?.type === 'enhanced_for_statement' ? [] : escapes(list);
    // Only a cast to a set is left by now, and that has no positions.
    case 'same':
    case 'unused':
      return [];
    default:
      return escapes(list);
  }
}

/** What the code around an expression that is the list does with it. A change to a copy is none to the list. */
export function effectsOf(context: Context, reference: Node): Effect[] {
  const list = withWrappers(reference);
  const effects = effectsAround(context, list);
  return list !== reference && list.type === 'method_invocation' ? effects.filter(isNoChange) : effects;
}
