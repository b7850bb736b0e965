import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import { shellQuoted } from '../../source/shell.js';
import { writeAtomically } from '../files/operations.js';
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
/** Where a hook that is no shell script is moved to, and the line that runs it there. */
const MOVED = '.before-jvmshift';
const RUN_MOVED = `if [ -x "$0${MOVED}" ]; then exec "$0${MOVED}" "$@"; fi\n`;

/** The project's own jvmshift comes first, then the copy that installed the hook, then one on the PATH. */
function blockFor({ folder, configNames, flags }: HookSettings): string {
  const [node, script] = [shellQuoted(process.execPath), shellQuoted(shippedFile('bin/jvmshift.cjs'))];
  const words = flags.join(' ');
  return `${BEGIN}
(
  cd ${shellQuoted(`./${folder}`)} 2>/dev/null && { ${configNames.map((name) => `[ -f ${name} ]`).join(' || ')}; } ||
    { echo 'jvmshift: no config here, so nothing was checked' >&2; exit 0; }
  command -v node >/dev/null 2>&1 || PATH="$PATH:$(dirname ${node})"
  if [ -x node_modules/.bin/jvmshift ]; then exec node_modules/.bin/jvmshift ${words}; fi
  if [ -f ${script} ] && [ -x ${node} ]; then exec ${node} ${script} ${words}; fi
  if command -v jvmshift >/dev/null 2>&1; then exec jvmshift ${words}; fi
  echo 'jvmshift was not found: install it and run "jvmshift hook install" again, or commit with --no-verify' >&2
  exit 2
) || exit $?
${END}
`;
}

/** Git's answer honours core.hooksPath and worktrees. */
export function hookPathOf(repository: Repository): string {
  return resolve(repository.top, repository.line(['rev-parse', '--git-path', 'hooks']), 'pre-commit');
}

/** The hook's bytes as a string, so that they go back unchanged; undefined unless it is a plain file. */
function scriptAt(path: string): string | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(path, 'latin1') : undefined;
}

/**
 * A shell script gets our block after its first line and keeps its name, on which hooks such as husky's depend. Any
 * other hook, and a link, is moved aside and run from a script of ours.
 */
export function installHook(path: string, settings: HookSettings): void {
  const block = Buffer.from(blockFor(settings)).toString('latin1');
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  const script = scriptAt(path) ?? '';
  const isRun = process.platform === 'win32' || ((stats?.mode ?? 0) & 0o100) !== 0;
  const write = (text: string): void => writeAtomically(path, Buffer.from(text, 'latin1'));
  if (BLOCK.test(script)) return write(script.replace(BLOCK, () => block));
  if (isRun && SHELL_SHEBANG.test(script)) return write(script.replace(SHELL_SHEBANG, (line) => line + block));

  if (stats && fs.existsSync(path + MOVED)) throw new UsageError(`${path}${MOVED} is in the way; move or delete it`);
  fs.mkdirSync(dirname(path), { recursive: true });
  if (stats) fs.renameSync(path, path + MOVED);
  write(SHEBANG + block + (stats ? RUN_MOVED : ''));
  fs.chmodSync(path, 0o755);
}

/** Leaves the hook as it was before `installHook`. False if we were not in it. */
export function uninstallHook(path: string): boolean {
  const script = scriptAt(path);
  if (script === undefined || !BLOCK.test(script)) return false;
  const rest = script.replace(BLOCK, '');
  if (rest === SHEBANG + RUN_MOVED && fs.lstatSync(path + MOVED, { throwIfNoEntry: false }))
    fs.renameSync(path + MOVED, path);
  else if (rest === SHEBANG || rest === SHEBANG + RUN_MOVED) fs.rmSync(path);
  else writeAtomically(path, Buffer.from(rest, 'latin1'));
  return true;
}
