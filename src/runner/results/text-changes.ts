import type { Edit } from '../../edit/edit.js';
import { commonEnds, lineChanges, linesOf } from '../../source/line-diff.js';
import { Lines } from '../../source/lines.js';
import { type Finding, findingAt } from './finding.js';

function narrowed(start: number, removed: string, added: string): Edit {
  const [head, tail] = commonEnds(removed, added);
  return { start: start + head, end: start + removed.length - tail, text: added.slice(head, added.length - tail) };
}

/** Where a hunk keeps its number of lines, each line is an edit of its own, so that ignore comments apply by line. */
function hunkEdits(start: number, removed: readonly string[], added: readonly string[]): Edit[] {
  if (removed.length !== added.length) {
    const [old, text] = [removed.join(''), added.join('')];
    return [old && text ? narrowed(start, old, text) : { start, end: start + old.length, text }];
  }
  let offset = start;
  return removed.flatMap((line, index) => {
    offset += line.length;
    return line === added[index] ? [] : narrowed(offset - line.length, line, added[index] ?? '');
  });
}

/** The edits that turn one text into the other, found by comparing lines. */
export function editsBetween(before: string, after: string): Edit[] {
  const [old, next] = [linesOf(before), linesOf(after)];
  let [line, offset] = [0, 0];
  return lineChanges(old, next).flatMap(({ oldStart, oldEnd, newStart, newEnd }) => {
    for (; line < oldStart; line++) offset += old[line]?.length ?? 0;
    return hunkEdits(offset, old.slice(oldStart, oldEnd), next.slice(newStart, newEnd));
  });
}

/** The text with CRLF line ends, if `source` has no others. */
export function withLineEndsOf(source: string, text: string): string {
  const hasOnlyCrlf = source.includes('\r\n') && !/(?<!\r)\n/.test(source);
  return hasOnlyCrlf ? text.replace(/(?<!\r)\n/g, '\r\n') : text;
}

/** Maps the positions of findings from the `edited` text to the `original`. */
export function relocate(findings: readonly Finding[], edited: string, original: string): Finding[] {
  if (findings.length === 0 || edited === original) return [...findings];
  const edits = editsBetween(edited, original);
  const [from, to] = [new Lines(edited), new Lines(original)];
  const moved = (line: number, column: number): number => {
    const offset = from.startOf(line) + column - 1;
    let shift = 0;
    for (const { start, end, text } of edits) {
      if (end > offset) return Math.min(start, offset) + shift;
      shift += text.length - (end - start);
    }
    return offset + shift;
  };
  return findings.map((finding) => {
    const range = { start: moved(finding.line, finding.column), end: moved(finding.endLine, finding.endColumn) };
    return { ...finding, ...findingAt(to, range), fix: undefined };
  });
}
