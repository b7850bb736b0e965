// Prints the compile errors that jvmshift finds in a source tree. Code that compiles must give none.
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { classpathOf } from '../jdk.mjs';
import { openProject } from './checker.mjs';

const USAGE = `usage: node bench/errors/check.mjs [options] PATH...
  --root FOLDER      the sources that jvmshift may read (the first PATH)
  --classpath LIST   jars and class folders, or a .txt file that holds the list (those of the build files)
  --release N        the Java release (that of the build files)
  --only EXTENSION   check only .java or only .groovy files
  --every N          check only every Nth file
  --undeclared       also print the names that nothing declares`;

function readSettings() {
  const text = { type: 'string' };
  const options = {
    root: text,
    classpath: text,
    release: text,
    only: text,
    every: text,
    undeclared: { type: 'boolean' },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const paths = positionals.map((path) => resolve(path));
  const missing = paths.find((path) => !existsSync(path));
  if (paths.length === 0 || missing) throw new Error(missing ? `${missing} does not exist` : USAGE);
  return {
    ...values,
    paths,
    root: resolve(values.root ?? paths[0]),
    release: values.release === undefined ? undefined : Number(values.release),
    classpath: values.classpath === undefined ? undefined : classpathOf(values.classpath),
  };
}

function selected(all, { paths, only = '', every = 1 }) {
  const isNamed = (path) => paths.some((named) => path === named || path.startsWith(named + sep));
  return all.filter((path) => isNamed(path) && path.endsWith(only)).filter((_, index) => index % every === 0);
}

function checkAll(settings) {
  const project = openProject(settings);
  const counts = { files: 0, lines: 0, unparsed: 0, errors: 0, undeclared: 0, unchecked: 0 };
  for (const path of selected(project.paths, settings)) {
    const result = project.check(path);
    counts[result ? 'files' : 'unparsed']++;
    counts.lines += result?.lines ?? 0;
    counts.unchecked += result?.unchecked ?? 0;
    for (const { line, code, message } of result?.errors ?? []) {
      counts[code === 'undeclared' ? 'undeclared' : 'errors']++;
      if (code === 'undeclared' && !settings.undeclared) continue;
      console.log(`${relative(settings.root, path)}:${line}: ${code}: ${message}`);
    }
  }
  return counts;
}

try {
  const counts = checkAll(readSettings());
  const { user, system } = process.cpuUsage();
  const summary = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
  console.log(`${summary.join(', ')}; ${((user + system) / 1e6).toFixed(1)} s of CPU time`);
  process.exitCode = counts.errors > 0 ? 1 : 0;
} catch (error) {
  console.error(error.message === USAGE ? USAGE : error);
  process.exitCode = 2;
}
