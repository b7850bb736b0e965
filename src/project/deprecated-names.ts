import { blankCommentsAndStrings } from '../syntax/lexer.js';
import type { DeprecatedNames } from './contracts.js';

const WORD = /[\w$\u0080-\uffff]+/g;
/** Groovy and Lombok copy the deprecation of a field to the accessors that they generate. */
const ACCESSOR = /^(?:get|set|is|with)(.+)$/;

export const ANY_NAME: DeprecatedNames = { mayInclude: () => true, mayBeUsedIn: () => true };

/** The name, and those of the fields that it may be a generated accessor of. */
export function namesBehind(name: string): string[] {
  const rest = ACCESSOR.exec(name)?.[1];
  return rest ? [name, rest, rest.charAt(0).toLowerCase() + rest.slice(1), `is${rest}`] : [name];
}

/** Whether the code of a Java text has a word that passes the test. */
export function hasWordThat(test: (word: string) => boolean, text: string): boolean {
  const code = blankCommentsAndStrings(text, 'java');
  // `@Tag(1)` uses the element `value` without naming it.
  const implied = code.includes('@') ? ['value'] : [];
  return code.includes('\\u') || [...new Set(code.match(WORD)), ...implied].some(test);
}
