import type { ClassInfo, Node, ProjectIndex, Type, Types } from 'jvmshift';
import { rawTypeOf } from '../../classes.js';
import { Flow } from './flow.js';
import { fileMindingIdentity } from './identity-elsewhere.js';
import { comparesContent, entersIdentityContainer, identityUseOf } from './identity-uses.js';

/** Follows a new object through a file, to code that would behave otherwise with a shared one. */
export class IdentitySearch {
  readonly #flow: Flow;
  /** By class, the expressions from which an earlier search found nothing. */
  readonly #harmless = new Map<string, Set<Node>>();

  constructor(
    root: Node,
    private readonly types: Types<Node>,
    private readonly path: string,
    private readonly project: ProjectIndex,
  ) {
    this.#flow = new Flow(root, types);
  }

  whyItMatters(creation: Node, info: ClassInfo): string | undefined {
    const created = rawTypeOf(info);
    const harmless = this.#harmless.get(info.name) ?? new Set<Node>();
    const reached = new Set([creation]);
    for (const value of reached) {
      const type = this.types.typeOf(value);
      if (isDeadEnd(type)) continue;
      const mayBeIt = this.types.isSubtypeOf(created, type) !== 'no' || type.kind === 'variable';
      const use = this.#useOf(value, mayBeIt);
      if (use) return `it may be ${use} on line ${value.line}, where identity matters`;
      // What a box's own methods return is not the box.
      if (value.fieldName === 'object' && type.kind === 'class' && type.name === info.name) continue;
      const { next, exits = [] } = this.#flow.from(value);
      const file = mayBeIt
        ? exits.map((exit) => fileMindingIdentity(exit, this.path, this.project)).find(Boolean)
        : undefined;
      if (file) return `its identity may matter in ${file}`;
      for (const node of next) if (!harmless.has(node)) reached.add(node);
    }
    for (const node of reached) harmless.add(node);
    this.#harmless.set(info.name, harmless);
    return undefined;
  }

  #useOf(value: Node, mayBeIt: boolean): string | undefined {
    if (!mayBeIt) return comparesContent(value) ? 'compared by an atomic reference' : undefined;
    return entersIdentityContainer(value, this.types) ? 'held weakly or by identity' : identityUseOf(value, this.types);
  }
}

function isDeadEnd(type: Type): boolean {
  return type.kind === 'primitive' || (type.kind === 'class' && type.name === 'java.lang.String');
}
