import { unescapeNames } from '../source/unicode-escapes.js';
import { endOfJavaCommentOrString, endOfMatch } from './lexer.js';

const WORD = /[\w$\\\u0080-\uffff]+/y;
const BRACES = /[{}"'/]/g;
const PARENTHESES = /[()"'/]/g;
const PUNCTUATION = /[{}();,="'/]/g;

/** The text is not the Java that was expected here. */
export class Mismatch extends Error {}

/** What `read` gives, or `otherwise` where the text is not the Java that it expects. */
export function unlessMismatch<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof Mismatch) return otherwise;
    throw error;
  }
}

/** The next offset in code of a character of `pattern`, which must also match `/`, `"` and `'`. */
export function nextInCode(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  while (pattern.test(text)) {
    const at = pattern.lastIndex - 1;
    const character = text[at];
    if (character !== '/' && character !== '"' && character !== "'") return at;
    pattern.lastIndex = endOfJavaCommentOrString(text, at);
  }
  return text.length;
}

/** The offset after the bracket that closes the `{` or `(` at `open`. */
export function endOfGroup(text: string, open: number): number {
  const opener = text[open];
  const pattern = opener === '{' ? BRACES : PARENTHESES;
  let at = open;
  for (let depth = 1; depth > 0 && at < text.length; depth += text[at] === opener ? 1 : -1) {
    at = nextInCode(pattern, text, at + 1);
  }
  return Math.min(at + 1, text.length);
}

/** A cursor over Java's tokens that can skip bodies and initializers without reading their tokens. */
export class JavaTokens {
  /** Empty at the end of the text. Operators come one character at a time. */
  token = '';
  start = 0;
  isWord = false;
  /** The last Javadoc comment between the token before and this one. */
  javadoc: string | undefined;
  #end = 0;

  constructor(
    readonly text: string,
    from = 0,
  ) {
    this.seek(from);
  }

  seek(offset: number): void {
    const { text } = this;
    this.javadoc = undefined;
    let at = offset;
    for (;;) {
      while (text.charCodeAt(at) <= 0x20) at++;
      if (text[at] !== '/') break;
      const end = endOfJavaCommentOrString(text, at);
      if (end === at + 1) break;
      if (text.startsWith('/**', at) && end > at + 4) this.javadoc = text.slice(at, end);
      at = end;
    }
    const wordEnd = endOfMatch(WORD, text, at);
    this.isWord = wordEnd > at;
    this.start = at;
    if (this.isWord) this.#end = wordEnd;
    else
      this.#end =
        text[at] === '"' || text[at] === "'" ? endOfJavaCommentOrString(text, at) : Math.min(at + 1, text.length);
    const token = text.slice(at, this.#end);
    this.token = this.isWord && token.includes('\\') ? unescapeNames(token) : token;
  }

  /** Moves on, and gives the token that was passed. */
  take(): string {
    const { token } = this;
    this.seek(this.#end);
    return token;
  }

  at(token: string): boolean {
    return this.token === token;
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.take();
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new Mismatch();
  }

  word(): string {
    if (!this.isWord) throw new Mismatch();
    return this.take();
  }

  /** A second cursor at the next token, to look ahead with. */
  ahead(): JavaTokens {
    return new JavaTokens(this.text, this.#end);
  }

  /** Passes the `{…}` or `(…)` that starts here. */
  skipGroup(): void {
    this.seek(endOfGroup(this.text, this.start));
  }

  /** Moves to the first of the `stops` (some of `{;,=`) outside brackets, or to the bracket that closes this level. */
  skipTo(stops: string): void {
    const { text } = this;
    let at = nextInCode(PUNCTUATION, text, this.start);
    while (at < text.length) {
      const character = text.charAt(at);
      if (stops.includes(character) || character === '}' || character === ')') break;
      at = nextInCode(PUNCTUATION, text, character === '{' || character === '(' ? endOfGroup(text, at) : at + 1);
    }
    this.seek(at);
  }
}
