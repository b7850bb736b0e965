import type { Language } from './language.js';
import { commentsAndStrings } from './lexer.js';

/** A word, `->`, `...`, a line break, or any other character. */
const TOKEN = /[\w$\u0080-\uffff]+|->|\.{3}|[\r\n]|\S/g;
const JAVA_TOKEN = /[\w$\u0080-\uffff]+|->|\.{3}|\S/g;
const WORD_START = /^[A-Za-z_$\u0080-\uffff]/;
const LINE_BREAK = /[\r\n]/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** All tokens of a Java or Groovy text, by their index. A string is one token, and a comment is none. */
export class Tokens {
  /** Brackets do not pair up, a string is never closed, or a name has a `\u` escape. */
  isDamaged = false;
  readonly #tokens: string[] = [];
  readonly #lineEnds = new Set<number>();
  /** For each token, the index after it or, for an opening bracket, after its group. */
  readonly #ends: number[] = [];
  readonly #open: number[] = [];

  constructor(
    text: string,
    readonly language: Language,
  ) {
    let from = 0;
    for (const { kind, start, end } of commentsAndStrings(text, language)) {
      this.#addCode(text.slice(from, start));
      if (kind === 'string') this.#add(text.slice(start, end));
      else if (language === 'groovy' && LINE_BREAK.test(text.slice(start, end))) this.#endLine();
      from = end;
    }
    this.#addCode(text.slice(from));
    if (this.#open.length > 0) this.isDamaged = true;
  }

  get length(): number {
    return this.#tokens.length;
  }

  /** Empty before the start and after the end. */
  at(index: number): string {
    return this.#tokens[index] ?? '';
  }

  /** Whether it is a name or a keyword. */
  isWord(index: number): boolean {
    return WORD_START.test(this.at(index));
  }

  /** Always false in Java, where a line break means nothing. */
  endsLine(index: number): boolean {
    return this.#lineEnds.has(index);
  }

  /** The index of the next token. From an opening bracket, it is that of the one after the closing bracket. */
  after(index: number): number {
    return this.#ends[index] ?? index + 1;
  }

  #addCode(code: string): void {
    for (const token of code.match(this.language === 'java' ? JAVA_TOKEN : TOKEN) ?? []) {
      if (token.length > 1) this.#add(token);
      else this.#addCharacter(token);
    }
    if (code.includes('\\u')) this.isDamaged = true;
  }

  #addCharacter(character: string): void {
    if (character === '\n' || character === '\r') return this.#endLine();
    // In Groovy, a backslash joins two lines.
    if (character === '\\') return;
    if (character === '(' || character === '[' || character === '{') this.#open.push(this.length);
    else if (character === ')' || character === ']' || character === '}') this.#close(character);
    else if (character === '"' || character === "'") this.isDamaged = true;
    this.#add(character);
  }

  #close(bracket: string): void {
    const opener = this.#open.pop();
    if (opener !== undefined && CLOSERS[this.at(opener)] === bracket) this.#ends[opener] = this.length + 1;
    else this.isDamaged = true;
  }

  #endLine(): void {
    this.#lineEnds.add(this.length - 1);
  }

  #add(token: string): void {
    this.#ends.push(this.#tokens.push(token));
  }
}
