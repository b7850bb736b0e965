/** A loop over the list depends on no position, if it counts nothing, keeps no state and fills nothing that has positions. */

import { kinds, memberNameOf, type Node, operatorOf, resolved, whyNotRunOnce, writerOf } from 'jvmshift';
import type { Context } from './context.js';
import { type Effect, type Follow, notUnderstood } from './effects.js';
import { effectsOfPrintedText } from './joined-text.js';
import { resultsFilledIn } from './loop-results.js';
import { stateIn } from './loop-state.js';
import { effectsOfCounter, effectsOfPosition } from './numbers.js';
import { picksIn } from './picks.js';
import { usesIn } from './variables.js';

const GROWING = /^(?:add|addLast|offer|push|put|putIfAbsent|computeIfAbsent)$/;
const STEPPING = /^(?:getAndIncrement|incrementAndGet|getAndAdd|addAndGet)$/;

/** A function's last statement gives its result, which a loop throws away. */
function isUsed({ parent }: Node): boolean {
  return !parent?.is(['expression_statement', 'lambda_expression']);
}

function isIncrement(step: Node, name: Node): boolean {
  const change = `${operatorOf(step)}${step.field('right')?.text}`.replace(/\s/g, '');
  return step.type === 'update_expression' || ['+=1', `=${name.text}+1`].includes(change);
}

function countersIn(context: Context, body: Node): Effect[] {
  return body.descendants(['update_expression', 'assignment_expression']).flatMap((step) => {
    const name = step.namedChildren[0];
    if (!name || !isIncrement(step, name)) return [];
    const counter = name.type === 'identifier' ? resolved(context.types.variableOf(name)) : undefined;
    // Of a counter in a field or an array, as in `row[n[0]++]`, only the step itself is seen.
    if (counter?.kind !== 'local')
      return step.type === 'update_expression' && isUsed(step) ? effectsOfPosition(context, step) : [];
    if (body.contains(counter.declaration)) return [];
    return effectsOfCounter(context, name).filter(
      ({ node }) => body.contains(node) && !step.field('right')?.contains(node),
    );
  });
}

/** `ranks.put(x, ranks.size())` and `next.getAndIncrement()` count the items too. */
function countingCallsIn(context: Context, body: Node): Effect[] {
  const calls = body.descendants('method_invocation');
  const grown = [
    ...calls.filter((call) => GROWING.test(memberNameOf(call))).map((call) => call.field('object')),
    ...body.descendants('binary_expression').map((shift) => (operatorOf(shift) === '<<' ? shift.field('left') : null)),
    ...body.descendants('array_access').map((access) => (writerOf(access) ? access.field('array') : null)),
  ].map((receiver) => receiver?.text);
  const isCount = (call: Node): boolean =>
    memberNameOf(call) === 'size'
      ? grown.includes(call.field('object')?.text ?? '')
      : STEPPING.test(memberNameOf(call));
  return calls.filter((call) => isCount(call) && isUsed(call)).flatMap((call) => effectsOfPosition(context, call));
}

export function effectsOfLoop(context: Context, body: Node | null | undefined, follow: Follow): Effect[] {
  if (!body) return [];
  const positions = [countersIn, countingCallsIn, picksIn].flatMap((find) => find(context, body));
  const isReported = positions.some((effect) => effect.kind === 'hazard' && !effect.isAboutFirst);
  if (isReported) return positions;
  const results = [...resultsFilledIn(context, body, follow), ...effectsOfPrintedText(context, body)];
  return [...positions, ...stateIn(context, body), ...results];
}

export function effectsOfForEach(context: Context, loop: Node, follow: Follow): Effect[] {
  const counter = loop.field('index')?.field('name');
  return [
    ...(counter ? effectsOfCounter(context, counter) : []),
    ...effectsOfLoop(context, loop.field('body'), follow),
  ];
}

/** An iterator is a plain loop if one `next()` is called each time round. */
export function effectsOfIterator(context: Context, call: Node, follow: Follow): Effect[] {
  const { parent } = call;
  const isNext = (node: Node | null): boolean => /^next(?:Element)?$/.test(node ? memberNameOf(node) : '');
  if (parent && call.fieldName === 'object' && isNext(parent)) return [{ kind: 'edge', node: parent, value: 0 }];
  const name = parent?.type === 'variable_declarator' ? parent.field('name') : null;
  const iterator = name?.type === 'identifier' ? resolved(context.types.variableOf(name)) : undefined;
  if (iterator?.kind !== 'local') return notUnderstood(call);
  const steps = usesIn(context, iterator)
    .map((use) => use.parent ?? use)
    .filter((use) => !/^has(?:Next|MoreElements)$/.test(memberNameOf(use)));
  const [step] = steps;
  const body = step?.closest(kinds.LOOPS)?.field('body');
  const isPlain = step && steps.length === 1 && isNext(step) && body?.contains(step) && !body.contains(call);
  return isPlain && body && !whyNotRunOnce(step, body) ? effectsOfLoop(context, body, follow) : notUnderstood(call);
}
