/**
 * The words of a file's bytes, comments and strings included. A word is a run of ASCII letters, digits and `_`, which
 * is the same in every encoding. A name with other characters is sought as its runs.
 */

import { isAscii } from 'node:buffer';

const BACKSLASH = 0x5c;
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
/** How many bytes at the start of a run may belong to an escape (`\n`, `\u0020`) or to a character of Shift JIS. */
const ESCAPE_LENGTHS = [1, 5];
/** The word that stands for any byte beyond ASCII, and for any Unicode escape. */
const BEYOND_ASCII = '';
const PROBES = 6;

function startsEscape(byte: number | undefined): boolean {
  return byte !== undefined && (byte === BACKSLASH || byte >= 0x80);
}

function isWordByte(byte: number | undefined): boolean {
  return byte !== undefined && IS_WORD_BYTE[byte] === 1;
}

function goesBeyondAscii(bytes: Buffer): boolean {
  return !isAscii(bytes) || bytes.includes('\\u');
}

/** The words that a file has if it has the name. */
export function wordsOfName(name: string): string[] {
  return [...(name.match(/\w+/g) ?? []), ...(/[\u0080-\uffff]/.test(name) ? [BEYOND_ASCII] : [])];
}

export function hasWord(bytes: Buffer, word: string): boolean {
  if (word === BEYOND_ASCII) return goesBeyondAscii(bytes);
  for (let at = bytes.indexOf(word, 0, 'latin1'); at >= 0; at = bytes.indexOf(word, at + 1, 'latin1')) {
    if (isWordByte(bytes[at + word.length])) continue;
    if (!isWordByte(bytes[at - 1]) || ESCAPE_LENGTHS.some((length) => startsEscape(bytes[at - length - 1])))
      return true;
  }
  return false;
}

/** One step of the hash FNV-1a. */
function hashWith(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

function hashOfWord(word: string): number {
  return Buffer.from(word, 'latin1').reduce(hashWith, 0);
}

function hashesOfWordsIn(bytes: Buffer): Set<number> {
  const hashes = new Set<number>(goesBeyondAscii(bytes) ? [hashOfWord(BEYOND_ASCII)] : []);
  const { length } = bytes;
  for (let at = 0; at < length; at++) {
    if (IS_WORD_BYTE[bytes[at] as number] === 0) continue;
    const start = at;
    let hash = 0;
    for (; at < length && IS_WORD_BYTE[bytes[at] as number] === 1; at++) hash = hashWith(hash, bytes[at] as number);
    hashes.add(hash);
    if (start === 0 || !startsEscape(bytes[start - 1])) continue;
    for (const skipped of ESCAPE_LENGTHS) {
      if (start + skipped < at) hashes.add(bytes.subarray(start + skipped, at).reduce(hashWith, 0));
    }
  }
  return hashes;
}

/** Where in a filter, from 0 to below 1, one of a word's bits lies. */
function probeOf(hash: number, probe: number): number {
  const mixed = Math.imul(hash + Math.imul(probe, 0x9e3779b9), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 0) / 2 ** 32;
}

/** The bits that a filter has set if its file has all the words. */
export function probesOf(words: readonly string[]): number[] {
  return words.map(hashOfWord).flatMap((hash) => Array.from({ length: PROBES }, (_, probe) => probeOf(hash, probe)));
}

/** A Bloom filter of the words. With 12 bits a word, it takes one absent word in 250 for present. It is never empty. */
export function wordFilterOf(bytes: Buffer, bitsPerWord: number): Buffer {
  const hashes = hashesOfWordsIn(bytes);
  const filter = Buffer.alloc(Math.ceil((hashes.size * bitsPerWord) / 8) + 1);
  const bitCount = filter.length * 8;
  for (const hash of hashes) {
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = (probeOf(hash, probe) * bitCount) | 0;
      filter[bit >> 3] = (filter[bit >> 3] as number) | (1 << (bit & 7));
    }
  }
  return filter;
}

/** Asks the filter that lies between `start` and `end`. An empty one, that of an unreadable file, may have any word. */
export function filterMayHave(filters: Buffer, start: number, end: number, probes: readonly number[]): boolean {
  if (end === start) return true;
  for (const probe of probes) {
    const bit = (probe * (end - start) * 8) | 0;
    if (((filters[start + (bit >> 3)] as number) & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}
