import type { Lines, Range } from '../../source/lines.js';

function skip(text: string, offset: number, step: 1 | -1, characters: string): number {
  let at = offset;
  while (characters.includes(text[step > 0 ? at : at - 1] ?? '\0')) at += step;
  return at;
}

export const beforeSpaces = (text: string, offset: number): number => skip(text, offset, -1, ' \t');
export const afterSpaces = (text: string, offset: number): number => skip(text, offset, 1, ' \t');
export const beforeWhiteSpace = (text: string, offset: number): number => skip(text, offset, -1, ' \t\f\r\n');
export const afterWhiteSpace = (text: string, offset: number): number => skip(text, offset, 1, ' \t\f\r\n');

export function isWhiteSpace(text: string, start: number, end: number): boolean {
  return afterWhiteSpace(text, start) >= end;
}

/** The number of blank lines that follow, or come before, the line of `offset`. */
export function blankLinesFrom(lines: Lines, offset: number, step: 1 | -1): number {
  let count = 0;
  for (let line = lines.lineAt(offset) + step; line >= 1 && line < lines.count && lines.isBlank(line); line += step) {
    count++;
  }
  return count;
}

/** The white space that starts a new line, after `blankLines` blank ones. */
export function lineGap(lines: Lines, offset: number, indentation: string, blankLines = 0): string {
  return lines.lineBreakAt(offset).repeat(blankLines + 1) + indentation;
}

/** The line breaks that put a blank line below the comments of a file that has no code. */
export function leadAtEndOf(lines: Lines): string {
  const lastLine = lines.lineAt(beforeWhiteSpace(lines.text, lines.text.length));
  return lines.text.trim() === '' ? '' : lines.lineBreakAt(0).repeat(Math.max(lastLine + 2 - lines.count, 0));
}

/** Whether nothing comes before, or after, a range within the braces or the file that hold it. */
export interface Edges {
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/**
 * The range's lines, with the blank lines above or below them. The gap that is kept is the one at the edge of the
 * block, or else the wider one, since it separates groups.
 */
function linesToDelete(lines: Lines, range: Range, { isFirst, isLast }: Edges): Range {
  const [first, last] = [lines.lineAt(range.start), lines.lineAt(range.end)];
  const [above, below] = [blankLinesFrom(lines, range.start, -1), blankLinesFrom(lines, range.end, 1)];
  const upwards = { start: lines.startOf(first - above), end: lines.startOf(last + 1) };
  const downwards = { start: lines.startOf(first), end: lines.startOf(last + below + 1) };
  if (last === lines.count) return { start: first - above > 1 ? lines.endOf(first - above - 1) : 0, end: upwards.end };
  if (isFirst !== isLast) return isLast ? upwards : downwards;
  const aboveIsNarrower = (above - below || upwards.end - upwards.start - (downwards.end - downwards.start)) < 0;
  return aboveIsNarrower === isFirst ? downwards : upwards;
}

/**
 * Extends a range to the white space that is removed with it: whole lines if it is alone on them, else the spaces on
 * one side.
 */
export function withItsSpace(lines: Lines, range: Range, edges: Edges): Range {
  const { text } = lines;
  const [startsLine, endsLine] = [lines.startsLine(range.start), lines.endsLine(range.end)];
  if (startsLine && endsLine) return linesToDelete(lines, range, edges);
  if (endsLine) return { start: beforeSpaces(text, range.start), end: afterSpaces(text, range.end) };
  const after = afterSpaces(text, range.end);
  const closes = edges.isLast && !edges.isFirst;
  if (!startsLine && (closes || text.startsWith('//', after)))
    return { start: beforeSpaces(text, range.start), end: range.end };
  // A closing bracket moves up to the line before, unless that may end in a comment.
  const before = beforeWhiteSpace(text, range.start);
  const movesUp = closes && !lines.textOf(lines.lineAt(before)).includes('//');
  return movesUp ? { start: before, end: range.end } : { start: range.start, end: after };
}
