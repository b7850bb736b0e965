import type * as TreeSitter from 'web-tree-sitter';
import { lastAtMost, type Range } from '../source/lines.js';
import { unescapeNames } from '../source/unicode-escapes.js';
import type { Language } from './language.js';
import type { SyntaxTree } from './tree.js';

/** One node type, or any of several. */
export type NodeTypes = string | readonly string[];

export const NAMES: readonly string[] = ['identifier', 'type_identifier'];

const NONE: readonly never[] = [];
/** tree-sitter's own search has a fixed cost, for which a node of about this length can be walked. */
const LONGEST_WALKED_NODE = 100;

interface KnownField<N> {
  readonly name: string;
  readonly nodes: readonly N[];
  readonly next: KnownField<N> | undefined;
}

/** An array that was filled one by one has room for 16 more, which adds up over a million nodes. */
function compact<Item>(items: readonly Item[]): readonly Item[] {
  return items.length > 0 ? items.slice() : NONE;
}

/**
 * A node of a syntax tree. There is one object for each node, so nodes can be compared with `===` and used as keys.
 * Children are made on first use and know their parent, which tree-sitter itself has to search for from the root.
 */
export class SyntaxNode implements Range {
  readonly tree: SyntaxTree;
  readonly start: number;
  readonly parent: this | null;
  readonly #native: TreeSitter.Node;
  readonly #index: number;
  #type: string | undefined;
  #end: number | undefined;
  #children: readonly this[] | undefined;
  #namedChildren: readonly this[] | undefined;
  /** Few are asked for, and a map for each node would take twice the memory. */
  #fields: KnownField<this> | undefined;

  /** @internal */
  constructor(tree: SyntaxTree, native: TreeSitter.Node, parent: SyntaxNode | null, index: number) {
    this.tree = tree;
    this.#native = native;
    this.#index = index;
    this.parent = parent as this | null;
    this.start = native.startIndex;
  }

  get #live(): TreeSitter.Node {
    if (this.tree.isDisposed)
      throw new Error('a syntax node was used after its file was done; keep plain data instead');
    return this.#native;
  }

  get type(): string {
    return (this.#type ??= this.#live.type);
  }

  get end(): number {
    if (this.#end === undefined) {
      const end = this.#live.endIndex;
      // tree-sitter's token for a line comment includes the CR of a CRLF.
      this.#end = end > this.start && this.tree.source[end - 1] === '\r' && this.isComment ? end - 1 : end;
    }
    return this.#end;
  }

  /** The source text as it was parsed. That of an identifier is its name, without Unicode escapes. */
  get text(): string {
    const text = this.tree.source.slice(this.start, this.end);
    return this.tree.mayEscapeNames && this.is(NAMES) ? unescapeNames(text) : text;
  }

  get language(): Language {
    return this.tree.language;
  }

  get line(): number {
    return this.tree.lines.lineAt(this.start);
  }

  get column(): number {
    return this.tree.lines.positionAt(this.start).column;
  }

  get endLine(): number {
    return this.tree.lines.lineAt(this.end);
  }

  /** False for keywords and punctuation, whose type is their text. */
  get isNamed(): boolean {
    return this.#live.isNamed;
  }

  get isComment(): boolean {
    return this.type === 'line_comment' || this.type === 'block_comment';
  }

  /** Every child, with keywords, punctuation and comments. */
  get children(): readonly this[] {
    if (this.#children) return this.#children;
    const Self = this.constructor as new (...parts: ConstructorParameters<typeof SyntaxNode>) => this;
    const natives = this.#live.children;
    return (this.#children =
      natives.length > 0 ? natives.map((child, index) => new Self(this.tree, child, this, index)) : NONE);
  }

  /** The children without keywords, punctuation and comments. */
  get namedChildren(): readonly this[] {
    return (this.#namedChildren ??= compact(this.children.filter((child) => child.isNamed && !child.isComment)));
  }

  /** The next child of the parent, whatever it is. */
  get nextSibling(): this | null {
    return this.parent?.children[this.#index + 1] ?? null;
  }

  get previousSibling(): this | null {
    return this.parent?.children[this.#index - 1] ?? null;
  }

  /** The next of the parent's `namedChildren`. */
  get next(): this | null {
    let node = this.nextSibling;
    while (node && (!node.isNamed || node.isComment)) node = node.nextSibling;
    return node;
  }

  get previous(): this | null {
    let node = this.previousSibling;
    while (node && (!node.isNamed || node.isComment)) node = node.previousSibling;
    return node;
  }

  /** The name of the parent's field that holds this node. */
  get fieldName(): string | null {
    return this.parent ? this.parent.#live.fieldNameForChild(this.#index) : null;
  }

  is(types: NodeTypes): boolean {
    return typeof types === 'string' ? this.type === types : types.includes(this.type);
  }

  field(name: string): this | null {
    return this.fields(name)[0] ?? null;
  }

  fields(name: string): readonly this[] {
    for (let known = this.#fields; known; known = known.next) if (known.name === name) return known.nodes;
    const nodes = this.#wrap(this.#live.childrenForFieldName(name)).filter((child) => !child.isComment);
    this.#fields = { name, nodes: compact(nodes), next: this.#fields };
    return this.#fields.nodes;
  }

  /** The first child of the given type; a keyword's type is its text. */
  child(types: NodeTypes): this | null {
    return this.children.find((child) => child.is(types)) ?? null;
  }

  /** From the parent up to the root. */
  *ancestors(): Generator<this> {
    for (let node = this.parent; node; node = node.parent) yield node;
  }

  /** The nearest ancestor of the given type. */
  closest(types: NodeTypes): this | null {
    let node = this.parent;
    while (node && !node.is(types)) node = node.parent;
    return node;
  }

  /** The nodes of the given type below this one, in source order with outer ones first. */
  descendants(types: NodeTypes): this[] {
    if (this.end - this.start <= LONGEST_WALKED_NODE) return this.#walk(types, []);
    const natives = this.#live.descendantsOfType(typeof types === 'string' ? types : [...types]);
    return this.#wrap(natives).filter((node) => node !== this);
  }

  /** The identifiers and keywords spelled `word` in this node. A text search finds them, which beats a walk. */
  occurrences(word: string): this[] {
    const found: this[] = [];
    const { text } = this;
    let from: this = this.#self;
    for (let at = text.indexOf(word); at >= 0 && word; at = text.indexOf(word, at + word.length)) {
      const range = { start: this.start + at, end: this.start + at + word.length };
      if (/\w/.test(text.charAt(at + word.length))) continue;
      from = from.nodeAt(range);
      const isWhole = from.start === range.start && from.end === range.end;
      if (isWhole && !from.type.endsWith('string_fragment')) found.push(from);
    }
    const escaped = (this.tree.escapedNames as this[]).filter((name) => name.text === word && this.contains(name));
    return escaped.length > 0 ? [...found, ...escaped].sort((a, b) => a.start - b.start) : found;
  }

  /** The smallest node of the tree that covers the range. The search starts here, so a node close by is quickest. */
  nodeAt(range: Range): this {
    let node = this.#enclosing(range);
    for (let child = node.#childCovering(range); child; child = node.#childCovering(range)) node = child;
    return node;
  }

  /** The leaves of this node in source order, without comments. */
  *tokens(): Generator<this> {
    const pending: this[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { children } = node;
      if (children.length === 0 && !node.isComment) yield node;
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as this);
    }
  }

  /** Whether the range, or the other node, lies within this one. */
  contains(other: Range): boolean {
    return this.start <= other.start && other.end <= this.end;
  }

  /** The first unexpected or missing piece of syntax at or below this node. */
  firstError(): this | null {
    if (!this.#live.hasError) return null;
    let node = this.#self;
    for (;;) {
      const faulty = node.children.find((child) => child.#live.hasError || child.#live.isError);
      if (!faulty) break;
      node = faulty;
    }
    // Recovery may wrap many good lines in one error; the parser gave up at the last of them.
    return node.type === 'ERROR' && node.endLine > node.line ? (node.children.at(-1) ?? node) : node;
  }

  get #self(): this {
    return this;
  }

  #walk(types: NodeTypes, found: this[]): this[] {
    for (const child of this.children) {
      if (child.is(types) && child.start < child.end) found.push(child);
      child.#walk(types, found);
    }
    return found;
  }

  #enclosing(range: Range): this {
    let node = this.#self;
    while (node.parent && !node.contains(range)) node = node.parent;
    return node;
  }

  #childCovering(range: Range): this | undefined {
    const child = this.children[lastAtMost(this.children, range.start, ({ start }) => start)];
    return child?.contains(range) ? child : undefined;
  }

  /** The `SyntaxNode`s for these tree-sitter descendants. The search for each starts at the one before. */
  #wrap(natives: readonly TreeSitter.Node[]): this[] {
    const found: this[] = [];
    let from = this.#self;
    for (const native of natives) {
      const range = { start: native.startIndex, end: native.startIndex + 1 };
      let node: this | undefined = from.#enclosing(range);
      while (node && node.#native.id !== native.id) node = node.#childCovering(range);
      // An empty node has no first character to find it by.
      node ??= this.children.find((child) => child.#native.id === native.id);
      if (node) found.push((from = node));
    }
    return found;
  }
}
