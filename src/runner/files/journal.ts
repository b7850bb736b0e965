/** What a run that moves, creates or deletes files notes before it does, so that the next run can finish its work. */

import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { digestOf } from '../../source/digest.js';
import { codeOf, UsageError } from '../../source/errors.js';
import { isOwnFile, type Operation, perform, removeEmptyFolders, writeAtomically } from './operations.js';
import { isWithin, relativePath } from './paths.js';
import { orUndefined } from './read.js';

const JOURNAL_NAME = '.jvmshift-journal.json';

/** An operation with its paths from the project's root, and a digest for the old content. */
interface Entry {
  readonly path: string;
  readonly temporary?: string | undefined;
  readonly before?: string | undefined;
}

interface Journal {
  readonly pid: number;
  /** `preparing` while the temporary files are written and no file of the project has changed. */
  readonly phase: 'preparing' | 'replacing';
  readonly entries: readonly Entry[];
}

export function writeJournal(root: string, phase: Journal['phase'], operations: readonly Operation[]): void {
  const entries = operations.map(({ path, temporary, before }) => ({
    path: relativePath(root, path),
    temporary: temporary && relativePath(root, temporary),
    before: before && digestOf('sha256', before),
  }));
  const journal: Journal = { pid: process.pid, phase, entries };
  writeAtomically(join(root, JOURNAL_NAME), `${JSON.stringify(journal, null, 2)}\n`);
}

export function removeJournal(root: string): void {
  rmSync(join(root, JOURNAL_NAME), { force: true });
}

function readJournal(root: string): Journal {
  const file = join(root, JOURNAL_NAME);
  const journal = orUndefined(() => JSON.parse(readFileSync(file, 'utf8')) as Partial<Journal>);
  const isInside = (path: unknown): path is string => typeof path === 'string' && isWithin(root, resolve(root, path));
  const isSound = (entry: Entry | null): boolean =>
    isInside(entry?.path) &&
    (entry.temporary === undefined || (isInside(entry.temporary) && isOwnFile(entry.temporary)));
  if (Array.isArray(journal?.entries) && journal.entries.every(isSound)) return journal as Journal;
  throw new UsageError(
    `${file}: an interrupted run left this, and it cannot be used; check your files, then delete it`,
  );
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function stateOf({ path, temporary, before }: Entry, root: string): 'done' | 'pending' | 'altered' {
  const digestAt = (name: string): string | undefined =>
    orUndefined(() => digestOf('sha256', readFileSync(join(root, name))));
  const now = digestAt(path);
  if (temporary === undefined) return now === undefined ? 'done' : now === before ? 'pending' : 'altered';
  const prepared = digestAt(temporary);
  if (prepared === undefined) return now === undefined || now === before ? 'altered' : 'done';
  if (now === prepared) return 'done';
  return now === before ? 'pending' : 'altered';
}

function finish(entries: readonly Entry[], root: string): number {
  const states = entries.map((entry) => stateOf(entry, root));
  const altered = entries[states.indexOf('altered')];
  if (altered) {
    throw new UsageError(
      `an earlier run was interrupted while it wrote its files, and cannot be finished, as ${altered.path} has changed ` +
        `since. ${join(root, JOURNAL_NAME)} lists the files, and where each unwritten text is; put them in order, ` +
        'then delete it',
    );
  }
  const pending = entries.filter((_, index) => states[index] === 'pending');
  for (const { path, temporary, before } of pending) {
    perform({ path: join(root, path), temporary: temporary && join(root, temporary), isNew: before === undefined });
  }
  return pending.length;
}

/** Finishes or undoes the writing of a run that was killed, and says what it did. Undefined if there was none. */
export function recoverInterruptedRun(root: string, mayWrite: boolean): string | undefined {
  if (!existsSync(join(root, JOURNAL_NAME))) return undefined;
  const { pid, phase, entries } = readJournal(root);
  if (isRunning(pid)) {
    throw new UsageError(
      `another run (process ${pid}) is writing this project; if not, delete ${join(root, JOURNAL_NAME)}`,
    );
  }
  const isHalfDone = phase === 'replacing';
  if (!mayWrite && isHalfDone) {
    throw new UsageError('an earlier run was interrupted while it wrote its files; any run that may write finishes it');
  }
  const untouched = 'an earlier run was interrupted before it changed any file';
  if (!mayWrite) return untouched;
  const finished = isHalfDone ? finish(entries, root) : 0;
  for (const { temporary } of entries) if (temporary) rmSync(join(root, temporary), { force: true });
  for (const { path } of entries) removeEmptyFolders(dirname(join(root, path)), root);
  removeJournal(root);
  return isHalfDone
    ? `an earlier run was interrupted while it wrote its files; its last ${finished} of ${entries.length} writes are now done`
    : `${untouched}; its temporary files are removed`;
}
