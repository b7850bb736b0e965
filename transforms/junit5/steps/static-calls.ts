import { memberNameNodeOf, methodsNamed, type Node, receiverOf, simpleNameOf } from 'jvmshift';
import type { Migration } from '../migration.js';
import { ASSERTION_CLASSES, ASSUME, isOld } from '../names.js';

/** Writes calls of the new static methods in the style of the old ones: qualified, imported one by one, or with a `*`. */
export class StaticCalls {
  /** The names of the calls without a receiver that do not go to JUnit. */
  readonly #foreignNames: ReadonlySet<string>;

  constructor(private readonly migration: Migration) {
    const old = new Set(migration.uses.map(({ node }) => node));
    const foreign = migration.root.calls().filter(({ node, receiver }) => !receiver && !old.has(node));
    this.#foreignNames = new Set([...foreign].map(({ name }) => name ?? ''));
  }

  /** What to write for a method at a place: its name, with its class if the name means something else there. */
  nameFor(owner: string, method: string, at: Node): string {
    const { root, analysis } = this.migration;
    const imports = this.migration.imports.filter(({ isStatic, name }) => isStatic && !isOld(name));
    const isDeclared = analysis
      .enclosingClassesOf(at)
      .some((info) => analysis.allMethodsNamed(info, method).some((other) => !isOld(other.owner.name)));
    const namesake = imports.find(({ name }) => simpleNameOf(name) === method);
    if (namesake?.name === `${owner}.${method}` && !isDeclared) return method;
    if (isDeclared || namesake || this.#isForeign(owner, method))
      return `${this.migration.nameFor(owner, at)}.${method}`;
    root.addImport(`static ${owner}.${this.#takesWildcard(owner) ? '*' : method}`);
    return method;
  }

  /** Makes a call or a method reference go to another static method. */
  redirect(call: Node, owner: string, method: string): void {
    const [receiver, name] = [receiverOf(call), memberNameNodeOf(call)];
    this.migration.claim(receiver, name);
    receiver?.replaceWith(this.migration.nameFor(owner, receiver));
    const written = receiver ? method : this.nameFor(owner, method, call);
    if (name && name.text !== written) name.replaceWith(written);
  }

  #isForeign(owner: string, method: string): boolean {
    const isFromOwner = this.migration.imports.some(({ name }) => name === `${owner}.*`);
    return this.#foreignNames.has(method) && !isFromOwner;
  }

  /** The new class has more methods than the old one, and these must not get in the way of others. */
  #takesWildcard(owner: string): boolean {
    const { types } = this.migration;
    const old = owner.endsWith('.Assumptions') ? [ASSUME] : owner.endsWith('.Assertions') ? ASSERTION_CLASSES : [];
    const wildcards = this.migration.imports.filter(({ isStatic, name }) => isStatic && name.endsWith('.*'));
    const info = types.classNamed(owner);
    if (!info || !wildcards.some(({ name }) => old.some((each) => name === `${each}.*`))) return false;
    return ![...this.#foreignNames].some((name) => methodsNamed(info, name).length > 0 && name.startsWith('ass'));
  }
}

const BY_MIGRATION = new WeakMap<Migration, StaticCalls>();

export function staticCallsOf(migration: Migration): StaticCalls {
  const calls = BY_MIGRATION.get(migration) ?? new StaticCalls(migration);
  BY_MIGRATION.set(migration, calls);
  return calls;
}
