import { CATALOG } from './catalog.js';
import { runWorker } from './runner/threads/worker.js';

/** The entry point of a worker thread. Functions cannot cross threads, so each worker imports the catalog itself. */
export function work(): Promise<void> {
  return runWorker(CATALOG);
}
