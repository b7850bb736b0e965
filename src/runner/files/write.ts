import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, messageOf } from '../../source/errors.js';
import { renamePatiently } from './rename.js';

export interface Replacement {
  readonly absolutePath: string;
  /** What the file must still hold. */
  readonly before: Buffer;
  readonly after: Buffer;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file size limit is reached',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the file system is read-only',
  ENOENT: 'it was deleted since it was read',
};

export function whyNotWritten(error: unknown): string {
  return `not written: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}`;
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away; anyone else can at most keep its group.
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

/** Writes the bytes in full to a new file beside `path`, with the mode and owner of `path` if that exists. */
function writeBeside(path: string, bytes: Buffer | string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats) fs.accessSync(path, fs.constants.W_OK);
  const temporary = join(dirname(path), `.jvmshift-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', stats ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (stats) {
      keepOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode);
    }
    fs.fsyncSync(descriptor);
    return temporary;
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Creates or replaces a file in one step, through a link if it is one. */
export function writeAtomically(path: string, bytes: Buffer | string): void {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const temporary = writeBeside(target, bytes);
  try {
    renamePatiently(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

export interface WriteFailure {
  readonly absolutePath: string;
  readonly reason: string;
}

/** Replaces all of the files or, if one cannot be, none. */
export function writeTogether(files: readonly Replacement[]): WriteFailure | undefined {
  const temporaries = new Map<Replacement, string>();
  const replaced: Replacement[] = [];
  let current: Replacement | undefined;
  try {
    for (current of files) temporaries.set(current, writeBeside(current.absolutePath, current.after));
    for (current of files) {
      if (!fs.readFileSync(current.absolutePath).equals(current.before)) {
        throw new Error('it changed since it was read; run again');
      }
    }
    for (const [file, temporary] of temporaries) {
      current = file;
      renamePatiently(temporary, file.absolutePath);
      replaced.push(file);
    }
    return undefined;
  } catch (error) {
    for (const temporary of temporaries.values()) fs.rmSync(temporary, { force: true });
    for (const file of replaced) writeAtomically(file.absolutePath, file.before);
    return { absolutePath: current?.absolutePath ?? '', reason: whyNotWritten(error) };
  }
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
