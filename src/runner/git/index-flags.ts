import type { Repository } from './repository.js';

/** Each flag of an index entry, with the tags by which `git ls-files -v` shows it. */
const FLAGS = { '--skip-worktree': /^[Ss] /, '--assume-unchanged': /^[a-z] / };

function entriesOf(repository: Repository, env: NodeJS.ProcessEnv): string[] {
  return repository.list(['ls-files', '-v', '-z'], { env });
}

/**
 * Runs an update of the index, and sets the flags again that the replaced entries have lost. Without its skip-worktree
 * bit, a file that a sparse checkout leaves out would look deleted.
 */
export function keepingFlags(repository: Repository, env: NodeJS.ProcessEnv, update: () => void): void {
  const flagged = entriesOf(repository, env).filter((entry) => !entry.startsWith('H '));
  update();
  if (flagged.length === 0) return;
  const now = new Set(entriesOf(repository, env));
  const cleared = flagged.filter((entry) => now.has(`H ${entry.slice(2)}`));
  for (const [flag, tag] of Object.entries(FLAGS)) {
    const names = cleared.filter((entry) => tag.test(entry)).map((entry) => `${entry.slice(2)}\0`);
    if (names.length > 0) repository.run(['update-index', flag, '-z', '--stdin'], { input: names.join(''), env });
  }
}
