// Compares our Groovy trees with those of Groovy's own parser: node bench/groovy-parser/compare.mjs [--list] FOLDER…
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { differences, factsOf, STRUCTURE } from './facts.mjs';
import { groovyFacts } from './oracle.mjs';
import { errorLine, parserFor, sourcesIn, withTree } from './sources.mjs';

const { values: options, positionals: folders } = parseArgs({
  options: { list: { type: 'boolean' } },
  allowPositionals: true,
});
if (folders.length === 0) {
  console.error('usage: node bench/groovy-parser/compare.mjs [--list] FOLDER…\n  --list  name every miss');
  process.exit(2);
}

const ours = await parserFor('groovy');
const stock = await parserFor('groovy', { stock: true });

const isStructure = ({ fact }) => STRUCTURE.has(fact.split(' ')[1]);

function judge(path, expected) {
  const text = readFileSync(path, 'utf8');
  return withTree(ours, text, (root) => {
    if (!expected) return { misses: root.hasError ? [] : [`${path}: only Groovy rejects it`], rejected: root.hasError };
    const verdict = { accepted: true, stockParses: withTree(stock, text, ({ hasError }) => !hasError) };
    if (root.hasError) return { ...verdict, misses: [`${path}:${errorLine(root)}: syntax error`] };
    const found = differences(expected, factsOf(root));
    return {
      ...verdict,
      parses: true,
      structureAgrees: !found.some(isStructure),
      detailsAgree: found.length === 0,
      misses: found.map(({ side, fact }) => `${path}:${fact.replace(' ', `: only ${side} saw `)}`),
    };
  });
}

function row(name, verdicts) {
  const count = (property) => verdicts.filter((verdict) => verdict[property]).length;
  const accepted = count('accepted');
  const share = (property) => `${count(property)} (${((100 * count(property)) / (accepted || 1)).toFixed(2)}%)`;
  const shares = ['stockParses', 'parses', 'structureAgrees', 'detailsAgree'].map(share);
  return [name, accepted, ...shares, `${count('rejected')} of ${verdicts.length - accepted}`];
}

const results = folders.map((folder) => {
  const paths = sourcesIn(folder, 'groovy');
  const expected = groovyFacts(paths);
  return { name: basename(resolve(folder)), verdicts: paths.map((path, index) => judge(path, expected[index])) };
});
const all = results.flatMap(({ verdicts }) => verdicts);

if (options.list) for (const miss of all.flatMap(({ misses }) => misses)) console.log(miss);
const header = [
  'folder',
  'Groovy accepts',
  'stock parses',
  'we parse',
  'same structure',
  'same details',
  'both reject',
];
const rows = [
  header,
  header.map(() => '---'),
  ...results.map(({ name, verdicts }) => row(name, verdicts)),
  row('all', all),
];
for (const cells of rows) console.log(`| ${cells.join(' | ')} |`);
