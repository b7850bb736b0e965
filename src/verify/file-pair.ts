import type { Range } from '../source/lines.js';
import { once } from '../source/once.js';
import type { Language } from '../syntax/language.js';
import { SyntaxNode } from '../syntax/node.js';
import { SyntaxTree } from '../syntax/tree.js';
import { createTypes } from '../types/file-types.js';
import type { FilePair, OpenVersion, Side, Versions } from './compare/versions.js';

/** The ranges to parse of each version; all of it where there are none. */
export type Parts = Readonly<Partial<Record<Side, readonly Range[]>>>;

/** Parses and attributes each version of a file when `read` first asks for it. No node may outlive the call. */
export function withFilePair<Result>(
  versions: Versions,
  path: string,
  language: Language,
  parts: Parts,
  read: (pair: FilePair) => Result,
): Result {
  const trees: SyntaxTree[] = [];
  const parse = (side: Side): SyntaxTree => {
    const tree = new SyntaxTree(versions.linesOf(side, path).text, language, SyntaxNode, parts[side]);
    trees.push(tree);
    return tree;
  };
  const open = (side: Side, tree: SyntaxTree, at: string): OpenVersion => {
    const types = once(() => createTypes(versions[side].open(tree, at)));
    return {
      side,
      root: tree.root,
      get types() {
        return types();
      },
    };
  };
  try {
    const tree = parse('after');
    const before = once(() => open('before', versions.isChanged(path) ? parse('before') : tree, path));
    // A search from the root would take as long as the tree is deep, for each name of a long expression.
    let lastFound: SyntaxNode | undefined;
    return read({
      versions,
      path,
      history: versions.historyOf(path),
      after: open('after', tree, versions.moved.newPathOf(path)),
      oldNodeAt: (range) => (lastFound = (lastFound ?? before().root).nodeAt(range)),
      get before() {
        return before();
      },
    });
  } finally {
    for (const tree of trees) tree.dispose();
  }
}
