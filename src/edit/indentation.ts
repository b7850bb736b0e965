import { LINE_BREAK, type Lines, type Range } from '../source/lines.js';
import type { Language } from '../syntax/language.js';
import { commentsAndStrings } from '../syntax/lexer.js';

/** How text is written at one place of a file. */
export interface Layout {
  readonly language: Language;
  readonly lineBreak: string;
  /** The indentation of the line on which the text starts. */
  readonly indentation: string;
  /** One level of indentation. */
  readonly unit: string;
}

export interface TextLine {
  /** Empty for the first line. */
  readonly lineBreak: string;
  readonly text: string;
  /** The line starts inside a string literal, so its leading space is part of a value. */
  readonly inString: boolean;
}

const DEFAULT_UNIT = '    ';
const units = new WeakMap<Lines, string>();

function leadingSpace(text: string): string {
  return text.slice(0, text.search(/[^ \t]|$/));
}

/** The most frequent step from a line that ends in `{` to the line after it. */
function commonStep(text: string): string | undefined {
  const counts = new Map<string, number>();
  for (const [, outer = '', inner = ''] of text.matchAll(/^([ \t]*)(?:[^\s*].*)?\{[ \t]*[\r\n]+(?=([ \t]+)[^\s}])/gm)) {
    if (inner.length <= outer.length || !inner.startsWith(outer)) continue;
    const step = inner.slice(outer.length);
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function indentUnitOf(lines: Lines): string {
  let unit = units.get(lines);
  if (unit === undefined) units.set(lines, (unit = commonStep(lines.text) ?? DEFAULT_UNIT));
  return unit;
}

export function layoutAt(lines: Lines, offset: number, language: Language): Layout {
  return {
    language,
    lineBreak: lines.lineBreakAt(offset),
    indentation: lines.indentationAt(offset),
    get unit() {
      return indentUnitOf(lines);
    },
  };
}

/** `literals` are multi-line strings known from a tree; in a snippet, the lexer may misread a slashy one. */
export function splitLines(text: string, language: Language, literals: readonly string[] = []): TextLine[] {
  const breaks = [...text.matchAll(LINE_BREAK)];
  const strings: Range[] =
    breaks.length > 0 ? commentsAndStrings(text, language).filter(({ kind }) => kind === 'string') : [];
  for (const literal of literals) {
    for (let start = text.indexOf(literal); start >= 0; start = text.indexOf(literal, start + 1)) {
      strings.push({ start, end: start + literal.length });
    }
  }
  const multiLine = strings.filter(({ start, end }) => /[\r\n]/.test(text.slice(start, end)));
  const rest = breaks.map(({ 0: lineBreak, index }, number) => ({
    lineBreak,
    text: text.slice(index + lineBreak.length, breaks[number + 1]?.index),
    inString: multiLine.some(({ start, end }) => start <= index && index < end),
  }));
  return [{ lineBreak: '', text: text.slice(0, breaks[0]?.index), inString: false }, ...rest];
}

function isMovable(line: TextLine): boolean {
  return line.lineBreak !== '' && !line.inString && line.text.trim() !== '';
}

/** Lays out a snippet that was written from column 0. Its first line is left for the caller to place. */
export function layOut(lines: readonly TextLine[], layout: Layout): string {
  if (lines.length === 1) return lines[0]?.text ?? '';
  const text = lines.map((line) => line.lineBreak + line.text).join('');
  const step = commonStep(text) ?? (/^\t/m.test(text) ? '\t' : DEFAULT_UNIT);
  const place = (line: TextLine): string => {
    if (!isMovable(line)) return line.lineBreak && !line.inString ? '' : line.text;
    const space = leadingSpace(line.text);
    const levels = new RegExp(`^(?:${step})*`).exec(space)?.[0] ?? '';
    return layout.indentation + layout.unit.repeat(levels.length / step.length) + line.text.slice(levels.length);
  };
  const laid = lines.map((line) => (line.lineBreak && layout.lineBreak) + place(line)).join('');
  // Text that ends in a line break goes on with the code that was at its place.
  return /[\r\n]$/.test(laid) ? laid + layout.indentation : laid;
}

/** Moves code that stood on a line indented by `from` to one indented by `to`. Its line breaks stay. */
export function shift(lines: readonly TextLine[], from: string, to: string): string {
  const move = (line: TextLine): string =>
    isMovable(line) && line.text.startsWith(from) ? to + line.text.slice(from.length) : line.text;
  return lines.map((line) => line.lineBreak + move(line)).join('');
}

/**
 * Indents a plain string for the place of `original`. A string made from the file's own text is indented already. One
 * written from column 0 is recognised by a line that is indented less than the place and is not in the original.
 */
export function fit(lines: readonly TextLine[], original: string, layout: Layout): string {
  const originals = new Set(original.split(LINE_BREAK).slice(1));
  const isPlaced = (line: TextLine): boolean =>
    (layout.indentation !== '' && line.text.startsWith(layout.indentation)) || originals.has(line.text);
  const movable = lines.filter(isMovable);
  const keepsOriginalLines =
    layout.indentation === '' && movable.some((line) => /^\s/.test(line.text) && isPlaced(line));
  if (movable.length === 0 || !(keepsOriginalLines || movable.every(isPlaced))) return layOut(lines, layout);
  const keepsBreak = (line: TextLine): boolean =>
    line.lineBreak === '' || (original.includes(line.lineBreak + line.text) && line.lineBreak !== '\n');
  return lines.map((line) => (keepsBreak(line) ? line.lineBreak : layout.lineBreak) + line.text).join('');
}
