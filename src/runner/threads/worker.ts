import { parentPort, workerData } from 'node:worker_threads';
import { startParser } from '../../syntax/parser.js';
import type { Catalog } from '../loading/catalog.js';
import { reloadSteps } from '../loading/steps.js';
import { processorFor } from '../pipeline/processor.js';
import type { WorkerMessage, WorkerSetup } from './pool.js';
import { BETWEEN_FILES, Queue } from './queue.js';
import { targetsIn } from './shared-targets.js';
import { sharedParts } from './shared-tasks.js';

function send(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

/** What a worker thread does: it takes files from the queue until there are none. */
export async function runWorker(catalog: Catalog): Promise<void> {
  const { job, cells, resultTables, activity } = workerData as WorkerSetup;
  // A worker's own streams lose what is still buffered when it is stopped; messages are never lost.
  for (const stream of ['stdout', 'stderr'] as const) {
    process[stream].write = (chunk: string | Uint8Array): boolean => {
      send({ kind: 'print', stream, chunk });
      return true;
    };
  }

  const steps = await reloadSteps(job.steps, catalog);
  await startParser();
  const targets = targetsIn(job.targets);
  const pipeline = await processorFor(
    { ...job, steps, targets, selected: targetsIn(job.selected) },
    sharedParts(resultTables),
  );
  const queue = new Queue(targets.length, cells);

  Atomics.store(activity, 0, BETWEEN_FILES);
  for (let index = queue.take(); index !== undefined; index = queue.take()) {
    Atomics.store(activity, 0, index);
    const target = targets.at(index);
    const outcome = target && (await pipeline.process(target));
    if (outcome) send({ kind: 'outcome', index, outcome });
    Atomics.store(activity, 0, BETWEEN_FILES);
    queue.finishOne();
  }
  send({ kind: 'done' });
}
