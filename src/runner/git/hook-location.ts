import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { commonGitFolderOf } from '../files/git-location.js';
import { isFolder } from '../files/paths.js';
import { orUndefined } from '../files/read.js';
import { shellQuoted } from '../../source/shell.js';
import type { Repository } from './repository.js';

export interface HookLocation {
  /** The script that gets our block. */
  readonly path: string;
  /** The script that git runs. Husky 9 generates it anew at each `npm install`, and has it run `path`. */
  readonly entry: string;
  /** Husky's scripts are committed. */
  readonly isHusky: boolean;
}

const HOOK = 'pre-commit';

/** Git's answer honours core.hooksPath and worktrees. Undefined if the setting turns hooks off. */
export function hookLocationOf(repository: Repository): HookLocation | undefined {
  const setting = orUndefined(() => repository.line(['config', 'core.hooksPath']));
  if (setting !== undefined && /^(|\/dev\/null|nul)$/i.test(setting)) return undefined;
  const folder = resolve(repository.top, repository.line(['rev-parse', '--git-path', 'hooks']));
  if (existsSync(folder) && !isFolder(folder)) return undefined;
  const entry = join(folder, HOOK);
  const isGenerated = basename(folder) === '_' && (existsSync(join(folder, 'h')) || isHuskyFolder(dirname(folder)));
  if (isGenerated) return { path: join(dirname(folder), HOOK), entry, isHusky: true };
  return { path: entry, entry, isHusky: isHuskyFolder(folder) };
}

function isHuskyFolder(folder: string): boolean {
  return basename(folder) === '.husky' || existsSync(join(folder, '_/husky.sh'));
}

/** What to do about a core.hooksPath that turns hooks off, wherever that is set. */
export function hooksOffAdvice({ top }: Repository): string {
  const usual = shellQuoted(join(commonGitFolderOf(top), 'hooks'));
  return `git runs no hooks here, as core.hooksPath is no folder; unset it, or run: git config core.hooksPath ${usual}`;
}

/** Why the installed hook may not run, if there is a reason. */
export function huskyWarning({ top }: Repository, { entry, isHusky }: HookLocation): string | undefined {
  if (isHusky) return existsSync(entry) ? undefined : 'git will not run it until husky is set up here: run `npx husky`';
  if (!isFolder(join(top, '.husky'))) return undefined;
  return 'husky will turn this hook off at the next `npm install`; run that, and then `jvmshift hook install` again';
}
