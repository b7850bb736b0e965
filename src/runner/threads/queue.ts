const NEXT = 0;
const FINISHED = 1;

/** A job's file numbers, in shared memory: each thread takes the next one when it is free, with no messages. */
export class Queue {
  constructor(
    readonly length: number,
    readonly cells = new Int32Array(new SharedArrayBuffer(8)),
  ) {}

  take(): number | undefined {
    const index = Atomics.add(this.cells, NEXT, 1);
    return index < this.length ? index : undefined;
  }

  finishOne(): void {
    Atomics.add(this.cells, FINISHED, 1);
  }

  /** Lets no thread take another file. */
  close(): void {
    Atomics.store(this.cells, NEXT, this.length);
  }

  get waiting(): number {
    return Math.max(0, this.length - Atomics.load(this.cells, NEXT));
  }

  get finished(): number {
    return Atomics.load(this.cells, FINISHED);
  }
}

/** The values of a worker's `activity` when it is processing no file. */
export const STARTING = -1;
export const BETWEEN_FILES = -2;
