/** JLS 3.3: any character of a Java name may be written as `\uXXXX`, and the name stays the same. */

const BACKSLASH_PAIR_OR_ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;
const NAME_CHARACTER = /[\p{XID_Continue}\p{Sc}\p{Surrogate}]/u;

/** The text with each escape of a character that names can hold replaced by what `spell` makes of that character. */
export function unescapeNames(text: string, spell = (character: string): string => character): string {
  if (!text.includes('\\u')) return text;
  return text.replace(BACKSLASH_PAIR_OR_ESCAPE, (written, hex: string | undefined) => {
    const character = hex && String.fromCharCode(parseInt(hex, 16));
    return character && NAME_CHARACTER.test(character) ? spell(character) : written;
  });
}

/** The same for the bytes of an encoding that extends ASCII, so that a search for words finds such names. */
export function unescapeNamesInBytes(bytes: Buffer): Buffer {
  if (!bytes.includes('\\u')) return bytes;
  const inUtf8 = (character: string): string => Buffer.from(character).toString('latin1');
  return Buffer.from(unescapeNames(bytes.toString('latin1'), inUtf8), 'latin1');
}
