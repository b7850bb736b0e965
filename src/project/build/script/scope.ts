import { collectionFactory } from './library.js';
import { callMember } from './members.js';
import type { Script } from './parser.js';
import { assigned, type Call, Closure, type ScriptObject, type Site, type Value } from './values.js';

/** What a name without a receiver means: a variable, else a member of a delegate, the innermost first. */
export class Scope {
  /** A function is kept as `name()`. */
  readonly variables = new Map<string, Value>();
  readonly #delegates: readonly ScriptObject[];

  constructor(
    readonly script: Script,
    private readonly outer: Scope | undefined,
    delegate?: ScriptObject,
  ) {
    const inherited = outer ? outer.#delegates : [];
    this.#delegates = delegate ? [delegate, ...inherited] : inherited;
  }

  get(name: string): Value {
    const variables = this.#declaring(name);
    if (variables) return variables.get(name);
    if (name === 'this' || name === 'delegate') return this.#delegates[0];
    const value = this.#property(name);
    return value === undefined ? this.#delegates.find((each) => each.propertyMissing)?.propertyMissing?.(name) : value;
  }

  set(name: string, value: Value, site: Site): void {
    const variables = this.#declaring(name);
    if (variables) variables.set(name, assigned(variables.get(name), value, site));
    else this.#delegates[0]?.assign?.(name, value, site);
  }

  call(name: string, call: Call): Value {
    const declared = this.#declaring(`${name}()`)?.get(`${name}()`) ?? this.#declaring(name)?.get(name);
    if (declared instanceof Closure) return declared.run(call.closure ? [...call.values, call.closure] : call.values);
    const factory = collectionFactory(name);
    if (factory) return factory(call);
    const knows = (delegate: ScriptObject): boolean =>
      delegate.method?.(name) !== undefined || delegate.property?.(name) instanceof Closure;
    return callMember(this.#delegates.find(knows) ?? this.#delegates[0], name, call);
  }

  #property(name: string): Value {
    for (const delegate of this.#delegates) {
      const value = delegate.property?.(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  #declaring(name: string): Map<string, Value> | undefined {
    if (this.variables.has(name)) return this.variables;
    return this.outer ? this.outer.#declaring(name) : undefined;
  }
}
