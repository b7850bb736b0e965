import { type Survey, UsageError } from 'jvmshift';

/** What one file says about a change that is made to all files or to none. */
export interface Consent {
  readonly needsChange?: boolean;
  /** Each as `path:line: cause`. */
  readonly obstacles?: readonly string[];
}

export interface Obstacle {
  readonly line: number;
  readonly cause: string;
}

export const MOST_LISTED = 10;

export function consentOf(path: string, needsChange: boolean, obstacles: readonly Obstacle[]): Consent {
  return { needsChange, obstacles: obstacles.map(({ line, cause }) => `${path}:${line}: ${cause}`) };
}

/** With `needsEveryFile`, a file that has to change and is not selected is an obstacle too. */
export function obstaclesOf({ facts, unreadable }: Survey<Consent>, needsEveryFile: boolean): string[] {
  const outside = facts.filter(({ selected, fact }) => needsEveryFile && fact.needsChange && !selected);
  return [
    ...unreadable.map(({ error }) => `${error}; mend it, or put a jvmshift-ignore-file comment in it`),
    ...facts.flatMap(({ fact }) => fact.obstacles ?? []),
    ...outside.map(({ path }) => `${path} uses it, and is not among the files to change`),
  ];
}

/** Stops the run if there are any obstacles. */
export function refuseRenaming(from: string, to: string, obstacles: readonly string[]): void {
  const distinct = [...new Set(obstacles)];
  if (distinct.length === 0) return;
  const more = distinct.length > MOST_LISTED ? [`and ${distinct.length - MOST_LISTED} more`] : [];
  const list = [...distinct.slice(0, MOST_LISTED), ...more].join('\n  ');
  throw new UsageError(`${from} cannot be renamed to ${to}, so nothing was changed:\n  ${list}`);
}
