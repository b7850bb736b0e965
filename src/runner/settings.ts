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

function classpathEntries(entry: string, cwd: string): string[] {
  if (/^\*(\.jar)?$/.test(basename(entry))) {
    const folder = folderAt(dirname(entry), cwd, '--classpath');
    const jars = readdirSync(folder).filter((name) => /\.jar$/i.test(name));
    return jars.sort().map((name) => join(folder, name));
  }
  if (existsSync(resolve(cwd, entry))) return [resolve(cwd, entry)];
  throw new UsageError(`--classpath: there is no jar or folder "${entry}"${pathSuggestion(entry, cwd)}`);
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
  const classpath = given.classpath?.flatMap((entry) => classpathEntries(entry, cwd));
  const libraries = [...new Set(steps.flatMap((step) => step.libraries))];
  return { cwd, project, release, classpath, libraries, prefilter, timeout, withFixes, verify };
}
