import type { Type, Verdict } from '../../project/model/model.js';
import { isIdentical, isInterface, OBJECT } from '../../project/model/forms.js';
import { ancestryOf } from '../../project/model/hierarchy.js';
import { isAbstract } from '../algebra/members.js';
import {
  acceptsCount,
  type Argument,
  type Callable,
  type Choice,
  type Overloads,
  parametersAsMember,
  type Selection,
} from '../calls/callables.js';
import type { Context } from '../context.js';
import { Constraints, standaloneTypeOf, whyUndecided } from './constraints.js';
import { isMoreSpecific } from './specificity.js';

type Phase = 'strict' | 'loose' | 'variable';

interface Applicable extends Choice {
  readonly verdict: Verdict;
}

function tryPhase(context: Context, overloads: Overloads, args: readonly Argument[], phase: Phase): Applicable[] {
  const isVariable = phase === 'variable';
  const arity = isVariable ? 'variable' : 'fixed';
  return overloads.callables.flatMap((callable): Applicable[] => {
    const fits = isVariable
      ? callable.method.isVarargs && acceptsCount(callable, args.length)
      : callable.parameters.length === args.length;
    if (!fits) return [];
    const { verdict, wasUnchecked } = new Constraints(context, 'applicability').addCall(
      { callable, arity, arguments: args },
      phase !== 'strict',
    );
    if (verdict === 'no') return [];
    return [{ kind: 'resolved', callable, arity, arguments: args, wasUnchecked, site: overloads.site, verdict }];
  });
}

/** JLS 15.12.2.5. Only a candidate that is certainly applicable can eliminate another. */
function withoutLessSpecific(context: Context, applicable: readonly Applicable[]): Applicable[] {
  const beats = (winner: Applicable, loser: Applicable): boolean => {
    if (winner === loser || winner.verdict !== 'yes') return false;
    // javac turns to the imports on demand only when no single import is applicable.
    if (winner.callable.isOnDemand !== loser.callable.isOnDemand) return !winner.callable.isOnDemand;
    if (isMoreSpecific(context, winner, loser) !== 'yes') return false;
    if (isMoreSpecific(context, loser, winner) !== 'yes') return true;
    const [first, second] = [winner, loser].map(({ callable }) => isAbstract(callable.method));
    return first === second ? applicable.indexOf(winner) < applicable.indexOf(loser) : second === true;
  };
  return applicable.filter((candidate) => !applicable.some((other) => beats(other, candidate)));
}

/** The candidates that javac may choose, whatever the unknown types turn out to be. */
export function possibleChoices(context: Context, overloads: Overloads, args: readonly Argument[]): Applicable[] {
  const possible = new Map<Callable, Applicable>();
  for (const phase of ['strict', 'loose', 'variable'] as const) {
    const applicable = tryPhase(context, overloads, args, phase);
    for (const choice of withoutLessSpecific(context, applicable)) {
      const earlier = possible.get(choice.callable);
      possible.set(
        choice.callable,
        earlier && earlier.arity !== choice.arity ? { ...earlier, arity: 'either' } : choice,
      );
    }
    if (applicable.some(({ verdict }) => verdict === 'yes')) break;
  }
  return [...possible.values()];
}

/** Whether the method certainly is not overridden by one that a missing class or an annotation provides. */
function standsBeforeGap({ callable: { method }, site }: Choice): boolean {
  if (method.extendedType) return false;
  if (method.kind === 'constructor' || method.modifiers.has('final')) return true;
  if (site?.kind !== 'class' || !site.info) return false;
  if (method.owner.name === site.name) return true;
  if (method.owner.name !== OBJECT.name) return !isInterface(method.owner);
  return !isInterface(site.info) && !ancestryOf(site.info).hidesClasses && !site.info.incomplete.members;
}

/** No overload, not even an unknown one, is more specific than one that takes exactly the arguments' types. */
function fitsExactly(choice: Choice, typeOfArgument: (argument: Argument) => Type | undefined): boolean {
  const parameters = parametersAsMember(choice.callable);
  return (
    choice.arity === 'fixed' &&
    choice.arguments.every((argument, index) => {
      const [type, parameter] = [typeOfArgument(argument), parameters[index]];
      return !!type && !!parameter && isIdentical(type, parameter);
    })
  );
}

/** The last step for both languages: resolves the call if one choice remains and nothing unknown could beat it. */
export function conclude(
  context: Context,
  overloads: Overloads,
  args: readonly Argument[],
  possible: Choice[],
): Selection {
  const { site, gap, doubt, name } = overloads;
  const [first] = possible;
  if (first && possible.length === 1 && !doubt) {
    if (!gap || (standsBeforeGap(first) && fitsExactly(first, (each) => standaloneTypeOf(context, each)))) return first;
  }
  const candidates = possible.map(({ callable }) => callable);
  const cause = first
    ? (whyUndecided(context, args, candidates) ?? `more than one ${name} fits the arguments`)
    : `there is no ${name}${overloads.callables.length > 0 ? ' that takes these arguments' : ''}`;
  return { kind: 'unknown', reason: doubt ?? gap ?? cause, candidates, isClosed: !!first && !gap && !doubt, site };
}

/** JLS 15.12.2. */
export function selectOverload(context: Context, overloads: Overloads, args: readonly Argument[]): Selection {
  return conclude(context, overloads, args, possibleChoices(context, overloads, args));
}
