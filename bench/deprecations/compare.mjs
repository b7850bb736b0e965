// Compares deprecated-constructors or deprecated-api with javac's warnings on a copy of a source tree. Run `npm run build` first.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { run } from '../../dist/index.js';
import { classpathOf, javaFilesIn } from '../jdk.mjs';
import { javacWarnings, pairUp } from './javac.mjs';

const USAGE = `usage: node bench/deprecations/compare.mjs [options] FOLDER
  --api              measure deprecated-api against all warnings, and not deprecated-constructors
  --classpath LIST   jars and class folders, or a .txt file that holds the list
  --module NAME      the folder is the source of this JDK module
  --release N        the release of the javac in use (17)
  --unsuppress       first switch off the copy's @SuppressWarnings, for code that silences every warning
  --unfiltered       also check that a run without the text filter finds the same
  --fix              then run --fix on the copy, and compile it again`;

function readSettings() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const options = {
    api: flag,
    classpath: text,
    module: text,
    release: text,
    unsuppress: flag,
    unfiltered: flag,
    fix: flag,
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1) throw new Error(USAGE);
  return { ...values, everyApi: values.api, folder: positionals[0], classpath: classpathOf(values.classpath) };
}

function unsuppress(folder) {
  for (const path of javaFilesIn(folder)) {
    const text = readFileSync(path, 'latin1');
    writeFileSync(
      path,
      text.replace(/@SuppressWarnings\s*\([^)]*\)/g, (all) => all.replace(/deprecation|removal/g, 'no-$&')),
      'latin1',
    );
  }
}

async function findingsIn(copy, { api, classpath, release = 17 }, more) {
  const settings = { cwd: copy, root: copy, classpath, release: Number(release), cpus: 1, ...more };
  const { files, findings } = await run({
    transforms: [api ? 'deprecated-api' : 'deprecated-constructors'],
    ...settings,
  });
  const failed = files.find(({ error }) => error);
  if (failed) throw new Error(failed.error);
  return findings.filter(({ fixed }) => !fixed);
}

async function compare(copy, settings) {
  const warnings = javacWarnings(copy, settings);
  const findings = await findingsIn(copy, settings);
  const certain = findings.filter((finding) => finding.certain);
  const { wrong, missed } = pairUp(certain, warnings, copy);
  for (const { path, line, message } of wrong) console.log(`only ours: ${path}:${line}: ${message}`);
  for (const { path, line, name } of missed) console.log(`only javac's: ${path}:${line}: ${name}`);
  console.log(
    `javac: ${warnings.length} warnings; ours: ${certain.length} certain, ${findings.length - certain.length} uncertain; ` +
      `${wrong.length} wrong, ${missed.length} missed`,
  );
  if (wrong.length > 0 || missed.length > warnings.length / 100) process.exitCode = 1;
  if (settings.unfiltered) {
    if (!isDeepStrictEqual(await findingsIn(copy, settings, { prefilter: false }), findings)) {
      throw new Error('the text filter changed the findings');
    }
    console.log('the same without the text filter');
  }
  if (settings.fix) {
    const left = await findingsIn(copy, settings, { options: { fix: true } });
    const count = findings.length - left.length;
    const check = count > 0 ? `; the result compiles, with ${javacWarnings(copy, settings).length} warnings` : '';
    console.log(`--fix settled ${count}${check}`);
  }
}

const copy = realpathSync(mkdtempSync(join(tmpdir(), 'jvmshift-deprecations-')));
try {
  const settings = readSettings();
  cpSync(settings.folder, copy, { recursive: true });
  if (settings.unsuppress) unsuppress(copy);
  await compare(copy, settings);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
