import { addTo } from '../source/groups.js';

const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < WINDOW; index++) {
    hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(index) || 0));
  }
  return hash.toString(16);
}

/**
 * GitHub's `primaryLocationLineHash` for the lines of a text, from 1: a hash of the 100 characters from the line's start
 * on, without blanks, and a count that tells equal ones apart. Its upload action warns about any other value.
 */
export function lineHashesOf(text: string): (line: number) => string | undefined {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
  const starts = [0, ...Array.from(dense.matchAll(/\n/g), ({ index }) => index + 1)];
  const seen = new Map<string, number>();
  const lines = starts.map((start) => {
    const window = dense.slice(start, start + WINDOW);
    addTo(seen, window);
    return { window, count: seen.get(window) };
  });
  return (line) => {
    const found = lines[line - 1];
    return found && `${hashOf(found.window)}:${found.count}`;
  };
}
