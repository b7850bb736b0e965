// Rebuilds grammars/*/*.wasm: node scripts/build-grammars.mjs [groovy] [java]. docs/grammars.md lists the tools.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fingerprint, grammarFolder, GRAMMARS, wasmPath, withFingerprint } from './grammar-fingerprint.mjs';

const WASI_INCLUDE = process.env.WASI_INCLUDE ?? '/usr/include/wasm32-wasi';

const COMPILE = ['--target=wasm32-unknown-emscripten', '-isystem', WASI_INCLUDE, '-D__wasi__', '-I', 'src'];
const OPTIMIZE = ['-O2', '-fPIC', '-fvisibility=hidden'];
const LINK = ['--experimental-pic', '-shared', '--allow-undefined', '--strip-debug'];

function run(folder, command, ...args) {
  const { error, status } = spawnSync(command, args, { cwd: folder, stdio: 'inherit' });
  if (error) throw new Error(`cannot run ${command} (${error.code}); docs/grammars.md says how to install it`);
  if (status !== 0) throw new Error(`${command} failed in ${folder}`);
}

function compile(folder, unit, scratch) {
  const object = join(scratch, `${unit}.o`);
  run(folder, 'clang', ...COMPILE, ...OPTIMIZE, '-c', `src/${unit}.c`, '-o', object);
  return object;
}

function build(name, scratch) {
  const folder = grammarFolder(name);
  const hash = fingerprint(name);
  run(folder, 'tree-sitter', 'generate');
  const objects = ['parser', 'scanner']
    .filter((unit) => existsSync(join(folder, 'src', `${unit}.c`)))
    .map((unit) => compile(folder, unit, scratch));
  const linked = join(scratch, `${name}.wasm`);
  run(folder, 'wasm-ld', ...LINK, `--export=tree_sitter_${name}`, ...objects, '-o', linked);
  writeFileSync(wasmPath(name), withFingerprint(readFileSync(linked), hash));
}

const names = process.argv.length > 2 ? process.argv.slice(2) : GRAMMARS;
const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-grammars-'));
try {
  const unknown = names.find((name) => !GRAMMARS.includes(name));
  if (unknown) throw new Error(`there is no grammar "${unknown}"; choose from ${GRAMMARS.join(', ')}`);
  if (!existsSync(WASI_INCLUDE)) throw new Error(`${WASI_INCLUDE} is missing; install wasi-libc or set WASI_INCLUDE`);
  for (const name of names) build(name, scratch);
} catch (error) {
  console.error(`build-grammars: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
