import type { Teamwork } from '../../project/source/census.js';

const NEXT_TASK = 0;
const BYTES_USED = 1;
const FIRST_ANSWER = 2;
/** Several times what a census needs. Pages that are never written take no memory. */
const BYTES_PER_FILE = 200;

/** Where the threads of a job leave their answers for each other. */
export interface Board {
  /** Two counters, then where each task's answer starts and ends. An end of 0 means that there is none yet. */
  readonly cells: Int32Array<SharedArrayBuffer>;
  readonly bytes: SharedArrayBuffer;
}

export function boardFor(fileCount: number): Board {
  return {
    cells: new Int32Array(new SharedArrayBuffer(4 * (FIRST_ANSWER + 2 * fileCount))),
    bytes: new SharedArrayBuffer(BYTES_PER_FILE * fileCount),
  };
}

/** No thread waits for another, which may have died: it does itself what is not on the board. */
export function teamworkOn({ cells, bytes }: Board): Teamwork {
  const buffer = Buffer.from(bytes);
  const room = (cells.length - FIRST_ANSWER) / 2;

  function post(task: number, answer: string): boolean {
    const size = Buffer.byteLength(answer);
    const start = Atomics.add(cells, BYTES_USED, size);
    if (start + size > buffer.length) return false;
    buffer.write(answer, start);
    Atomics.store(cells, FIRST_ANSWER + 2 * task, start);
    Atomics.store(cells, FIRST_ANSWER + 2 * task + 1, start + size);
    return true;
  }

  function posted(task: number): string | undefined {
    const end = task < room ? Atomics.load(cells, FIRST_ANSWER + 2 * task + 1) : 0;
    return end === 0 ? undefined : buffer.toString('utf8', Atomics.load(cells, FIRST_ANSWER + 2 * task), end);
  }

  return function* (count, solve) {
    for (let task; (task = Atomics.add(cells, NEXT_TASK, 1)) < Math.min(count, room);)
      if (!post(task, solve(task))) break;
    for (let task = 0; task < count; task++) yield posted(task) ?? solve(task);
  };
}
