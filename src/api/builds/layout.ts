/** Adds and removes the items of a list in XML, a script or TOML. Removing an item undoes adding it, byte for byte. */

import { Lines, type Range } from '../../source/lines.js';
import type { ProjectFile } from '../project.js';
import { type FileEdit, inserting, replacing } from './declaration.js';

export interface ListSyntax {
  /** What may follow an item on its line, and belongs to it. */
  readonly trailer: RegExp;
  /** Between items that share a line. */
  readonly separator: string;
}

export const XML: ListSyntax = { trailer: /^\s*(?:<!--(?:(?!-->).)*-->\s*)?$/, separator: '' };
export const SCRIPT: ListSyntax = { trailer: /^\s*;?\s*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/\s*)?$/, separator: '; ' };
export const TOML: ListSyntax = { trailer: /^\s*,?\s*(?:#.*)?$/, separator: ', ' };

export function indented(text: string, indentation: string): string {
  return text.replace(/^(?=.)/gm, indentation);
}

/** The items of one list. `inner` is the range between its brackets or tags, or the whole file. */
export class ListLayout {
  readonly #lines: Lines;

  constructor(
    private readonly file: ProjectFile,
    private readonly syntax: ListSyntax,
    private readonly inner: Range,
    private readonly items: readonly Range[],
  ) {
    this.#lines = new Lines(file.text);
  }

  /** Whether the list holds nothing else, not even a comment. */
  holdsOnly(item: Range): boolean {
    const end = this.hasOwnLines(item) ? this.#endOfLine(item.end) : item.end;
    return this.#isBlank(this.inner.start, item.start) && this.#isBlank(end, this.inner.end);
  }

  hasOwnLines(item: Range): boolean {
    const rest = this.#lines.text.slice(item.end, this.#endOfLine(item.end));
    return this.#lines.startsLine(item.start) && this.syntax.trailer.test(rest);
  }

  /** The new item is set apart by a blank line if its neighbours are, or if `isApart` says so. */
  after(anchor: Range, text: string, isApart = this.#isSpaced(anchor)): FileEdit {
    if (!this.hasOwnLines(anchor)) {
      return inserting(this.file, anchor.end, this.syntax.separator + this.#onOneLine(text));
    }
    return this.#below(anchor.end, indented(text, this.#lines.indentationAt(anchor.start)), isApart);
  }

  /** Adds to a list that has no items, though it may have comments. */
  into(text: string, step: string): FileEdit {
    const { file, inner } = this;
    const outer = this.#lines.indentationAt(inner.start);
    const content = this.#lines.text.slice(inner.start, inner.end).trimEnd();
    const end = inner.start + content.length;
    if (this.#endOfLine(end) < inner.end) return this.#below(end, indented(text, outer + step), false);
    return replacing({ file, start: end, end: inner.end }, `\n${indented(text, outer + step)}\n${outer}`);
  }

  /** Adds an item at the top level of a file, after the line of `offset`, or first of all if that is undefined. */
  atTopLevel(offset: number | undefined, text: string): FileEdit {
    if (offset !== undefined) return this.#below(offset, text, true);
    return inserting(this.file, 0, this.file.text === '' ? `${text}\n` : `${text}\n\n`);
  }

  /** Of the blank lines on its two sides the more stay, but none at the start or end of the list that were not there. */
  removal(item: Range): FileEdit {
    const { file, inner } = this;
    if (!this.hasOwnLines(item)) return this.#inlineRemoval(item);
    const lines = this.#lines;
    const [first, last] = [lines.lineAt(item.start), lines.lineAt(item.end)];
    const [above, below] = [this.#blankLinesFrom(first, -1), this.#blankLinesFrom(last, 1)];
    const isFirst = this.#isBlank(inner.start, item.start);
    const isLast = this.#isBlank(lines.endOf(last), inner.end);
    if (first - above > 1 && (isLast || (!isFirst && above <= below))) {
      return replacing({ file, start: lines.endOf(first - above - 1), end: lines.endOf(last) }, '');
    }
    const taken = first === 1 ? Math.min(below, 1) : below;
    return replacing({ file, start: lines.startOf(first), end: lines.startOf(last + taken + 1) }, '');
  }

  #inlineRemoval(item: Range): FileEdit {
    const index = this.items.findIndex(({ start }) => start === item.start);
    const [previous, next] = [this.items[index - 1], this.items[index + 1]];
    const isSeparator = (start: number, end: number): boolean => /^[ \t;,]*$/.test(this.#lines.text.slice(start, end));
    const site = { file: this.file, start: item.start, end: item.end };
    if (previous && isSeparator(previous.end, item.start)) return replacing({ ...site, start: previous.end }, '');
    return replacing(next && isSeparator(item.end, next.start) ? { ...site, end: next.start } : site, '');
  }

  /** No more blank lines go above the new item than there are below it, so that removing it knows which to take. */
  #below(offset: number, text: string, isApart: boolean): FileEdit {
    const end = this.#endOfLine(offset);
    const hasRoom = this.#isBlank(end, this.inner.end) || this.#blankLinesFrom(this.#lines.lineAt(end), 1) > 0;
    return inserting(this.file, end, (isApart && hasRoom ? '\n\n' : '\n') + text);
  }

  #isSpaced(anchor: Range): boolean {
    const index = this.items.findIndex(({ start }) => start === anchor.start);
    const neighbours = this.items.slice(Math.max(0, index - 2), index + 2).slice(0, -1);
    const isFollowedByBlank = ({ end }: Range): boolean => this.#blankLinesFrom(this.#lines.lineAt(end), 1) > 0;
    return neighbours.length > 0 && neighbours.every(isFollowedByBlank);
  }

  #onOneLine(text: string): string {
    return text.replace(/\n\s*/g, this.syntax === XML ? '' : ' ');
  }

  #blankLinesFrom(line: number, direction: 1 | -1): number {
    const isBlank = (other: number): boolean => other >= 1 && other < this.#lines.count && this.#lines.isBlank(other);
    let count = 0;
    while (isBlank(line + (count + 1) * direction)) count++;
    return count;
  }

  #endOfLine(offset: number): number {
    return this.#lines.endOf(this.#lines.lineAt(offset));
  }

  #isBlank(start: number, end: number): boolean {
    return this.#lines.text.slice(start, Math.max(start, end)).trim() === '';
  }
}

/** One level of the file's indentation: that of its first indented line of code. */
export function indentationStepOf(code: string): string {
  return /^[ \t]+(?=[\w<])/m.exec(code)?.[0] ?? '    ';
}
