import { uninterrupted } from '../files/write.js';
import { SortedRecords } from '../git/sorted-records.js';
import type { CacheFile } from './cache-file.js';

/** One part of the summaries of all files, for one state of git's index. */
export interface Snapshot {
  /** As `StagedProject` gives them, so each has the hash of its content. */
  readonly entries: SortedRecords;
  /** A key is from `FileSummary.keysOf`, and its head is the offset of a record of `entries`. */
  readonly keys: SortedRecords;
}

/** The file's first line is the length of the entries. */
export function readSnapshot(file: CacheFile): Snapshot | undefined {
  const text = file.read()?.toString('latin1');
  if (text === undefined) return undefined;
  const start = text.indexOf('\n') + 1;
  const middle = start + Number(text.slice(0, start));
  return { entries: new SortedRecords(text.slice(start, middle)), keys: new SortedRecords(text.slice(middle)) };
}

export function writeSnapshot(file: CacheFile, { entries, keys }: Snapshot): void {
  uninterrupted(() => file.write(Buffer.from(`${entries.text.length}\n${entries.text}${keys.text}`, 'latin1')));
}
