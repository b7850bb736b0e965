import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, messageOf } from '../../source/errors.js';
import { removeJournal, writeJournal } from './journal.js';
import {
  type Operation,
  perform,
  removeEmptyFolders,
  temporaryBeside,
  writeAtomically,
  writeNew,
} from './operations.js';

export interface Replacement {
  readonly absolutePath: string;
  /** What the file must still hold. */
  readonly before: Buffer;
  readonly after: Buffer;
  /** Then `before` is empty. */
  readonly isCreated?: boolean | undefined;
  /** Then `after` is empty. */
  readonly isDeleted?: boolean | undefined;
  readonly movedTo?: { readonly absolutePath: string } | undefined;
}

/** The replacement that takes this one back. */
export function reversed({ absolutePath, before, after, isCreated, isDeleted, movedTo }: Replacement): Replacement {
  return {
    absolutePath: movedTo?.absolutePath ?? absolutePath,
    before: after,
    after: before,
    isCreated: isDeleted,
    isDeleted: isCreated,
    movedTo: movedTo && { absolutePath },
  };
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file size limit is reached',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the file system is read-only',
  EEXIST: 'another file has taken its new place',
  ENOENT: 'it was deleted since it was read',
};

export function whyNotWritten(error: unknown): string {
  return `not written: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}`;
}

export interface WriteFailure {
  readonly absolutePath: string;
  readonly reason: string;
}

interface Write extends Operation {
  readonly file: Replacement;
}

/** A moved file is created in its new place and removed from the old. All removals come last, so nothing can be lost. */
function writesFor(files: readonly Replacement[]): Write[] {
  const put = (file: Replacement): Write => {
    const path = file.movedTo?.absolutePath ?? file.absolutePath;
    return {
      file,
      path,
      temporary: temporaryBeside(path),
      before: (file.movedTo ?? file.isCreated) ? undefined : file.before,
    };
  };
  const remove = (file: Replacement): Write => ({
    file,
    path: file.absolutePath,
    temporary: undefined,
    before: file.before,
  });
  return [
    ...files.filter(({ isDeleted }) => !isDeleted).map(put),
    ...files.filter(({ isDeleted, movedTo }) => movedTo ?? isDeleted).map(remove),
  ];
}

/** Writes the temporary file, if the write has one, and gives the mode and owner of the old file. */
function prepare({ file, path, temporary, before }: Write): fs.Stats | undefined {
  const stats = file.isCreated ? undefined : fs.statSync(file.absolutePath);
  if (stats && !file.before.equals(file.after)) fs.accessSync(file.absolutePath, fs.constants.W_OK);
  if (!before) fs.mkdirSync(dirname(path), { recursive: true });
  if (temporary) writeNew(temporary, file.after, stats);
  else fs.accessSync(dirname(path), fs.constants.W_OK);
  return stats;
}

function checkUnchanged({ path, before }: Write): void {
  if (before ? fs.readFileSync(path).equals(before) : !fs.lstatSync(path, { throwIfNoEntry: false })) return;
  throw new Error(before ? 'it changed since it was read; run again' : CAUSES.EEXIST);
}

function undo({ path, temporary, before }: Write, stats: fs.Stats | undefined): void {
  if (!before) fs.unlinkSync(path);
  else if (temporary) writeAtomically(path, before);
  else writeNew(path, before, stats);
}

/** Changes all of the files or, if one cannot be changed, none. `root` is the project's folder. */
export function writeTogether(files: readonly Replacement[], root: string): WriteFailure | undefined {
  const writes = writesFor(files);
  const relocations = writes.filter(({ temporary, before }) => !temporary || !before);
  const stats = new Map<Write, fs.Stats | undefined>();
  const done: Write[] = [];
  let current = writes[0];
  let failure: WriteFailure | undefined;
  try {
    if (relocations.length > 0) writeJournal(root, 'preparing', writes);
    for (current of writes) stats.set(current, prepare(current));
    for (current of writes) checkUnchanged(current);
    if (relocations.length > 0) writeJournal(root, 'replacing', writes);
    for (current of writes) {
      perform({ ...current, isNew: !current.before });
      done.push(current);
    }
  } catch (error) {
    for (const write of done.toReversed()) undo(write, stats.get(write));
    for (const { temporary } of writes) if (temporary && fs.existsSync(temporary)) fs.unlinkSync(temporary);
    failure = { absolutePath: current?.file.absolutePath ?? '', reason: whyNotWritten(error) };
  }
  for (const { path } of relocations) removeEmptyFolders(dirname(path), root);
  if (relocations.length > 0) removeJournal(root);
  return failure;
}

/** Runs synchronous writes to their end although Ctrl-C is pressed, so that no temporary file stays behind. */
export function uninterrupted<Result>(write: () => Result): Result {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const wait = (): void => undefined;
  for (const signal of signals) process.on(signal, wait);
  try {
    return write();
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}
