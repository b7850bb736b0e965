// Builds dist/: one bundle with its bytecode, and ES modules that export from it. With --types, the declarations too.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import loader from '../bin/load.cjs';

const require = createRequire(import.meta.url);
const ENTRY_POINTS = { index: 'index', kit: 'testing/kit', cli: 'cli/main', worker: 'runner/worker' };
/** These are ES modules only, and synchronous code needs them. The other dependencies are loaded when they are used. */
const BUNDLED = ['magic-string', '@jridgewell/sourcemap-codec'];
const NODE = { platform: 'node', target: 'node20', logLevel: 'warning' };

async function writeBundle() {
  const entries = Object.entries(ENTRY_POINTS).map(([name, path]) => `${name}: () => require('./src/${path}.ts')`);
  const { outputFiles } = await build({
    ...NODE,
    stdin: { contents: `module.exports = { ${entries.join(', ')} };`, resolveDir: '.' },
    bundle: true,
    format: 'cjs',
    write: false,
    external: Object.keys(require('../package.json').dependencies).filter((name) => !BUNDLED.includes(name)),
    define: { 'import.meta.url': 'bundlePath' },
  });
  // A script of node:vm cannot import by itself.
  const body = outputFiles[0].text.replace(/\bawait import\("/g, 'await importModule("');
  const licences = BUNDLED.map((name) => `/* ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'ascii')}*/\n`);
  const head = "(function (require, importModule, bundlePath) { 'use strict'; const module = {};\n";
  writeFileSync('dist/bundle.js', `${head}${body}return module.exports; })\n${licences.join('')}`);
}

function writeBytecode() {
  // V8 would compile a function only when it is first called. It refuses bytecode that was saved under other flags.
  setFlagsFromString('--no-lazy');
  const script = loader.compile();
  setFlagsFromString('--lazy');
  writeFileSync(loader.bytecodePath, script.createCachedData());
}

function writeFacade(name) {
  const names = Object.keys(loader.load(name)).join(', ');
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
writeBytecode();
writeFacade('index');
writeFacade('kit');
await build({ ...NODE, entryPoints: ['src/testing/index.ts'], format: 'esm', outfile: 'dist/testing.js' });
if (process.argv.includes('--types')) writeDeclarations();
