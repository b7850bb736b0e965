export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
}

/** Offsets into a text, in UTF-16 code units; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The parts of a text that lie outside the given ascending ranges. The last part may be empty. */
export function rangesBetween(ranges: Iterable<Range>, length: number): Range[] {
  const between: Range[] = [];
  let start = 0;
  for (const range of ranges) {
    if (range.start > start) between.push({ start, end: range.start });
    start = range.end;
  }
  return [...between, { start, end: length }];
}

export const LINE_BREAK = /\r\n?|\n/g;

/** The index of the last item whose key is at most `value`, or -1. The keys ascend. */
export function lastAtMost<T, Key extends number | string>(
  items: readonly T[],
  value: Key,
  key: (item: T) => Key,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as T) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const breaks = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  for (let at = breaks.indexOf('\n'); at >= 0; at = breaks.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** The lines of a text. LF, CRLF and a lone CR each end one (JLS 3.4). */
export class Lines {
  #starts: number[] | undefined;

  constructor(readonly text: string) {}

  private get starts(): readonly number[] {
    return (this.#starts ??= lineStartsOf(this.text));
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    return lastAtMost(this.starts, offset, (start) => start) + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.startOf(line) + 1 };
  }

  /** Past the last line, this is the end of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Where the line's content ends, before its line break. */
  endOf(line: number): number {
    if (line >= this.count) return this.text.length;
    const next = this.startOf(line + 1);
    return next - (next >= 2 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  isBlank(line: number): boolean {
    return this.textOf(line).trim() === '';
  }

  /** The leading spaces and tabs of the line that holds `offset`. */
  indentationAt(offset: number): string {
    return /^[ \t]*/.exec(this.textOf(this.lineAt(offset)))?.[0] ?? '';
  }

  /** The line break in use at `offset`: that of its line, or on the last line that of the line before. */
  lineBreakAt(offset: number): string {
    const line = Math.min(this.lineAt(offset), this.count - 1);
    return line < 1 ? '\n' : this.text.slice(this.endOf(line), this.startOf(line + 1));
  }

  /** Whether only white space comes before `offset` on its line. */
  startsLine(offset: number): boolean {
    return offset - this.startOf(this.lineAt(offset)) <= this.indentationAt(offset).length;
  }

  /** Whether only white space follows `offset` on its line. */
  endsLine(offset: number): boolean {
    return !/\S/.test(this.text.slice(offset, this.endOf(this.lineAt(offset))));
  }
}
