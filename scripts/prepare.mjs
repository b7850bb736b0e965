// Builds the package when npm installs or packs it from source.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 2, 2] });

function hasBuildTools() {
  try {
    return Boolean(createRequire(import.meta.url).resolve('esbuild'));
  } catch {
    return false;
  }
}

// `npm install -g git+…`, which the pre-commit framework runs, hands its -g on to the install that should bring them.
if (!hasBuildTools()) {
  const here = ['--global=false', '--location=project', `--prefix=${cwd}`];
  node(process.env.npm_execpath, 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit');
}
node('scripts/build.mjs', '--types');
