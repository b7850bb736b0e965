// Compares `jvmshift outline` and `jvmshift specs` with Groovy's own tree, and exits with 1 if they differ.
// Usage: node bench/outline/compare.mjs FOLDER (after a build; needs a JDK and Maven)

import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { featureFacts, outlineFacts } from './facts.mjs';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

function ask(question, folder) {
  const args = [beside('../../bin/jvmshift.cjs'), question, '--format=json', '--extensions=groovy', '--root=.'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  if (stdout === '') throw new Error(`jvmshift ${question} failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** For each file its facts, or null if Groovy rejects it. */
function groovyFacts(paths) {
  const args = ['-Xss64m', '-cp', groovyClasspath(), 'groovy.ui.GroovyMain', beside('facts.groovy')];
  const output = execFileSync('java', args, { input: paths.join('\n'), encoding: 'utf8', maxBuffer: Infinity });
  const lines = output.split(/\r?\n/, paths.length).map((line) => line.split('\t'));
  return lines.map(([verdict, ...facts]) => (verdict === 'accepted' ? facts : null));
}

/** What `facts` has more often than `others`. */
function surplus(facts, others) {
  const counts = new Map();
  for (const fact of others) counts.set(fact, (counts.get(fact) ?? 0) + 1);
  return facts.filter((fact) => counts.set(fact, (counts.get(fact) ?? 0) - 1).get(fact) < 0);
}

function ourFacts(folder) {
  const { files, errors } = ask('outline', folder);
  const facts = new Map([
    ...files.map((file) => [file.path, outlineFacts(file)]),
    ...errors.map(({ path }) => [path, []]),
  ]);
  for (const file of ask('specs', folder).files) facts.get(file.path).push(...featureFacts(file));
  return facts;
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node bench/outline/compare.mjs FOLDER');
  process.exit(2);
}

const ours = [...ourFacts(folder)];
const theirs = groovyFacts(ours.map(([path]) => resolve(folder, path)));
const tally = Object.fromEntries(
  ['class', 'method', 'field', 'feature'].map((kind) => [kind, { groovy: 0, missing: 0, extra: 0 }]),
);
for (const [index, [path, facts]] of ours.entries()) {
  const expected = theirs[index];
  if (!expected) {
    console.log(`${path}: Groovy rejects it`);
    continue;
  }
  const columns = { groovy: expected, missing: surplus(expected, facts), extra: surplus(facts, expected) };
  for (const [column, entries] of Object.entries(columns)) {
    for (const fact of entries) {
      tally[fact.split(' ', 1)[0]][column]++;
      if (column !== 'groovy') console.log(`${path}: ${column}: ${fact}`);
    }
  }
}
console.log(`${ours.length} files, of which Groovy rejects ${theirs.filter((facts) => !facts).length}`);
console.table(tally);
process.exitCode = Object.values(tally).some(({ missing, extra }) => missing + extra > 0) ? 1 : 0;
