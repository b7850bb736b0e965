import { availableParallelism } from 'node:os';
import { UsageError } from '../../source/errors.js';
import type { Job, Review } from '../pipeline/job.js';
import { processorFor } from '../pipeline/processor.js';
import type { Outcome } from '../results/outcome.js';
import { Pool } from './pool.js';
import { Queue } from './queue.js';
import { resultTablesFor, sharedParts } from './shared-tasks.js';

export interface Progress {
  readonly phase: 'scan' | 'transform';
  readonly done: number;
  readonly total: number;
}

export interface Scheduling {
  /** The most threads at work at once. */
  readonly cpus?: number | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  readonly review?: Review | undefined;
}

const TICK_MS = 20;
/** Before this, the elapsed time is mostly start-up, and says little about the time for each file. */
const WARM_UP_MS = 100;
/** A worker needs about this long to start and warm up, so it must find at least as much work left. */
const WORKER_COST_MS = 400;
/** Merely reading this many files pays for a worker, which is therefore started at once. */
const FILES_FOR_A_WORKER = 5000;
/** Each thread holds its own index in memory, so more threads than this need `--cpus`. */
const MOST_DEFAULT_THREADS = 8;

function threadsWorthHaving(queue: Queue, elapsed: number, running: number): number {
  if (elapsed < WARM_UP_MS || queue.finished === 0) return 1 + Math.floor(queue.waiting / FILES_FOR_A_WORKER);
  const workLeft = ((elapsed * running) / queue.finished) * queue.waiting;
  return Math.min(1 + Math.floor(workLeft / WORKER_COST_MS), running + queue.waiting);
}

/** Runs a job on this thread, and adds workers once they would save time. The outcomes are keyed by target index. */
export async function schedule(job: Job, { cpus, onProgress, review }: Scheduling): Promise<Map<number, Outcome>> {
  const outcomes = new Map<number, Outcome>();
  const queue = new Queue(job.targets.length);
  const record = (index: number, outcome: Outcome | undefined): void => {
    if (outcome) outcomes.set(index, outcome);
    if (outcome?.isUsageError) queue.close();
  };
  let wake = (): void => undefined;
  const resultTables = resultTablesFor(job.selected.length);
  const pool = new Pool(job, queue, resultTables, record, () => wake());

  const canUseWorkers = !review && job.steps.every((step) => step.specifier !== undefined);
  // Only another thread can stop any code whatever, so under --timeout this one only supervises the workers.
  const ownThreads = canUseWorkers && job.settings.timeout !== undefined ? 0 : 1;
  const mostThreads = canUseWorkers ? (cpus ?? Math.min(availableParallelism(), MOST_DEFAULT_THREADS)) : 1;
  let startedAt = performance.now();
  let tickedAt = startedAt;
  const tick = (): void => {
    tickedAt = performance.now();
    const wanted = threadsWorthHaving(queue, tickedAt - startedAt, pool.size + ownThreads);
    while (queue.waiting > 0 && pool.size + ownThreads < Math.min(wanted, mostThreads)) pool.grow();
    pool.watch();
    onProgress?.({ phase: job.scan ? 'scan' : 'transform', done: queue.finished, total: queue.length });
  };

  try {
    tick();
    const pipeline =
      ownThreads > 0 && queue.length > 0 ? await processorFor(job, sharedParts(resultTables), review) : undefined;
    for (let index; pipeline && (index = queue.take()) !== undefined; queue.finishOne()) {
      const target = job.targets.at(index);
      record(index, target && (await pipeline.process(target)));
      // The first file pays for opening jars and the like, which a worker would have to do again.
      if (index === 0) startedAt += Math.min(performance.now() - startedAt, WORKER_COST_MS);
      if (performance.now() - tickedAt < TICK_MS) continue;
      await new Promise((resolve) => setImmediate(resolve));
      tick();
    }
    for (; pool.isBusy; tick()) {
      await new Promise<void>((resolve) => setTimeout((wake = resolve), TICK_MS));
    }
  } finally {
    pool.close();
  }
  const ordered = [...outcomes].sort(([a], [b]) => a - b);
  const refusal = ordered.find(([, outcome]) => outcome.isUsageError)?.[1];
  if (refusal) throw new UsageError(refusal.error);
  return new Map(ordered);
}
