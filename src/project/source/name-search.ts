/** Quick searches of a text, comments included. They find every name that they look for, and some others. */

import { JavaTokens, unlessMismatch } from '../../syntax/java-tokens.js';
import type { Language } from '../../syntax/language.js';
import { SPACE_OR_COMMENT } from '../../syntax/lexer.js';
import { readHeading, readType, readTypeParameters } from './java-phrases.js';

const NAME_IN_HEADER = String.raw`(?=([\w$\u0080-\uffff]+)\s*(?:[{<(/]|extends|implements|permits))`;
/** Java has a pattern of its own because each keyword more makes the search much slower. */
const CLASS_NAME: Readonly<Record<Language, RegExp>> = {
  java: new RegExp(`(?:class|interface|enum|record)${SPACE_OR_COMMENT}+${NAME_IN_HEADER}`, 'g'),
  groovy: new RegExp(`(?:class|interface|enum|record|trait)${SPACE_OR_COMMENT}+${NAME_IN_HEADER}`, 'g'),
};
/** The end of both the annotation and the Javadoc tag. It starts with a rare letter, which is quicker to search for. */
const DEPRECATED = 'precated';
const CLASS_KEYWORDS = ['class', 'interface', 'enum'];
const AFTER_UNTYPED_NAME = ['(', '{', ',', ';', '}'];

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

/** The offsets that follow each `@Deprecated`, and each comment with a `@deprecated` tag. */
function offsetsOfDeprecated(text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(DEPRECATED); at >= 0; at = text.indexOf(DEPRECATED, at + 1)) {
    const end = text[at - 'de'.length] === 'd' ? text.indexOf('*/', at) + '*/'.length : at + DEPRECATED.length;
    if (end > at) offsets.push(end);
  }
  return offsets;
}

/** What `read` finds in each deprecated declaration, when it starts after the annotations and modifiers. */
function deprecatedNamesIn(text: string, read: (tokens: JavaTokens) => string[]): string[] {
  const namesAt = (offset: number): string[] => {
    const tokens = new JavaTokens(text, offset);
    if (tokens.at('(')) tokens.skipGroup();
    readHeading(tokens);
    return read(tokens);
  };
  return offsetsOfDeprecated(text).flatMap((offset) => unlessMismatch(() => namesAt(offset), []).map(nameKey));
}

/** Several for `int a, b`, and none for a class. */
function readMemberNames(tokens: JavaTokens): string[] {
  readTypeParameters(tokens);
  readHeading(tokens);
  if (!tokens.isWord || CLASS_KEYWORDS.includes(tokens.token)) return [];
  // Only a constructor and an enum constant have no type.
  if (!AFTER_UNTYPED_NAME.includes(tokens.ahead().token)) readType(tokens);
  const names = [tokens.word()];
  if (tokens.at('(') || tokens.at('{')) return names;
  for (tokens.skipTo(',;'); tokens.accept(','); tokens.skipTo(',;')) if (tokens.isWord) names.push(tokens.token);
  return names;
}

function readClassName(tokens: JavaTokens): string[] {
  tokens.accept('@');
  return [...CLASS_KEYWORDS, 'record'].includes(tokens.take()) ? [tokens.word()] : [];
}

/** The deprecated methods, fields and constructors of a Java text. A constructor has the name of its class. */
export function deprecatedMemberNamesIn(text: string): string[] {
  if (!mayDeprecate(text)) return [];
  // Lombok puts the annotations of `onConstructor` on the constructor that it generates.
  const generated = text.includes('onConstructor') ? classNamesIn(text, 'java') : [];
  return [...generated, ...deprecatedNamesIn(text, readMemberNames)];
}

export function deprecatedClassNamesIn(text: string): string[] {
  return deprecatedNamesIn(text, readClassName);
}
