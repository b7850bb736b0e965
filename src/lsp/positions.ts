import type { Position, Range as EditorRange, TextEdit } from 'vscode-languageserver';
import type { Edit } from '../edit/edit.js';
import { Lines, type Range } from '../source/lines.js';

const BOM = '\uFEFF';
/** A CRLF or a surrogate pair, inside of which there is no position. */
const PAIR = /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/;

/** Some editors send a file's byte-order mark along, which is no part of its code. */
export function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(BOM.length) : text;
}

/** Converts between offsets into a document's code and the protocol's positions, which count UTF-16 units from 0. */
export class Positions {
  readonly #lines: Lines;
  readonly #shift: number;

  constructor(editorText: string) {
    this.#lines = new Lines(editorText);
    this.#shift = editorText.length - withoutBom(editorText).length;
  }

  rangeOf({ start, end }: Range): EditorRange {
    return { start: this.#positionAt(start), end: this.#positionAt(end) };
  }

  offsetOf({ line, character }: Position): number {
    return this.#lines.startOf(line + 1) + character - this.#shift;
  }

  /** Lines count from 1 here, as in an error. */
  rangeOfLine(line: number): EditorRange {
    return this.rangeOf({ start: this.#lines.startOf(line) - this.#shift, end: this.#lines.endOf(line) - this.#shift });
  }

  /** An edit that would split a pair, of the old text or of the new, is widened to take all of it. */
  textEditOf({ start, end, text }: Edit): TextEdit {
    const at = (offset: number): string => this.#lines.text.charAt(offset + this.#shift);
    const [previous, next] = [at(start - 1), at(end)];
    const before = PAIR.test(previous + at(start)) || PAIR.test(previous + (text + next).charAt(0)) ? previous : '';
    const after = PAIR.test(at(end - 1) + next) || PAIR.test((previous + text).slice(-1) + next) ? next : '';
    const range = this.rangeOf({ start: start - before.length, end: end + after.length });
    return { range, newText: before + text + after };
  }

  #positionAt(offset: number): Position {
    const { line, column } = this.#lines.positionAt(offset + this.#shift);
    return { line: line - 1, character: column - 1 };
  }
}
