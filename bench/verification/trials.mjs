// Makes runs with and without verification, and has the compiler judge what they write.
import { transformFiles, UsageError } from 'jvmshift';
import { Judge } from './judge.mjs';
import { randomFrom, Runs } from './runs.mjs';

/** The project after a run, with its files moved as the findings ask. */
async function resultOf(files, { transform }, settings) {
  try {
    const result = await transformFiles(files, transform, settings);
    const after = { ...result.files };
    for (const { path, message } of result.findings) {
      const target = /^move this file to (.*)/.exec(message)?.[1];
      if (target === undefined) continue;
      after[target] = after[path];
      Reflect.deleteProperty(after, path);
    }
    const isChanged = Object.keys(files).some((path) => result.files[path] !== files[path]);
    const reason = result.errors[0]?.error ?? result.findings[0]?.message;
    return { files: after, isChanged: isChanged && result.errors.length === 0, reason, warning: result.warnings[0] };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { files, isChanged: false, reason: error.message.replace(/\s+/g, ' ') };
  }
}

/** What became of one run: the names of the counters that it adds to, and a remark on the last of them. */
async function trialOf(files, run, settings, judge) {
  const unchecked = await resultOf(files, run, { ...settings, verify: false });
  if (!unchecked.isChanged) return { counters: ['unchanged'] };
  const checked = await resultOf(files, run, settings);
  const isWhole =
    checked.isChanged && Object.entries(checked.files).every(([path, text]) => unchecked.files[path] === text);
  const errorBefore = await judge.errorIn(unchecked.files, run.isLocal);
  const error = isWhole ? errorBefore : checked.isChanged && (await judge.errorIn(checked.files, run.isLocal));
  const counters = ['runs', ...(errorBefore ? ['brokenUnverified'] : run.isSingle ? ['acceptedSingles'] : [])];
  if (error && checked.warning) return { counters: [...counters, 'brokenWithWarning'], remark: checked.warning };
  if (error) return { counters: [...counters, 'broken'], remark: error };
  if (checked.warning && !errorBefore) return { counters: [...counters, 'needlessWarning'], remark: checked.warning };
  if (errorBefore || isWhole || !run.isSingle) return { counters };
  const counter = checked.reason?.includes(' would mean ') ? 'withheldForMeaning' : 'withheldWrongly';
  return { counters: [...counters, counter], remark: checked.reason };
}

/** Goes on until `count` runs have had something to change, or `isOver`. `onRemark` hears of each that went wrong. */
export async function runTrials(files, { count, seed, classpath = [], onRemark, isOver = () => false }) {
  const settings = { classpath, release: 17 };
  const runs = new Runs(files, settings, randomFrom(seed));
  const judge = new Judge(files, classpath);
  const totals = {
    runs: 0,
    unchanged: 0,
    brokenUnverified: 0,
    broken: 0,
    brokenWithWarning: 0,
    needlessWarning: 0,
    acceptedSingles: 0,
    withheldWrongly: 0,
    withheldForMeaning: 0,
  };
  try {
    for (let tries = 0; totals.runs < count && tries < 20 * count && !isOver(); tries++) {
      const run = await runs.next();
      if (!run) continue;
      const { counters, remark } = await trialOf(files, run, settings, judge);
      for (const counter of counters) totals[counter]++;
      if (remark !== undefined) onRemark(counters.at(-1), `${run.title}: ${remark}`);
    }
  } finally {
    judge.close();
  }
  return totals;
}
