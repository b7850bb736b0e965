/** What a call does with the list that is its receiver or one of its arguments. */

import { argumentsOf, excerpt, memberNameOf, type Node, parametersOf, rawTypeName, resolved } from 'jvmshift';
import { addedAll, addedToBuilder, appended, inserted, written } from './changes.js';
import { isBuilder, varargsOf } from './contents.js';
import { type Context, isOfType, qualifiedCallee } from './context.js';
import {
  act,
  changedBy,
  cut,
  type Effect,
  escapes,
  type Follow,
  hazard,
  indexed,
  notUnderstood,
  onCopy,
  onDerived,
} from './effects.js';
import { functionOf, functionsRunBy } from './functions.js';
import { indexAt, indexOn, indexUses, rangeUses } from './indexes.js';
import { effectsOfJoinedText } from './joined-text.js';
import { effectsOfIterator, effectsOfLoop } from './loops.js';
import { effectsOfMap } from './maps.js';
import { CALLEES, METHODS, UNORDERED_COLLECTOR } from './methods.js';
import { effectsOfCounter, effectsOfPosition } from './numbers.js';
import { picksOfReduction } from './picks.js';
import { effectsOfSize } from './size.js';

const JOINING = ['join', 'joining', 'toString', 'toListString'];
const MAPPING = /^(?:collectEntries|groupBy|countBy|groupingBy|partitioningBy|to\w*Map)$/;

function edge(node: Node, value: number): Effect[] {
  return [{ kind: 'edge', node, value }];
}

/** `filter(…).findFirst()` looks for an item by what it is. */
function isSearch(call: Node): boolean {
  const receiver = call.field('object');
  return receiver?.type === 'method_invocation' && (memberNameOf(receiver) === 'filter' || isSearch(receiver));
}

/** Groovy's `each` and `sort` return a list, which is rarely meant as the result of the method that they end. */
function ifUsed(call: Node, follow: Follow): Effect[] {
  return call.parent?.type === 'expression_statement' || call.language === 'java' ? [] : onDerived(follow(call));
}

function reordered(call: Node, follow: Follow): Effect[] {
  const flag = argumentsOf(call)[0]?.type;
  const isInPlace = memberNameOf(call) === 'reverse' ? flag === 'true' : flag !== 'false';
  return isInPlace ? [changedBy('reorder', call), ...ifUsed(call, follow)] : onDerived(follow(call));
}

/** A fold that starts from a list, a map or a text gathers the items there in their order. */
function accumulated(context: Context, call: Node, follow: Follow): Effect[] {
  const [initial] = argumentsOf(call);
  if (isOfType(context, initial, 'java.util.List')) return onDerived(follow(call));
  if (isOfType(context, initial, 'java.util.Map')) return effectsOfMap(context, call, follow);
  return isOfType(context, initial, 'java.lang.CharSequence') ? effectsOfJoinedText(context, call) : [];
}

/** `join(',').split(',')[1]` and `inject([]) { … }[1]` take the result apart by position again. */
function folded(context: Context, call: Node, follow: Follow): Effect[] {
  const name = memberNameOf(call) === 'collect' ? memberNameOf(argumentsOf(call)[0] ?? call) : memberNameOf(call);
  if (MAPPING.test(name)) return effectsOfMap(context, call, follow);
  const { parent } = call;
  const isSplit =
    parent && call.fieldName === 'object' && /^(?:split|tokenize|keySet|values)$/.test(memberNameOf(parent));
  const index = indexOn(isSplit ? parent : call);
  if (index && indexAt(context, index))
    return notUnderstood(index.closest(['array_access', 'method_invocation']) ?? call);
  if (name === 'reduce' || name === 'inject') {
    const picks = picksOfReduction(context, call);
    return picks.length > 0 ? picks : accumulated(context, call, follow);
  }
  if (name === 'sum') return accumulated(context, call, follow);
  return JOINING.includes(name) ? effectsOfJoinedText(context, call) : [];
}

function isUnordered(collector: Node | undefined): boolean {
  return collector?.type === 'method_invocation' && UNORDERED_COLLECTOR.test(memberNameOf(collector));
}

function effectsOfEach(context: Context, call: Node, action: Node, follow: Follow): Effect[] {
  const body = functionOf(context, action);
  return body ? [...effectsOfLoop(context, body, follow), ...ifUsed(call, follow)] : notUnderstood(call);
}

function effectsWithArgument(context: Context, call: Node, first: Node, follow: Follow): Effect[] {
  const [name, second] = [memberNameOf(call), argumentsOf(call)[1]];
  switch (METHODS.get(name)) {
    case 'read':
      return indexed(indexUses(first));
    case 'write':
      if (!second) return notUnderstood(call);
      return name === 'setElementAt'
        ? written(context, call, [second], first)
        : written(context, call, [first], second);
    case 'range':
      return second ? indexed(rangeUses(first, second, true)) : notUnderstood(call);
    case 'append':
      if (isBuilder(context, call.field('object'))) return addedToBuilder(context, call);
      return second ? inserted(context, call, first, second) : [appended(context, call, first)];
    case 'search':
      return second ? notUnderstood(call) : [{ kind: 'lookup', node: first }, ...effectsOfPosition(context, call)];
    case 'loop':
      return effectsOfEach(context, call, first, follow);
    case 'loopWithIndex': {
      const counter = first.type === 'closure' ? first.field('parameters')?.namedChildren[1]?.field('name') : null;
      if (!counter || parametersOf(first).length !== 2) return notUnderstood(call);
      return [...effectsOfCounter(context, counter), ...effectsOfLoop(context, first, follow), ...ifUsed(call, follow)];
    }
    case 'peek':
      return onDerived(follow(call));
    case 'block':
      if (first.type !== 'closure' || parametersOf(first).length > 1) return notUnderstood(call);
      return [{ kind: 'block', node: first }, ...(name === 'tap' ? ifUsed(call, follow) : [])];
    default:
      return notUnderstood(call);
  }
}

/** The functions that a call such as `map` or `collect(toMap(…))` runs for each item are loops too. */
export function effectsOfCall(context: Context, call: Node, follow: Follow): Effect[] {
  const runsFunctions = ['harmless', 'fold', 'derive', 'find', 'peek'].includes(METHODS.get(memberNameOf(call)) ?? '');
  const functions = runsFunctions ? functionsRunBy(context, call) : [];
  return [
    ...functions.flatMap((body) => (body ? effectsOfLoop(context, body, follow) : notUnderstood(call))),
    ...effectsOfMethod(context, call, follow),
  ];
}

function effectsOfMethod(context: Context, call: Node, follow: Follow): Effect[] {
  const [first] = argumentsOf(call);
  const kind = METHODS.get(memberNameOf(call));
  switch (kind) {
    case 'harmless':
      return [];
    case 'fold':
      return folded(context, call, follow);
    case 'find':
      return first ? [] : edge(call, 0);
    case 'derive':
      return isUnordered(first) ? folded(context, call, follow) : onDerived(follow(call));
    case 'reorder':
      return reordered(call, follow);
    case 'size':
      return effectsOfSize(context, call);
    case 'iterator':
      return effectsOfIterator(context, call, follow);
    case 'cut':
      return cut(call);
    case 'clear':
      return [act(call, { kind: 'reset' })];
    case 'appendAll':
      return addedAll(context, call);
    case 'removeAt':
      return [...(first && indexAt(context, first) ? indexed(indexUses(first), true) : []), changedBy('shift', call)];
    case 'shift':
      return [changedBy('shift', call)];
  }
  if (first) return effectsWithArgument(context, call, first, follow);
  if (kind === 'first') return isSearch(call) ? [] : edge(call, 0);
  if (kind === 'peek') return edge(call, isOfType(context, call.field('object'), 'java.util.Stack') ? -1 : 0);
  return kind === 'last' ? edge(call, -1) : notUnderstood(call);
}

function lookupsOf(items: readonly Node[]): Effect[] {
  return items.map((node) => ({ kind: 'lookup', node }));
}

function calleeName(call: Node): string {
  if (call.type === 'method_invocation') return memberNameOf(call);
  return rawTypeName(call.field('type') ?? call).replace(/^.*\./, '');
}

export function effectsAsArgument(context: Context, list: Node, call: Node, follow: Follow): Effect[] {
  const name = calleeName(call);
  const callee = call.type === 'method_invocation' ? qualifiedCallee(call) : name;
  const [first, ...rest] = argumentsOf(call);
  const origin = resolved(context.types.targetOf(call))?.owner.origin;
  const isArray = context.types.typeOf(list).kind === 'array';
  if (first === list && /^(?:Collections\.)?addAll$/.test(callee) && rest[0]) return varargsOf(context, rest);
  if (name === 'addAll' && isOfType(context, rest[0] ? first : call.field('object'), 'java.util.Set')) return [];
  switch (origin === 'source' ? undefined : (CALLEES.get(callee) ?? CALLEES.get(name))) {
    case 'harmless':
      return name === 'join' ? folded(context, call, follow) : [];
    case 'print':
      // A logger takes an array as its variable arguments, too.
      return isArray && first !== list ? notUnderstood(call) : [];
    case 'format':
      return isArray || (list.language === 'groovy' && name.endsWith('printf')) ? notUnderstood(call) : [];
    case 'copy':
      if (rest[0] || (!isArray && /^(?:asList|of)$/.test(name))) return escapes(list);
      return onCopy(follow(call));
    case 'derive':
      return onDerived(follow(call));
    case 'reorder':
      return first === list ? [changedBy('reorder', call)] : escapes(list);
    case 'cut':
      return cut(call);
    case 'bisect':
      return [...lookupsOf(rest), ...hazard(call, `has to stay sorted for ${excerpt(call)}; check it by hand`)];
    case 'search':
      return [...lookupsOf(rest), ...effectsOfPosition(context, call)];
    case undefined: {
      const reason = `is passed to ${excerpt(call)}, which may add to it`;
      const mayAdd = origin === 'jdk' ? /^(?:add|put|set)$/.test(name) : !name.startsWith('assert');
      return [...(mayAdd ? [act(list, { kind: 'escape', reason })] : []), ...escapes(list)];
    }
  }
}
