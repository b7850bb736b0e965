import type { Lines, Range } from '../../source/lines.js';

/** Lines and columns count from 1; the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Positions are those of the file as it was before the run. */
export interface Finding extends Region {
  readonly transform: string;
  readonly path: string;
  readonly message: string;
  /** The place was rewritten, or in a dry run would be. */
  readonly fixed: boolean;
  readonly certain: boolean;
  /** The text of `line`; of a very long line, its start. */
  readonly sourceLine: string;
  /** The replacements that make the fix, where they were asked for and apply to the original text. */
  readonly fix?: readonly (Region & { readonly text: string })[] | undefined;
  /** @internal The change that a rewrite is, in a run that chooses among its changes. */
  readonly changeId?: string;
}

const LONGEST_SOURCE_LINE = 1000;

export function regionOf(lines: Lines, range: Range): Region {
  const end = lines.positionAt(range.end);
  return { ...lines.positionAt(range.start), endLine: end.line, endColumn: end.column };
}

/** The part of a finding that says where it is. */
export function findingAt(lines: Lines, range: Range): Region & Pick<Finding, 'sourceLine'> {
  const region = regionOf(lines, range);
  // A slice would keep the whole file's text alive.
  return { ...region, sourceLine: structuredClone(lines.textOf(region.line).slice(0, LONGEST_SOURCE_LINE)) };
}
