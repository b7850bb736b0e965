/** Each use of the list is an index, a change, or known not to depend on positions. Any other is a hazard. */

import {
  callTaking,
  destinationOf,
  excerpt,
  isDelegatingClosure,
  memberNameOf,
  type Node,
  operatorOf,
  parametersOf,
  resolved,
} from 'jvmshift';
import { isFollowedGetter } from './accessors.js';
import { effectsAsArgument, effectsOfCall } from './calls.js';
import { assigned, chainFrom, shiftedIn, written } from './changes.js';
import { wrappedBy } from './contents.js';
import { type Context, isOfType } from './context.js';
import { act, type Effect, escapes, hazard, indexed, notUnderstood, onCopy, onDerived } from './effects.js';
import { indexUses } from './indexes.js';
import { effectsOfForEach } from './loops.js';
import { effectsOfMap } from './maps.js';
import { CALLEES, METHODS } from './methods.js';
import { isText } from './numbers.js';

/** These only test the list, lock it or print it. */
const HARMLESS_PARENTS = [
  'unary_expression',
  'ternary_expression',
  'instanceof_expression',
  'string_interpolation',
  'assert_statement',
  'if_statement',
  'while_statement',
  'do_statement',
  'for_statement',
  'synchronized_statement',
  'switch_label',
];
const HARMLESS_OPERATORS = ['&&', '||', 'in', '!in'];
const DERIVING_OPERATORS = ['+', '-', '*'];

/** A call without a receiver may be the list's, unless it prints or is known to be the project's own. */
function mayBeOnList({ types }: Context, call: Node): boolean {
  const name = memberNameOf(call);
  return METHODS.has(name) || (!CALLEES.has(name) && resolved(types.targetOf(call))?.owner.origin !== 'source');
}

/** The calls in a double-brace initializer or a `with` closure that have the list as their receiver. */
export function effectsOfBlock(context: Context, block: Node): Effect[] {
  const isClosure = block.type === 'closure';
  const isOwn = (node: Node): boolean => {
    const owner = [...node.ancestors()].find((outer) => outer.type === 'class_body' || isDelegatingClosure(outer));
    return owner === (isClosure ? block : block.parent);
  };
  const bareCalls = block
    .descendants('method_invocation')
    .filter((call) => !call.field('object') && isOwn(call) && mayBeOnList(context, call));
  const selves = (isClosure ? [parametersOf(block)[0]?.name ?? 'it', 'delegate'] : ['this'])
    .flatMap((word) => block.occurrences(word))
    .filter((node) => !node.fieldName?.match(/^(?:name|field|key)$/) && isOwn(node))
    .filter((node) => !['it', 'delegate'].includes(node.text) || node.closest('closure') === block);
  return [
    ...bareCalls.flatMap((call) => effectsOfCall(context, call, (result) => effectsOf(context, result))),
    ...selves.flatMap((node) => effectsOf(context, node)),
  ].sort((a, b) => a.node.start - b.node.start);
}

function effectsOfSubscript(context: Context, access: Node): Effect[] {
  const subscripts = access.fields('index');
  // Groovy's `people['name']` collects a property of each item.
  if (subscripts[0]?.type === 'string_literal') return onDerived(effectsOf(context, access));
  const assignment = access.fieldName === 'left' && access.parent?.type === 'assignment_expression' && access.parent;
  const value = assignment && operatorOf(assignment) === '=' && assignment.field('right');
  if (assignment && value) return written(context, assignment, subscripts, value);
  return indexed(subscripts.flatMap(indexUses));
}

function effectsOfMethodReference(reference: Node): Effect[] {
  const kind = METHODS.get(memberNameOf(reference));
  if (kind?.startsWith('append')) return [act(reference, { kind: 'grow', reason: `is filled by ${reference.text}` })];
  return kind === 'harmless' || kind === 'size' ? [] : escapes(reference);
}

function effectsAsReceiver(context: Context, access: Node): Effect[] {
  if (access.type === 'array_access') return effectsOfSubscript(context, access);
  if (access.type === 'method_reference') return effectsOfMethodReference(access);
  const isProperty = access.type === 'field_access';
  const collects = isProperty && !/^(?:length|size|empty|class|first|last)$/.test(memberNameOf(access));
  if (operatorOf(access) === '*.' && access.parent?.type === 'expression_statement' && !isProperty) {
    const { kind, node } = destinationOf(access);
    if (kind === 'unused' || node.type === 'program') return [];
  }
  if (collects || operatorOf(access) === '*.') return onDerived(effectsOf(context, access));
  return effectsOfCall(context, access, (result) => effectsOf(context, result));
}

/** The `tags` on the right of `tags = tags + […]` or `tags = tags ?: […]`, which counts as part of the filling. */
function refillsItself(list: Node, whole: Node): boolean {
  return whole.parent?.type === 'assignment_expression' && whole.parent.field('left')?.text === list.text;
}

function effectsAsOperand(context: Context, list: Node, node: Node): Effect[] {
  if (node.type === 'assignment_expression') return assigned(context, node, node.field('right') ?? list);
  if (node.type !== 'binary_expression') return node.is(HARMLESS_PARENTS) ? [] : notUnderstood(list);
  const operator = operatorOf(node) ?? '';
  const [left, right] = [node.field('left') ?? node, node.field('right') ?? node];
  if (operator === '<<') return shiftedIn(context, list);
  if (HARMLESS_OPERATORS.includes(operator)) return [];
  if (/^[=!]==?$/.test(operator)) {
    const isTrivial = /^(?:null|\[\])$/.test((left === list ? right : left).text);
    return isTrivial || node.language === 'java' ? [] : notUnderstood(node);
  }
  if (!DERIVING_OPERATORS.includes(operator)) return notUnderstood(node);
  if (node.language === 'java' || isText(context, left)) return [];
  const whole = chainFrom(node, operator).at(-1) ?? node;
  return refillsItself(list, whole) ? [] : onDerived(effectsOf(context, whole));
}

function effectsOfElements(context: Context, list: Node, taker: Node): Effect[] {
  if (list.parent?.type === 'enhanced_for_statement')
    return effectsOfForEach(context, list.parent, (result) => effectsOf(context, result));
  if (taker.type === 'variable_tuple')
    return hazard(taker, `is taken apart by position into ${excerpt(taker)}, which is left as it is`);
  const call = callTaking(taker);
  return call && CALLEES.get(memberNameOf(call)) === 'harmless' ? [] : escapes(list);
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

function effectsAround(context: Context, list: Node): Effect[] {
  const { kind, node } = destinationOf(list);
  switch (kind) {
    case 'receiver':
      return effectsAsReceiver(context, node);
    case 'argument':
      return effectsAsArgument(context, list, node, (result) => effectsOf(context, result));
    case 'operand':
      return effectsAsOperand(context, list, node);
    case 'elements':
      return effectsOfElements(context, list, node);
    case 'variable':
      return list.parent?.type === 'variable_declarator' ? [{ kind: 'alias', node: list.parent }] : escapes(list);
    case 'result':
      return isFollowedGetter(context, node) ? [] : escapes(list);
    case 'alternative':
      return refillsItself(list, node) ? [] : escapes(list);
    // A cast to a list is gone by now. Groovy's cast to a set keeps the order.
    case 'same':
      return isOfType(context, node, 'java.util.Set')
        ? effectsOfMap(context, node, (result) => effectsOf(context, result))
        : onDerived(effectsOf(context, node));
    case 'unused':
      return [];
    default:
      return escapes(list);
  }
}

/** What the code around an expression that is the list does with it. */
export function effectsOf(context: Context, reference: Node): Effect[] {
  const list = withWrappers(reference);
  const effects = effectsAround(context, list);
  let isCopy = false;
  for (let inner = list; inner !== reference; inner = wrappedBy(inner) ?? reference) {
    isCopy ||= inner.type === 'method_invocation';
  }
  return isCopy ? onCopy(effects) : effects;
}
