import type { MethodInfo, Node, Root, Types } from 'jvmshift';
import type { Site } from '../sites.js';

/** A call whose constructor is known, and what a fix needs around it. */
export interface Call {
  readonly site: Site;
  readonly target: MethodInfo;
  readonly root: Root;
  readonly types: Types<Node>;
}

export interface Rewrite {
  /** Whether the new code may give the same object twice, as the constructor never does. */
  readonly sharesInstances: boolean;
  apply(): void;
}

/** A rewrite, or the obstacle to it; undefined where no replacement is known. */
export type Replacement = Rewrite | string | undefined;
