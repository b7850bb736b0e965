import type { Finding } from './finding.js';

/** What a job made of one file. Where there is nothing to tell, there is no outcome. */
export interface Outcome {
  change?: { readonly before: Uint8Array; readonly after: Uint8Array };
  /** Names the file. */
  error?: string;
  /** The request is at fault, not the file, so the whole run stops. */
  isUsageError?: boolean;
  fact?: unknown;
  /** In a scan: a comment shields the whole file from the transform. */
  isIgnored?: boolean;
  readonly findings: Finding[];
  readonly outputs: unknown[];
  readonly warnings: string[];
  readonly stats: Map<string, number>;
  /** How often each reason kept a type question from being answered. */
  readonly unresolved: Map<string, number>;
}

export function emptyOutcome(): Outcome {
  return { findings: [], outputs: [], warnings: [], stats: new Map(), unresolved: new Map() };
}
