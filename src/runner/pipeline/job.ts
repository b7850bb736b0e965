import type { Options } from '../../api/options.js';
import type { Mentions, Transform } from '../../api/transform.js';
import type { Finding } from '../results/finding.js';
import type { GlobFilter } from '../files/globs.js';
import type { ProjectView } from '../files/project-files.js';
import type { Target } from '../files/select.js';

/** How often a transform that `repeats` is run before it counts as never coming to rest. */
export const MOST_ROUNDS = 100;

/** A transform with its options, as plain data that another thread can load it from. */
export interface StepData {
  /** Undefined for a transform that was handed over as an object, which only this thread has. */
  readonly specifier: string | undefined;
  /** The folder that the specifier starts from. */
  readonly base: string;
  readonly options: Options;
  readonly globs: GlobFilter | undefined;
  readonly plan?: unknown;
}

export interface Step extends StepData {
  readonly transform: Transform;
}

export interface JobSettings {
  readonly project: ProjectView;
  readonly release: number | undefined;
  readonly classpath: readonly string[] | undefined;
  readonly prefilter: boolean;
  /** In seconds for each file, if the user set one. */
  readonly timeout: number | undefined;
  /** Whether each rewrite is to list its replacements. */
  readonly withFixes: boolean;
}

/** As much of an array as a worker has too. */
export interface Targets extends Iterable<Target> {
  readonly length: number;
  at(index: number): Target | undefined;
}

/** One pass over files: the scan of one transform, or transforms that follow each other file by file. */
export interface Job<S extends StepData = Step, List = Targets> {
  readonly settings: JobSettings;
  readonly steps: readonly S[];
  readonly scan?: { readonly mentions: Mentions | undefined };
  readonly targets: List;
  /** The files of the whole run, of which the targets may be only some. */
  readonly selected: List;
}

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

export function addTo(counts: Map<string, number>, name: string, quantity = 1): void {
  counts.set(name, (counts.get(name) ?? 0) + quantity);
}

/** One change, or all that a scanning transform does, for a person to take or leave. */
export interface Proposal {
  readonly transform: string;
  readonly message: string | undefined;
  readonly files: readonly { readonly path: string; readonly before: string; readonly after: string }[];
}

export type Review = (proposal: Proposal) => boolean | Promise<boolean>;
