/** JLS 3.3: any character of a Java name may be written as `\uXXXX`, and the name stays the same. */

const BACKSLASH_PAIR_OR_ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;
const BACKSLASH_PAIR_OR_ASCII_ESCAPE = /\\\\|\\u+00(?:24|[3-7][0-9a-fA-F])/g;
const ESCAPE_START = Buffer.from('\\u');
const END_OF_ASCII_ESCAPE = /u00(?:24|[3-7])/;
const NAME_CHARACTER = /[\p{XID_Continue}\p{Sc}\p{Surrogate}]/u;

/** The text with each escape of a character that names can hold replaced by that character. */
export function unescapeNames(text: string): string {
  if (!text.includes('\\u')) return text;
  return text.replace(BACKSLASH_PAIR_OR_ESCAPE, (written, hex: string | undefined) => {
    const character = hex && String.fromCharCode(parseInt(hex, 16));
    return character && NAME_CHARACTER.test(character) ? character : written;
  });
}

/**
 * The bytes of an encoding that extends ASCII, with the escapes of ASCII's letters and digits replaced. A search needs
 * no more, as it looks for the ASCII runs of a name, and files of translated messages are full of other escapes.
 */
export function unescapeNamesInBytes(bytes: Buffer): Buffer {
  if (!bytes.includes(ESCAPE_START)) return bytes;
  const text = bytes.toString('latin1');
  if (!END_OF_ASCII_ESCAPE.test(text)) return bytes;
  const unescaped = text.replace(BACKSLASH_PAIR_OR_ASCII_ESCAPE, (written) => unescapeNames(written));
  return unescaped.length === text.length ? bytes : Buffer.from(unescaped, 'latin1');
}
