/** The single steps of writing, each of which is either done or not done. */

import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../../source/errors.js';
import { foldersUpFrom, isWithin } from './paths.js';
import { renamePatiently } from './rename.js';

/** Puts a temporary file in the place of `path` or, without one, removes `path`. */
export interface Operation {
  readonly path: string;
  readonly temporary: string | undefined;
  /** What is there until then; undefined if nothing is. */
  readonly before: Buffer | undefined;
}

export function temporaryBeside(path: string): string {
  return join(dirname(path), `.jvmshift-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** A temporary file, or the journal. */
export function isOwnFile(path: string): boolean {
  return basename(path).startsWith('.jvmshift-');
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

/** Writes a new file in full, with the mode and owner of `like`. */
export function writeNew(path: string, bytes: Buffer | string, like: fs.Stats | undefined): void {
  const descriptor = fs.openSync(path, 'wx', like ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (like) {
      keepOwner(descriptor, like);
      fs.fchmodSync(descriptor, like.mode);
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Creates or replaces a file in one step, through a link if it is one. */
export function writeAtomically(path: string, bytes: Buffer | string): void {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  const temporary = temporaryBeside(target);
  try {
    writeNew(temporary, bytes, stats);
    renamePatiently(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Unlike a rename, a link fails if the name is taken. Not every file system has links. */
function renameToFreeName(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
    return renamePatiently(from, to);
  }
  fs.unlinkSync(from);
}

export function perform({ path, temporary, isNew }: Omit<Operation, 'before'> & { readonly isNew: boolean }): void {
  if (temporary === undefined) fs.unlinkSync(path);
  else if (isNew) renameToFreeName(temporary, path);
  else renamePatiently(temporary, path);
}

/** Removes the folder if it is empty, and so on upward. The root and the working directory stay. */
export function removeEmptyFolders(start: string, root: string): void {
  for (const folder of foldersUpFrom(start)) {
    if (folder === root || !isWithin(root, folder) || folder === process.cwd()) return;
    try {
      fs.rmdirSync(folder);
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') return;
    }
  }
}
