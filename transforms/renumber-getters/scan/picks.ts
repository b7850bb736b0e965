/** Code that runs for every item may still single one out by its place: the first that it meets, or the last. */

import {
  argumentsOf,
  excerpt,
  jumpsOutOf,
  kinds,
  memberNameOf,
  type Node,
  nodesIn,
  operatorOf,
  parametersOf,
} from 'jvmshift';
import type { Context } from './context.js';
import { type Effect, hazard, notUnderstood } from './effects.js';

/** Whether code uses something that the loop declares, and so may differ from item to item. */
export function dependsOnItem({ analysis }: Context, code: Node | null, loop: Node): boolean {
  const isOfItem = (name: Node): boolean => {
    const variable = analysis.variableAt(name);
    if (variable?.kind === 'local' && loop.contains(variable.declaration)) return true;
    return loop.type === 'closure' ? name.text === 'it' : /^next(?:Element)?$/.test(name.text);
  };
  return code !== null && nodesIn(code, 'identifier').some(isOfItem);
}

/** Whether a test of the item decides that a statement runs: one around it, or one that skips it by a jump. */
export function isChosenByItem(context: Context, statement: Node, loop: Node): boolean {
  const testsItem = (node: Node): boolean => dependsOnItem(context, node.field('condition'), loop);
  const around = [...statement.ancestors()].filter((outer) => outer !== loop && loop.contains(outer));
  // A `try` goes on to the next item if this one fails.
  if (around.some((outer) => testsItem(outer) || outer.is([...kinds.TRY_STATEMENTS, ...kinds.LOOPS]))) return true;
  const guards = loop.descendants('if_statement').filter(({ end }) => end <= statement.start);
  return guards.some((guard) => testsItem(guard) && jumpsOutOf(guard).length > 0);
}

/** `last = item`, unlike `total = total + item`, keeps nothing of the items before. */
function overwritesWithItem(context: Context, assignment: Node, loop: Node): boolean {
  const [target, value] = [assignment.field('left'), assignment.field('right')];
  if (!target || !value || !/^\??=$/.test(operatorOf(assignment) ?? '')) return false;
  if (dependsOnItem(context, target, loop) || !dependsOnItem(context, value, loop)) return false;
  const name = memberNameOf(target) || target.text;
  const isKeptIfSet = value.type === 'binary_expression' && operatorOf(value) === '?:';
  const isReadInLoop = loop.occurrences(name).some((use) => use.start > assignment.end || value.contains(use));
  return target.type !== 'array_access' && (isKeptIfSet || !isReadInLoop);
}

/** `body` is that of a loop, or a function that is called for each item. */
export function picksIn(context: Context, body: Node): Effect[] {
  const isFunction = body.is(kinds.LAMBDAS);
  const loop = isFunction ? body : (body.parent ?? body);
  const exits = isFunction ? [] : jumpsOutOf(body).filter(({ type }) => type !== 'continue_statement');
  const assignments = nodesIn(body, 'assignment_expression').filter((node) => overwritesWithItem(context, node, loop));
  return [...exits, ...assignments]
    .filter((statement) => !isChosenByItem(context, statement, loop))
    .flatMap((statement) =>
      hazard(statement, `has an item picked by its place in ${excerpt(statement)}, which is left as it is`),
    );
}

/** `reduce((a, b) -> b)` is the last item. A function that combines uses both of its parameters. */
export function picksOfReduction({ analysis }: Context, call: Node): Effect[] {
  const combiner = argumentsOf(call).find((argument) => argument.is(kinds.LAMBDAS));
  const isUnused = ({ nameNode }: { readonly nameNode: Node | null }): boolean => {
    const parameter = nameNode && analysis.variableAt(nameNode);
    return !parameter || analysis.types.usesOf(parameter).length === 0;
  };
  return combiner && parametersOf(combiner).some(isUnused) ? notUnderstood(call) : [];
}
