import type { SharedParts, TaskSharing } from '../../project/summary/file-summary.js';

const NEXT_TASK = 0;
const BYTES_USED = 1;
const FIRST_RESULT = 2;
/** More than each part needs. Pages that are never written take no memory. */
const BYTES_PER_FILE: Readonly<Record<keyof SharedParts, number>> = { classes: 200, words: 1500 };
const MOST_BYTES = 256 * 1024 * 1024;

/** Shared memory in which the threads of a job leave their results for each other. */
export interface ResultTable {
  /** Two counters, then where each task's result starts and ends. An end of 0 means that there is none yet. */
  readonly cells: Int32Array<SharedArrayBuffer>;
  readonly bytes: SharedArrayBuffer;
}

export type ResultTables = Readonly<Record<keyof SharedParts, ResultTable>>;

export function resultTablesFor(fileCount: number): ResultTables {
  const tableOf = (part: keyof SharedParts): ResultTable => ({
    cells: new Int32Array(new SharedArrayBuffer(4 * (FIRST_RESULT + 2 * fileCount))),
    bytes: new SharedArrayBuffer(Math.min(BYTES_PER_FILE[part] * fileCount, MOST_BYTES)),
  });
  return { classes: tableOf('classes'), words: tableOf('words') };
}

/** No thread waits for another, which may have died: it solves itself each task whose result is not in the table. */
function sharingThrough({ cells, bytes }: ResultTable): TaskSharing {
  const buffer = Buffer.from(bytes);
  const room = (cells.length - FIRST_RESULT) / 2;

  function store(task: number, result: Buffer): boolean {
    const start = Atomics.add(cells, BYTES_USED, result.length);
    if (start + result.length > buffer.length) return false;
    buffer.set(result, start);
    Atomics.store(cells, FIRST_RESULT + 2 * task, start);
    Atomics.store(cells, FIRST_RESULT + 2 * task + 1, start + result.length);
    return true;
  }

  function stored(task: number): Buffer | undefined {
    const end = task < room ? Atomics.load(cells, FIRST_RESULT + 2 * task + 1) : 0;
    return end === 0 ? undefined : buffer.subarray(Atomics.load(cells, FIRST_RESULT + 2 * task), end);
  }

  return function* (count, solve) {
    for (let task; (task = Atomics.add(cells, NEXT_TASK, 1)) < Math.min(count, room);)
      if (!store(task, solve(task))) break;
    for (let task = 0; task < count; task++) yield stored(task) ?? solve(task);
  };
}

export function sharedParts({ classes, words }: ResultTables): SharedParts {
  return { classes: sharingThrough(classes), words: sharingThrough(words) };
}
