import type { FileVerdict, History } from '../../verify/contracts.js';
import type { Read } from '../files/reads.js';
import type { Located } from '../files/select.js';
import type { Replacement } from '../files/write.js';
import type { Finding } from './finding.js';

/** The result of a job for one file. A file with nothing to report has no outcome. */
export interface Outcome {
  change?: Pick<Replacement, 'isCreated' | 'isDeleted'> & {
    readonly before: Uint8Array;
    readonly after: Uint8Array;
    readonly movedTo?: Located | undefined;
  };
  /** Comes with a change, and includes those of earlier jobs. */
  history?: History | undefined;
  /** Beside a change, it holds unless another file's declarations change. */
  verdict?: FileVerdict | undefined;
  /** What the index has read for this file, and had not read before. Only a job that `notesReads` tells. */
  reads?: readonly Read[];
  /** Starts with the file's path. */
  error?: string;
  /** The request is at fault, not the file, so the whole run stops. */
  isUsageError?: boolean;
  fact?: unknown;
  /** In a scan: a `jvmshift-ignore-file` comment excludes the file from the transform. */
  isIgnored?: boolean;
  readonly findings: Finding[];
  readonly outputs: unknown[];
  readonly warnings: string[];
  readonly caveats: string[];
  readonly stats: Map<string, number>;
  /** How often each reason kept a type question from being answered. */
  readonly unresolved: Map<string, number>;
}

export function emptyOutcome(): Outcome {
  return { findings: [], outputs: [], warnings: [], caveats: [], stats: new Map(), unresolved: new Map() };
}

/** How many things it has to report. */
export function sizeOf(outcome: Outcome): number {
  const { change, error, fact, findings, outputs, warnings, caveats, stats, unresolved } = outcome;
  const given = [change, error, fact].filter((part) => part !== undefined).length;
  return given + findings.length + outputs.length + warnings.length + caveats.length + stats.size + unresolved.size;
}
