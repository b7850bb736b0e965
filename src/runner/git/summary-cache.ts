import { accessSync, constants, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { digestOf } from '../../source/digest.js';
import { shippedFile } from '../../source/installation.js';
import { orUndefined } from '../files/read.js';
import { writeAtomically } from '../files/operations.js';
import { uninterrupted } from '../files/write.js';
import { SortedRecords } from './sorted-records.js';

/** One part of the summaries of all files, for one state of git's index. */
export interface Snapshot {
  /** As `StagedProject` gives them, so each has the hash of its content. */
  readonly entries: SortedRecords;
  /** A key is from `FileSummary.keysOf`, and its head is the offset of a record of `entries`. */
  readonly keys: SortedRecords;
}

/** The file starts with a hash of the rest, and with the length of the entries. */
const HEADER = /^(\w{40}) (\d+)\n/;

/** The file that keeps a snapshot between runs. One that is damaged, or from another build, counts as absent. */
export class SnapshotFile {
  readonly #version: string;

  /** `variant` is whatever else the keys depend on. */
  constructor(
    private readonly path: string,
    variant: string,
  ) {
    this.#version = `${readFileSync(shippedFile('dist/build-id'), 'utf8')} ${variant}`;
  }

  /** Makes its folder, and tells whether a snapshot could be kept there. */
  prepare(): boolean {
    const probe = (): boolean => {
      mkdirSync(dirname(this.path), { recursive: true });
      accessSync(dirname(this.path), constants.W_OK);
      return true;
    };
    return orUndefined(probe) ?? false;
  }

  read(): Snapshot | undefined {
    const bytes = orUndefined(() => readFileSync(this.path));
    const text = bytes?.toString('latin1') ?? '';
    const [header = '', digest = '', length] = HEADER.exec(text) ?? [];
    if (!bytes || digest !== digestOf('sha1', this.#version, bytes.subarray(digest.length))) return undefined;
    const middle = header.length + Number(length);
    return {
      entries: new SortedRecords(text.slice(header.length, middle)),
      keys: new SortedRecords(text.slice(middle)),
    };
  }

  /** Of runs that write at once the last one wins, and any snapshot is right for any run. A failure only costs time. */
  write({ entries, keys }: Snapshot): void {
    const body = Buffer.from(` ${entries.text.length}\n${entries.text}${keys.text}`, 'latin1');
    const bytes = Buffer.concat([Buffer.from(digestOf('sha1', this.#version, body)), body]);
    orUndefined(() => uninterrupted(() => writeAtomically(this.path, bytes)));
  }
}
