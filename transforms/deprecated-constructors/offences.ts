import { type MethodInfo, type Node, resolved, type Types } from 'jvmshift';
import { type Ban, callsBanned, isBanned } from './forbidden.js';
import { describeDeprecation, nameOf, type Wording } from '../deprecation/messages.js';
import {
  type ConstructorOffence,
  mayCallDeprecated,
  type Objection,
  objectionAmong,
  objectionUnlessSilenced,
} from '../deprecation/offence.js';
import type { Site } from '../deprecation/sites.js';

function describeBan(banned: MethodInfo | Ban): Wording {
  return { subject: 'text' in banned ? banned.text : nameOf(banned), status: 'forbidden' };
}

function objectionTo(
  constructor: MethodInfo,
  site: Site,
  bans: readonly Ban[],
  types: Types<Node>,
): Objection | undefined {
  const { deprecation } = constructor;
  const deprecated =
    deprecation &&
    objectionUnlessSilenced(constructor, deprecation, describeDeprecation(constructor, deprecation), site.node, types);
  if (deprecated && !deprecated.doubt) return deprecated;
  const verdicts = bans.map((ban) => isBanned(constructor, ban));
  if (verdicts.includes('yes')) return { wording: describeBan(constructor), doubt: undefined };
  if (deprecated || !verdicts.includes('unknown')) return deprecated;
  return { wording: describeBan(constructor), doubt: 'the type of one of its parameters is not known' };
}

function objectionByName(site: Site, reason: string, bans: readonly Ban[], types: Types<Node>): Objection | undefined {
  const verdicts = bans.map((ban) => callsBanned(site, ban, types));
  const certain = bans[verdicts.indexOf('yes')];
  const ban = certain ?? bans[verdicts.indexOf('unknown')];
  return ban && { wording: describeBan(ban), doubt: certain ? undefined : reason };
}

/** The offence of a call of a constructor that is deprecated or banned. */
export function offenceAt(site: Site, bans: readonly Ban[], types: Types<Node>): ConstructorOffence | undefined {
  const { type, node, form } = site;
  // Groovy gathers named arguments into one, and spreads a list into many.
  const argumentCount = node.language === 'java' && form === 'new' ? site.arguments?.length : undefined;
  const mayBeBanned = type?.kind === 'class' && bans.some(({ pattern }) => pattern.matchesOwner(type.name));
  const resolution = !type || mayBeBanned || mayCallDeprecated({ type, argumentCount }) ? site.resolve() : undefined;
  if (!resolution) return undefined;
  const isMissing = resolution.kind === 'unknown' && !(type?.kind === 'class' ? type.info : resolution.candidates[0]);
  const objection = isMissing
    ? objectionByName(site, resolution.reason, bans, types)
    : objectionAmong(resolution, (constructor) => objectionTo(constructor, site, bans, types));
  return objection && { site, form, target: resolved(resolution), wording: objection.wording, doubt: objection.doubt };
}
