import type { Language } from '../../syntax/language.js';
import { blankCommentsAndStrings, commentsAndStrings } from '../../syntax/lexer.js';
import { plainStringValue } from '../../syntax/literals.js';

const STRINGS_ONLY = /^[\s"'{}[\](),+]*$/;

/**
 * The strings in the source text of an annotation's value: one for `"a" + "b"`, and two for `{"a", "b"}`. Undefined if
 * it holds anything else, such as the name of a constant.
 */
export function stringsInValue(text: string, language: Language): string[] | undefined {
  const code = blankCommentsAndStrings(text, language);
  if (!STRINGS_ONLY.test(code)) return undefined;
  const literals = commentsAndStrings(text, language).filter(({ start }) => code[start] !== ' ');
  const strings: string[] = [];
  let previousEnd = 0;
  for (const { start, end } of literals) {
    const before = code.slice(previousEnd, start).includes('+') ? strings.pop() : '';
    strings.push(before + plainStringValue(text.slice(start, end), language));
    previousEnd = end;
  }
  return strings;
}
