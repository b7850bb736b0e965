import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decode, encodeLike } from '../../source/encoding.js';
import { messageOf, SourceError, UsageError } from '../../source/errors.js';
import { withTree } from '../../syntax/tree.js';
import { WorkingTreeEncodings } from '../files/encodings.js';
import { relativePath } from '../files/paths.js';
import { type Replacement, reversed, writeTogether } from '../files/write.js';
import type { FileChange } from '../results/changed-files.js';
import { describeFailure } from '../results/failure.js';
import type { RunResults } from '../results/run-results.js';
import { keepingFlags } from './index-flags.js';
import { carryFixOver } from './merge.js';
import type { Repository } from './repository.js';
import { type IndexEntry, stagedEntries } from './staged.js';

function workingCopyFix(change: FileChange, results: RunResults, encodings: WorkingTreeEncodings): Replacement[] {
  const { absolutePath, language, movedTo } = change;
  if (change.isCreated) return [change];
  if (!existsSync(absolutePath)) return [];
  const before = readFileSync(absolutePath);
  const converted = encodings.of(absolutePath);
  if (converted === undefined && before.equals(change.before)) return [change];
  // git may have converted the line ends of a file that nobody has edited.
  const withoutCr = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  if (change.isDeleted && withoutCr(before) === withoutCr(change.before)) return [{ ...change, before }];
  if (change.isDeleted)
    throw new SourceError('is to be deleted, and has unstaged edits; stage or undo them, then run again');
  if (change.before.equals(change.after)) return [{ ...change, before, after: before }];
  const working = decode(before, converted ?? results.encodingOf(absolutePath));
  const merged = carryFixOver(
    results.textOf(change.before, change),
    results.textOf(change.after, change),
    working.text,
  );
  const errorIn = (text: string): SourceError | undefined => language && withTree(text, language, (tree) => tree.error);
  const broken = errorIn(merged);
  if (broken && !errorIn(working.text)) {
    throw new SourceError('unstaged edits collide with the fix: together they do not parse', broken.line);
  }
  return merged === working.text && !movedTo ? [] : [{ ...change, before, after: encodeLike(merged, working, before) }];
}

/**
 * `git commit PATH` gives its hook a temporary index, and has prepared the real one in index.lock. If only the first
 * were fixed, the old content would show as staged after the commit.
 */
function indexesToUpdate(repository: Repository): NodeJS.ProcessEnv[] {
  const current = process.env.GIT_INDEX_FILE;
  if (!current || !/^next-index-\d+\.lock$/.test(basename(current))) return [{}];
  const prepared = join(dirname(resolve(repository.top, current)), 'index.lock');
  return existsSync(prepared) ? [{ GIT_INDEX_FILE: prepared }, {}] : [{}];
}

function updateIndex(repository: Repository, entries: readonly IndexEntry[], changes: readonly FileChange[]): void {
  const byPath = (list: readonly IndexEntry[]): Map<string, IndexEntry> =>
    new Map(list.map((entry) => [entry.absolutePath, entry]));
  const [read, current] = [byPath(entries), byPath(stagedEntries(repository))];
  const records = changes.flatMap((change) => {
    const { path, absolutePath, after, movedTo, isDeleted } = change;
    const entry = current.get(absolutePath);
    if (entry?.id !== read.get(absolutePath)?.id) throw new Error(`${path} was staged anew since it was read`);
    const record = (mode: string, id: string, at: string): string =>
      `${mode} ${id}\t${relativePath(repository.top, at)}\0`;
    const id = repository.line(['hash-object', '-w', '--no-filters', '--stdin'], { input: after });
    // The mode 0 takes an entry out.
    const removal = (movedTo ?? isDeleted) ? [record('0', id, absolutePath)] : [];
    return isDeleted
      ? removal
      : [...removal, record(entry?.mode ?? '100644', id, movedTo?.absolutePath ?? absolutePath)];
  });
  for (const env of indexesToUpdate(repository)) {
    keepingFlags(repository, env, () => {
      repository.run(['update-index', '-z', '--index-info'], { input: records.join(''), env });
    });
    // The new entries have no size or time yet, and would count as modified until git looks at the files again.
    repository.run(['update-index', '-q', '--ignore-missing', '--refresh'], { env });
  }
}

/**
 * Writes the fixes of staged content to the working copy and then to the index, each atomically and with no stash. If
 * the process is killed in between, the fix is left unstaged, which the next run recognises.
 */
export function fixStaged(repository: Repository, entries: readonly IndexEntry[], results: RunResults): void {
  const { changes } = results;
  if (changes.length === 0) return;
  const encodings = new WorkingTreeEncodings(repository.top);
  const replacements = changes.flatMap((change) => {
    try {
      return workingCopyFix(change, results, encodings);
    } catch (error) {
      results.fail(change.path, describeFailure(change.path, error));
      return [];
    }
  });
  if (changes.some(({ path }) => results.hasFailed(path))) return results.abandon('--staged');
  const failure = writeTogether(replacements, repository.top);
  if (failure) return results.failToWrite(failure, '--staged');
  try {
    updateIndex(repository, entries, changes);
  } catch (error) {
    writeTogether(replacements.map(reversed), repository.top);
    throw new UsageError(`no file was changed, as git's index could not be updated: ${messageOf(error)}`);
  }
}
