import { renameSync } from 'node:fs';
import { codeOf } from '../../source/errors.js';

/** How Windows refuses to rename a file that a virus scanner, an indexer or an IDE has open for a moment. */
const IN_USE = ['EPERM', 'EBUSY', 'EACCES'];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Renames a file. On Windows, it waits up to three seconds for another program to let go of it. */
export function renamePatiently(from: string, to: string): void {
  for (const milliseconds of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes(codeOf(error) ?? '')) throw error;
      pause(milliseconds);
    }
  }
  renameSync(from, to);
}
