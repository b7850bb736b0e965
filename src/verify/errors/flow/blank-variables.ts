import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../../../types/context.js';
import { meaningOf } from '../../../types/scopes/names.js';
import { declaredField, expressionNamedBy, isSameField } from '../../../types/scopes/variables.js';

/** What is known at one point of the code, with a bit for each variable. */
export interface State {
  /** Definitely assigned. */
  readonly definite: bigint;
  /** Not definitely unassigned. */
  readonly possible: bigint;
}

/** The states after a condition when it is true, and when it is false. */
export type Branches = readonly [State, State];

export const NOTHING_ASSIGNED: State = { definite: 0n, possible: 0n };
/** JLS 16: where no run arrives, every variable is both definitely assigned and definitely unassigned. */
export const UNREACHED: State = { definite: -1n, possible: 0n };

export function merge(first: State, second: State): State {
  return { definite: first.definite & second.definite, possible: first.possible | second.possible };
}

/** A read or write, and the identifier that declares the variable. */
export interface Use {
  readonly node: SyntaxNode;
  readonly declaration: SyntaxNode;
}

/** Locals or final fields that are declared without a value, and the uses of them that break a rule of JLS 16. */
export class BlankVariables {
  readonly earlyReads: Use[] = [];
  readonly laterWrites: Use[] = [];
  readonly #bits = new Map<SyntaxNode, bigint>();
  readonly #byName = new Map<string, SyntaxNode>();
  readonly #writes: bigint[] = [];

  constructor(
    private readonly context: Context,
    declarations: readonly SyntaxNode[],
    private readonly kind: 'locals' | 'fields',
  ) {
    for (const declaration of declarations) {
      this.#bits.set(declaration, 1n << BigInt(this.#bits.size));
      this.#byName.set(declaration.text, declaration);
    }
  }

  get writeCount(): number {
    return this.#writes.length;
  }

  writtenSince(count: number): bigint {
    return this.#writes.slice(count).reduce((all, bit) => all | bit, 0n);
  }

  unassignedIn({ definite }: State): SyntaxNode[] {
    return [...this.#bits].flatMap(([declaration, bit]) => (definite & bit ? [] : [declaration]));
  }

  has(name: SyntaxNode): boolean {
    return this.#useAt(name) !== undefined;
  }

  /** The code of another class may read a final field at any time. */
  withFieldsSet(state: State): State {
    return this.kind === 'fields' ? { ...state, definite: UNREACHED.definite } : state;
  }

  /** Like `read`, undefined where the node is about none of these variables. */
  declare(declarator: SyntaxNode, state: State): State | undefined {
    const bit = this.kind === 'locals' && this.#bits.get(declarator.field('name') ?? declarator);
    return bit ? { definite: state.definite & ~bit, possible: state.possible & ~bit } : undefined;
  }

  read(name: SyntaxNode, state: State): State | undefined {
    const use = this.#useAt(name);
    if (use && !(state.definite & use.bit)) this.earlyReads.push(use);
    return use && state;
  }

  write(name: SyntaxNode, state: State): State {
    const use = this.#useAt(name);
    if (!use) return state;
    if (state.possible & use.bit) this.laterWrites.push(use);
    if (!(state.definite & use.bit)) this.#writes.push(use.bit);
    return { definite: state.definite | use.bit, possible: state.possible | use.bit };
  }

  #useAt(node: SyntaxNode): (Use & { readonly bit: bigint }) | undefined {
    const isOfThis = node.type === 'field_access' && this.kind === 'fields' && node.field('object')?.type === 'this';
    const name = isOfThis ? node.field('field') : node;
    const namesake = name?.type === 'identifier' ? this.#byName.get(name.text) : undefined;
    if (!namesake || (!isOfThis && expressionNamedBy(node) !== node)) return undefined;
    const meaning = meaningOf(this.context, node);
    const isField = meaning.kind === 'field' && isSameField(declaredField(this.context, namesake), meaning.field);
    const declaration = meaning.kind === 'local' ? meaning.declaration : isField ? namesake : undefined;
    const bit = declaration && this.#bits.get(declaration);
    return declaration && bit ? { node, declaration, bit } : undefined;
  }
}
