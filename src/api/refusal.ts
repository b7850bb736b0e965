/** For a change that is made to all files or to none. */

import type { ProjectSearch } from '../analysis/contracts.js';
import type { Obstacle } from '../analysis/obstacles.js';
import { UsageError } from '../source/errors.js';
import type { Survey } from './transform.js';

/** What one file says about the change. */
export interface Consent {
  readonly needsChange?: boolean;
  readonly obstacles?: readonly Obstacle[];
}

const MOST_LISTED = 10;

/** A line for each file that could not be read, and so may hide an obstacle. */
export function describeUnreadable(
  unreadable: readonly Pick<ProjectSearch<unknown>['unreadable'][number], 'error'>[],
): string[] {
  return unreadable.map(({ error }) => `${error}; mend it, or put a jvmshift-ignore-file comment in it`);
}

/** A line for each obstacle of a scan. With `needsEveryFile`, a file that has to change and is not selected is one. */
export function describeObstacles(
  { facts, unreadable }: Pick<Survey<Consent>, 'facts' | 'unreadable'>,
  { needsEveryFile = true } = {},
): string[] {
  const outside = facts.filter(({ selected, fact }) => needsEveryFile && fact.needsChange && !selected);
  return [
    ...describeUnreadable(unreadable),
    ...facts.flatMap(({ path, fact: { obstacles = [] } }) =>
      obstacles.map(({ line, reason }) => `${path}${line === undefined ? '' : `:${line}`}: ${reason}`),
    ),
    ...outside.map(({ path }) => `${path} uses it, and is not among the files to change`),
  ];
}

/** Stops the run if there is any reason to. `what` says what cannot be done: "Cart cannot be renamed to Basket". */
export function refuseIfAny(what: string, reasons: readonly string[]): void {
  const distinct = [...new Set(reasons)];
  if (distinct.length === 0) return;
  const more = distinct.length > MOST_LISTED ? [`and ${distinct.length - MOST_LISTED} more`] : [];
  throw new UsageError(
    `${what}, so nothing was changed:\n  ${[...distinct.slice(0, MOST_LISTED), ...more].join('\n  ')}`,
  );
}
