// Compares what jvmshift and javac make of every call and variable in a source tree. Run `npm run build` first.
import { existsSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { erasure, run, signatureOf, typeName } from '../../dist/index.js';
import { classpathOf } from '../jdk.mjs';
import { javacRows } from './javac.mjs';

const USAGE = `usage: node bench/javac/compare.mjs [options] FOLDER...
  --classpath LIST   jars and class folders, or a .txt file that holds the list
  --root FOLDER      the sources that jvmshift may read (the first FOLDER)
  --module NAME      the folders are the source of this JDK module
  --release N        the release of the javac in use (17)
  --cache FILE       keep javac's answers here, and use them if they exist
  --without-jars     give the classpath to javac alone, to see that missing classes make no answer wrong
  --show N           list up to N of each kind of disagreement (10)
  --json             print the counts as JSON`;

const ANY = /\? extends java\.lang\.Object\b(?!\[)/g;
const NODE_TYPES = {
  new: ['object_creation_expression'],
  call: ['method_invocation'],
  super: ['explicit_constructor_invocation'],
  reference: ['method_reference'],
  variable: ['identifier'],
};

function readSettings() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const options = { classpath: text, root: text, module: text, release: text, cache: text, show: text };
  const { values, positionals } = parseArgs({
    options: { ...options, json: flag, 'without-jars': flag },
    allowPositionals: true,
  });
  const folders = positionals.map((folder) => resolve(folder));
  const missing = folders.find((folder) => !existsSync(folder) || !statSync(folder).isDirectory());
  if (folders.length === 0 || missing) throw new Error(missing ? `${missing} is not a folder` : USAGE);
  return {
    ...values,
    folders,
    classpath: classpathOf(values.classpath),
    root: resolve(values.root ?? folders[0]),
  };
}

/** javac has no canonical name for a class in a method; ours has the position in it. */
function withoutPositions(text) {
  if (!text.includes('@')) return text;
  return text.replace(/(?:[\w$.]|<anonymous>|@\d+:\d+)+/g, (name) =>
    name.replace(/^.*?([\w$]+|<anonymous>)@\d+:\d+(?!.*@)/, '$1').replace(/^<anonymous>\./, ''),
  );
}

function targetOf(types, kind, node) {
  const resolution = kind === 'variable' ? types.variableOf(node) : types.targetOf(node);
  if (resolution.kind === 'unknown') return { reason: resolution.reason };
  const { target } = resolution;
  if (kind === 'variable') return { name: target.kind === 'local' ? 'local' : target.owner.name };
  return { name: signatureOf(target).replace('...)', '[])') };
}

/** javac's side marks with `~` a type of which only the erasure can be compared. */
function typeOf(types, node, expected) {
  let type = types.typeOf(node);
  // javac gives a captured wildcard's bound where we give the capture.
  while (type.captured && type.bounds[0]) type = type.bounds[0];
  if (type.captured) type = erasure(type);
  if (type.kind === 'unknown') return { reason: type.reason };
  return { name: expected.startsWith('~') ? `~${typeName(erasure(type))}` : typeName(type) };
}

/** A node by the end of javac's tree for it. `super(…);` is a statement to us. */
function nodesByEnd(root, kind) {
  const endOf = (node) => (kind === 'super' ? node.field('arguments') : node).end;
  return new Map([...root.find(NODE_TYPES[kind])].map((node) => [endOf(node), node]));
}

class Tally {
  counts = {};
  examples = [];

  constructor(limit) {
    this.limit = limit;
  }

  add(subject, expected, { name, reason }, place) {
    const actual = name && withoutPositions(name);
    const isSame = actual?.replaceAll(ANY, '?') === expected.replaceAll(ANY, '?');
    const outcome = isSame ? 'same' : actual && !actual.includes('unknown') ? 'different' : 'unknown';
    const counts = (this.counts[subject] ??= { same: 0, unknown: 0, different: 0 });
    if (++counts[outcome] > this.limit || outcome === 'same') return;
    this.examples.push(`${outcome} ${subject} ${place()}\n    javac: ${expected}\n    ours:  ${actual ?? reason}`);
  }
}

function compareFile(tally, path, root, types, rows) {
  const nodes = Object.fromEntries(Object.keys(NODE_TYPES).map((kind) => [kind, nodesByEnd(root, kind)]));
  // javac visits the type of `int a, b` and the annotations of a record component more than once.
  for (const row of new Set(rows)) {
    const [kind, end, target, type] = row.split('\t');
    const node = nodes[kind].get(Number(end));
    const place = () => `${path}:${node?.endLine ?? `offset ${end}`} ${node?.text.replace(/\s+/g, ' ').slice(-110)}`;
    tally.add(kind, target, node ? targetOf(types, kind, node) : { reason: 'no such node' }, place);
    if (type && node) tally.add(`type of ${kind}`, type, typeOf(types, node, type), place);
  }
}

function printTable(counts) {
  const percent = (part, total) => `${((100 * part) / total).toFixed(3)}%`.padStart(9);
  console.log(
    `${''.padEnd(18)}${'all'.padStart(9)}${'same'.padStart(9)}${'unknown'.padStart(9)}${'different'.padStart(11)}`,
  );
  for (const [subject, { same, unknown, different }] of Object.entries(counts).sort()) {
    const total = same + unknown + different;
    const cells = [
      String(total).padStart(9),
      percent(same, total),
      String(unknown).padStart(9),
      String(different).padStart(11),
    ];
    console.log(subject.padEnd(18) + cells.join(''));
  }
}

async function compare(settings) {
  const files = javacRows(settings);
  const tally = new Tally(Number(settings.show ?? 10));
  const transform = ({ absolutePath, source }, { j, types }) => {
    compareFile(tally, relative(settings.root, absolutePath), j(source), types, files.get(absolutePath) ?? []);
    files.delete(absolutePath);
  };
  const result = await run({
    transforms: [{ name: 'compare-with-javac', languages: ['java'], transform }],
    paths: settings.folders,
    root: settings.root,
    classpath: settings['without-jars'] ? [] : settings.classpath,
    release: Number(settings.release ?? 17),
    dry: true,
    cpus: 1,
    timeout: 3600,
  });
  const failures = result.files.map(({ error }) => error);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  if (files.size > 0) throw new Error(`jvmshift did not read ${[...files.keys()].join(', ')}; is it ignored by git?`);
  return tally;
}

try {
  const settings = readSettings();
  const { counts, examples } = await compare(settings);
  for (const example of examples.sort()) console.error(example);
  if (settings.json) console.log(JSON.stringify(counts));
  else printTable(counts);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
