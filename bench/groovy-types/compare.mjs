// Compares the targets that jvmshift and Groovy's static type checker give calls. Run `npm run build` first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { rawTypeOf, run, signatureOf } from '../../dist/index.js';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { classpathOf, jdkTool } from '../jdk.mjs';

const USAGE = `usage: node bench/groovy-types/compare.mjs [options] FOLDER
  --classpath LIST   jars and class folders, with the folder's compiled Java classes, or a .txt file that holds the list
  --groovy VERSION   the release of Groovy that is the judge
  --without-jars     give the classpath to Groovy alone, to see that missing classes make no answer wrong
  --show N           list up to N of each kind of disagreement (10)
  --json             print the counts as JSON`;

const PROGRAM = fileURLToPath(new URL('StaticTargets.groovy', import.meta.url));
const NODE_TYPES = { call: 'method_invocation', property: 'field_access', new: 'object_creation_expression' };

/** The type checker's rows, by the path of their file. */
function checkerRows(folder, classpath) {
  const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-groovy-'));
  try {
    const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.groovy'));
    writeFileSync(join(scratch, 'files'), files.map((path) => join(folder, path)).join('\n'));
    const flags = [
      '-XX:+UseSerialGC',
      '-XX:TieredStopAtLevel=1',
      '-Dfile.encoding=UTF-8',
      '-cp',
      classpath.join(delimiter),
    ];
    const command = [...flags, 'groovy.ui.GroovyMain', PROGRAM, join(scratch, 'files')];
    const { status, stdout, stderr, error } = spawnSync(jdkTool('java'), command, {
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (status !== 0)
      throw new Error(error ? `java did not start: ${error.message}` : `the sources do not compile\n${stderr}`);
    const rows = new Map(files.map((path) => [join(folder, path), []]));
    for (const row of new Set(stdout.split(/\r?\n/).filter(Boolean))) {
      const [path, line, column, kind, name, signature] = row.split('\t');
      rows.get(path)?.push({ key: `${kind} ${line}:${column} ${name}`, kind, signature });
    }
    return rows;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The calls of a file, by the keys that the type checker's rows have. */
function callsIn(root) {
  const entries = Object.entries(NODE_TYPES).flatMap(([kind, type]) =>
    [...root.find(type)].flatMap((node) => {
      const name = kind === 'new' ? node : (node.field('name') ?? node.field('field'));
      return name ? [[`${kind} ${name.line}:${name.column} ${kind === 'new' ? kind : name.text}`, node]] : [];
    }),
  );
  return new Map(entries);
}

function partsOf(signature) {
  const [, owner, name, list] = /^(\S+) (\S+)\((.*)\)$/.exec(signature);
  return { owner, name, parameters: list ? list.split(', ') : [] };
}

/**
 * Whether one method overrides the other. The checker follows the class of the value that was last assigned to a
 * variable, and so may name `ArrayList add` for `List add`. An extension method counts as one of the class it is added to.
 */
function isOverride(types, ours, signature) {
  const theirs = partsOf(signature);
  if (theirs.name !== ours.name) return false;
  if (types.matchesMethod(ours, signature) === 'yes') return true;
  const owner = types.classNamed(theirs.owner);
  const method = owner?.methods.find((each) => nameOf(each) === signature);
  if (method && !method.modifiers.has('static')) return types.matchesMethod(method, signatureOf(ours)) === 'yes';
  const own = partsOf(nameOf(ours));
  const asMember = ({ owner, parameters }, isExtension) => (isExtension ? parameters : [owner, ...parameters]);
  const isTheirsExtension = /(GroovyMethods|Extensions)$/.test(theirs.owner);
  const [[ourClass, ...ourRest], [theirClass, ...theirRest]] = [
    asMember(own, ours.extendedType),
    asMember(theirs, isTheirsExtension),
  ];
  const isBelow = (sub, sup) =>
    types.classNamed(sub) && types.isSubtypeOf(rawTypeOf(types.classNamed(sub)), sup) === 'yes';
  const areRelated = isBelow(ourClass, theirClass) || isBelow(theirClass, ourClass);
  return (ours.extendedType || isTheirsExtension) && areRelated && ourRest.join() === theirRest.join();
}

function nameOf(method) {
  return signatureOf(method).replace('...)', '[])');
}

function outcomeOf(types, node, signature) {
  const found = types.targetOf(node);
  if (found.kind === 'unknown') return { outcome: 'unknown', ours: found.reason };
  const ours = nameOf(found.target);
  if (ours === signature) return { outcome: 'same', ours };
  if (partsOf(ours).parameters.includes('unknown')) return { outcome: 'unknown', ours };
  return { outcome: isOverride(types, found.target, signature) ? 'override' : 'different', ours };
}

async function compare(folder, settings) {
  const jars = classpathOf(settings.classpath);
  const classpath = [groovyClasspath(settings.groovy), ...jars];
  const rows = checkerRows(folder, classpath);
  const [counts, examples] = [{}, []];
  const transform = ({ absolutePath, source }, { j, types }) => {
    const calls = callsIn(j(source));
    // A row without a node is of a call that Groovy's transformations wrote, or of `f()` for `f.call()`.
    for (const { key, kind, signature } of rows.get(absolutePath).filter((row) => calls.has(row.key))) {
      const node = calls.get(key);
      const { outcome, ours } = outcomeOf(types, node, signature);
      counts[kind] ??= { same: 0, override: 0, unknown: 0, different: 0 };
      if (++counts[kind][outcome] > Number(settings.show ?? 10) || outcome === 'same') continue;
      const place = `${relative(folder, absolutePath)}:${node.line} ${node.text.replace(/\s+/g, ' ').slice(0, 110)}`;
      examples.push(`${outcome} ${kind} ${place}\n    Groovy: ${signature}\n    ours:   ${ours}`);
    }
  };
  const { files } = await run({
    transforms: [{ name: 'compare-with-groovy', languages: ['groovy'], transform }],
    paths: [folder],
    root: folder,
    classpath: settings['without-jars'] ? [] : classpath,
    dry: true,
    cpus: 1,
    timeout: 3600,
  });
  if (files.length > 0) throw new Error(files.map(({ error }) => error).join('\n'));
  return { counts, examples };
}

try {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = { classpath: text, groovy: text, show: text, json: flag, 'without-jars': flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1) throw new Error(USAGE);
  const { counts, examples } = await compare(resolve(positionals[0]), values);
  for (const example of examples.sort()) console.error(example);
  if (values.json) console.log(JSON.stringify(counts));
  else console.table(counts);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
