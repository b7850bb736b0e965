import {
  type Bindings,
  erasure,
  findPart,
  isIdentical,
  isObject,
  mapVariables,
  OBJECT,
  substitute,
} from '../../project/model/forms.js';
import { supertypeNamed } from '../../project/model/hierarchy.js';
import type { Type, TypeVariable, Verdict } from '../../project/model/model.js';
import { type Library, libraryType } from './conversions.js';
import { capture, greatestLowerBound, leastUpperBound, type OpenVariable } from './lattice.js';
import { Subtyping } from './subtyping.js';
import { all, both } from './verdict.js';

export interface Bounds {
  equal?: Type;
  readonly lower: Type[];
  readonly upper: Type[];
  isThrown?: boolean;
  /** An unknown type that would have been a bound. With one, only an equality can still resolve the variable. */
  doubt?: Type;
}

/** The bound set of JLS 18.1.3, with incorporation (18.3) as bounds are added, and resolution (18.4). */
export class Inference extends Subtyping {
  readonly #bounds = new Map<Type, Bounds>();
  readonly #captures = new Set<Type>();

  constructor(private readonly library: Library) {
    super();
  }

  /** Makes a variable for each type parameter, and gives the bindings with those added. */
  declare(parameters: readonly TypeVariable[], known: Bindings): Bindings {
    if (parameters.length === 0) return known;
    const bindings = new Map(known);
    for (const parameter of parameters) {
      const variable: TypeVariable = { kind: 'variable', name: parameter.name, bounds: [] };
      bindings.set(parameter, variable);
      this.#bounds.set(variable, { lower: [], upper: [] });
    }
    for (const parameter of parameters) {
      for (const bound of parameter.bounds)
        this.isSubtype(substitute(parameter, bindings), substitute(bound, bindings));
    }
    return bindings;
  }

  /** The bounds of a variable that is still to be inferred; undefined for any other type. */
  boundsOf(type: Type): Bounds | undefined {
    return this.#bounds.get(this.current(type));
  }

  /** The variables still to be inferred that a type mentions. */
  variablesIn(type: Type): Type[] {
    const found: Type[] = [];
    if (this.#bounds.size === 0) return found;
    findPart(this.partly(type), (part) => {
      if (this.#bounds.has(part) && !found.includes(part)) found.push(part);
      return false;
    });
    return found;
  }

  /** Captures a type whose wildcards may be bounded by variables still to be inferred. */
  capture(type: Type): Type {
    const captured = capture(type);
    if (captured === type || captured.kind !== 'class' || type.kind !== 'class') return captured;
    captured.arguments.forEach((argument, index) => argument === type.arguments[index] || this.#captures.add(argument));
    return captured;
  }

  /** The type with what has been inferred so far. */
  partly(type: Type): Type {
    return mapVariables(type, (variable) => {
      const equal = this.#bounds.get(variable)?.equal;
      return equal ? this.partly(equal) : variable;
    });
  }

  /** The type with all its variables resolved. */
  instantiate(type: Type): Type {
    if (this.#bounds.size === 0) return type;
    for (const variable of this.variablesIn(type)) this.#resolve(variable);
    const proper = this.partly(type);
    findPart(proper, (part) => this.#closeCapture(part));
    return proper;
  }

  /** The variable and those whose resolution it depends on. */
  dependenciesOf(variables: readonly Type[]): Set<Type> {
    const found = new Set(variables);
    for (const variable of found) {
      const { lower = [], upper = [] } = this.#bounds.get(variable) ?? {};
      for (const bound of [...lower, ...upper]) for (const other of this.variablesIn(bound)) found.add(other);
    }
    return found;
  }

  override giveUpOn(type: Type, cause: Type): void {
    for (const variable of this.dependenciesOf(this.variablesIn(type))) {
      const bounds = this.#bounds.get(variable);
      if (bounds) bounds.doubt ??= cause;
    }
  }

  override current(type: Type): Type {
    let found = type;
    while (found.kind === 'variable') {
      const equal = this.#bounds.get(found)?.equal;
      if (!equal) break;
      found = equal;
    }
    return found;
  }

  protected override record(sub: Type, sup: Type, relation: 'subtype' | 'same'): Verdict | undefined {
    // A nested call is inferred a second time once its target is known, and must match its capture from the first time.
    const isRecapture =
      sup.kind === 'variable' && !!sup.captured && this.#captures.has(sub) && !this.#captures.has(sup);
    if (relation === 'same' && isRecapture) return 'yes';
    const [below, above] = [this.#bounds.get(sub), this.#bounds.get(sup)];
    if ((!below && !above) || sub.kind === 'unknown' || sup.kind === 'unknown') return undefined;
    if (relation === 'same') return below ? this.#equate(sub, sup) : this.#equate(sup, sub);
    const first = below ? this.#addUpper(below, sup) : 'yes';
    return both(first, above ? this.#addLower(above, sub) : 'yes');
  }

  #has(bounds: readonly Type[], type: Type): boolean {
    if (type.kind === 'variable') return bounds.includes(type);
    const wanted = this.partly(type);
    return bounds.some(
      (bound) => bound === type || (bound.kind === type.kind && isIdentical(this.partly(bound), wanted)),
    );
  }

  /** Two inference variables need no incorporation here: tother other bounds are propagated from one to the other. */
  #relate(lower: Type, upper: Type): Verdict {
    return this.boundsOf(lower) && this.boundsOf(upper) ? 'yes' : this.isSubtype(lower, upper, true);
  }

  #addLower(bounds: Bounds, type: Type): Verdict {
    if (bounds.equal) return this.isSubtype(type, bounds.equal, true);
    if (this.#has(bounds.lower, type)) return 'yes';
    bounds.lower.push(type);
    return all([...bounds.upper], (upper) => this.#relate(type, upper));
  }

  #addUpper(bounds: Bounds, type: Type): Verdict {
    if (this.#has(bounds.upper, type)) return 'yes';
    const others = [...bounds.upper];
    bounds.upper.push(type);
    for (const other of others) this.#agreeOnArguments(other, type);
    return all([...bounds.lower], (lower) => this.#relate(lower, type));
  }

  /** JLS 18.3.1: no type has two parameterizations of one class among its supertypes. */
  #agreeOnArguments(first: Type, second: Type): void {
    if (first.kind !== 'class' || second.kind !== 'class') return;
    const one = supertypeNamed(first, second.name) ?? first;
    const other = supertypeNamed(second, one.name);
    one.arguments.forEach((argument, index) => {
      const rival = other?.arguments[index];
      if (rival && rival.kind !== 'wildcard' && argument.kind !== 'wildcard') this.isSame(argument, rival);
    });
  }

  #equate(variable: Type, type: Type): Verdict {
    const bounds = this.#bounds.get(variable);
    if (!bounds || this.variablesIn(type).includes(variable)) return 'no';
    bounds.equal = type;
    if (bounds.doubt) this.giveUpOn(type, bounds.doubt);
    const other = this.#bounds.get(type);
    if (other && bounds.isThrown) other.isThrown = true;

    const lower = all(bounds.lower, (bound) => this.isSubtype(bound, type, true));
    const upper = all(bounds.upper, (bound) => this.isSubtype(type, bound, true));

    return both(lower, upper);
  }

  #resolve(variable: Type): void {
    for (let open = this.current(variable); this.variablesIn(open).length > 0; open = this.current(open)) {
      this.#resolveSome(this.#independentGroup(this.variablesIn(open).slice(0, 1)));
    }
  }

  /** Variables that depend on each other and on no others, among those that `start` depends on. */
  #independentGroup(start: readonly Type[]): Type[] {
    const group = this.dependenciesOf(start);
    for (const member of group) {
      const { lower = [], upper = [] } = this.#bounds.get(member) ?? {};
      const nested = [...lower, ...upper].flatMap((bound) => (this.boundsOf(bound) ? [] : this.variablesIn(bound)));
      const inner = nested.find((other) => other !== member && this.dependenciesOf([other]).size < group.size);
      if (inner) return this.#independentGroup([inner]);
    }
    return [...group];
  }

  /** As javac does: all that have proper lower bounds at once, and only failing that those with upper bounds. */
  #resolveSome(group: readonly Type[]): void {
    const proper = (types: readonly Type[]): Type[] =>
      types.filter((type) => this.variablesIn(type).length === 0).map((type) => this.partly(type));
    const doubt = group.map((variable) => this.#bounds.get(variable)?.doubt).find(Boolean);
    const steps: ((bounds: Bounds) => Type | undefined)[] = [
      () => doubt,
      ({ lower }) => (proper(lower).length > 0 ? leastUpperBound(proper(lower)) : undefined),
      (bounds) => this.#uncheckedException(bounds),
      ({ upper }) => (proper(upper).length > 0 ? greatestLowerBound(proper(upper)) : undefined),
      ({ upper }) => greatestLowerBound(upper.map((bound) => erasure(this.partly(bound)))),
    ];
    for (const step of steps) {
      const choices = group.map((variable) => step(this.#bounds.get(variable) ?? { lower: [], upper: [] }));
      group.forEach((variable, index) => {
        const choice = choices[index];
        if (choice && this.boundsOf(variable)) this.#equate(this.current(variable), choice);
      });
      if (choices.some(Boolean)) return;
    }
  }

  #uncheckedException({ isThrown, upper }: Bounds): Type | undefined {
    if (!isThrown) return undefined;
    const unchecked = libraryType(this.library, 'java.lang.RuntimeException');
    const allows = (bound: Type): boolean =>
      !!this.boundsOf(bound) || isObject(bound) || (bound.kind === 'class' && !!supertypeNamed(unchecked, bound.name));
    return upper.every(allows) ? unchecked : undefined;
  }

  #closeCapture(part: Type): false {
    if (!this.#captures.delete(part) || part.kind !== 'variable') return false;
    const open = part as OpenVariable & { captured: Type };
    open.bounds = part.bounds.map((bound) => this.instantiate(bound));
    open.captured = this.instantiate(part.captured ?? OBJECT) as never;
    return false;
  }
}
