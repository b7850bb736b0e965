/** The ways in which Groovy calls a constructor without `new`. */

import {
  argumentsOf,
  type ClassInfo,
  classNameOf,
  classOf,
  coercedTypeOf,
  destinationOf,
  hasConstructorTaking,
  isUnderAnnotation,
  memberNameOf,
  type MethodInfo,
  type Node,
  receiverOf,
  type Resolution,
  resolved,
  type Type,
  type Types,
} from 'jvmshift';
import type { Site } from './sites.js';

/** Groovy chooses by the arguments' classes at run time, so this is resolved only where one constructor can fit. */
function choose(info: ClassInfo, given: readonly Node[], types: Types<Node>): Resolution<MethodInfo> {
  const mayFit = ({ parameters, isVarargs }: MethodInfo): boolean =>
    isVarargs ||
    given.some(({ type }) => type === 'spread_expression') ||
    (parameters.length === given.length &&
      given.every((argument, index) => canPass(argument, parameters[index]?.type, types)));
  const candidates = info.constructors.filter(mayFit);
  const [target, another] = candidates;
  return target && !another
    ? { kind: 'resolved', target }
    : { kind: 'unknown', reason: 'Groovy chooses the overload when it runs', candidates };
}

function canPass(argument: Node, wanted: Type | undefined, types: Types<Node>): boolean {
  if (!wanted) return false;
  const given = types.typeOf(argument);
  const isNumber = (type: Type): boolean =>
    type.kind === 'primitive' || types.isSubtypeOf(type, 'java.lang.Number') === 'yes';
  const isText = argument.type === 'string_literal' && classNameOf(wanted) === 'java.lang.String';
  return (
    isText ||
    (isNumber(given) && isNumber(wanted)) ||
    [types.isAssignable(given, wanted), types.isAssignable(wanted, given)].some((verdict) => verdict !== 'no')
  );
}

function siteOf(node: Node, type: Type | undefined, given: readonly Node[], types: Types<Node>): Site[] {
  const info = type && classOf(type);
  if (!info) return [];
  return [
    { form: 'coercion', node, type, written: undefined, arguments: given, resolve: () => choose(info, given, types) },
  ];
}

/** `[a, b] as Price` and `Price p = [a, b]`, unless the class is one that a list converts to. */
function coercedList(list: Node, types: Types<Node>): Site[] {
  const type = coercedTypeOf(list, types);
  const isOwnConversion =
    !type ||
    ['java.util.Collection', 'java.lang.String', 'java.lang.Boolean'].some(
      (name) => types.isSubtypeOf(type, name) === 'yes',
    );
  if (isOwnConversion || type.kind !== 'class') return [];
  // `as` first tries a constructor that takes the whole list.
  const isPassedWhole =
    destinationOf(list).kind === 'same' && type.info && hasConstructorTaking(type.info, list, types);
  return siteOf(list, type, isPassedWhole ? [list] : list.namedChildren, types);
}

/** `Price(a)` and `Price.new(a)` under `@Newify`. */
function newifiedCall(call: Node, types: Types<Node>): Site[] {
  const [name, receiver] = [memberNameOf(call), receiverOf(call)];
  const className = receiver ? name === 'new' && receiver.text : /^\p{Lu}/u.test(name) && name;
  if (!className || !isUnderAnnotation(call, ['Newify']) || resolved(types.targetOf(call))) return [];
  return siteOf(call, types.resolveTypeName(className, call), argumentsOf(call), types);
}

export function findGroovySites(root: Node, types: Types<Node>): Site[] {
  if (root.language !== 'groovy') return [];
  const calls = root.occurrences('Newify').length > 0 ? root.descendants('method_invocation') : [];
  return [
    ...root.descendants('array_literal').flatMap((list) => coercedList(list, types)),
    ...calls.flatMap((call) => newifiedCall(call, types)),
  ];
}
