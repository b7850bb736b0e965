import {
  argumentsOf,
  because,
  type ClassInfo,
  type Code,
  code,
  firstObstacle,
  isSameType,
  kinds,
  methodsNamed,
  missingSupertypeOf,
  type Node,
  type Obstacle,
  quote,
} from 'jvmshift';
import { join } from '../comments.js';
import type { Context } from '../context.js';
import type { WrapperCall } from './wrapper.js';

const SIMPLE = /^(identifier|this|true|false|(?!array|map).*_literal)$/;

export function isSimple(argument: Node): boolean {
  return SIMPLE.test(argument.type) && !argument.child('string_interpolation');
}

/** The wrapper's parameters converted the arguments, and their types chose among the inner method's overloads. */
export function whyArgumentsDiffer(
  { types }: Context,
  { node, wrapper, method }: WrapperCall,
  site: ClassInfo,
): Obstacle | undefined {
  const { inner } = wrapper;
  const overloads = methodsNamed(site, inner.name);
  const rivals = overloads.filter(
    ({ isVarargs, parameters }) => isVarargs || parameters.length === wrapper.arguments.length,
  );
  const isOverloaded = wrapper.arguments.length > 0 && (rivals.length > 1 || missingSupertypeOf(site) !== undefined);
  const overloading = because(`the arguments may choose another overload of ${inner.name}`);
  if (isOverloaded && (node.language === 'groovy' || method.isVarargs || overloads.length > inner.overloads))
    return overloading;
  return firstObstacle(wrapper.arguments, (passed) => {
    if (passed.kind === 'literal' || !(isOverloaded || passed.isConverted)) return undefined;
    const [argument, declared] = [argumentsOf(node)[passed.index], method.parameters[passed.index]?.type];
    if (argument && declared && isSameType(types.typeOf(argument), declared)) return undefined;
    return isOverloaded
      ? overloading
      : because(`${inner.name} takes other types, and may convert the arguments differently`);
  });
}

function passesInOrder({ wrapper, method }: WrapperCall): boolean {
  const indexes = wrapper.arguments.flatMap((passed) => (passed.kind === 'parameter' ? [passed.index] : []));
  return indexes.length === method.parameters.length && indexes.every((index, place) => index === place);
}

export function keepsArguments(call: WrapperCall): boolean {
  return passesInOrder(call) && call.wrapper.arguments.length === call.method.parameters.length;
}

export function whyArgumentsCannotMove(call: WrapperCall): Obstacle | undefined {
  const { node, method } = call;
  const given = argumentsOf(node);
  if (keepsArguments(call)) return undefined;
  if (
    method.isVarargs ||
    given.length !== method.parameters.length ||
    given.some((each) => each.is(['map_item', 'spread_expression']))
  ) {
    return because('the arguments do not match the parameters one for one');
  }
  const effect = passesInOrder(call) ? undefined : given.find((argument) => !isSimple(argument));
  if (effect) return because(`${quote(effect)} would be evaluated in another order, or another number of times`);
  return node.field('arguments')?.child(kinds.COMMENTS)
    ? because('a comment among the arguments would lose its place')
    : undefined;
}

export function innerArguments({ node, wrapper }: WrapperCall): Code {
  const given = argumentsOf(node);
  const passed = wrapper.arguments.map((each) =>
    each.kind === 'literal' ? each.text[node.language] : code`${given[each.index] ?? ''}`,
  );
  return join(passed.flatMap((each, index) => (index === 0 ? [each] : [', ', each])));
}
