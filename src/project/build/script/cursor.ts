import { blankCommentsAndStrings } from '../../../syntax/lexer.js';

const SPACE = /(?:\s|\\(?=[\r\n]))*/y;
/** In the blanked text, a string is a run of quotes. */
const TOKEN =
  /\d+(?:\.\d+)*\w*|[\w$\u0080-\uffff]+|`[^`\r\n]*`|"+|[?*]\.|\?:|::|->|!!|&&|\|\||<<|\.\.|==[=~]?|=~|[!<>+-]=|[^]/y;
const WORD_START = /^[A-Za-z_$`\u0080-\uffff]/;
const LINE_BREAK = /[\r\n]/;
const BRACKETS: Readonly<Record<string, RegExp>> = { '(': /[()]/g, '[': /[[\]]/g, '{': /[{}]/g, '<': /[<>]/g };

export interface ScriptText {
  readonly text: string;
  /** With comments and strings blanked. */
  readonly code: string;
  readonly isKotlin: boolean;
}

/** Kotlin's comments and strings are near enough to Groovy's for the same lexer. */
export function scriptText(text: string, path: string): ScriptText {
  const code = blankCommentsAndStrings(text, path.endsWith('.java') ? 'java' : 'groovy');
  return { text, code, isKotlin: /\.kts?$/.test(path) };
}

/** Reads a part of a script token by token, and steps over a pair of brackets without reading what is between them. */
export class Cursor {
  /** Empty at the end. */
  token = '';
  start = 0;
  /** Where the token before this one ends. */
  previousEnd = 0;
  startsLine = false;

  constructor(
    readonly script: ScriptText,
    from: number,
    readonly limit: number,
  ) {
    this.moveTo(from);
  }

  get isWord(): boolean {
    return WORD_START.test(this.token);
  }

  get endsStatement(): boolean {
    return this.startsLine || this.token === '' || this.token === ';';
  }

  moveTo(offset: number): void {
    const { code } = this.script;
    SPACE.lastIndex = offset;
    const space = SPACE.exec(code)?.[0] ?? '';
    this.previousEnd = offset;
    this.start = TOKEN.lastIndex = offset + space.length;
    this.startsLine = LINE_BREAK.test(space) && !space.includes('\\');
    this.token = this.start < this.limit ? (TOKEN.exec(code)?.[0] ?? '') : '';
  }

  is(token: string): boolean {
    return this.token === token;
  }

  /** Returns the token that it leaves, without Kotlin's backticks. */
  next(): string {
    const { token } = this;
    if (token !== '') this.moveTo(this.start + token.length);
    return token.startsWith('`') ? token.slice(1, -1) : token;
  }

  accept(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  /** The offset of the bracket that closes the one at `opener`, or the limit. */
  closerOf(opener: number): number {
    const { code } = this.script;
    const bracket = code.charAt(opener);
    const brackets = BRACKETS[bracket];
    if (!brackets) return opener;
    brackets.lastIndex = opener;
    for (let depth = 0; brackets.test(code) && brackets.lastIndex <= this.limit;) {
      depth += code[brackets.lastIndex - 1] === bracket ? 1 : -1;
      if (depth === 0) return brackets.lastIndex - 1;
    }
    return this.limit;
  }

  /** Steps over the brackets that open here, and returns a cursor for what is between them. */
  enter(): Cursor {
    const closer = this.closerOf(this.start);
    const inside = new Cursor(this.script, this.start + 1, closer);
    this.moveTo(Math.min(closer + 1, this.limit));
    return inside;
  }

  /** Steps over a token, or over a whole pair of brackets. */
  skip(): void {
    if (this.is('(') || this.is('[') || this.is('{')) this.enter();
    else this.next();
  }

  skipStatement(): void {
    while (!this.endsStatement) this.skip();
  }
}
