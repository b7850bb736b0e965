import fc from 'fast-check';
import iconv from 'iconv-lite';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import { MentionsTest } from '../../src/runner/pipeline/prefilter.js';
import { project } from '../support/project.js';

const TOKENS = `class NAME extends Base { NAME ( ) { }
  String a ( java . util . Optional < String > o ) { return o . isPresent ( ) ? o . get ( ) : null ; }
  Object b = new java . util . Date ( "größe" ) ; java . util . function . Supplier < Base > c = Base :: new ; }`.split(
  /\s+/,
);
const GAPS = [' ', '\n', '\r\n', '\t', ' /* ( { */ ', ' // ; "\n'];

test('a word is found in bytes exactly when the text has it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'eaPz.'), maxLength: 12 });
  fc.assert(
    fc.property(
      text,
      text,
      (word, source) =>
        new MentionsTest([word.slice(0, 3)]).passes(Buffer.from(source)) === source.includes(word.slice(0, 3)),
    ),
    { seed: 6, numRuns: 1000 },
  );
});

test('the filters change no result, whatever stands between the tokens and in whatever encoding', async () => {
  const layouts = fc.sample(
    fc.array(fc.constantFrom(...GAPS), { minLength: TOKENS.length, maxLength: TOKENS.length }),
    { seed: 7, numRuns: 30 },
  );
  const files = layouts.map((gaps, index) => {
    const source = TOKENS.map((token, at) => token.replace('NAME', `F${index}`) + gaps[at]).join('');
    return [
      `F${index}.java`,
      iconv.encode(source, ['utf-8', 'utf-16le', 'utf-16be', 'latin1'][index % 4], { addBOM: true }),
    ];
  });
  const { dir } = project({ ...Object.fromEntries(files), 'Base.java': 'class Base { @Deprecated Base() { } }' });
  const results = (prefilter) =>
    run({ transforms: ['optional-unwrap', 'deprecated-constructors'], cwd: dir, dry: true, cpus: 1, prefilter });
  const filtered = await results(true);
  expect(filtered.summary).toMatchObject({ changed: 30, findings: 90, errors: 0 });
  expect(filtered).toEqual(await results(false));
});

test('a filter that needs a Groovy class starts the parser by itself', () => {
  const { jvmshift } = project({
    'Host.groovy': 'class Host { @Deprecated Host() { } }',
    'A.java': 'class A { Object a = new Host(); }',
  });
  expect(jvmshift(['-t', 'deprecated-constructors', '--check', 'A.java'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('A.java:1:22'),
  });
});
