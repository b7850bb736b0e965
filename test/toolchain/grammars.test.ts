import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { differences, factsOf } from '../../bench/groovy-parser/facts.mjs';
import { groovyFacts } from '../../bench/groovy-parser/oracle.mjs';
import { fingerprint, fingerprintIn, GRAMMARS } from '../../scripts/grammar-fingerprint.mjs';
import { corpusOf } from '../grammars/corpus.js';
import { parserOf } from '../grammars/parse.js';
import { ROOT } from '../support/project.js';

let copy: string;

beforeAll(() => {
  copy = mkdtempSync(join(tmpdir(), 'jvmshift-grammars-'));
  for (const path of ['grammars', 'scripts', 'package.json']) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter: (source) => !source.endsWith('.wasm') });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
});

afterAll(() => rmSync(copy, { recursive: true }));

function run(cwd: string, command: string, ...args: string[]) {
  const env = { ...process.env, TREE_SITTER_LIBDIR: join(copy, 'lib') };
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, error?.message ?? stdout + stderr).toBe(0);
}

test.each(GRAMMARS)('the %s grammar builds from its sources and passes its corpus', (name) => {
  const folder = join(copy, 'grammars', name);
  run(copy, process.execPath, 'scripts/build-grammars.mjs', name);
  expect(fingerprintIn(readFileSync(join(folder, `${name}.wasm`)))).toBe(fingerprint(name));
  run(folder, 'tree-sitter', 'test');
});

test('Groovy reads the corpus as we do, except where Groovy 2 is right', async () => {
  const parse = await parserOf('groovy');
  const examples = corpusOf('groovy').map((example, index) => ({ ...example, path: join(copy, `${index}.groovy`) }));
  for (const { path, source } of examples) writeFileSync(path, source);
  const expected = groovyFacts(examples.map(({ path }) => path));
  const disputed = examples.filter(({ source }, index) =>
    parse(source, (root) => {
      const facts = expected[index];
      return facts ? root.hasError || differences(facts, factsOf(root)).length > 0 : !root.hasError;
    }),
  );
  const names = (list: { name: string }[]) => list.map(({ name }) => name);
  expect(names(disputed)).toEqual(names(examples).filter((name) => name.startsWith('groovy-2.txt')));
});
