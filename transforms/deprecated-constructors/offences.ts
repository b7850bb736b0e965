import type { Construction, MethodInfo, Node, Types } from 'jvmshift';
import { type Ban, callsBanned, isBanned } from './forbidden.js';
import { describeBan, describeDeprecation, type Wording } from './messages.js';
import { isSilenced } from './silence.js';
import type { Site } from './sites.js';

/** A call of a constructor that is deprecated or banned. */
export interface Offence {
  readonly site: Site;
  readonly wording: Wording;
  /** The constructor, when the overload is known. */
  readonly target: MethodInfo | undefined;
  /** Why it is not certain that this is an offence, if it is not. */
  readonly doubt: string | undefined;
}

type Objection = Pick<Offence, 'wording' | 'doubt'>;

function takes({ parameters, isVarargs }: MethodInfo, count: number | undefined): boolean {
  return count === undefined || count === parameters.length || (isVarargs && count >= parameters.length - 1);
}

/**
 * Whether a call is worth resolving. The filter on the text asks the same, so the two agree. A class that is not at
 * hand is worth it, for the summary counts the calls that could not be checked.
 */
export function mayOffend(construction: Omit<Construction, 'mayBeDeprecated'>, bans: readonly Ban[]): boolean {
  const { type } = construction;
  if (type.kind !== 'class' || !type.info) return true;
  if (bans.some(({ pattern }) => pattern.matchesOwner(type.name))) return true;
  return type.info.deprecatedConstructors.some((constructor) => takes(constructor, construction.argumentCount));
}

function objectionTo(
  constructor: MethodInfo,
  site: Site,
  bans: readonly Ban[],
  types: Types<Node>,
): Objection | undefined {
  const silenced = constructor.deprecation ? isSilenced(constructor, site.node, types) : 'yes';
  if (silenced === 'no') return { wording: describeDeprecation(constructor), doubt: undefined };
  const verdicts = bans.map((ban) => isBanned(constructor, ban));
  if (verdicts.includes('yes')) return { wording: describeBan(constructor), doubt: undefined };
  if (silenced === 'unknown') {
    return { wording: describeDeprecation(constructor), doubt: 'a constant in @SuppressWarnings may silence it' };
  }
  if (!verdicts.includes('unknown')) return undefined;
  return { wording: describeBan(constructor), doubt: 'the type of one of its parameters is not known' };
}

function offenceByName(site: Site, reason: string, bans: readonly Ban[], types: Types<Node>): Offence | undefined {
  const verdicts = bans.map((ban) => callsBanned(site, ban, types));
  const certain = bans[verdicts.indexOf('yes')];
  const ban = certain ?? bans[verdicts.indexOf('unknown')];
  return ban && { site, wording: describeBan(ban), target: undefined, doubt: certain ? undefined : reason };
}

export function offenceAt(site: Site, bans: readonly Ban[], types: Types<Node>): Offence | undefined {
  const { type, node } = site;
  // Groovy gathers named arguments into one, and spreads a list into many.
  const argumentCount = node.language === 'java' && site.form === 'new' ? site.arguments?.length : undefined;
  const resolution = !type || mayOffend({ type, argumentCount }, bans) ? site.resolve() : undefined;
  if (!resolution) return undefined;
  if (resolution.kind === 'resolved') {
    const objection = objectionTo(resolution.target, site, bans, types);
    return objection && { site, target: resolution.target, ...objection };
  }
  const { candidates, reason } = resolution;
  const info = type?.kind === 'class' ? type.info : candidates[0]?.owner;
  if (!info) return offenceByName(site, reason, bans, types);
  const objections = candidates.map((candidate) => objectionTo(candidate, site, bans, types));
  const first = objections.find(Boolean);
  if (!first) return undefined;
  const isInevitable = !info.incomplete.constructors && objections.every((objection) => objection && !objection.doubt);
  const wording =
    isInevitable && candidates.length > 1 ? { ...first.wording, subject: `${info.simpleName}(...)` } : first.wording;
  return { site, wording, target: undefined, doubt: isInevitable ? undefined : reason };
}
