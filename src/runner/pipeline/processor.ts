import type { SharedParts } from '../../project/summary/file-summary.js';
import type { Target } from '../files/select.js';
import type { Outcome } from '../results/outcome.js';
import type { Job, Review } from './job.js';
import { Pipeline } from './pipeline.js';

/** What a thread does with each file of a job. */
export interface Processor {
  process(target: Target): Promise<Outcome | undefined>;
}

export async function processorFor(job: Job, shared: SharedParts, review?: Review): Promise<Processor> {
  if (!job.verification) return new Pipeline(job, shared, review);
  const { verifierFor } = await import('./verifier.js');
  return verifierFor(job, job.verification);
}
