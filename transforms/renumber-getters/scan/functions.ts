/** The functions that a call runs for each item, whether they are written in the call or held in a variable. */

import {
  argumentsOf,
  classNameOf,
  kinds,
  memberNameOf,
  type Node,
  resolved,
  unparenthesized,
  writerOf,
} from 'jvmshift';
import type { Context } from './context.js';
import { initializerOf, usesIn } from './variables.js';

const FUNCTION_TYPE = /^(?:java\.util\.function\.|groovy\.lang\.Closure$|java\.util\.stream\.Collector$)/;
/** The methods of Groovy whose last argument is a closure, whatever is known of its type. */
const TAKES_CLOSURE = /^(?:collect\w*|find\w*|any|every|groupBy|countBy|(?:take|drop)While)$/;

/** The code of a function, if that is written here or is the only value of a variable of this file. */
export function functionOf(context: Context, expression: Node): Node | undefined {
  const node = unparenthesized(expression);
  const variable = node.is(['identifier', 'field_access']) ? context.analysis.variableAt(node) : undefined;
  const isFixed =
    variable &&
    (variable.kind === 'local' || variable.modifiers.has('final') || variable.modifiers.has('private')) &&
    !usesIn(context, variable).some(writerOf);
  const value = isFixed ? initializerOf(context, variable) : node;
  return value?.is([...kinds.LAMBDAS, 'method_reference']) ? value : undefined;
}

/** `Collectors.toMap(…)`, `Predicate.not(…)` and their like run no code but the functions that they are given. */
function isLibraryFactory({ types }: Context, node: Node): boolean {
  if (node.type !== 'method_invocation') return false;
  const target = resolved(types.targetOf(node));
  return !target || (target.owner.origin !== 'source' && target.modifiers.has('static'));
}

function mayBeFunction({ types }: Context, argument: Node, call: Node): boolean {
  const name = classNameOf(types.typeOf(argument)) ?? 'java.lang.Object';
  if (name !== 'java.lang.Object') return FUNCTION_TYPE.test(name);
  return call.language === 'groovy' && TAKES_CLOSURE.test(memberNameOf(call)) && argumentsOf(call).at(-1) === argument;
}

/** The code of each function among the arguments, and undefined for one whose code is not in sight. */
export function functionsRunBy(context: Context, call: Node): (Node | undefined)[] {
  return argumentsOf(call).flatMap((argument) => {
    const code = functionOf(context, argument);
    if (code) return [code];
    if (isLibraryFactory(context, argument)) return functionsRunBy(context, argument);
    return mayBeFunction(context, argument, call) ? [undefined] : [];
  });
}
