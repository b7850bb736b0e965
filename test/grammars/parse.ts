import { Language, type Node, Parser } from 'web-tree-sitter';
import { wasmPath } from '../../scripts/grammar-fingerprint.mjs';

/** Parses with the committed wasm alone, so that these tests say nothing about src/. */
export async function parserOf(language: string) {
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(wasmPath(language)));
  return <T>(source: string, read: (root: Node) => T): T => {
    const tree = parser.parse(source)!;
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}
