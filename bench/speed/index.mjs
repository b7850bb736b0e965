// Times jvmshift beside its peers, as whole processes. docs/speed.md has the method and the figures.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { jdkSource } from './corpus.mjs';
import { editorLatency } from './editor.mjs';
import { jobsFor } from './jobs.mjs';
import { race } from './measure.mjs';

const USAGE =
  'usage: npm run bench -- [JAVA_FOLDER] [--groovy FOLDER] [--maven FOLDER --method PATTERN] [--library FOLDER] [--only JOB,…] [--runs N] [--ast-grep COMMAND]';
const AST_GREP = '@ast-grep/cli@0.51';
/** A job that takes a tenth of a second is repeated this many times more often. */
const QUICK_JOB_FACTOR = 11;
const EDITOR_GOAL_SECONDS = 0.1;

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  options: {
    groovy: text,
    maven: text,
    method: text,
    library: text,
    only: text,
    runs: { ...text, default: '3' },
    'ast-grep': text,
  },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (positionals.length > 1 || !Number.isInteger(runs) || runs < 1) throw new Error(USAGE);

const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-bench-'));
const given = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);

function astGrep() {
  if (!values['ast-grep']) {
    execFileSync('npm', ['install', '--prefix', scratch, '--silent', AST_GREP]);
    // The binary itself: the package's launcher would add the start of Node to its time.
    const binaries = execFileSync('find', [
      join(scratch, 'node_modules/@ast-grep'),
      '-name',
      'ast-grep',
      '-size',
      '+1000k',
    ]);
    values['ast-grep'] = binaries.toString().split('\n')[0];
  }
  return values['ast-grep'];
}

const seconds = (value) => `${value.toPrecision(3)} s`;
const comparison = (ratio) =>
  ratio >= 1 ? `${ratio.toFixed(1)} times as fast` : `${(1 / ratio).toFixed(1)} times as long`;
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function spreadOf(title, [first, ...later], limit) {
  const within = `${later.filter((time) => time <= limit).length} of the other ${later.length} met the goal`;
  return `${title}: the first run took ${seconds(first)}; ${within}, and the slowest took ${seconds(Math.max(...later))}.`;
}

async function editorRow(folder) {
  const { times, opening, first } = await editorLatency(folder, scratch);
  const at = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
  const median = at(times, 0.5);
  const verdict = `${seconds(EDITOR_GOAL_SECONDS)}: ${median <= EDITOR_GOAL_SECONDS ? 'met' : 'missed'}`;
  printRow(['lsp, from an edit to its diagnostics', seconds(median), '', '', '', '', verdict]);
  return (
    `lsp: nine in ten of ${times.length} edits took at most ${seconds(at(times, 0.9))}, and the slowest ${seconds(at(times, 1))}. ` +
    `Starting the server and checking a first file took ${seconds(first)}, and opening another ${seconds(at(opening, 0.5))} at the median.`
  );
}

try {
  const folder = given(positionals[0]) ?? jdkSource(scratch);
  const [groovyFolder, mavenFolder, libraryFolder] = [values.groovy, values.maven, values.library].map(given);
  const jobs = jobsFor({ folder, groovyFolder, mavenFolder, method: values.method, libraryFolder, astGrep, scratch });
  const known = [...Object.keys(jobs), 'lsp'];
  const names = values.only?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`there is no job "${unknown}"; the jobs are ${known.join(', ')}`);

  console.log(
    `${availableParallelism()} cores (${cpus()[0].model}), Node ${process.version}, median of ${runs} runs\n`,
  );
  const header = ['job', 'time', 'memory', 'beside', 'its time', 'result', 'goal'];
  for (const row of [header, header.map(() => '---')]) printRow(row);
  const remarks = [];
  for (const name of names) {
    if (name === 'lsp') {
      remarks.push(await editorRow(folder));
      continue;
    }
    const { title, peer, goal, isQuick, setUp } = jobs[name];
    const commands = setUp();
    if (!commands) {
      printRow([title, 'not run: its folder was not given', '', peer, '', '', comparison(goal)]);
      continue;
    }
    const [ours, theirs] = race(commands, isQuick ? runs * QUICK_JOB_FACTOR : runs, scratch);
    const ratio = theirs.seconds / ours.seconds;
    const verdict = `${comparison(goal)}: ${ratio >= goal ? 'met' : 'missed'}`;
    printRow([
      title,
      seconds(ours.seconds),
      `${Math.round(ours.megabytes)} MB`,
      peer,
      seconds(theirs.seconds) + (theirs.megabytes ? `, ${Math.round(theirs.megabytes)} MB` : ''),
      comparison(ratio),
      verdict,
    ]);
    if (isQuick) remarks.push(spreadOf(title, ours.times, theirs.seconds / goal));
  }
  for (const remark of remarks) console.log(`\n${remark}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
