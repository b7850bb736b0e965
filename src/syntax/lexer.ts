/** Tells comments and strings from code in a text that has no tree. No other file spells their syntax. */

import type { Range } from '../source/lines.js';
import type { Language } from './language.js';

/** A pattern or template is in `either` language: to it, `${` is part of a string, and a doubtful slash divides. */
export type Dialect = Language | 'either';

export interface CommentOrString extends Range {
  readonly kind: 'comment' | 'string';
}

/** The source of a regular expression. It matches a whole comment or nothing, however the engine backtracks. */
export const COMMENT = String.raw`//[^\r\n]*(?![^\r\n])|/\*[^*]*(?:\*(?!/)[^*]*)*(?:\*/|$)`;
/** The source of a regular expression for one run of white space or one comment. */
export const SPACE_OR_COMMENT = String.raw`(?:\s+(?!\s)|${COMMENT})`;

const ESCAPE = String.raw`\\(?:\r\n|[^])`;
const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:${ESCAPE}[^${quote}\\\r\n]*)*${quote}`;
const tripleQuoted = (quote: string): string => String.raw`${quote}{3}[^]*?(?<!\\)(?:\\\\)*${quote}{3}`;
const JAVA_STRING = [tripleQuoted('"'), quoted('"'), quoted("'")].join('|');
/** The source of a regular expression for a comment, string or character literal of Java. */
export const JAVA_COMMENT_OR_STRING = `${COMMENT}|${JAVA_STRING}`;
const SLASHY_AFTER_OPERATOR = String.raw`/(?<=[=~(,:\[]\s{0,9}/)[^]*?(?<!\\)/`;
const EITHER = [COMMENT, tripleQuoted("'"), JAVA_STRING, String.raw`\$/[^]*?/\$`, SLASHY_AFTER_OPERATOR].join('|');

const COMMENT_HERE = new RegExp(COMMENT, 'y');
const JAVA_STRING_HERE = new RegExp(JAVA_STRING, 'y');
const SHEBANG = /#![^\r\n]*(?:[\r\n]+#![^\r\n]*)*/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** The end of what the sticky `pattern` matches at `from`, or `from` if it does not match. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Where the code starts: after the `#!` lines, if there are any. */
export function endOfShebang(text: string): number {
  return endOfMatch(SHEBANG, text, 0);
}

/**
 * The end of the Java comment or literal that starts at `at`. For a division sign it is the offset after that, and
 * for a literal that is never closed the end of the line.
 */
export function endOfJavaCommentOrString(text: string, at: number): number {
  if (text[at] !== '/') {
    const end = endOfMatch(JAVA_STRING_HERE, text, at);
    return end > at ? end : endOfMatch(REST_OF_LINE, text, at);
  }
  if (text[at + 1] === '/') return endOfMatch(REST_OF_LINE, text, at);
  if (text[at + 1] !== '*') return at + 1;
  const close = text.indexOf('*/', at + 2);
  return close < 0 ? text.length : close + 2;
}

interface GroovyString {
  readonly opener: string;
  /** Matches up to the closer or the next `${`. */
  readonly content: RegExp;
  readonly closer: string;
}

function groovyString(opener: string, closer: string, ...pieces: string[]): GroovyString {
  return { opener, closer, content: new RegExp(`(?:${pieces.join('|')})*`, 'y') };
}

const PLAIN_DOLLAR = String.raw`\$(?!\{)`;
/** Of four or five quotes in a row, the last three close the string. */
const plainQuote = (quote: string): string => `${quote}(?!${quote}{2}(?!${quote}(?!${quote}{2})))`;
const GROOVY_STRINGS: readonly GroovyString[] = [
  groovyString("'''", "'''", String.raw`[^'\\]+`, ESCAPE, plainQuote("'")),
  groovyString("'", "'", String.raw`[^'\\\r\n]+`, ESCAPE),
  groovyString('"""', '"""', String.raw`[^"\\$]+`, ESCAPE, PLAIN_DOLLAR, plainQuote('"')),
  groovyString('"', '"', String.raw`[^"\\$\r\n]+`, ESCAPE, PLAIN_DOLLAR),
  groovyString('$/', '/$', '[^/$]+', String.raw`\$[$/]`, PLAIN_DOLLAR, String.raw`/(?!\$)`),
  groovyString('/', '/', String.raw`[^/\\$]+`, String.raw`\\/?`, PLAIN_DOLLAR),
];
const GROOVY_PUNCTUATION = String.raw`[/"'()[\]{}]|(?<![\w$\u0080-\uffff])\$(?=/)`;
const OPERAND_END = /(?:[\w$\u0080-\uffff)\]}]|\+\+|--)$/;
const KEYWORD_END = /(?<![\w$.\u0080-\uffff])(?:assert|case|do|else|in|return|throw|yield)$/;
const LONGEST_KEYWORD = 'return'.length;

/** Reads Groovy as its compiler does. The code of a `${…}` is code, and splits its string in two. */
class GroovyLexer {
  readonly #found: CommentOrString[] = [];
  /** The open brackets. That of an interpolation is kept as the kind of string that goes on after it. */
  readonly #open: (string | GroovyString)[] = [];

  constructor(private readonly text: string) {}

  read(): CommentOrString[] {
    const { text } = this;
    const next = new RegExp(GROOVY_PUNCTUATION, 'g');
    next.lastIndex = this.#add('comment', 0, endOfShebang(text));
    while (next.test(text)) next.lastIndex = this.#pass(next.lastIndex - 1);
    return this.#found;
  }

  /** Returns the offset at which to go on. */
  #pass(at: number): number {
    const { text } = this;
    const character = text.charAt(at);
    if ('([{'.includes(character)) this.#open.push(character);
    else if (')]}'.includes(character)) {
      const closed = this.#open.pop();
      if (typeof closed === 'object') return this.#string(closed, at + 1, at + 1);
    } else {
      const commentEnd = endOfMatch(COMMENT_HERE, text, at);
      if (commentEnd > at) return this.#add('comment', at, commentEnd);
      const form = GROOVY_STRINGS.find(({ opener }) => text.startsWith(opener, at));
      if (form && !(character === '/' && this.#followsOperand(at)))
        return this.#string(form, at, at + form.opener.length);
    }
    return at + 1;
  }

  #string(form: GroovyString, start: number, contentStart: number): number {
    const { text } = this;
    const end = endOfMatch(form.content, text, contentStart);
    if (text.startsWith(form.closer, end)) return this.#add('string', start, end + form.closer.length);
    // The delimiter of a string that is never closed counts as code.
    if (!text.startsWith('${', end)) return contentStart;
    this.#open.push(form);
    return this.#add('string', start, end) + '${'.length;
  }

  /** A slash after an operand divides. A line break comes between the two, except inside `(` and `[`. */
  #followsOperand(slash: number): boolean {
    const { text } = this;
    const innermost = this.#open.at(-1);
    const space = innermost === '(' || innermost === '[' ? ' \t\f\r\n' : ' \t\f';
    let end = slash;
    for (let last = this.#found.length - 1; end > 0;) {
      const before = this.#found[last];
      if (before?.end === end) {
        if (before.kind === 'string') return true;
        [end, last] = [before.start, last - 1];
      } else if (space.includes(text.charAt(end - 1))) end--;
      else break;
    }
    const code = text.slice(Math.max(0, end - LONGEST_KEYWORD - 1), end);
    return OPERAND_END.test(code) && !KEYWORD_END.test(code);
  }

  #add(kind: CommentOrString['kind'], start: number, end: number): number {
    if (end > start) this.#found.push({ kind, start, end });
    return end;
  }
}

/** In the order of the text. Character literals count as strings. */
export function commentsAndStrings(text: string, dialect: Dialect): CommentOrString[] {
  if (dialect === 'groovy') return new GroovyLexer(text).read();
  const pattern = new RegExp(dialect === 'java' ? JAVA_COMMENT_OR_STRING : EITHER, 'g');
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({
    kind: found.startsWith('//') || found.startsWith('/*') ? 'comment' : 'string',
    start: index,
    end: index + found.length,
  }));
}

/**
 * The text with each character of a comment turned to a space, and each of a string to `"`, so that a search finds
 * only code, at its own offset. The code in Groovy's `${…}` stays.
 */
export function blankCommentsAndStrings(text: string, dialect: Dialect): string {
  let result = '';
  for (const { kind, start, end } of commentsAndStrings(text, dialect)) {
    result += text.slice(result.length, start) + (kind === 'comment' ? ' ' : '"').repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** Whether a Java text has a Unicode escape outside its comments and strings, which is where nearly all of them are. */
export function hasEscapeInCode(text: string): boolean {
  if (!text.includes('\\u')) return false;
  const token = new RegExp(String.raw`${JAVA_COMMENT_OR_STRING}|\\u`, 'g');
  for (let match; (match = token.exec(text));) if (match[0] === '\\u') return true;
  return false;
}
