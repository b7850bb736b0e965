import {
  bindingsOf,
  erasure,
  isInterface,
  isObject,
  isRaw,
  notFound,
  OBJECT,
  substitute,
  thisType,
  unknown,
  upperBounds,
} from './forms.js';
import type { ClassInfo, ClassType, Type, UnknownType } from './model.js';

export interface Ancestry {
  /** The class and its supertypes by name, in terms of its own type parameters, in the order of `linearization`. */
  readonly types: ReadonlyMap<string, ClassType>;
  /** Why there may be more supertypes. */
  readonly gap: UnknownType | undefined;
  /** Whether the gap may hide superclasses, and not only interfaces. */
  readonly hidesClasses: boolean;
}

const ancestries = new WeakMap<ClassInfo, Ancestry>();

/** JLS 4.8: the supertypes of a raw type are raw. */
function seenFrom(type: ClassType, inherited: Type): Type {
  if (isRaw(type)) return erasure(inherited);
  return type.arguments.length > 0 || type.outer ? substitute(inherited, bindingsOf(type)) : inherited;
}

class AncestryWalk {
  readonly types = new Map<string, ClassType>();
  gap: UnknownType | undefined;
  hidesClasses = false;
  readonly #interfaces = new Map<string, ClassType>();
  readonly #entered = new Set<string>();

  constructor(info: ClassInfo) {
    const chain = this.#superclassChain(thisType(info));
    for (const type of chain.toReversed()) this.#addInterfacesOf(type);
    for (const type of chain) {
      this.types.set(type.name, type);
      this.#addTraitsOf(type, new Set());
    }
    for (const type of [...this.#interfaces.values()].reverse()) {
      if (!this.types.has(type.name)) this.types.set(type.name, type);
    }
  }

  #superclassChain(start: ClassType): ClassType[] {
    const chain = new Map<string, ClassType>();
    for (let type: Type | undefined = start; type;) {
      const known = this.#classAt(type, chain.has(type.kind === 'class' ? type.name : ''));
      if (known) chain.set(known.name, known);
      if (!known?.info) this.hidesClasses = !isObject(type);
      type = known?.info?.superclass && seenFrom(known, known.info.superclass);
    }
    return [...chain.values()];
  }

  #classAt(type: Type, closesCycle: boolean): ClassType | undefined {
    if (type.kind !== 'class') this.gap ??= type.kind === 'unknown' ? type : unknown('a supertype is not a class');
    else if (closesCycle) this.gap ??= unknown(`class ${type.name} inherits from itself`);
    else if (!type.info && !isObject(type)) this.gap ??= notFound(type.name);
    return type.kind === 'class' && !closesCycle ? type : undefined;
  }

  /** In postorder, so that, reversed, every interface stands before those it extends. */
  #addInterfacesOf(type: ClassType): void {
    this.#entered.add(type.name);
    for (const declared of type.info?.interfaces.toReversed() ?? []) {
      if (declared.kind === 'class' && this.#interfaces.has(declared.name)) continue;
      const closesCycle = declared.kind === 'class' && this.#entered.has(declared.name);
      const known = this.#classAt(seenFrom(type, declared), closesCycle);
      if (!known) continue;
      this.#addInterfacesOf(known);
      this.#interfaces.set(known.name, known);
    }
  }

  /** Groovy weaves traits into the class, the last one declared first, so they come before its superclass. */
  #addTraitsOf(type: ClassType, seen: Set<string>): void {
    for (const declared of type.info?.interfaces.toReversed() ?? []) {
      const known = declared.kind === 'class' ? this.#interfaces.get(declared.name) : undefined;
      if (!known || seen.has(known.name)) continue;
      seen.add(known.name);
      if (known.info?.kind === 'trait' && !this.types.has(known.name)) this.types.set(known.name, known);
      this.#addTraitsOf(known, seen);
    }
  }
}

export function ancestryOf(info: ClassInfo): Ancestry {
  let ancestry = ancestries.get(info);
  if (!ancestry) ancestries.set(info, (ancestry = new AncestryWalk(info)));
  return ancestry;
}

/**
 * A class and all its supertypes, those whose members win first: each class of the superclass chain followed by its
 * traits (the last one declared first), then the interfaces, each before those it extends.
 */
export function linearization(info: ClassInfo): ClassType[] {
  return [...ancestryOf(info).types.values()];
}

/** The top-level class around a class, or the class itself. */
export function outermostOf(info: ClassInfo): ClassInfo {
  return info.outer ? outermostOf(info.outer) : info;
}

export function isFinalClass(info: ClassInfo): boolean {
  return info.modifiers.has('final') || info.kind === 'record';
}

const ARRAY_SUPERTYPES = ['java.lang.Cloneable', 'java.io.Serializable'];

function supertypeOfBound(bound: Type, name: string): ClassType | undefined {
  if (bound.kind === 'array' && ARRAY_SUPERTYPES.includes(name)) return { ...OBJECT, name };
  if (bound.kind !== 'class') return undefined;
  if (bound.name === name) return bound;
  const inherited = bound.info && ancestryOf(bound.info).types.get(name);
  return inherited && (seenFrom(bound, inherited) as ClassType);
}

/** The supertype of this name, with its type arguments where they are known; undefined if there is no known one. */
export function supertypeNamed(type: Type, name: string): ClassType | undefined {
  let raw: ClassType | undefined;
  for (const bound of upperBounds(type)) {
    const found = supertypeOfBound(bound, name);
    if (found && !isRaw(found)) return found;
    raw ??= found;
  }
  return raw ?? (name === OBJECT.name && type.kind !== 'primitive' && type.kind !== 'unknown' ? OBJECT : undefined);
}

/** Why a type may have unknown supertypes; with `wanted`, why that class may be one of them. */
export function gapAbove(type: Type, wanted?: ClassInfo): UnknownType | undefined {
  for (const bound of upperBounds(type)) {
    if (bound.kind === 'unknown') return bound;
    if (bound.kind !== 'class' || isObject(bound) || (wanted && isFinalClass(wanted))) continue;
    if (!bound.info) return notFound(bound.name);
    const { gap, hidesClasses } = ancestryOf(bound.info);
    if (gap && (hidesClasses || !wanted || isInterface(wanted))) return gap;
  }
  return undefined;
}

export function inheritsFrom(info: ClassInfo, name: string): boolean {
  return info.name === name || name === OBJECT.name || ancestryOf(info).types.has(name);
}

/** The length of the longest chain of interfaces above an interface. */
export function depthOf(info: ClassInfo): number {
  const depths = new Map<string, number>();
  for (const type of linearization(info).reverse()) {
    const above = (type.info?.interfaces ?? []).map((each) => (each.kind === 'class' && depths.get(each.name)) || 0);
    depths.set(type.name, Math.max(0, ...above) + 1);
  }
  return depths.get(info.name) ?? 0;
}
