import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkEncodingName } from '../source/encoding.js';
import { UsageError } from '../source/errors.js';
import { isFolder } from './files/paths.js';
import type { ProjectView } from './files/project-files.js';
import { pathSuggestion } from './files/select.js';
import type { JobSettings, Step } from './pipeline/job.js';
import type { RunOptions, TransformSettings } from './request.js';

function check(name: string, value: number | undefined, isValid: (value: number) => boolean, wanted: string): void {
  if (value !== undefined && !isValid(value)) throw new UsageError(`--${name} takes ${wanted}, not ${value}`);
}

export function checkRunOptions({ cpus, shard, staged, since }: RunOptions): void {
  check('cpus', cpus, (count) => Number.isInteger(count) && count >= 1, 'a whole number from 1');
  if (staged && since !== undefined) throw new UsageError('--staged and --since do not go together');
  if (
    shard &&
    !([shard.index, shard.count].every(Number.isInteger) && shard.index >= 1 && shard.index <= shard.count)
  ) {
    throw new UsageError(`--shard takes i/n with i from 1 to n, not ${shard.index}/${shard.count}`);
  }
}

/** The real path of a folder that an option names. */
export function folderAt(path: string, cwd: string, label: string): string {
  const absolute = resolve(cwd, path);
  if (isFolder(absolute)) return realpathSync.native(absolute);
  throw new UsageError(`${label}: there is no folder "${path}"${pathSuggestion(path, cwd)}`);
}

export function workingDirectory({ cwd = '.' }: TransformSettings): string {
  return folderAt(cwd, process.cwd(), 'cwd');
}

/** Undefined if the entry does not exist. */
function classpathEntries(entry: string, cwd: string): string[] | undefined {
  const path = resolve(cwd, entry);
  if (!/^\*(\.jar)?$/.test(basename(entry))) return existsSync(path) ? [path] : undefined;
  if (!isFolder(dirname(path))) return undefined;
  const folder = realpathSync.native(dirname(path));
  const jars = readdirSync(folder).filter((name) => /\.jar$/i.test(name));
  return jars.sort().map((name) => join(folder, name));
}

/**
 * A build's classpath often names folders that it has not made yet, so a missing entry is skipped. If all are missing,
 * it is a mistake.
 */
function classpathWarnings({ classpath = [] }: TransformSettings, cwd: string): string[] {
  const problems = classpath
    .filter((entry) => !classpathEntries(entry, cwd))
    .map((entry) => `there is no jar or folder "${entry}"${pathSuggestion(entry, cwd)}`);
  if (problems.length === classpath.length && problems[0]) throw new UsageError(`--classpath: ${problems[0]}`);
  return problems.map((problem) => `--classpath: an entry is skipped, because ${problem}`);
}

export function jobSettings(
  given: TransformSettings,
  steps: readonly Step[],
  project: ProjectView,
  cwd: string,
  withFixes = false,
): JobSettings {
  const { release, timeout, prefilter = true, verify = true } = given;
  check('release', release, (number) => Number.isInteger(number) && number >= 5, 'a Java release such as 8, 17 or 21');
  check('timeout', timeout, (seconds) => seconds > 0, 'a number of seconds above 0');
  if (![true, false, 'strict'].includes(verify)) {
    throw new UsageError(`verify takes true, false or "strict", not ${JSON.stringify(verify)}`);
  }
  if (project.encoding !== undefined) checkEncodingName(project.encoding);
  const classpath = given.classpath?.flatMap((entry) => classpathEntries(entry, cwd) ?? []);
  const warnings = classpathWarnings(given, cwd);
  const libraries = [...new Set(steps.flatMap((step) => step.libraries))];
  return { cwd, project, release, classpath, libraries, prefilter, timeout, withFixes, verify, warnings };
}
