import { isAscii, isUtf8 } from 'node:buffer';
import { SourceError, UsageError } from './errors.js';
import { loadLibrary } from './installation.js';
import { Lines } from './lines.js';
import { once } from './once.js';

export interface Encoding {
  readonly name: string;
  readonly hasBom: boolean;
}

export interface DecodedSource {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

/**
 * A name is binding. A function gives a default, which holds only if the bytes are valid in it. It may be slow, so it
 * is asked only when the answer matters.
 */
export type RequestedEncoding = string | (() => string | undefined) | undefined;

const BOM = '\uFEFF';
// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
const MARKS: readonly (readonly [name: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const WIDE_ENCODING = /^(utf-?(7|16|32)|ucs)/i;
const UNASSIGNED_IN_WINDOWS_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

function iconv(): typeof import('iconv-lite') {
  return loadLibrary('iconv-lite');
}

function isUtf8Name(name: string): boolean {
  return /^utf-?8$/i.test(name);
}

function toText(bytes: Buffer, name: string): string {
  return isUtf8Name(name) ? bytes.toString('utf8') : iconv().decode(bytes, name, { stripBOM: false });
}

function toBytes(text: string, name: string): Buffer {
  return isUtf8Name(name) ? Buffer.from(text, 'utf8') : iconv().encode(text, name, { addBOM: false });
}

export function isEncodingName(name: string): boolean {
  return isUtf8Name(name) || (!/^(hex|base64)$/i.test(name) && iconv().encodingExists(name));
}

export function checkEncodingName(name: string): void {
  if (!isEncodingName(name)) {
    throw new UsageError(`unknown encoding "${name}"; use a name such as utf-8, windows-1251 or shift_jis`);
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** XML 1.0, 4.3.3: a document may name its encoding in its first line. */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] !== 0x3c) return undefined;
  const name = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that could be read as ASCII is wrong if it says UTF-16.
  return name !== undefined && !WIDE_ENCODING.test(name) && isEncodingName(name) ? name : undefined;
}

function isValid(bytes: Buffer, name: string): boolean {
  return isUtf8Name(name) ? isUtf8(bytes) : isEncodingName(name) && toBytes(toText(bytes, name), name).equals(bytes);
}

/** The default, or a guess. A wide encoding fits almost any bytes, so it counts only where they look like it. */
function defaultEncoding(bytes: Buffer, preferred: string | undefined): string {
  const isWide = startsWithNul(bytes);
  if (preferred !== undefined && WIDE_ENCODING.test(preferred) === isWide && isValid(bytes, preferred))
    return preferred;
  if (isWide) {
    throw new SourceError(
      'holds NUL bytes; if it is UTF-16 without a byte-order mark, use --encoding utf-16le or utf-16be',
    );
  }
  if (isUtf8(bytes)) return 'utf-8';
  return UNASSIGNED_IN_WINDOWS_1252.some((byte) => bytes.includes(byte)) ? 'latin1' : 'windows-1252';
}

/** UTF-16 without a mark, or a binary file: a NUL byte comes at once, as it never does in source text. */
function startsWithNul(bytes: Buffer): boolean {
  return bytes.subarray(0, 16).includes(0);
}

/** Such bytes mean the same in every default encoding. */
function isPlainAscii(bytes: Buffer): boolean {
  return isAscii(bytes) && !startsWithNul(bytes);
}

/** Text in UTF-16 or UTF-32 has NULs. A project whose sources are in one of them also has files that are not. */
function forcedEncoding(bytes: Buffer, requested: RequestedEncoding | undefined): string | undefined {
  if (typeof requested !== 'string') return undefined;
  return /^(utf-?(16|32)|ucs)/i.test(requested) && bytes.length > 0 && !bytes.includes(0) ? 'utf-8' : requested;
}

/** Whether every ASCII word of the text stands in `bytes` as those very bytes, so that they can be searched. */
export function isAsciiCompatible(bytes: Buffer, requested?: RequestedEncoding): boolean {
  const name = markedEncoding(bytes) ?? forcedEncoding(bytes, requested);
  return name === undefined ? !startsWithNul(bytes) : !WIDE_ENCODING.test(name);
}

/**
 * A byte-order mark or an XML declaration decides; else `requested`; else UTF-8 if the bytes are that, else
 * Windows-1252 or Latin-1.
 */
export function decode(bytes: Buffer, requested?: RequestedEncoding): DecodedSource {
  const marked = markedEncoding(bytes);
  const named = marked ?? declaredEncoding(bytes) ?? forcedEncoding(bytes, requested);
  const name = once(() => named ?? defaultEncoding(bytes, typeof requested === 'function' ? requested() : undefined));
  const isPlain = typeof requested !== 'string' && isPlainAscii(bytes);
  const text = isPlain ? bytes.toString('latin1') : toText(bytes, name());
  return {
    text: marked ? text.slice(BOM.length) : text,
    encoding: {
      get name() {
        return name();
      },
      hasBom: marked !== undefined,
    },
  };
}

function encodeAsIs(text: string, { name, hasBom }: Encoding): Buffer {
  return toBytes(hasBom ? BOM + text : text, name);
}

function unicodeEscape(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Both compilers translate `\uXXXX` before anything else (JLS 3.3), unless the backslash is itself escaped. */
function escapeUnencodable(text: string, name: string, knowsEscapes: boolean): string {
  const holds = (part: string): boolean => toText(toBytes(part, name), name) === part;
  if (holds(text)) return text;
  return text.replace(/(\\*)(\P{ASCII})/gu, (whole, backslashes: string, character: string, offset: number) => {
    if (holds(character)) return whole;
    if (knowsEscapes && backslashes.length % 2 === 0) return backslashes + unicodeEscape(character);
    const { line } = new Lines(text).positionAt(offset);
    throw new SourceError(
      `${name} cannot hold "${character}"${knowsEscapes ? ', and after a backslash it cannot be escaped' : ''}`,
      line,
    );
  });
}

/**
 * The bytes of `text` in the encoding of the file it was made from. Refuses where untouched bytes would change.
 * `knowsEscapes` says whether the file's format has `\uXXXX`.
 */
export function encodeLike(text: string, original: DecodedSource, originalBytes: Buffer, knowsEscapes = true): Buffer {
  if (isPlainAscii(originalBytes) && original.text.length === originalBytes.length && !/\P{ASCII}/u.test(text)) {
    return Buffer.from(text);
  }
  const { encoding } = original;
  if (!encodeAsIs(original.text, encoding).equals(originalBytes)) {
    const damaged = original.text.indexOf('\uFFFD');
    throw new SourceError(
      `is not valid ${encoding.name}, so its bytes could not be kept; name its encoding with --encoding`,
      damaged < 0 ? undefined : new Lines(original.text).lineAt(damaged),
    );
  }
  return encodeAsIs(escapeUnencodable(text, encoding.name, knowsEscapes), encoding);
}
