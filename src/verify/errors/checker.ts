import type { ClassInfo } from '../../project/model/model.js';
import { nearest } from '../../source/errors.js';
import type { NodeTypes, SyntaxNode } from '../../syntax/node.js';
import type { Context } from '../../types/context.js';
import type { CheckResult, CompileError, ErrorCode, NameKind, Unchecked } from './contracts.js';
import { className } from './wording.js';

export type Check = (checker: Checker, node: SyntaxNode) => void;

/** Checks, each with the node types that it is run on. */
export type Checks = readonly (readonly [NodeTypes, Check])[];

export interface MissingName {
  readonly name: string;
  readonly kind: NameKind;
  readonly owner?: ClassInfo | undefined;
  /** The names that are declared in its place. It is called only if a suggestion is wanted. */
  readonly declared?: () => Iterable<string>;
}

const MAX_NEAR_NAMES = 3;

function nearNamesOf({ name, declared }: MissingName): string[] {
  const left = new Set(declared?.());
  const found: string[] = [];
  left.delete(name);
  for (let next = nearest(name, left); next && found.length < MAX_NEAR_NAMES; next = nearest(name, left)) {
    found.push(next);
    left.delete(next);
  }
  return found;
}

function keyOf(code: ErrorCode, message: string): string {
  return `${code}: ${message.replace(/ on line \d+/g, '')}`;
}

/** Collects what the checks of one file find. */
export class Checker {
  readonly #errors = new Map<string, CompileError>();
  readonly #unchecked = new Map<SyntaxNode, Unchecked>();

  constructor(readonly context: Context) {}

  get result(): CheckResult {
    const inOrder = <Item extends { node: SyntaxNode }>(items: Iterable<Item>): Item[] =>
      [...items].sort((first, second) => first.node.start - second.node.start);
    return { errors: inOrder(this.#errors.values()), unchecked: inOrder(this.#unchecked.values()) };
  }

  error(node: SyntaxNode, code: ErrorCode, message: string, related?: SyntaxNode | null): void {
    this.#add({ node, code, message, key: keyOf(code, message), ...(related && { related }) });
  }

  undeclared(node: SyntaxNode, missing: MissingName): void {
    const { name, kind, owner } = missing;
    const message = owner ? `${className(owner)} has no ${kind} "${name}"` : `there is no ${kind} "${name}"`;
    const key = keyOf('undeclared', message);
    const nearNames = nearNamesOf(missing);
    this.#add({ node, code: 'undeclared', message, key, name, nameKind: kind, nearNames, ...(owner && { owner }) });
  }

  unchecked(node: SyntaxNode, reason: string): void {
    if (!this.#unchecked.has(node)) this.#unchecked.set(node, { node, reason });
  }

  #add(error: CompileError): void {
    this.#errors.set(`${error.node.start} ${error.node.end} ${error.key}`, error);
  }
}
