import { classType, isObject, notFound, thisType, unknown } from '../model/forms.js';
import { supertypeNamed } from '../model/hierarchy.js';
import type { ClassType, Type, TypeVariable } from '../model/model.js';
import type { ClassRef, TypeParameterData, TypeRef } from '../declared.js';
import type { LinkedClass } from './linked-class.js';

/** What type names mean at the top level of a source file, or of a class file. */
export interface Namespace {
  readonly packageName: string;
  simple(name: string): Type | undefined;
  /** Whether an import on demand names a missing package or class. */
  readonly hasMissingImports: boolean;
  canonical(name: string): LinkedClass | undefined;
  binary(name: string): LinkedClass | undefined;
  /** The canonical name of an annotation, as far as that can be told. */
  annotationName(written: string, scope: Scope): string;
}

/** A class of which only the name is known. */
export function missingClass(name: string): ClassType {
  return { kind: 'class', name, arguments: [], info: undefined };
}

/** Where a name does not resolve, its initial capital tells a class from a package or variable. */
export function looksLikeClassName(name: string): boolean {
  return /^[_$]*\p{Lu}/u.test(name);
}

/** The cast is safe: every `ClassInfo` that the index puts into a type is a `LinkedClass`. */
export function linkedClassOf(type: Type | undefined): LinkedClass | undefined {
  return type?.kind === 'class' ? (type.info as LinkedClass | undefined) : undefined;
}

export function memberTypeOf(owner: Type, name: string): Type | undefined {
  if (owner.kind !== 'class') return owner.kind === 'unknown' ? owner : undefined;
  const linked = linkedClassOf(owner);
  const member = linked?.memberClass(name) ?? linked?.inheritedClass(name);
  if (member) return classType(member);
  if (!looksLikeClassName(name)) return undefined;
  if (!linked) return missingClass(`${owner.name}.${name}`);
  return linked.hasMissingAncestor ? notFound(`${owner.name}.${name}`) : undefined;
}

function memberTypeAlong(owner: Type, names: readonly string[]): Type | undefined {
  return names.reduce<Type | undefined>((type, name) => type && memberTypeOf(type, name), owner);
}

class DeclaredVariable implements TypeVariable {
  readonly kind = 'variable';
  readonly name: string;
  readonly #resolveBounds: () => Type[];
  #bounds: readonly Type[] | undefined;

  constructor(name: string, resolveBounds: () => Type[]) {
    this.name = name;
    this.#resolveBounds = resolveBounds;
  }

  get bounds(): readonly Type[] {
    this.#bounds ??= this.#resolveBounds().filter((bound, _, all) => all.length > 1 || !isObject(bound));
    return this.#bounds;
  }
}

/** The type names that are visible at some place (JLS 6.3, 6.4.1). */
export class Scope {
  private constructor(
    readonly namespace: Namespace,
    private readonly parent: Scope | undefined,
    private readonly declares: (name: string) => Type | undefined,
    /** The class whose body this scope is in. */
    readonly enclosing: LinkedClass | undefined,
  ) {}

  static of(namespace: Namespace): Scope {
    return new Scope(namespace, undefined, (name) => namespace.simple(name), undefined);
  }

  with(declares: (name: string) => Type | undefined, enclosing = this.enclosing): Scope {
    return new Scope(this.namespace, this, declares, enclosing);
  }

  withVariables(variables: readonly TypeVariable[]): Scope {
    return variables.length === 0 ? this : this.with((name) => variables.find((variable) => variable.name === name));
  }

  /** Makes the type parameters of a declaration in this scope. Their bounds may name one another. */
  declare(parameters: readonly TypeParameterData[]): TypeVariable[] {
    const variables: TypeVariable[] = parameters.map(
      ({ name, bounds }) =>
        new DeclaredVariable(name, () => bounds.map((bound) => this.withVariables(variables).resolve(bound))),
    );
    return variables;
  }

  /** Undefined when certainly no type has this simple or dotted name here. */
  typeNamed(name: string): Type | undefined {
    const [first = '', ...rest] = name.split('.');
    const head = this.#simple(first);
    if (head) return memberTypeAlong(head, rest);
    const qualified = rest.length > 0 ? this.#qualified(name) : undefined;
    return qualified ?? (looksLikeClassName(first) && this.#mayHide ? notFound(name) : undefined);
  }

  resolve(ref: TypeRef): Type {
    switch (ref.kind) {
      case 'resolved':
        return ref.type;
      case 'array':
        return { kind: 'array', element: this.resolve(ref.element) };
      case 'wildcard':
        if (ref.upper) return { kind: 'wildcard', upper: this.resolve(ref.upper) };
        return ref.lower ? { kind: 'wildcard', lower: this.resolve(ref.lower) } : { kind: 'wildcard' };
      default:
        return this.#parameterized(ref);
    }
  }

  /** Resolves the class without its type arguments, which may need supertypes that are still being resolved. */
  resolveRaw(ref: TypeRef): Type {
    if (ref.kind !== 'written' && ref.kind !== 'binary') return this.resolve(ref);
    if (ref.outer) return memberTypeAlong(this.resolveRaw(ref.outer), ref.name.split('.')) ?? notFound(ref.name);
    if (ref.kind === 'written') return this.typeNamed(ref.name) ?? notFound(ref.name);
    const linked = this.namespace.binary(ref.name);
    return linked ? classType(linked) : missingClass(ref.name.replace(/\/|(?<=\w)\$(?=\w)/g, '.'));
  }

  #simple(name: string): Type | undefined {
    for (const scope of this.#outwards()) {
      const type = scope.declares(name);
      if (type) return type;
    }
    return undefined;
  }

  *#outwards(): Generator<Scope> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }

  /** Whether a missing supertype or import could declare a simple name. */
  get #mayHide(): boolean {
    for (let around = this.enclosing; around; around = around.outer) if (around.hasMissingAncestor) return true;
    return this.namespace.hasMissingImports;
  }

  #qualified(name: string): Type | undefined {
    const linked = this.namespace.canonical(name);
    if (linked) return classType(linked);
    const parts = name.split('.');
    const classAt = parts.findIndex(looksLikeClassName);
    if (classAt < 1 || !parts.slice(classAt).every(looksLikeClassName)) return undefined;
    const topLevel = this.namespace.canonical(parts.slice(0, classAt + 1).join('.'));
    if (!topLevel) return missingClass(name);
    return topLevel.hasMissingAncestor ? notFound(name) : undefined;
  }

  #parameterized(ref: ClassRef): Type {
    const raw = this.resolveRaw(ref);
    if (raw.kind !== 'class') return raw;
    if (raw.info && ref.arguments.length > 0 && ref.arguments.length !== raw.info.typeParameters.length) {
      return unknown(`class ${raw.name} does not take ${ref.arguments.length} type arguments`);
    }
    const outer = ref.outer ? this.resolve(ref.outer) : this.#impliedOuter(ref, raw);
    const hasOuter = outer?.kind === 'class' && (outer.arguments.length > 0 || outer.outer !== undefined);
    if (ref.arguments.length === 0 && !hasOuter) return raw;
    return { ...raw, arguments: ref.arguments.map((argument) => this.resolve(argument)), ...(hasOuter && { outer }) };
  }

  /** JLS 6.5.5.1: within `Outer<T>`, or a subclass of it, the simple name `Inner` stands for `Outer<T>.Inner`. */
  #impliedOuter(ref: ClassRef, { info }: ClassType): ClassType | undefined {
    if (!info?.outer || ref.kind === 'binary' || ref.name.includes('.') || !thisType(info).outer) return undefined;
    if (info.typeParameters.length > ref.arguments.length) return undefined;
    for (let around = this.enclosing; around; around = around.outer) {
      const outer = supertypeNamed(thisType(around), info.outer.name);
      if (outer) return outer;
    }
    return undefined;
  }
}
