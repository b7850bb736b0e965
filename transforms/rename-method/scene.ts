import { type Api, type MethodInfo, nameText, type Node, type Root, type Types, type Verdict } from 'jvmshift';
import { possibleTargets } from '../resolutions.js';
import type { Family } from './family.js';
import { keyOf } from './members.js';
import type { Renaming } from './renaming.js';

/** One file, and what is being renamed. */
export class Scene {
  readonly #keys: ReadonlySet<string>;

  constructor(
    readonly root: Root,
    private readonly api: Pick<Api, 'types' | 'project'>,
    readonly renaming: Renaming,
    private readonly family: Family,
  ) {
    this.#keys = new Set(family.keys);
  }

  get types(): Types<Node> {
    return this.api.types;
  }

  get project(): Api['project'] {
    return this.api.project;
  }

  isRenamed(method: MethodInfo | undefined): boolean {
    return method !== undefined && this.#keys.has(keyOf(method));
  }

  /** Whether a call, a method reference or a Groovy property means one of the renamed methods. */
  verdictOn(use: Node): Verdict {
    const resolution = this.types.targetOf(use);
    const targets = possibleTargets(resolution);
    const renamed = targets.filter((method) => this.isRenamed(method));
    if (resolution.kind === 'resolved' && (renamed.length > 0 || resolution.target.owner.origin === 'source')) {
      return renamed.length > 0 ? 'yes' : 'no';
    }
    // Groovy's pointer stands for all overloads.
    if (use.type === 'method_reference' && renamed.length > 0 && renamed.length === targets.length) return 'yes';
    const verdicts = this.family.patterns.map((pattern) => this.types.matchesMethod(use, pattern));
    if (verdicts.every((verdict) => verdict === 'no')) return 'no';
    // A pattern also matches what the class inherits from a missing supertype, which keeps its name.
    return verdicts.includes('yes') && (renamed.length > 0 || !this.family.isOwnMethod) ? 'yes' : 'unknown';
  }

  /** The calls and the method references or pointers that have this name. */
  callsOf(name: string): Node[] {
    const references = this.root.find('method_reference', (node) => nameText(nameNodeOf(node)) === name);
    return [...this.root.calls(name).map(({ node }) => node), ...references];
  }
}

/** A place that gets the new name, or that a person has to look at. */
export type Use =
  | { readonly place: Pick<Node, 'line' | 'isIgnored'>; rename(message: string): void }
  | { readonly place: Pick<Node, 'line' | 'report'>; readonly doubt: string; readonly certain?: boolean };

export function nameNodeOf(use: Node): Node | null {
  return use.field('name') ?? (use.type === 'method_reference' ? (use.children.at(-1) ?? null) : null);
}

/** The use if its target is renamed, a doubt if that is not known, and otherwise nothing. */
export function useIfRenamed(scene: Scene, node: Node, use: Use): Use[] {
  const verdict = scene.verdictOn(node);
  if (verdict !== 'unknown') return verdict === 'yes' ? [use] : [];
  const target = scene.types.targetOf(node);
  const reason = target.kind === 'unknown' ? target.reason : 'a supertype of its class is not known';
  const { name, to } = scene.renaming;
  const place = nameNodeOf(node) ?? node.field('field') ?? node;
  return [{ place, doubt: `this may call the ${name} that is now ${to}, and was left: ${reason}` }];
}
