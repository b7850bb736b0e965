import { UsageError } from '../../source/errors.js';
import { fieldsOf, type GitCall, runGit } from '../files/git-command.js';
import { gitFolderOf, gitRootOf } from '../files/git-location.js';

export class Repository {
  constructor(readonly top: string) {}

  /** `purpose` is the flag or command that needs a repository. */
  static around(folder: string, purpose: string): Repository {
    const top = gitRootOf(folder);
    if (top === undefined) throw new UsageError(`${purpose} needs a git repository, and ${folder} is in none`);
    return new Repository(top);
  }

  run(args: readonly string[], call?: GitCall): Buffer {
    return runGit(this.top, args, call);
  }

  /** Where git keeps what belongs to this working tree. */
  gitFolder(): string {
    return gitFolderOf(this.top);
  }

  line(args: readonly string[], call?: GitCall): string {
    return this.run(args, call).toString().replace(/\n$/, '');
  }

  /** The fields of a command's `-z` output. */
  list(args: readonly string[], call?: GitCall): string[] {
    return fieldsOf(this.run(args, call));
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
