import type { Analysis, MethodInfo, Node, Root } from 'jvmshift';
import type { Use } from '../uses.js';

/** A use of a method or constructor that is known, and what a fix needs around it. */
export interface Call {
  readonly kind: Use['kind'];
  readonly node: Node;
  readonly target: MethodInfo;
  readonly root: Root;
  readonly analysis: Analysis;
}

/** What makes the edits, or the obstacle to them; undefined where no replacement is known. */
export type Fix = (() => void) | string | undefined;
