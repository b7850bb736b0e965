import type { ClassType, Type, TypeVariable } from '../../project/model/model.js';
import {
  arrayOf,
  bind,
  erasure,
  hasWildcards,
  intersection,
  isIdentical,
  isInterface,
  isObject,
  mapVariables,
  NULL,
  OBJECT,
  substitute,
  upperBounds,
} from '../../project/model/forms.js';
import { gapAbove, linearization, supertypeNamed } from '../../project/model/hierarchy.js';
import { isSubtype } from './subtyping.js';

export type OpenVariable = TypeVariable & { bounds: readonly Type[] };

/** The least upper bound of recursive types is infinite; like javac, we cut it off with a wildcard. */
const MAX_LUB_DEPTH = 2;

function classesFirst(types: readonly Type[]): Type[] {
  const rank = (type: Type): number => Number(type.kind === 'class' && !!type.info && isInterface(type.info));
  return types.toSorted((first, second) => rank(first) - rank(second));
}

/** JLS 5.1.10. */
export function capture(type: Type): Type {
  if (type.kind !== 'class' || !hasWildcards(type)) return type;
  const parameters = type.info?.typeParameters ?? [];
  const fresh = type.arguments.map((argument): Type | OpenVariable => {
    if (argument.kind !== 'wildcard') return argument;
    // Only Object fits `? super Object`, and javac takes it for the capture.
    if (argument.lower && isObject(argument.lower)) return argument.lower;
    return { kind: 'variable', name: 'capture', bounds: [], captured: argument };
  });
  const bindings = bind(parameters, fresh);
  type.arguments.forEach((argument, index) => {
    if (argument.kind !== 'wildcard' || fresh[index] === argument.lower) return;
    const declared = (parameters[index]?.bounds ?? []).map((bound) => substitute(bound, bindings));
    (fresh[index] as OpenVariable).bounds = captureBounds(argument.upper, declared);
  });
  return { ...type, arguments: fresh };
}

function captureBounds(upper: Type | undefined, declared: readonly Type[]): readonly Type[] {
  if (!upper) return declared;
  const [narrower] = declared.filter(
    (bound) => bound.kind === 'class' && isBelow(bound, upper) && !isBelow(upper, bound),
  );
  if (narrower) return declared;
  return [upper, ...declared.filter((bound) => bound.kind !== 'class' || !isBelow(upper, bound))];
}

function isBelow(sub: Type, sup: Type): boolean {
  return sup.kind === 'class' && supertypeNamed(sub, sup.name) !== undefined;
}

/** JLS 4.10.5, as far as `var` needs it: captures become the wildcards or bounds that they came from. */
export function withoutCaptures(type: Type): Type {
  const top = type.kind === 'variable' && type.captured ? firstUncaptured(type) : type;
  if (top.kind === 'array') return arrayOf(withoutCaptures(top.element));
  if (top.kind !== 'class') return top;
  const project = (argument: Type): Type => {
    if (argument.kind === 'variable' && argument.captured) return argument.captured;
    const projected = mapVariables(argument, (variable) => variable.captured ?? variable);
    return projected === argument || projected.kind === 'wildcard' ? projected : { kind: 'wildcard', upper: projected };
  };
  return { ...top, arguments: top.arguments.map(project) };
}

function firstUncaptured(variable: TypeVariable): Type {
  const [only] = variable.bounds;
  if (variable.bounds.length === 1 && only?.kind === 'variable' && !only.captured) return only;
  return intersection(upperBounds(variable));
}

/** JLS 5.1.10: the intersection of the types, without those that another one implies. */
export function greatestLowerBound(types: readonly Type[]): Type {
  const parts = types.flatMap((type) => (type.kind === 'intersection' ? type.types : [type]));
  const missing = parts.find((type) => type.kind === 'unknown');
  if (missing) return missing;
  let kept: Type[] = [];
  for (const type of parts) {
    if (isObject(type) || kept.some((other) => isSubtype(other, type) === 'yes')) continue;
    kept = [...kept.filter((other) => isSubtype(type, other, true) !== 'yes'), type];
  }
  return intersection(classesFirst(kept));
}

/** JLS 4.10.4, for reference types. */
export function leastUpperBound(all: readonly Type[], depth = 0): Type {
  const types = all.filter((type) => type.kind !== 'null');
  const [first] = types;
  if (!first) return NULL;
  if (types.every((type) => isIdentical(type, first))) return first;
  const missing = types.find((type) => type.kind === 'unknown');
  if (missing) return missing;
  const top = types.reduce((best, type) => (isSubtype(best, type) === 'yes' ? type : best));
  if (types.every((type) => isSubtype(type, top) === 'yes')) return top;
  const variable = variablesAbove(first).find((above) => types.every((type) => isSubtype(type, above) === 'yes'));
  if (variable) return variable;
  const elements = types.flatMap((type) =>
    type.kind === 'array' && type.element.kind !== 'primitive' ? [type.element] : [],
  );
  if (elements.length === types.length) return arrayOf(leastUpperBound(elements, depth));
  return types.map((type) => gapAbove(type)).find((gap) => gap) ?? sharedSupertypes(first, types, depth);
}

/** The type variables that bound a type variable, the nearest first. */
function variablesAbove(type: Type): Type[] {
  const found = new Set([type]);
  for (const each of found) {
    for (const bound of each.kind === 'variable' ? each.bounds : []) if (bound.kind === 'variable') found.add(bound);
  }
  return [...found].slice(1);
}

function sharedSupertypes(first: Type, types: readonly Type[], depth: number): Type {
  const shared = upperBounds(first)
    .flatMap((bound) => (bound.kind === 'class' && bound.info ? linearization(bound.info) : []))
    .filter((candidate) => !isObject(candidate) && types.every((type) => isBelow(type, candidate)));
  const minimal = shared.filter(
    (candidate, index) =>
      !shared.some((other, at) => (other.name === candidate.name ? at < index : isBelow(other, candidate))),
  );
  const merged = minimal.map(({ name }) => types.flatMap((type) => supertypeNamed(type, name) ?? []));
  return intersection(classesFirst(merged.map((forms) => mergeArguments(forms, depth))));
}

function mergeArguments(forms: readonly ClassType[], depth: number): Type {
  const [first = OBJECT] = forms;
  if (forms.some((form) => form.arguments.length === 0)) return erasure(first);
  const merge = (argument: Type, index: number): Type => {
    const others = forms.map((form) => form.arguments[index] ?? OBJECT);
    if (others.every((other) => isIdentical(other, argument))) return argument;
    if (depth >= MAX_LUB_DEPTH) return { kind: 'wildcard' };
    const uppers = others.map((other) => (other.kind === 'wildcard' ? (other.upper ?? OBJECT) : other));
    const upper = leastUpperBound(uppers, depth + 1);
    return isObject(upper) ? { kind: 'wildcard' } : { kind: 'wildcard', upper };
  };
  return { ...first, arguments: first.arguments.map(merge) };
}
