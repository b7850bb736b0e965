import type { Range } from '../source/lines.js';
import type { Language } from './language.js';

const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:\\(?:\r\n|[^])[^${quote}\\\r\n]*)*${quote}`;
const tripleQuoted = (quote: string): string => String.raw`${quote}{3}[^]*?(?<!\\)(?:\\\\)*${quote}{3}`;
const SHARED = [COMMENT, tripleQuoted('"'), quoted('"')];
// A slash opens a string only where an operand is due.
const SLASHY = String.raw`/(?<=[=~(,:\[]\s{0,9}/)[^]*?(?<!\\)/`;
/** The source of a regular expression for any comment or string literal. */
export const PROSE: Readonly<Record<Language, string>> = {
  java: [...SHARED, quoted("'")].join('|'),
  groovy: [...SHARED, tripleQuoted("'"), quoted("'"), String.raw`\$/[^]*?/\$`, SLASHY].join('|'),
};

export interface ProseRange extends Range {
  readonly kind: 'comment' | 'string';
}

/** The comments and string literals of text that has no tree: a snippet, or a file before it is parsed. */
export function* proseRanges(text: string, language: Language): Generator<ProseRange> {
  for (const { 0: prose, index } of text.matchAll(new RegExp(PROSE[language], 'g'))) {
    yield { kind: /^\/[/*]/.test(prose) ? 'comment' : 'string', start: index, end: index + prose.length };
  }
}
