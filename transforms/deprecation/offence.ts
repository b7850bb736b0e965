import type { ClassInfo, Construction, Deprecation, FieldInfo, MethodInfo, Node, Resolution, Types } from 'jvmshift';
import type { Wording } from './messages.js';
import { isSilenced } from './silence.js';
import type { Site } from './sites.js';

export type ApiSymbol = ClassInfo | MethodInfo | FieldInfo;

/** What speaks against using a class or member. */
export interface Objection {
  readonly wording: Wording;
  /** Why it is not certain that the code uses it, or is warned of it. */
  readonly doubt: string | undefined;
}

/** A use of something that is deprecated, removed or banned. */
export interface Offence extends Objection {
  /** The kind of use. The messages have words of their own for `implicit` and `override`. */
  readonly form: string;
}

export interface ConstructorOffence extends Offence {
  readonly site: Site;
  /** The constructor, when the overload is known. */
  readonly target: MethodInfo | undefined;
}

function takes({ parameters, isVarargs }: MethodInfo, count: number | undefined): boolean {
  return count === undefined || count === parameters.length || (isVarargs && count >= parameters.length - 1);
}

/**
 * Whether a call is worth resolving. The filter on the text asks the same, so the two agree. A class that is not at
 * hand is worth it, for the summary counts the calls that could not be checked.
 */
export function mayCallDeprecated({ type, argumentCount }: Omit<Construction, 'mayBeDeprecated'>): boolean {
  if (type.kind !== 'class' || !type.info) return true;
  return type.info.deprecatedConstructors.some((constructor) => takes(constructor, argumentCount));
}

export function mayAnyCallDeprecated(constructions: Iterable<Construction>): boolean {
  for (const construction of constructions) {
    if (construction.mayBeDeprecated && mayCallDeprecated(construction)) return true;
  }
  return false;
}

/** The offsets of the constructions that are worth resolving; undefined if the text does not show them all. */
export function placesThatMayCallDeprecated(constructions: Iterable<Construction>): number[] | undefined {
  const offsets = [...constructions]
    .filter((construction) => construction.mayBeDeprecated && mayCallDeprecated(construction))
    .map(({ offset }) => offset);
  return offsets.every((offset) => offset !== undefined) ? offsets : undefined;
}

export function objectionUnlessSilenced(
  symbol: ApiSymbol,
  deprecation: Deprecation,
  wording: Wording,
  at: Node,
  types: Types<Node>,
): Objection | undefined {
  const silenced = isSilenced(symbol, deprecation, at, types);
  if (silenced === 'yes') return undefined;
  return { wording, doubt: silenced === 'no' ? undefined : 'a constant in @SuppressWarnings may silence it' };
}

/** Where the overload is not known, the objection is certain only to a constructor, all of whose rivals have one too. */
export function objectionAmong<Target extends ApiSymbol>(
  resolution: Resolution<Target>,
  objectionTo: (target: Target) => Objection | undefined,
): (Objection & { readonly symbol: ApiSymbol }) | undefined {
  const candidates = resolution.kind === 'resolved' ? [resolution.target] : resolution.candidates;
  const objections = candidates.map(objectionTo);
  const index = objections.findIndex(Boolean);
  const [symbol, first] = [candidates[index], objections[index]];
  if (!symbol || !first) return undefined;
  if (resolution.kind === 'resolved') return { ...first, symbol };
  const hasNoOthers = symbol.kind === 'constructor' && !symbol.owner.incomplete.constructors;
  const isInevitable = hasNoOthers && objections.every((objection) => objection && !objection.doubt);
  if (!isInevitable) return { symbol, wording: first.wording, doubt: resolution.reason };
  const subject = candidates.length > 1 ? `${symbol.name}(...)` : first.wording.subject;
  return { symbol, wording: { ...first.wording, subject }, doubt: undefined };
}
