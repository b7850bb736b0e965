import type { NewCode } from '../edit/code.js';
import { FIELD_DECLARATIONS, METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { NodeTypes } from '../syntax/node.js';
import { checkNodeType } from '../syntax/parser.js';
import { Call, ConstructorCall } from './call-views.js';
import type { Document } from './document.js';
import { Node, type ReportOptions } from './node.js';
import { type NodeFilter, passes } from './node-filter.js';
import { Match, matchesIn, type MatchOf, type MatchOptions } from './match.js';
import { type Field, fieldsOf, Import, Method, TypeDeclaration } from './structure/views.js';
import { View } from './view.js';

export type { NodeFilter };
export type Item = Node | View;

/** A value, or a function that makes one for each item. */
export type PerItem<T, Value> = Value | ((item: T, index: number) => Value);

function valueFor<T, Value>(value: PerItem<T, Value>, item: T, index: number): Value {
  return typeof value === 'function' ? (value as (item: T, index: number) => Value)(item, index) : value;
}

/** Nodes or views of one file, in source order. */
export class Collection<T = Node> implements Iterable<T> {
  /** @internal */
  constructor(
    private readonly items: readonly T[],
    private readonly document: Document,
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]();
  }

  size(): number {
    return this.items.length;
  }

  get length(): number {
    return this.items.length;
  }

  toArray(): T[] {
    return [...this.items];
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** The item at `index`, counted from the end when negative. */
  get(index = 0): T | undefined {
    return this.items.at(index);
  }

  /** A collection of just the item at `index`, as in jscodeshift; `get` gives the item itself. */
  at(index: number): Collection<T> {
    return this.#of(this.items.slice(index, index === -1 ? undefined : index + 1));
  }

  filter(predicate: (item: T, index: number) => unknown): Collection<T> {
    return this.#of(this.items.filter((item, index) => predicate(item, index)));
  }

  forEach(visit: (item: T, index: number) => void): this {
    this.items.forEach((item, index) => visit(item, index));
    return this;
  }

  /** Where the results are nodes or views, arrays are flattened and null and repeats dropped, as in jscodeshift. */
  map<U extends Item>(convert: (item: T, index: number) => U | readonly U[] | null | undefined): Collection<U>;
  map<U>(convert: (item: T, index: number) => U): Collection<U>;
  map(convert: (item: T, index: number) => unknown): Collection<unknown> {
    const results = this.items.map((item, index) => convert(item, index));
    const flattened = results.flatMap((result) => result ?? []);
    return this.#of(flattened.every(isItem) ? [...new Set(flattened)] : results);
  }

  /** The items as text, for a collection that `map` has made of names. */
  join(separator?: string): string {
    return this.items.join(separator);
  }

  some(predicate: (item: T, index: number) => unknown): boolean {
    return this.items.some((item, index) => predicate(item, index));
  }

  every(predicate: (item: T, index: number) => unknown): boolean {
    return this.items.every((item, index) => predicate(item, index));
  }

  /** The nodes of a type below the items. */
  find(type: NodeTypes, filter?: NodeFilter): Collection<Node> {
    this.#checkTypes(type);
    return this.#of(this.#below(type).filter((node) => !filter || passes(node, filter)));
  }

  /** For each item, its nearest ancestor of a type that passes the filter. */
  closest(type: NodeTypes, filter?: NodeFilter): Collection<Node> {
    this.#checkTypes(type);
    return this.map((item) => {
      let node = nodeOf(item).closest(type);
      while (node && filter && !passes(node, filter)) node = node.closest(type);
      return node;
    });
  }

  /** The places in the items, themselves included, that fit a pattern such as `$L.add($X)`. */
  match<const Pattern extends string>(pattern: Pattern, options: MatchOptions = {}): Collection<MatchOf<Pattern>> {
    return this.#of(matchesIn(this.items.flatMap(nodesOf), pattern, options) as MatchOf<Pattern>[]);
  }

  /** The method calls below the items; with a name, only those, which are found without a walk. */
  calls(name?: string): Collection<Call> {
    checkName(name);
    const named = (word: string): Node[] =>
      this.#gather((node) => node.occurrences(word).flatMap((found) => found.closest('method_invocation') ?? []));
    const canSearch = name !== undefined && this.document.language === 'java';
    const calls = (canSearch ? named(name) : this.#below('method_invocation')).map((node) => new Call(node));
    return this.#of(name === undefined ? calls : calls.filter((call) => call.name === name && this.#holds(call.node)));
  }

  constructorCalls(name?: string): Collection<ConstructorCall> {
    return this.#named(
      this.#below('object_creation_expression').map((node) => new ConstructorCall(node)),
      name,
    );
  }

  methods(name?: string): Collection<Method> {
    return this.#named(
      this.#below(METHOD_DECLARATIONS).map((node) => new Method(node)),
      name,
    );
  }

  types(name?: string): Collection<TypeDeclaration> {
    return this.#named(
      this.#below(TYPE_DECLARATIONS).map((node) => new TypeDeclaration(node)),
      name,
    );
  }

  fields(name?: string): Collection<Field> {
    return this.#named(this.#below(FIELD_DECLARATIONS).flatMap(fieldsOf), name);
  }

  imports(name?: string): Collection<Import> {
    return this.#named(
      this.#below('import_declaration').map((node) => new Import(node)),
      name,
    );
  }

  /** The order in which to edit: an item comes after those inside it, so that it can take their edits along. */
  innermostFirst(): Collection<T> {
    return this.#of(this.#innermostFirst().map(([, item]) => item));
  }

  /** A function may return null or undefined to leave an item as it is. For matches, a string may hold `$X`. */
  replaceWith(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this {
    return this.#edit(newCode, message, (item, value) =>
      item instanceof Match && typeof newCode === 'string' ? item.fill(newCode) : item.replaceWith(value),
    );
  }

  insertBefore(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this {
    return this.#edit(newCode, message, (item, value) => item.insertBefore(value));
  }

  insertAfter(newCode: PerItem<T, NewCode | null | undefined>, message?: string): this {
    return this.#edit(newCode, message, (item, value) => item.insertAfter(value));
  }

  remove(message?: string): this {
    let outer: T | undefined;
    const outermostFirst = this.items.toSorted((a, b) => nodeOf(a).start - nodeOf(b).start || endOf(b) - endOf(a));
    for (const item of outermostFirst) {
      const node = nodeOf(item);
      if (outer && nodeOf(outer) !== node && nodesOf(outer).some((removed) => removed.contains(node))) continue;
      if (item instanceof Match) {
        if (!item.remove(message)) continue;
      } else asItem(item).remove(message);
      if (!node.isIgnored) outer = item;
    }
    return this;
  }

  report(message: PerItem<T, string>, options?: ReportOptions): this {
    return this.forEach((item, index) => asItem(item).report(valueFor(message, item, index), options));
  }

  /** The whole file with all edits made. */
  toSource(): string {
    return this.document.pass.editor.render();
  }

  #of<U>(items: readonly U[]): Collection<U> {
    return new Collection(items, this.document);
  }

  #named<U extends { readonly name: string | null }>(views: readonly U[], name: string | undefined): Collection<U> {
    checkName(name);
    return this.#of(name === undefined ? views : views.filter((view) => view.name === name));
  }

  #checkTypes(types: NodeTypes): void {
    for (const type of [types].flat()) {
      if (typeof type !== 'string') throw new TypeError("a node type is a string, as in find('method_invocation')");
      checkNodeType(type, this.document.language);
    }
  }

  #holds(node: Node): boolean {
    return this.items.flatMap(nodesOf).some((holder) => holder !== node && holder.contains(node));
  }

  #below(types: NodeTypes): Node[] {
    return this.#gather((node) => node.descendants(types));
  }

  #gather(search: (node: Node) => Node[]): Node[] {
    const found = [...new Set(this.items.flatMap(nodesOf).flatMap(search))];
    return found.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  #innermostFirst(): [index: number, item: T][] {
    return [...this.items.entries()].sort(([, a], [, b]) => endOf(a) - endOf(b) || nodeOf(b).start - nodeOf(a).start);
  }

  #edit(
    newCode: PerItem<T, NewCode | null | undefined>,
    message: string | undefined,
    write: (item: Item, value: NewCode) => void,
  ): this {
    for (const [index, item] of this.#innermostFirst()) {
      nodeOf(item).change(message, () => {
        const value = valueFor(newCode, item, index);
        if (value !== null && value !== undefined) write(asItem(item), value);
      });
    }
    return this;
  }
}

function checkName(name: unknown): void {
  if (name !== undefined && typeof name !== 'string') {
    throw new TypeError("views are chosen by a name, as in calls('size'); for anything else use filter()");
  }
}

export function isItem(value: unknown): value is Item {
  return value instanceof Node || value instanceof View;
}

function asItem(item: unknown): Item {
  if (isItem(item)) return item;
  throw new TypeError(`this needs a collection of nodes or views, and it holds ${typeof item} values`);
}

function nodeOf(item: unknown): Node {
  return asItem(item).node;
}

function nodesOf(item: unknown): readonly Node[] {
  return item instanceof Match ? item.nodes : [nodeOf(item)];
}

function endOf(item: unknown): number {
  return nodesOf(item).at(-1)?.end ?? 0;
}
