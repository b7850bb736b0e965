import type * as TreeSitter from 'web-tree-sitter';
import { SourceError } from '../source/errors.js';
import { Lines, type Range } from '../source/lines.js';
import type { Language } from './language.js';
import { hasEscapeInCode } from './lexer.js';
import { checkNesting } from './limits.js';
import { NAMES, SyntaxNode } from './node.js';
import { parseNative } from './parser.js';

/** @internal */
export type NodeClass<N extends SyntaxNode> = new (
  tree: SyntaxTree<N>,
  native: TreeSitter.Node,
  parent: N | null,
  index: number,
) => N;

/** One parsed text. It holds memory outside the JavaScript heap, so call `dispose` in a `finally`. */
export class SyntaxTree<N extends SyntaxNode = SyntaxNode> {
  readonly source: string;
  readonly language: Language;
  readonly root: N;
  readonly lines: Lines;
  /** Whether a name may be written with a Unicode escape, so that a search of the text would miss it. */
  readonly mayEscapeNames: boolean;
  #native: TreeSitter.Tree | undefined;
  #escapedNames: readonly N[] | undefined;

  /** @internal */
  constructor(source: string, language: Language, nodeClass: NodeClass<N>, parts?: readonly Range[]) {
    checkNesting(source, language, parts);
    this.source = source;
    this.language = language;
    this.mayEscapeNames = language === 'java' && hasEscapeInCode(source);
    this.#native = parseNative(source, language, parts);
    this.lines = new Lines(source);
    this.root = new nodeClass(this, this.#native.rootNode, null, 0);
  }

  get isDisposed(): boolean {
    return this.#native === undefined;
  }

  /** The identifiers that are written with a Unicode escape. */
  get escapedNames(): readonly N[] {
    return (this.#escapedNames ??= this.#findEscapedNames());
  }

  #findEscapedNames(): N[] {
    const names = new Set<N>();
    let node = this.root;
    for (const { index } of this.mayEscapeNames ? this.source.matchAll(/\\u/g) : []) {
      node = node.nodeAt({ start: index, end: index + 1 });
      if (node.is(NAMES)) names.add(node);
    }
    return [...names];
  }

  /** The first syntax error, if there is one. */
  get error(): SourceError | undefined {
    const place = this.root.firstError();
    if (!place) return undefined;
    const found = place.text
      .trimStart()
      .split(/[\r\n]/, 1)[0]
      ?.slice(0, 30);
    const cause = found ? `unexpected "${found}"` : `missing ${place.isNamed ? place.type : `"${place.type}"`}`;
    return new SourceError(`syntax error: ${cause}`, place.line, place.column);
  }

  dispose(): void {
    this.#native?.delete();
    this.#native = undefined;
  }
}

export function parse(source: string, language: Language): SyntaxTree {
  return new SyntaxTree(source, language, SyntaxNode);
}

/** Parses, hands the tree to `read`, and frees it. No node may outlive the call. */
export function withTree<Result>(source: string, language: Language, read: (tree: SyntaxTree) => Result): Result {
  const tree = parse(source, language);
  try {
    return read(tree);
  } finally {
    tree.dispose();
  }
}
