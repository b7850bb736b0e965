import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, UsageError } from '../../source/errors.js';
import { gitRootOf } from '../files/paths.js';

export interface GitCall {
  readonly input?: Uint8Array | string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Git is always run from the top: in a hook, GIT_DIR and GIT_INDEX_FILE are set for that folder. */
export class Repository {
  constructor(readonly top: string) {}

  /** `purpose` is the flag or command that needs a repository. */
  static around(folder: string, purpose: string): Repository {
    const top = gitRootOf(folder);
    if (top === undefined) throw new UsageError(`${purpose} needs a git repository, and ${folder} is in none`);
    return new Repository(top);
  }

  run(args: readonly string[], { input, env }: GitCall = {}): Buffer {
    const result = spawnSync('git', args, {
      cwd: this.top,
      input,
      env: env && { ...process.env, ...env },
      maxBuffer: Infinity,
    });
    if (codeOf(result.error) === 'ENOENT') throw new UsageError('git was not found on the PATH');
    if (result.status === 0) return result.stdout;
    const cause = result.stderr?.toString().trim() || (result.error?.message ?? `exit code ${result.status}`);
    throw new UsageError(`git ${args[0]} failed: ${cause}`);
  }

  /** Where git keeps what belongs to this working tree. */
  gitFolder(): string {
    const usual = join(this.top, '.git');
    return statSync(usual).isDirectory() ? usual : this.line(['rev-parse', '--absolute-git-dir']);
  }

  line(args: readonly string[], call?: GitCall): string {
    return this.run(args, call).toString().replace(/\n$/, '');
  }

  /** The fields of a command's `-z` output. */
  list(args: readonly string[]): string[] {
    return this.run(args).toString().split('\0').slice(0, -1);
  }

  /** The contents of blobs, by their ids. */
  blobs(ids: readonly string[]): Buffer[] {
    if (ids.length === 0) return [];
    const output = this.run(['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
    let offset = 0;
    return ids.map((id) => {
      const start = output.indexOf('\n', offset) + 1;
      const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
      if (Number.isNaN(size)) throw new UsageError(`git has no object ${id}`);
      offset = start + size + 1;
      return output.subarray(start, start + size);
    });
  }
}
