import type { ClassType, PrimitiveName, Type, TypeVariable, Verdict, WildcardType } from '../../project/model/model.js';
import { erasure, intersection, isIdentical, isObject, OBJECT, upperBounds } from '../../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import { all, any, both, verdict } from './verdict.js';

const WIDENING: readonly PrimitiveName[] = ['byte', 'short', 'int', 'long', 'float', 'double'];
/** Subtyping with wildcards is undecidable; a question that goes this deep is not going to end. */
const MAX_DEPTH = 200;

/** JLS 4.10.1. */
export function widensTo(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === to) return true;
  if (from === 'char') return WIDENING.indexOf(to) >= WIDENING.indexOf('int');
  return WIDENING.includes(from) && WIDENING.indexOf(from) < WIDENING.indexOf(to);
}

/** JLS 4.10. Inference extends it, to turn a question about its variables into a bound on them. */
export class Subtyping {
  /** Set once a raw type has been converted to a parameterized one (JLS 5.1.9). */
  wasUnchecked = false;
  #depth = 0;

  /** The type that a variable has been found equal to, or the type itself. */
  protected current(type: Type): Type {
    return type;
  }

  /** Records `sub <: sup` or `sub = sup`, if one of them is a variable being inferred. */
  protected record?(sub: Type, sup: Type, relation: 'subtype' | 'same'): Verdict | undefined;

  /** Called for a type that could not be compared, because the other side is unknown. */
  protected giveUpOn?(type: Type, cause: Type): void;

  isSubtype(sub: Type, sup: Type, allowsUnchecked = false): Verdict {
    if (this.#depth > MAX_DEPTH) return 'unknown';
    this.#depth++;
    const result = this.#isSubtype(this.current(sub), this.current(sup), allowsUnchecked);
    this.#depth--;
    return result;
  }

  isSame(first: Type, second: Type): Verdict {
    if (this.#depth > MAX_DEPTH) return 'unknown';
    this.#depth++;
    const result = this.#isSame(this.current(first), this.current(second));
    this.#depth--;
    return result;
  }

  #isSubtype(sub: Type, sup: Type, allowsUnchecked: boolean): Verdict {
    if (sub.kind === 'primitive' && sup.kind === 'primitive') return verdict(widensTo(sub.name, sup.name));
    if (sub.kind === 'primitive' || sup.kind === 'primitive') {
      return sub.kind === 'unknown' || sup.kind === 'unknown' ? 'unknown' : 'no';
    }
    if (sub.kind === 'null' || isObject(sup) || (sub === sup && sub.kind !== 'unknown')) return 'yes';
    const recorded = this.record?.(sub, sup, 'subtype');
    if (recorded) return recorded;
    if (sub.kind === 'unknown' || sup.kind === 'unknown') return this.#undecided(sub, sup);
    if (sup.kind === 'intersection') return all(sup.types, (part) => this.isSubtype(sub, part, allowsUnchecked));
    const lower = sup.kind === 'variable' ? sup.captured?.lower : undefined;
    const viaLower = lower ? this.isSubtype(sub, lower) : 'no';
    if (viaLower === 'yes') return viaLower;
    const direct = this.#isDirectlyBelow(sub, sup, allowsUnchecked);
    return direct === 'no' ? viaLower : direct;
  }

  #isDirectlyBelow(sub: Type, sup: Type, allowsUnchecked: boolean): Verdict {
    if (sub.kind === 'wildcard') return this.isSubtype(sub.upper ?? OBJECT, sup, allowsUnchecked);
    if (sub.kind === 'variable' || sub.kind === 'intersection') {
      const parts = sub.kind === 'variable' ? sub.bounds : sub.types;
      return any(parts, (part) => this.isSubtype(part, sup, allowsUnchecked));
    }
    if (sup.kind === 'class') return this.#isBelowClass(sub, sup, allowsUnchecked);
    if (sub.kind !== 'array' || sup.kind !== 'array') return 'no';
    const isPrimitive = sub.element.kind === 'primitive' || sup.element.kind === 'primitive';
    return isPrimitive
      ? this.isSame(sub.element, sup.element)
      : this.isSubtype(sub.element, sup.element, allowsUnchecked);
  }

  #isBelowClass(sub: Type, sup: ClassType, allowsUnchecked: boolean): Verdict {
    const seen = supertypeNamed(sub, sup.name);
    if (!seen) {
      const gap = gapAbove(sub, sup.info);
      return gap ? this.#undecided(gap, sup) : 'no';
    }
    if (sup.arguments.length === 0) return 'yes';
    if (seen.arguments.length === 0) {
      const isUnbounded = sup.arguments.every((type) => type.kind === 'wildcard' && !type.upper && !type.lower);
      if (allowsUnchecked && !isUnbounded) this.wasUnchecked = true;
      return verdict(allowsUnchecked);
    }
    return all(sup.arguments, (argument, index) =>
      this.#contains(argument, seen.arguments[index] ?? OBJECT, seen.info?.typeParameters[index]),
    );
  }

  /** JLS 4.5.1. */
  #contains(outer: Type, inner: Type, parameter: TypeVariable | undefined): Verdict {
    if (outer.kind !== 'wildcard') return this.isSame(inner, outer);
    if (outer.upper) return this.isSubtype(upperOf(inner, parameter), outer.upper);
    if (!outer.lower) return 'yes';
    if (inner.kind !== 'wildcard') return this.isSubtype(outer.lower, inner);
    return inner.lower ? this.isSubtype(outer.lower, inner.lower) : 'no';
  }

  #isSame(first: Type, second: Type): Verdict {
    if (first === second && first.kind !== 'unknown') return 'yes';
    if (first.kind === 'wildcard' && second.kind === 'wildcard') return this.#isSameWildcard(first, second);
    if (first.kind === 'unknown' || second.kind === 'unknown') return this.#undecided(first, second);
    if (first.kind === 'wildcard' || second.kind === 'wildcard') return 'no';
    if (first.kind === 'primitive' || second.kind === 'primitive') return verdict(isIdentical(first, second));
    const recorded = this.record?.(first, second, 'same');
    if (recorded) return recorded;
    if (first.kind === 'array' && second.kind === 'array') return this.isSame(first.element, second.element);
    if (first.kind === 'intersection') return both(this.isSubtype(first, second), this.isSubtype(second, first));
    if (first.kind !== 'class' || second.kind !== 'class') return 'no';
    if (first.name !== second.name || first.arguments.length !== second.arguments.length) return 'no';
    return all(first.arguments, (argument, index) =>
      this.#isSameArgument(argument, second.arguments[index] ?? OBJECT, first.info?.typeParameters[index]),
    );
  }

  /** For javac, `?` is the same as a wildcard that repeats the bound of the type parameter. */
  #isSameArgument(first: Type, second: Type, parameter: TypeVariable | undefined): Verdict {
    const same = this.isSame(first, second);
    const areUpperBounded = [first, second].every((type) => type.kind === 'wildcard' && !type.lower);
    return same === 'no' && areUpperBounded ? this.isSame(upperOf(first, parameter), upperOf(second, parameter)) : same;
  }

  #isSameWildcard(first: WildcardType, second: WildcardType): Verdict {
    if (first.lower && second.lower) return this.isSame(first.lower, second.lower);
    return first.lower || second.lower ? 'no' : this.isSame(first.upper ?? OBJECT, second.upper ?? OBJECT);
  }

  #undecided(first: Type, second: Type): Verdict {
    if (first.kind === 'unknown') this.giveUpOn?.(second, first);
    else this.giveUpOn?.(first, second);
    return 'unknown';
  }
}

/** A wildcard without a bound of its own still has that of its type parameter. */
function upperOf(argument: Type, parameter: TypeVariable | undefined): Type {
  if (argument.kind !== 'wildcard') return argument;
  return argument.upper ?? intersection(parameter ? upperBounds(parameter).map(erasure) : []);
}

export function isSubtype(sub: Type, sup: Type, allowsUnchecked = false): Verdict {
  return new Subtyping().isSubtype(sub, sup, allowsUnchecked);
}
