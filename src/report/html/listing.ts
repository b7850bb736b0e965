import { Lines, lastAtMost, type Range } from '../../source/lines.js';
import type { Language } from '../../syntax/language.js';
import { type CommentOrString, commentsAndStrings } from '../../syntax/lexer.js';
import { isIdentifier } from '../../syntax/literals.js';
import { printable } from '../terminal.js';
import type { Line, Span } from './model.js';

/** A part of a line, and the CSS class that it gets. */
export interface Highlight extends Range {
  readonly kind: 'comment' | 'string' | 'keyword' | 'changed' | 'flagged';
}

const LOWER_CASE_WORD = /(?<![\p{L}\p{N}_$])[a-z]+(?![\p{L}\p{N}_$])/gu;
const LINE_END = /\r?\n$|\r$/;

/** Cuts the text wherever its classes change. A line end is shown, escaped, only if it is what has changed. */
function spansOf(text: string, highlights: readonly Highlight[]): Span[] {
  const classes = new Array<string>(text.length).fill('');
  for (const { start, end, kind } of highlights) {
    for (let at = Math.max(0, start); at < Math.min(end, text.length); at++) classes[at] += ` ${kind}`;
  }
  const length = classes.at(-1)?.includes('changed') ? text.length : text.replace(LINE_END, '').length;
  const spans: Span[] = [];
  for (let start = 0, end = 1; end <= length; end++) {
    if (end < length && classes[end] === classes[start]) continue;
    const [piece, names] = [printable(text.slice(start, end)), classes[start]?.trim()];
    spans.push(names ? [piece, names] : piece);
    start = end;
  }
  return spans;
}

/** One version of a file, which gives its lines with their syntax coloured. */
export class Listing {
  /** Each with its line end. They are numbered as findings number them, so a lone CR ends one too. */
  readonly texts: readonly string[];
  readonly #lines: Lines;
  #literals: readonly CommentOrString[] | undefined;

  constructor(
    text: string,
    private readonly language: Language | undefined,
  ) {
    const lines = (this.#lines = new Lines(text));
    const textAt = (index: number): string => text.slice(lines.startOf(index + 1), lines.startOf(index + 2));
    this.texts = Array.from({ length: lines.count }, (_, index) => textAt(index)).filter((line) => line !== '');
  }

  /** `index` counts from 0. */
  lineAt(index: number, highlights: readonly Highlight[]): Line {
    const text = this.texts[index] ?? '';
    const syntax = this.language ? this.#syntaxOf(text, this.#lines.startOf(index + 1), this.language) : [];
    return { number: index + 1, spans: spansOf(text, [...syntax, ...highlights]) };
  }

  #syntaxOf(text: string, offset: number, language: Language): Highlight[] {
    const all = (this.#literals ??= commentsAndStrings(this.#lines.text, language));
    const literalAt = (at: number): number => lastAtMost(all, offset + at, ({ start }) => start);
    const literals = all
      .slice(Math.max(0, literalAt(0)), literalAt(text.length) + 1)
      .map(({ start, end, kind }) => ({ start: start - offset, end: end - offset, kind }));
    const keywords = [...text.matchAll(LOWER_CASE_WORD)]
      .filter(
        ({ 0: word, index }) => !isIdentifier(word, language) && (all[literalAt(index)]?.end ?? 0) <= offset + index,
      )
      .map(({ 0: word, index }): Highlight => ({ start: index, end: index + word.length, kind: 'keyword' }));
    return [...literals, ...keywords];
  }
}
