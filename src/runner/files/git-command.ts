import { spawnSync } from 'node:child_process';
import { codeOf, UsageError } from '../../source/errors.js';
import { gitEnvironmentFor } from './git-location.js';

export interface GitCall {
  readonly input?: Uint8Array | string;
  readonly env?: NodeJS.ProcessEnv;
}

/** What a command prints. Git is always run from the top: in a hook, GIT_INDEX_FILE is set for that folder. */
export function runGit(top: string, args: readonly string[], { input, env }: GitCall = {}): Buffer {
  const result = spawnSync('git', args, {
    cwd: top,
    input,
    env: { ...gitEnvironmentFor(top), ...env },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (codeOf(result.error) === 'ENOENT') throw new UsageError('git was not found on the PATH');
  if (result.status === 0) return result.stdout;
  const cause = result.stderr?.toString().trim() || (result.error?.message ?? `exit code ${result.status}`);
  throw new UsageError(`git ${args[0]} failed: ${cause}`);
}

/** The fields of a command's `-z` output. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}
