// Builds dist/: one bundle with its bytecode, the transforms that it loads on demand, ES modules that export from it, and the review page.
// With --types, the declarations too.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writePage } from './build-page.mjs';

const require = createRequire(import.meta.url);
const ENTRY_POINTS = {
  index: 'index',
  kit: 'testing/kit',
  cli: 'cli/main',
  worker: 'worker',
  checker: 'lsp/checker/main',
};
/** These are ES modules only, and synchronous code needs them. The other dependencies are loaded when they are used. */
const BUNDLED = ['magic-string', '@jridgewell/sourcemap-codec'];
const NODE = { platform: 'node', target: 'node20', logLevel: 'warning' };
/** Each start loads the whole bundle, so it holds only the transforms of a usual hook. The others have a file each. */
const BUNDLED_TRANSFORMS = ['optional-unwrap', 'deprecated-constructors'];

/** Writes a function that takes the public API, which is all that a transform imports. Returns its code. */
async function writeTransform(name) {
  const entryPoints = [`transforms/${name}/index.ts`];
  const { outputFiles } = await build({
    ...NODE,
    entryPoints,
    bundle: true,
    format: 'cjs',
    write: false,
    external: ['jvmshift'],
  });
  const body = outputFiles[0].text.replaceAll('require("jvmshift")', 'publicApi');
  const code = `'use strict';\nmodule.exports = (publicApi) => {\nconst module = {};\n${body}return module.exports.default;\n};\n`;
  mkdirSync('dist/transforms', { recursive: true });
  writeFileSync(`dist/transforms/${name}.cjs`, code);
  return code;
}

/** An esbuild plugin that has the catalog load a transform from its own file. It adds the code of each to `written`. */
function separateTransforms(written) {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^\.\.\/transforms\/[\w-]+\/index\.js$/ }, ({ path }) => {
      const name = path.split('/')[2];
      return BUNDLED_TRANSFORMS.includes(name) ? undefined : { path: name, namespace: 'transform' };
    });
    onResolve({ filter: /\.cjs$/, namespace: 'transform' }, () => ({ external: true }));
    onLoad({ filter: /./, namespace: 'transform' }, async ({ path: name }) => {
      written.push(await writeTransform(name));
      const made = `require('../dist/transforms/${name}.cjs')({ ...api })`;
      return { contents: `import * as api from './src/api/index.ts'; export default ${made};`, resolveDir: '.' };
    });
  };
  return { name: 'separate-transforms', setup };
}

async function writeBundle() {
  const transforms = [];
  const entries = Object.entries(ENTRY_POINTS).map(([name, path]) => `${name}: () => require('./src/${path}.ts')`);
  const { outputFiles } = await build({
    ...NODE,
    stdin: { contents: `module.exports = { ${entries.join(', ')} };`, resolveDir: '.' },
    bundle: true,
    format: 'cjs',
    write: false,
    external: Object.keys(require('../package.json').dependencies).filter((name) => !BUNDLED.includes(name)),
    plugins: [separateTransforms(transforms)],
    define: { 'import.meta.url': 'bundleUrl' },
  });
  // A script of node:vm cannot import by itself.
  const body = outputFiles[0].text.replace(/\bawait import\("/g, 'await importModule("');
  const licences = BUNDLED.map((name) => `/* ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'ascii')}*/\n`);
  const head = "(function (require, importModule, bundleUrl) { 'use strict'; const module = {};\n";
  const bundle = `${head}${body}return module.exports; })\n${licences.join('')}`;
  // The loader reads a byte as a character, which is quickest. In a comment an escape does no harm.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync('dist/bundle.js', bundle.replace(/[\u0080-\uffff]/g, escape));
  writeFileSync(
    'dist/build-id',
    createHash('sha256')
      .update(bundle + transforms.sort().join(''))
      .digest('hex'),
  );
}

function writeBytecode() {
  const hookLike = ['-t', 'optional-unwrap', '-t', 'deprecated-constructors', '--dry', '--no-verify', '--no-config'];
  const files = ['--root', 'examples/shop', 'examples/shop', 'scripts/warm-up'];
  execFileSync(process.execPath, ['scripts/write-bytecode.cjs', ...hookLike, ...files], { stdio: 'pipe' });
}

function writeFacade(name) {
  const names = Object.keys(require('../bin/load.cjs').load(name)).join(', ');
  writeFileSync(
    `dist/${name}.js`,
    `import loader from '../bin/load.cjs';\n\nexport const { ${names} } = loader.load('${name}');\n`,
  );
}

function writeDeclarations() {
  rmSync('dist/types', { recursive: true, force: true });
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--stripInternal', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { stdio: 'inherit' });
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name !== 'types') rmSync(`dist/${name}`, { recursive: true });

await writeBundle();
await writePage();
writeBytecode();
writeFacade('index');
writeFacade('kit');
await build({ ...NODE, entryPoints: ['src/testing/index.ts'], format: 'esm', outfile: 'dist/testing.js' });
if (process.argv.includes('--types')) writeDeclarations();
