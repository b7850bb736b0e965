import {
  erasedName,
  type MethodInfo,
  type MethodPattern,
  type Node,
  parseMethodPattern,
  simpleOwnerOf,
  type Type,
  type Types,
  UsageError,
  type Verdict,
} from 'jvmshift';
import type { Site } from '../deprecation/sites.js';

/** A constructor that is named with `--forbid`. */
export interface Ban {
  /** As it was given. */
  readonly text: string;
  readonly pattern: MethodPattern;
}

export function parseBan(given: string): Ban {
  const text = given.trim();
  const [, owner = '', parameters = '(..)'] =
    /^([^(]*?)(?:[\s#]*<(?:init|constructor)>)?\s*(\([^]*)?$/.exec(text) ?? [];
  try {
    return { text, pattern: parseMethodPattern(`${owner} <init>${parameters}`) };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(
      `--forbid ${JSON.stringify(given)} is not a constructor; give a class and parameter types, as in 'com.acme.Client(String, int)', or a class alone for all of its constructors`,
    );
  }
}

/** Whether a text may declare or name the banned class. */
export function mayBeNamedIn({ pattern }: Ban, source: string): boolean {
  return source.includes(simpleOwnerOf(pattern) ?? '');
}

export function isBanned(constructor: MethodInfo, { pattern }: Ban): Verdict {
  if (!pattern.matchesOwner(constructor.owner.name)) return 'no';
  const names = constructor.parameters.map(({ type }) => erasedName(type));
  if (!pattern.matchesParameters(names)) return 'no';
  return names.includes(undefined) && !pattern.parameters.includes('..') ? 'unknown' : 'yes';
}

/** What a class that was not found may be called: the ban says that it exists, so a package in scope may hold it. */
function possibleNames({ type, written, node }: Site): string[] {
  if (type?.kind === 'class') return [type.name];
  if (written === undefined) return [];
  const header = node.tree.root.children.filter(
    (part) => part.type === 'package_declaration' || part.child('asterisk'),
  );
  const packages = header.map((part) => part.child(['scoped_identifier', 'identifier'])?.text);
  return [written, ...packages.map((packageName) => `${packageName}.${written}`)];
}

function canPass(argument: Node, name: string, types: Types<Node>): boolean {
  if (/[*[]|\.\./.test(name)) return true;
  const isPrimitive = /^[a-z]+$/.test(name);
  const wanted = isPrimitive ? ({ kind: 'primitive', name } as Type) : types.resolveTypeName(name, argument);
  const given = types.typeOf(argument);
  if (!wanted) return given.kind !== 'primitive';
  return types.isAssignable(given, wanted) !== 'no' || isCoercedByGroovy(argument, given, wanted, types);
}

function isCoercedByGroovy(argument: Node, given: Type, wanted: Type, types: Types<Node>): boolean {
  return argument.language === 'groovy' && types.isAssignable(wanted, given) !== 'no';
}

/** The types of the arguments as a pattern would name them. In Groovy a GString is passed as a String. */
function argumentNames(site: Site, types: Types<Node>): (string | undefined)[] {
  return (site.arguments ?? []).map((argument) =>
    argument.type === 'string_literal' ? 'java.lang.String' : erasedName(types.typeOf(argument)),
  );
}

/**
 * Whether a call of a class that is not at hand is of the banned constructor. The class's other overloads are not
 * known, so it is certain only where the arguments have exactly the banned types.
 */
export function callsBanned(site: Site, { pattern }: Ban, types: Types<Node>): Verdict {
  if (!possibleNames(site).some((name) => pattern.matchesOwner(name))) return 'no';
  const { parameters } = pattern;
  if (parameters.join() === '..') return 'yes';
  if (!site.arguments) return 'unknown';
  const names = argumentNames(site, types);
  if (pattern.matchesParameters(names.map((name) => name ?? '?'))) return 'yes';
  if (parameters.includes('..')) return pattern.matchesParameters(names) ? 'unknown' : 'no';
  const mayBeVarargs = parameters.at(-1)?.endsWith('[]') && names.length >= parameters.length - 1;
  if (names.length !== parameters.length && !mayBeVarargs) return 'no';
  const canAllPass = site.arguments.every(
    (argument, index) =>
      argument.type === 'map_item' ||
      canPass(argument, parameters[Math.min(index, parameters.length - 1)] ?? '', types),
  );
  return canAllPass ? 'unknown' : 'no';
}
