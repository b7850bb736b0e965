import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import { shellQuoted } from '../../source/shell.js';
import { writeAtomically } from '../files/operations.js';
import { realPathOf } from '../files/paths.js';
import { orUndefined } from '../files/read.js';
import type { HookLocation } from './hook-location.js';
import type { Repository } from './repository.js';

export interface HookSettings {
  /** Where the config is, from the top of the repository. */
  readonly folder: string;
  readonly configNames: readonly string[];
  readonly flags: readonly string[];
}

const BEGIN = '# >>> jvmshift: `jvmshift hook uninstall` removes this block';
const END = '# <<< jvmshift';
const BLOCK = /^# >>> jvmshift\b[^]*?^# <<< jvmshift\r?\n/m;
const SHEBANG = '#!/bin/sh\n';
const SHELL_SHEBANG = /^#!.*\b(?:ba|da|z|k|a)?sh\b.*\n/;
const SHEBANG_LINE = /^#!.*\n/;
const HUSKY_START = /^(?:#.*\n|\r?\n)*(?:\.|source) .*\/_\/husky\.sh\b.*\n/;
/** Where a hook that is no shell script is moved to, and the line that runs it there. */
const MOVED = '.before-jvmshift';
const RUN_MOVED = `if [ -x "$0${MOVED}" ]; then exec "$0${MOVED}" "$@"; fi\n`;

/** The settings in git's config that name this copy of jvmshift, for a script that is committed and so cannot. */
const CONFIG_SECTION = 'jvmshift';

function thisCopy(): { node: string; script: string } {
  return { node: process.execPath, script: shippedFile('bin/jvmshift.cjs') };
}

/**
 * The project's own jvmshift comes first, then the copy that installed the hook, then one on the PATH. GIT_DIR and
 * GIT_WORK_TREE may be relative to the top, so they are made absolute before it is left.
 */
function blockFor({ folder, configNames, flags }: HookSettings, isCommitted: boolean): string {
  const copy = Object.entries(thisCopy()).map(
    ([name, path]) => `${name}=${isCommitted ? `$(git config ${CONFIG_SECTION}.${name})` : shellQuoted(path)}`,
  );
  const words = flags.join(' ');
  return `${BEGIN}
(
  [ -z "\${GIT_WORK_TREE-}" ] || export GIT_DIR="$(git rev-parse --absolute-git-dir)" GIT_WORK_TREE="$PWD"
  cd ${shellQuoted(`./${folder}`)} 2>/dev/null && { ${configNames.map((name) => `[ -f ${name} ]`).join(' || ')}; } ||
    { echo 'jvmshift: no config here, so nothing was checked' >&2; exit 0; }
  ${copy.join(' ')}
  command -v node >/dev/null 2>&1 || PATH="$PATH:$(dirname "$node")"
  if [ -x node_modules/.bin/jvmshift ]; then exec node_modules/.bin/jvmshift ${words}; fi
  if [ -f "$script" ] && [ -x "$node" ]; then exec "$node" "$script" ${words}; fi
  if command -v jvmshift >/dev/null 2>&1; then exec jvmshift ${words}; fi
  echo 'jvmshift was not found: install it and run "jvmshift hook install" again, or commit with --no-verify' >&2
  exit 2
) || exit $?
${END}
`;
}

/** The hook's bytes as a string, so that they go back unchanged; undefined unless it is a plain file. */
function scriptAt(path: string): string | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(path, 'latin1') : undefined;
}

function writeScript(path: string, text: string): void {
  writeAtomically(path, Buffer.from(text, 'latin1'));
}

/** Husky 8 starts a script anew from the line that loads it, so the block follows that. */
function withBlock(script: string, block: string): string {
  if (BLOCK.test(script)) return script.replace(BLOCK, () => block);
  const start = (HUSKY_START.exec(script) ?? SHEBANG_LINE.exec(script))?.[0] ?? '';
  return start + block + script.slice(start.length);
}

export function installHook(repository: Repository, location: HookLocation, settings: HookSettings): void {
  const { path, entry, isHusky } = location;
  const block = Buffer.from(blockFor(settings, isHusky)).toString('latin1');
  fs.mkdirSync(dirname(path), { recursive: true });
  if (path === entry) {
    addBlock(path, block);
  } else {
    // Husky hands the script to a shell, whatever its mode and its first line.
    writeScript(path, withBlock(fs.existsSync(path) ? fs.readFileSync(path, 'latin1') : '', block));
    removeBlock(entry);
  }
  if (!isHusky) return;
  for (const [name, file] of Object.entries(thisCopy())) repository.run(['config', `${CONFIG_SECTION}.${name}`, file]);
}

/** Leaves the hook as it was before `installHook`. False if we were not in it. */
export function uninstallHook(repository: Repository, { path, entry, isHusky }: HookLocation): boolean {
  if (isHusky) orUndefined(() => repository.run(['config', '--remove-section', CONFIG_SECTION]));
  const scripts = path === entry ? [entry] : [realPathOf(path), entry];
  return scripts.map(removeBlock).includes(true);
}

/**
 * A shell script gets our block at its start and keeps its name, on which it may depend. Any other hook, and a link,
 * is moved aside and run from a script of ours.
 */
function addBlock(path: string, block: string): void {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  const script = scriptAt(path) ?? '';
  const isRun = process.platform === 'win32' || ((stats?.mode ?? 0) & 0o100) !== 0;
  if (BLOCK.test(script) || (isRun && SHELL_SHEBANG.test(script))) return writeScript(path, withBlock(script, block));

  if (stats && fs.existsSync(path + MOVED)) throw new UsageError(`${path}${MOVED} is in the way; move or delete it`);
  if (stats) fs.renameSync(path, path + MOVED);
  writeScript(path, SHEBANG + block + (stats ? RUN_MOVED : ''));
  fs.chmodSync(path, 0o755);
}

function removeBlock(path: string): boolean {
  const script = scriptAt(path);
  if (script === undefined || !BLOCK.test(script)) return false;
  const rest = script.replace(BLOCK, '');
  if (rest === SHEBANG + RUN_MOVED && fs.lstatSync(path + MOVED, { throwIfNoEntry: false }))
    fs.renameSync(path + MOVED, path);
  else if (['', SHEBANG, SHEBANG + RUN_MOVED].includes(rest)) fs.rmSync(path);
  else writeScript(path, rest);
  return true;
}
