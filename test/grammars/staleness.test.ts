import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprint, fingerprintIn, grammarFolder, GRAMMARS, wasmPath } from '../../scripts/grammar-fingerprint.mjs';
import { project } from '../support/project.js';

test.each(GRAMMARS)('%s.wasm is built from the present sources', (name) => {
  const advice = `run node scripts/build-grammars.mjs ${name}`;
  expect(fingerprintIn(readFileSync(wasmPath(name))), advice).toBe(fingerprint(name));
});

test.each([
  ['grammar.js', true],
  ['rules/paths.js', true],
  ['src/scanner.c', true],
  ['src/words.h', true],
  ['src/parser.c', false],
  ['test/corpus/calls.txt', false],
])('whether a change to %s makes the wasm stale: %s', (path, stale) => {
  const copy = project().dir;
  cpSync(grammarFolder('groovy'), copy, { recursive: true });
  appendFileSync(join(copy, path), '\n');
  expect(fingerprint('groovy', copy) !== fingerprint('groovy')).toBe(stale);
});
