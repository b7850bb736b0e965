import { join } from 'node:path';
import { didYouMean, UsageError } from '../../source/errors.js';
import type { Repository } from './repository.js';

function mergeBaseWith(repository: Repository, ref: string): string {
  let commit: string;
  try {
    commit = repository.line(['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]);
  } catch {
    const refs = repository.line(['for-each-ref', '--format=%(refname:short)']).split('\n');
    throw new UsageError(`--since: git knows no commit "${ref}"${didYouMean(ref, refs) || '; fetch it first'}`);
  }
  try {
    return repository.line(['merge-base', commit, 'HEAD']);
  } catch {
    throw new UsageError(
      `--since: "${ref}" and HEAD have no common ancestor here; in a shallow clone, fetch more history`,
    );
  }
}

/** The files that differ from the merge base with `ref`, committed or not, new ones included. */
export function changedSince(repository: Repository, ref: string): string[] {
  const base = mergeBaseWith(repository, ref);
  const changed = repository.list(['diff', '--name-only', '-z', '--no-renames', '--diff-filter=d', base, '--']);
  const untracked = repository.list(['ls-files', '-z', '--others', '--exclude-standard']);
  return [...changed, ...untracked].map((path) => join(repository.top, path));
}
