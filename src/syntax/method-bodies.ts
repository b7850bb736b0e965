/** Parsing takes most of the time of looking at a few methods of a Java file, so the bodies of the others are left out. */

import { lastAtMost, type Range, rangesBetween } from '../source/lines.js';
import { endOfGroup } from './java-tokens.js';
import { blankCommentsAndStrings, endOfJavaCommentOrString } from './lexer.js';

const CLASS_HEADER = /\b(?:class|interface)\s+([\w$]+)[^=()]*$/;
const METHOD_HEADER = /^[^=]*?([\w$]+)\s*\([^()=]*\)\s*(?:throws\s[\w$.,\s]+)?$/;
const LONGEST_HEADER = 1000;
/** tree-sitter searches its list of ranges anew for most tokens, which a longer list would make slow. */
const MOST_GAPS = 1000;

/** What lies between a method's braces. */
export interface MethodBody extends Range {
  /** With its header and braces. */
  readonly method: Range;
}

function gapsWorthLeaving(gaps: readonly Range[]): Range[] {
  const filled = gaps.filter(({ start, end }) => start < end);
  const longest = filled.length > MOST_GAPS ? filled.sort((a, b) => b.end - b.start - (a.end - a.start)) : filled;
  return longest.slice(0, MOST_GAPS).sort((a, b) => a.start - b.start);
}

/** The plainly written methods of a Java text's classes and their member classes. None if its braces do not pair up. */
export class MethodBodies {
  /** Whether the text's braces pair up. */
  readonly arePaired: boolean;
  readonly #bodies: MethodBody[] = [];
  /** The insides of the block comments between members. */
  readonly #comments: Range[] = [];

  constructor(private readonly source: string) {
    this.arePaired = this.#read();
    if (!this.arePaired) this.#bodies.length = this.#comments.length = 0;
  }

  /** The body that a range lies in. */
  around(range: Range): MethodBody | undefined {
    const body = this.#bodies[lastAtMost(this.#bodies, range.start, ({ start }) => start)];
    return body && range.end <= body.end ? body : undefined;
  }

  /** The bodies of the methods that touch one of the places, be it with their header. */
  touching(places: readonly Range[]): Set<MethodBody> {
    const found = new Set<MethodBody>();
    for (const { start, end } of places) {
      let index = lastAtMost(this.#bodies, end, ({ method }) => method.start);
      for (let body; (body = this.#bodies[index]) && body.method.end >= start; index--) found.add(body);
    }
    return found;
  }

  /** The ranges to parse for a tree that has all declarations, and of the bodies at least these. */
  partsWith(kept: ReadonlySet<MethodBody>): Range[] {
    const gaps = [...this.#comments, ...this.#bodies.filter((body) => !kept.has(body))];
    return rangesBetween(gapsWorthLeaving(gaps), this.source.length);
  }

  /** Says whether the braces pair up. */
  #read(): boolean {
    const { source } = this;
    const marks = /[{};"'/]/g;
    /** For each open brace, the name of the class whose body it starts. */
    const open: (string | undefined)[] = [];
    let memberStart = 0;
    let headerStart = 0;
    while (marks.test(source)) {
      const at = marks.lastIndex - 1;
      const mark = source.charAt(at);
      if (!'{};'.includes(mark)) {
        const end = (marks.lastIndex = endOfJavaCommentOrString(source, at));
        if (source.startsWith('/*', at)) this.#comments.push({ start: at + '/*'.length, end: end - '*/'.length });
        if (mark === '/' && source.slice(headerStart, at).trim() === '') headerStart = end;
        continue;
      }
      if (mark === '{') {
        const owner = open.at(-1);
        const header = open.length === 0 || owner ? this.#headerAt(headerStart, at) : '';
        const name = owner && !/\brecord\s/.test(header) ? METHOD_HEADER.exec(header)?.[1] : undefined;
        // Constructors stay, as they assign the final fields.
        if (name && name !== owner) marks.lastIndex = this.#addMethod(memberStart, at);
        else open.push(CLASS_HEADER.exec(header)?.[1]);
      } else if (mark === '}') {
        if (open.length === 0) return false;
        open.pop();
      }
      memberStart = headerStart = marks.lastIndex;
    }
    return open.length === 0;
  }

  #headerAt(start: number, brace: number): string {
    return brace - start > LONGEST_HEADER
      ? ''
      : blankCommentsAndStrings(this.source.slice(start, brace), 'java').trim();
  }

  /** Returns the offset after the method. */
  #addMethod(start: number, brace: number): number {
    const end = endOfGroup(this.source, brace);
    this.#bodies.push({ start: brace + 1, end: end - 1, method: { start, end } });
    return end;
  }
}
