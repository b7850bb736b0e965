// Applies refactorings and careless rewrites all over a source tree, and has its compiler judge each result.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { classpathOf } from '../jdk.mjs';
import { runTrials } from './trials.mjs';

const USAGE = `usage: node bench/verification/index.mjs [options] FOLDER
  --classpath LIST   jars and class folders, or a .txt file that holds the list
  --count N          how many runs that change something to make (400)
  --minutes N        stop after this long, even if there were fewer
  --seed N           the same seed makes the same runs (1)
The folder holds Java or Groovy sources that compile. It is only read. Build jvmshift first.`;

const LABELS = {
  runs: 'runs that change something without verification',
  brokenUnverified: '  that break the build without it',
  broken: '  that break it in silence with it',
  brokenWithWarning: '  that break it with a warning about a new name',
  needlessWarning: '  that warn about a name although they compile',
  acceptedSingles: 'single changes that the compiler accepts',
  withheldWrongly: '  withheld for an error that is none',
  withheldForMeaning: '  withheld because a name would mean something else',
  unchanged: 'further runs that the transform itself refused or left',
};

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  options: { classpath: text, count: text, minutes: text, seed: text },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}

const [folder] = positionals;
const paths = readdirSync(folder, { recursive: true }).filter((path) => /(?<!module-info)\.(java|groovy)$/.test(path));
const files = Object.fromEntries(
  paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
);
const deadline = Date.now() + Number(values.minutes ?? Infinity) * 60_000;
const totals = await runTrials(files, {
  count: Number(values.count ?? 400),
  seed: Number(values.seed ?? 1),
  classpath: classpathOf(values.classpath),
  onRemark: (counter, remark) => console.log(`${counter}: ${remark}`),
  isOver: () => Date.now() > deadline,
});
for (const [counter, label] of Object.entries(LABELS)) console.log(`${String(totals[counter]).padStart(6)}  ${label}`);
process.exitCode = totals.broken > 0 ? 1 : 0;
