import type { Analysis, MethodInfo, Root } from 'jvmshift';
import type { Site } from '../sites.js';

/** A call whose constructor is known, and what a fix needs around it. */
export interface Call {
  readonly site: Site;
  readonly target: MethodInfo;
  readonly root: Root;
  readonly analysis: Analysis;
}

export interface Rewrite {
  /** Whether the new code may give the same object twice, as the constructor never does. */
  readonly sharesInstances: boolean;
  apply(): void;
}

/** A rewrite, or the obstacle to it; undefined where no replacement is known. */
export type Replacement = Rewrite | string | undefined;
