import type { Worker } from 'node:worker_threads';
import { messageOf } from '../../source/errors.js';
import { loadLibrary, shippedFile } from '../../source/installation.js';
import { DEFAULT_TIMEOUT_SECONDS, timeoutMessage } from '../pipeline/guard.js';
import type { Job, StepData } from '../pipeline/job.js';
import { emptyOutcome, type Outcome } from '../results/outcome.js';
import { type Queue, STARTING } from './queue.js';
import { share, type SharedTargets } from './shared-targets.js';
import type { ResultTables } from './shared-tasks.js';

export interface WorkerSetup {
  readonly job: Job<StepData, SharedTargets>;
  readonly cells: Int32Array<SharedArrayBuffer>;
  readonly resultTables: ResultTables;
  /** The index of the file that the worker is processing. */
  readonly activity: Int32Array<SharedArrayBuffer>;
}

export type WorkerMessage =
  | { readonly kind: 'outcome'; readonly index: number; readonly outcome: Outcome }
  | { readonly kind: 'print'; readonly stream: 'stdout' | 'stderr'; readonly chunk: string | Uint8Array }
  | { readonly kind: 'done' };

interface Thread {
  readonly worker: Worker;
  readonly activity: Int32Array<SharedArrayBuffer>;
  seen: { readonly index: number; readonly since: number };
  /** Why it stopped or was stopped, and at which file if that is known. */
  failure?: { readonly cause: string; readonly index?: number };
}

/** As in Node 20. Node 24 would give each thread 100 MB more for new objects, and be no faster. */
const LIMITS = { maxYoungGenerationSizeMb: 48 };

function portable(job: Job): WorkerSetup['job'] {
  const targets = share(job.targets);
  const steps = job.steps.map((step) => ({ ...step, transform: undefined }));
  return { ...job, steps, targets, selected: job.selected === job.targets ? targets : share(job.selected) };
}

/** The worker threads of one job. When one dies or times out, its current file fails and a new worker starts. */
export class Pool {
  readonly #threads = new Set<Thread>();
  #startupFailure: Error | undefined;
  #portable: WorkerSetup['job'] | undefined;

  constructor(
    private readonly job: Job,
    private readonly queue: Queue,
    private readonly resultTables: ResultTables,
    private readonly onOutcome: (index: number, outcome: Outcome | undefined) => void,
    private readonly onExit: () => void,
  ) {}

  get size(): number {
    return this.#threads.size;
  }

  /**
   * Whether files are waiting or being processed. A worker that is still starting when the queue is empty is ignored.
   */
  get isBusy(): boolean {
    if (this.#startupFailure) throw this.#startupFailure;
    return this.queue.waiting > 0 || [...this.#threads].some(({ activity }) => Atomics.load(activity, 0) !== STARTING);
  }

  grow(): void {
    const activity = new Int32Array(new SharedArrayBuffer(4)).fill(STARTING);
    const workerData: WorkerSetup = {
      job: (this.#portable ??= portable(this.job)),
      cells: this.queue.cells,
      resultTables: this.resultTables,
      activity,
    };
    const workerThreads = loadLibrary<typeof import('node:worker_threads')>('node:worker_threads');
    // The host's own flags, such as --input-type, are not for this script.
    const worker = new workerThreads.Worker(shippedFile('bin/worker.cjs'), {
      workerData,
      execArgv: [],
      resourceLimits: LIMITS,
    });
    const thread: Thread = { worker, activity, seen: { index: STARTING, since: performance.now() } };
    this.#threads.add(thread);
    worker.on('message', (message: WorkerMessage) => {
      if (message.kind === 'outcome') this.onOutcome(message.index, message.outcome);
      else if (message.kind === 'print') process[message.stream].write(message.chunk);
      else this.#stop(thread);
    });
    worker.on('error', (error) => (thread.failure ??= { cause: messageOf(error) }));
    worker.on('exit', (code) => this.#replace(thread, code));
  }

  /** Stops each worker that has been at one file for too long. */
  watch(): void {
    const seconds = this.job.settings.timeout ?? DEFAULT_TIMEOUT_SECONDS;
    for (const thread of this.#threads) {
      const index = Atomics.load(thread.activity, 0);
      if (index !== thread.seen.index) thread.seen = { index, since: performance.now() };
      else if (index >= 0 && !thread.failure && performance.now() - thread.seen.since > seconds * 1000) {
        thread.failure = { cause: timeoutMessage(seconds), index };
        void thread.worker.terminate();
      }
    }
  }

  close(): void {
    for (const thread of this.#threads) this.#stop(thread);
  }

  #stop(thread: Thread): void {
    this.#threads.delete(thread);
    thread.worker.unref();
    void thread.worker.terminate();
    this.onExit();
  }

  #replace(thread: Thread, exitCode: number): void {
    if (!this.#threads.delete(thread)) return;
    const index = Atomics.load(thread.activity, 0);
    const cause = thread.failure?.cause ?? `its thread exited with code ${exitCode}`;
    const target = index >= 0 ? this.job.targets.at(index) : undefined;
    if (index === STARTING) this.#startupFailure = new Error(`a worker thread could not start: ${cause}`);
    else if (target) {
      const names = this.job.steps.map((step) => step.transform.name).join(' or ') || 'verification';
      // The slow file may have been finished in the very moment the worker was stopped.
      const isCause = (thread.failure?.index ?? index) === index;
      const error = `${target.path}: ${isCause ? `${names} failed: ${cause}` : 'its thread was stopped; run again'}`;
      this.onOutcome(index, { ...emptyOutcome(), error });
      this.queue.finishOne();
    }
    if (index !== STARTING && this.queue.waiting > 0) this.grow();
    this.onExit();
  }
}
