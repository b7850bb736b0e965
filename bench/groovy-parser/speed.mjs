// Parsing speed and its growth with size: node bench/groovy-parser/speed.mjs FOLDER…
// The folders should hold both Groovy and Java. Times are CPU times.
import { readFileSync } from 'node:fs';
import { parserFor, sourcesIn } from './sources.mjs';

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('usage: node bench/groovy-parser/speed.mjs FOLDER…');
  process.exit(2);
}

const METHOD = 'def f(a) {\n  a.each { x -> println "$x ${g(x, k: 1)}" }\n}\n';

/** Each shape is a text of about n times some constant size. */
const SHAPES = {
  methods: (n) => METHOD.repeat(n),
  'an error on the first line': (n) => `def b = ) 3\n${METHOD.repeat(n)}`,
  'an error in every method': (n) => METHOD.replace('(x,', '(x, ]').repeat(n),
  'a class that never closes': (n) => `class A {\n${METHOD.repeat(n)}`,
  'a string that never closes': (n) => `x = """\n${METHOD.repeat(n)}`,
  'one concatenation': (n) => `x = ${'a + '.repeat(10 * n)}a`,
  'one list of comparisons': (n) => `f(${'a < b, '.repeat(5 * n)}c)`,
  'nested closures': (n) => `${'f { a = '.repeat(n)}1${' }'.repeat(n)}`,
  'comments inside a chain': (n) => `a\n${'// .b()\n'.repeat(n)}.c()`,
};

function seconds(parser, texts) {
  const start = process.cpuUsage();
  for (const text of texts) parser.parse(text).delete();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The best of a few runs, because the first ones also pay for compiling the wasm. */
const bestSeconds = (parser, texts) => Math.min(...[1, 2, 3].map(() => seconds(parser, texts)));

for (const language of ['java', 'groovy']) {
  const texts = folders.flatMap((folder) => sourcesIn(folder, language)).map((path) => readFileSync(path, 'utf8'));
  const megabytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0) / 1e6;
  const speed = megabytes / bestSeconds(await parserFor(language), texts);
  console.log(`${language}: ${texts.length} files, ${megabytes.toFixed(1)} MB, ${speed.toFixed(2)} MB/s`);
}

const groovy = await parserFor('groovy');
for (const [name, shape] of Object.entries(SHAPES)) {
  const [small, large] = [1_000, 8_000].map((n) => bestSeconds(groovy, [shape(n)]));
  console.log(`${name}: 8 times the text takes ${(large / small).toFixed(1)} times as long (${large.toFixed(2)} s)`);
}
