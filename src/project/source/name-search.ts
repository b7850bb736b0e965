/** Searches of a raw text, comments and all. They find every name that counts, and some that do not. */

import type { Language } from '../../syntax/language.js';
import { SPACE_OR_COMMENT } from '../../syntax/lexer.js';
import { readHeading, readTypeParameters } from './java-phrases.js';
import { JavaTokens, unlessMismatch } from '../../syntax/java-tokens.js';

const NAME_IN_HEADER = String.raw`(?=([\w$\u0080-\uffff]+)\s*(?:[{<(/]|extends|implements|permits))`;
/** Java has a pattern of its own because each keyword more makes the search much slower. */
const CLASS_NAME: Readonly<Record<Language, RegExp>> = {
  java: new RegExp(`(?:class|interface|enum|record)${SPACE_OR_COMMENT}+${NAME_IN_HEADER}`, 'g'),
  groovy: new RegExp(`(?:class|interface|enum|record|trait)${SPACE_OR_COMMENT}+${NAME_IN_HEADER}`, 'g'),
};
/** The end of the annotation and of the Javadoc tag alike. A search stops at each letter that equals its first. */
const DEPRECATED = 'precated';

/** Names beyond ASCII depend on the encoding in which a text was read, so they all share one key. */
export function nameKey(name: string): string {
  return /^[\w$]*$/.test(name) ? name : '';
}

export function mayDeprecate(text: string): boolean {
  return text.includes(DEPRECATED);
}

export function classNamesIn(text: string, language: Language): string[] {
  return Array.from(text.matchAll(CLASS_NAME[language]), ([, name = '']) => nameKey(name));
}

export function mayDeclareClassAfter(text: string, offset: number): boolean {
  const search = new RegExp(CLASS_NAME.java);
  search.lastIndex = offset;
  return search.test(text);
}

function constructorAt(text: string, offset: number): string[] {
  const tokens = new JavaTokens(text, offset);
  return unlessMismatch(() => {
    if (tokens.at('(')) tokens.skipGroup();
    readHeading(tokens);
    readTypeParameters(tokens);
    const name = tokens.word();
    return tokens.at('(') || tokens.at('{') ? [nameKey(name)] : [];
  }, []);
}

/** The classes of a Java text that have a deprecated constructor. */
export function deprecatedConstructorNamesIn(text: string): string[] {
  const names: string[] = [];
  for (let at = text.indexOf(DEPRECATED); at >= 0; at = text.indexOf(DEPRECATED, at + 1)) {
    const end = text[at - 'de'.length] === 'd' ? text.indexOf('*/', at) + '*/'.length : at + DEPRECATED.length;
    if (end > at) names.push(...constructorAt(text, end));
  }
  return names;
}
