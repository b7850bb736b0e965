import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const GRAMMARS = ['groovy', 'java'];

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SECTION = 'sources';
const SHARED_SOURCES = ['grammars/lists.js', 'grammars/numbers.js', 'scripts/build-grammars.mjs'];
const SOURCE = /^(tree-sitter\.json|(rules\/)?[^/]+\.js|src\/(scanner\.c|[^/]+\.h))$/;

export const grammarFolder = (name) => join(ROOT, 'grammars', name);

export const wasmPath = (name) => join(grammarFolder(name), `${name}.wasm`);

/** A hash of everything that a grammar's wasm is built from. */
export function fingerprint(name, folder = grammarFolder(name)) {
  const own = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => SOURCE.test(path))
    .sort()
    .map((path) => join(folder, path));
  const shared = SHARED_SOURCES.map((path) => join(ROOT, path));
  const hash = createHash('sha256');
  for (const path of [...own, ...shared, ...baseGrammars(name)]) hash.update(readFileSync(path)).update('\0');
  return hash.digest('hex');
}

/** tree-sitter-groovy extends its own copy of tree-sitter-java. */
function baseGrammars(name) {
  const base = createRequire(import.meta.url).resolve(`tree-sitter-${name}/grammar.js`);
  return name === 'groovy' ? [base, createRequire(base).resolve('tree-sitter-java/grammar.js')] : [base];
}

/** The wasm with the fingerprint in a custom section, so that the two cannot be committed apart. */
export function withFingerprint(wasm, hash) {
  const content = Buffer.concat([Buffer.of(SECTION.length), Buffer.from(SECTION + hash)]);
  // Section 0 is the custom one. A size under 128 takes one byte.
  return Buffer.concat([wasm, Buffer.of(0, content.length), content]);
}

export function fingerprintIn(wasm) {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(wasm), SECTION);
  return section && Buffer.from(section).toString();
}
