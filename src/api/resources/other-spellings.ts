/** The spellings of a name that are only reported, since a new name of another length or depth may not fit in. */

import type { Range } from '../../source/lines.js';
import type { QualifiedRename } from './contracts.js';

export interface Spelling extends Range {
  /** The class that it spells, or else the package. */
  readonly name: string;
}

/** What stands between two parts of a name. */
const IN_REGEX = String.raw`(?:\\+\.|\[[.\\/]+\])`;
const IN_ARGUMENTS = String.raw`["']\s*,\s*["']`;
const IN_YAML = String.raw`(?::[ \t]*\r?\n\s+|\.)`;
/** A manifest breaks its lines at 72 bytes, wherever that falls. */
const WRAP = String.raw`(?:\r?\n )?`;

/** A file with one of these may spell a name without holding its parts as they are. */
export const WORDS_OF_SPELLINGS = ['LOGGING_LEVEL_', '-Package:', '-Class:'];

function escaped(text: string): string {
  return text.replace(/[.$]/g, '\\$&');
}

function patternsOf(from: string, path: string): string[] {
  const parts = from.split('.').map(escaped);
  const joined = (separator: string): string => `${parts.join(separator)}\\b(?:${separator}\\w+)*`;
  return [
    String.raw`\b${joined(IN_REGEX)}`,
    String.raw`(?<=["'])${joined(IN_ARGUMENTS)}`,
    // A descriptor of the JVM. That of an array is a path like any other.
    String.raw`(?<=(?<!\[)L)${joined('/')}(?=[;<$])`,
    // A function of JNI, and the field that a class gets from a Groovy trait.
    String.raw`(?<=\bJava_)${parts.join('_')}(?:_[^\W_]+)+`,
    String.raw`\b${parts.join('_')}(?:_[^\W_]+)+(?=__\w)`,
    String.raw`(?<=\bLOGGING_LEVEL_)${parts.join('_').toUpperCase()}(?![^\W_])`,
    ...(/\.ya?ml$/.test(path) ? [String.raw`(?<=^[ \t]*|logging\.level\.)${joined(IN_YAML)}`] : []),
    ...(/\.mf$/i.test(path) ? [String.raw`\b${from.split('').map(escaped).join(WRAP)}\b(?:\.\w+)*`] : []),
  ];
}

/** The end of a package after a wildcard, as in `*..cart..*`. */
function endingsIn(text: string, from: string): Spelling[] {
  const parts = from.split('.').map(escaped);
  const endings = parts.slice(1).map((_, index) => parts.slice(index + 1).join('[./]'));
  const pattern = new RegExp(String.raw`(?<=\*\.\.|\*\*[./])(?:${endings.join('|')})(?=[./][.*A-Z])`, 'g');
  return [...text.matchAll(pattern)].map(({ 0: written, index: start }) => ({
    start,
    end: start + written.length,
    name: from,
  }));
}

/** `path` is that of the text's file. */
export function otherSpellingsIn(text: string, path: string, { from, to, covers }: QualifiedRename): Spelling[] {
  if (!from.includes('.')) return [];
  const matches = text.matchAll(new RegExp(patternsOf(from, path).join('|'), 'gm'));
  const spellings = [...matches].flatMap(({ 0: written, index: start }) => {
    if (written.startsWith(from)) return [];
    const dotted = written.replace(/(?<!:)\r?\n /g, '').replace(/[\W_]+/g, '.');
    const name = from + dotted.slice(from.length);
    if (covers?.(name) === 'no') return [];
    return { start, end: start + written.length, name: (covers && /^.*?\.[A-Z]\w*/.exec(name)?.[0]) ?? from };
  });
  const keepsEnding = to.endsWith(from.slice(from.lastIndexOf('.')));
  return [...spellings, ...(covers && !keepsEnding ? endingsIn(text, from) : [])];
}
