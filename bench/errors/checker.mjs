// Runs the error check over files. The check is no part of the public API, so it is bundled here from the sources.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const MODULES = [
  'project/project-index',
  'runner/files/project-files',
  'syntax/language',
  'syntax/parser',
  'syntax/tree',
  'types/file-types',
  'verify/errors/index',
];

async function load() {
  const folder = join(PACKAGE, 'node_modules', '.cache');
  const outfile = join(folder, `jvmshift-errors-${process.pid}.mjs`);
  const contents = MODULES.map((name) => `export * from './src/${name}.ts';`).join('\n');
  mkdirSync(folder, { recursive: true });
  buildSync({
    stdin: { contents, resolveDir: PACKAGE },
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    outfile,
  });
  try {
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(outfile);
  }
}

const jvmshift = await load();
await jvmshift.startParser();

function plain({ node, code, message }) {
  return { line: node.line, code, message };
}

/** `check` gives a file's errors, or undefined if it has a syntax error. With `text`, that stands in for the file. */
export function openProject({ root, release, classpath }) {
  const view = { root, overlay: new Map(), base: { kind: 'disk' }, encoding: undefined };
  const sources = new jvmshift.ProjectFiles(view, []);
  const index = jvmshift.createProjectIndex({ sources, release, classpath, warn: () => {} });
  const check = (path, text = sources.text(path) ?? '') =>
    jvmshift.withTree(text, jvmshift.languageOf(path), (tree) => {
      if (tree.error) return undefined;
      const { errors, unchecked } = jvmshift.compileErrorsIn(jvmshift.createTypes(index.open(tree, path)), tree.root);
      return { errors: errors.map(plain), unchecked: unchecked.length, lines: tree.root.endLine };
    });
  return { paths: sources.paths(), check };
}

export function withJavaTree(text, read) {
  return jvmshift.withTree(text, 'java', read);
}
