import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decode } from '../../source/encoding.js';
import { messageOf, UsageError } from '../../source/errors.js';
import { checkSize } from '../../syntax/limits.js';

/** Nearly all source files fit. Reading each into a buffer of its own would cost as much again as reading it. */
const SCRATCH_BYTES = 1024 * 1024;
let scratch: Buffer | undefined;
let spare: Buffer | undefined;

/** The bytes are valid only until the next file is read. */
export function readBriefly(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    let bytes = (scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES));
    let filled = 0;
    for (let count; (count = readSync(descriptor, bytes, filled, bytes.length - filled, null)) > 0;) {
      filled += count;
      if (filled < bytes.length) continue;
      const size = Math.max(filled, fstatSync(descriptor).size);
      checkSize(size);
      bytes = Buffer.concat([bytes], size + SCRATCH_BYTES);
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs `read`, which may read other files, while the bytes of the file that was read last stay valid. */
export function keepingLastRead<Value>(read: () => Value): Value {
  const inUse = scratch;
  scratch = spare;
  spare = undefined;
  try {
    return read();
  } finally {
    spare = scratch;
    scratch = inUse;
  }
}

/** The text of a file that sets up a run, such as the config or a rule. `name` stands for it in errors. */
export function readText(path: string, name: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UsageError(`${name}: cannot be read: ${messageOf(error)}`);
  }
}

/** The index treats an unreadable file as absent. The error is reported when that file itself is processed. */
export function orUndefined<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
