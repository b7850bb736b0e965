import { typeName } from '../project/model/display.js';
import { declaredSignature, erasure, findPart, OBJECT, thisType, upperBounds } from '../project/model/forms.js';
import { gapAbove, isFinalClass, linearization } from '../project/model/hierarchy.js';
import type { ClassType, MethodInfo, Type, Verdict } from '../project/model/model.js';
import { argumentsOf, nameText } from '../syntax/calls.js';
import { CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import {
  canBeOverridden,
  declaredMethods,
  formsOf,
  isOverrideEquivalent,
  isStatic,
  methodsNamed,
} from './algebra/members.js';
import { any } from './algebra/verdict.js';
import type { NoChoice } from './calls/callables.js';
import { CONSTRUCTOR_CALLS, selectionOf } from './calls/invocations.js';
import type { Context } from './context.js';
import { groovyArguments } from './groovy/calls.js';
import { isAddedTo } from './groovy/extensions.js';
import { accessorNames } from './groovy/properties.js';
import { standaloneTypeOf } from './java/constraints.js';
import { settleLambdasAround } from './java/lambdas.js';
import { referencedName } from './java/references.js';
import type { MethodPattern } from './method-pattern.js';

/** The answer, and when it is unknown the reason. */
export interface Match {
  readonly verdict: Verdict;
  readonly reason?: string | undefined;
}

/** A type's class and all above it, ending in Object. */
export function supertypesOf(context: Context, type: Type): ClassType[] {
  const known = upperBounds(type).flatMap((bound) => {
    if (bound.kind !== 'class') return [];
    return bound.info ? linearization(bound.info) : [bound];
  });
  return [...known.filter(({ name }) => name !== OBJECT.name), { ...OBJECT, info: context.classNamed(OBJECT.name) }];
}

function erasedName(type: Type | undefined): string | undefined {
  const erased = type && erasure(type);
  return erased && !findPart(erased, (part) => part.kind === 'unknown') ? typeName(erased) : undefined;
}

function matchesTypes(pattern: MethodPattern, types: readonly (Type | undefined)[]): Verdict {
  const names = types.map(erasedName);
  if (!pattern.matchesParameters(names)) return 'no';
  // Only a wildcard matches the name of a type that cannot exist.
  return pattern.matchesParameters(names.map((name) => name ?? '\0.\0')) ? 'yes' : 'unknown';
}

function matchesOwnParameters(pattern: MethodPattern, method: MethodInfo): Verdict {
  return matchesTypes(
    pattern,
    method.parameters.map(({ type }) => type),
  );
}

/** Whether `method`, as a member of `site`, is or overrides a method that the pattern names in one supertype. */
function matchesIn(pattern: MethodPattern, site: Type, method: MethodInfo, { info }: ClassType): Verdict {
  const canOverride = canBeOverridden(method, method.owner);
  // Nothing is known of a class that is missing, but a method with the pattern's signature overrides the one it names.
  if (!info) return canOverride ? matchesOwnParameters(pattern, method) : 'no';
  const members = [...methodsNamed(info, method.name), ...declaredMethods(info, method.name)];
  const isSame = (member: MethodInfo): boolean =>
    member.owner.name === method.owner.name
      ? isOverrideEquivalent(thisType(method.owner), member, method)
      : canOverride && canBeOverridden(member, method.owner) && isOverrideEquivalent(site, member, method);
  return any(members.filter(isSame), (member) => matchesOwnParameters(pattern, member));
}

/**
 * An extension method is named by its own class and all its parameters, or as a method of a class that it is added to.
 * Where that class declares methods of the name too, the pattern may be meant for those alone.
 */
function matchesExtension(context: Context, pattern: MethodPattern, method: MethodInfo, site: Type): Match {
  const reason = `Groovy adds a method "${method.name}" of its own, which is called here`;
  if (pattern.matchesOwner(method.owner.name))
    return { verdict: matchesTypes(pattern, declaredSignature(method)), reason };
  const extensions = context.scope.extensionMethods(method.name);
  const verdict = any(supertypesOf(context, site), (owner) => {
    if (!pattern.matchesOwner(owner.name) || matchesOwnParameters(pattern, method) === 'no') return 'no';
    if (owner.info && methodsNamed(owner.info, method.name).length > 0) return 'unknown';
    return extensions.some((each) => isAddedTo(each, owner)) ? matchesOwnParameters(pattern, method) : 'no';
  });
  return { verdict, reason };
}

export function matchesMember(context: Context, pattern: MethodPattern, method: MethodInfo, receiver?: Type): Match {
  if (!pattern.matchesName(method.kind === 'constructor' ? '<init>' : method.name)) return { verdict: 'no' };
  const reason = 'the type of a parameter is not known';
  if (method.kind === 'constructor') {
    return { verdict: pattern.matchesOwner(method.owner.name) ? matchesOwnParameters(pattern, method) : 'no', reason };
  }
  if (method.extendedType) return matchesExtension(context, pattern, method, receiver ?? method.extendedType);
  const forwarded = method.forwardsTo && matchesMember(context, pattern, method.forwardsTo);
  if (forwarded?.verdict === 'yes') return forwarded;
  const site = receiver ?? thisType(method.owner);
  const owners = supertypesOf(context, site).filter(({ name }) => pattern.matchesOwner(name));
  const verdict = any(formsOf(method), (form) => any(owners, (owner) => matchesIn(pattern, site, form, owner)));
  if (verdict !== 'no' || isStatic(method) || method.modifiers.has('private')) return { verdict, reason };
  const isSettled = owners.length > 0 && owners.every(({ info }) => info);
  const gap = isSettled ? undefined : gapAbove(site, context.classNamed(pattern.owner));
  const hasSameCount = pattern.matchesParameters(method.parameters.map(() => undefined));
  return gap && hasSameCount ? { verdict: 'unknown', reason: gap.reason } : { verdict };
}

/** The names of the methods that a node may call; undefined when the name is computed. */
function namesCalledBy(context: Context, node: SyntaxNode): readonly string[] | undefined {
  if (node.is(CONSTRUCTOR_CALLS)) return ['<init>'];
  if (node.type === 'method_reference' && referencedName(node) === 'new') return ['<init>'];
  if (node.is(['method_reference', 'method_invocation'])) {
    const written = node.field('name') ?? node.children.at(-1) ?? null;
    const name = node.type === 'method_invocation' && !node.field('name') ? 'call' : nameText(written);
    if (name === null) return undefined;
    const imports = context.isGroovy && !node.field('object') ? context.scope.staticImports(name) : [];
    return [name, ...imports.map(({ member }) => member)];
  }
  if (!context.isGroovy || !node.is(['field_access', 'identifier'])) return [];
  const name = nameText(node.field('field') ?? node);
  return name === null ? undefined : accessorNames(node, name);
}

function argumentTypes(context: Context, node: SyntaxNode): (Type | undefined)[] | undefined {
  if (node.type !== 'method_invocation' && !node.is(CONSTRUCTOR_CALLS)) return undefined;
  const args = context.isGroovy ? groovyArguments(context, node) : argumentsOf(node);
  return args?.map((argument) => standaloneTypeOf(context, argument));
}

/** Only a pattern without wildcards says that its method exists. `*(String, ..)` may fit none of a call's overloads. */
function namesOneMethod({ owner, name, parameters }: MethodPattern): boolean {
  return ![owner, name, ...parameters].some((part) => part.includes('*') || part.includes('..'));
}

/** A class that is known only by name matches by it; its method, if it takes exactly the arguments' types. */
function matchesByName(context: Context, pattern: MethodPattern, node: SyntaxNode, { site }: NoChoice): Verdict {
  const types = argumentTypes(context, node);
  const isVariable = pattern.parameters.at(-1)?.endsWith('[]') ?? false;
  // Groovy passes null for a sole parameter that is given no argument.
  const mayPassNull = context.isGroovy && types?.length === 0 && pattern.matchesParameters([undefined]);
  if (types && !isVariable && !mayPassNull && !pattern.matchesParameters(types.map(() => undefined))) return 'no';
  if (!site) return 'unknown';
  const classes = pattern.isConstructor ? upperBounds(site) : supertypesOf(context, site);
  if (!classes.some((type) => type.kind === 'class' && pattern.matchesOwner(type.name))) {
    const isSealedOff = site.kind === 'class' && !!site.info && isFinalClass(site.info) && !gapAbove(site);
    const isOutOfReach = !context.isGroovy && !gapAbove(site, context.classNamed(pattern.owner));
    return pattern.isConstructor || isSealedOff || isOutOfReach ? 'no' : 'unknown';
  }
  const isMissing = gapAbove(site) !== undefined;
  const takesAny = pattern.parameters.length === 1 && pattern.parameters[0] === '..';
  const isChosen = namesOneMethod(pattern) && types && matchesTypes(pattern, types) === 'yes';
  return isMissing && (takesAny || isChosen) ? 'yes' : 'unknown';
}

export function matchesMethod(context: Context, node: SyntaxNode, pattern: MethodPattern): Match {
  if (node.is(METHOD_DECLARATIONS) || node.is(CONSTRUCTOR_DECLARATIONS)) {
    const method = context.scope.methodOf(node);
    return method ? matchesMember(context, pattern, method) : { verdict: 'no' };
  }
  const names = namesCalledBy(context, node);
  if (names ? !names.some((name) => pattern.matchesName(name)) : pattern.isConstructor) return { verdict: 'no' };
  settleLambdasAround(context, node);
  const selection = selectionOf(context, node);
  if (selection.kind === 'resolved') return matchesMember(context, pattern, selection.callable.method, selection.site);
  const { candidates, site, reason, isClosed } = selection;
  if (!isClosed) return { verdict: matchesByName(context, pattern, node, selection), reason };
  const verdicts = new Set(candidates.map(({ method }) => matchesMember(context, pattern, method, site).verdict));
  const [agreed = 'no'] = verdicts;
  return { verdict: verdicts.size > 1 ? 'unknown' : agreed, reason };
}
