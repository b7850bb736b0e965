import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { wasmPath } from '../../scripts/grammar-fingerprint.mjs';

const FILE_NAMES = { groovy: /\.(groovy|gradle|gvy|gy|gsh)$|^Jenkinsfile/, java: /\.java$/, pom: /^pom\.xml$/ };

export function sourcesIn(folder, language) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && FILE_NAMES[language].test(entry.name))
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name))
    .sort();
}

/** A parser with our grammar, or with the one that ours extends. */
export async function parserFor(language, { stock = false } = {}) {
  const stockWasm = () =>
    createRequire(import.meta.url).resolve(`tree-sitter-${language}/tree-sitter-${language}.wasm`);
  await Parser.init();
  return new Parser().setLanguage(await Language.load(stock ? stockWasm() : wasmPath(language)));
}

export function withTree(parser, text, read) {
  const tree = parser.parse(text);
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

/** The line of the innermost part of the first error. */
export function errorLine(root) {
  let node = root;
  for (let child = root; child; child = node.children.find(({ hasError }) => hasError)) node = child;
  return node.startPosition.row + 1;
}
