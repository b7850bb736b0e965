/** The output of `jvmshift doctor`. */

import { isAbsolute } from 'node:path';
import type { Origin } from '../project/build/dependencies.js';
import type { FoundJar, MissingDependency } from '../project/build/diagnosis.js';
import type { Diagnosis, ModuleDiagnosis, Setting, SourceSetDiagnosis } from '../runner/diagnose.js';
import { relativePath } from '../runner/files/paths.js';
import { counted, type Palette, printable } from './terminal.js';

const MISSING_SHOWN = 10;
const TOOLS = { maven: 'Maven', gradle: 'Gradle' };
const LACKS: Readonly<Record<MissingDependency['lacks'], string>> = {
  jar: 'not in the local caches',
  pom: 'its pom is not in the local caches',
  version: 'its version is not known',
  coordinates: 'the script computes it',
};

export interface DoctorStyle {
  readonly palette: Palette;
  /** Lists every jar and all that is missing. */
  readonly verbose: boolean;
}

/** The diagnosis with its paths relative to `cwd`, except those outside the project, such as the caches'. */
export function doctorReport(diagnosis: Diagnosis, cwd: string): Omit<Diagnosis, 'root'> {
  const { root, modules, warnings } = diagnosis;
  const shown = (path: string): string => {
    const fromRoot = relativePath(root, path);
    return fromRoot.startsWith('..') || isAbsolute(fromRoot) ? path : relativePath(cwd, path) || '.';
  };
  const withShownPaths = (key: string, value: unknown): unknown =>
    (key === 'path' || key === 'folder') && typeof value === 'string' ? shown(value) : value;
  return JSON.parse(JSON.stringify({ modules, warnings }, withShownPaths)) as Omit<Diagnosis, 'root'>;
}

function placeOf({ path, line }: Origin): string {
  return line === undefined ? path : `${path}:${line}`;
}

function sourceOf({ origin, neededBy }: FoundJar | MissingDependency): string {
  if (neededBy) return ` (for ${neededBy})`;
  return origin ? ` (${placeOf(origin)})` : '';
}

function settingText(name: string, setting: Setting<number | string>): string {
  if (setting.from === 'build') return `${name} ${setting.value} (${setting.setting} in ${placeOf(setting.origin)})`;
  if (setting.from === 'option') return `${name} ${setting.value} (--${name} or the config)`;
  return `${name} ${setting.value ?? 'guessed for each file'} (none is declared)`;
}

function sourceSetLines({ name, files, release, encoding }: SourceSetDiagnosis): string[] {
  const settings = [settingText('release', release), settingText('encoding', encoding)];
  return [`  ${name}: ${counted(files, 'file')}`, ...settings.map((text) => `    ${text}`)];
}

function jarLines({ jars, jarsFrom, tool }: ModuleDiagnosis, verbose: boolean): string[] {
  if (jarsFrom === 'build' && !tool) return ['  no jars: there is no pom.xml or Gradle script; use --classpath'];
  const lineOf = (jar: FoundJar): string => {
    const assumption = jar.isVersionAssumed ? ', the only version cached' : '';
    return `    ${jar.dependency ? `${jar.dependency}${sourceOf(jar)}${assumption}: ` : ''}${jar.path}`;
  };
  const heading = `  ${counted(jars.length, 'jar')} ${jarsFrom === 'option' ? 'from --classpath or the config' : 'found'}`;
  return [heading, ...jars.filter((jar) => verbose || jar.isVersionAssumed).map(lineOf)];
}

function missingLines({ missing, fetch }: ModuleDiagnosis, verbose: boolean): string[] {
  if (missing.length === 0) return [];
  const shown = verbose ? missing : missing.slice(0, MISSING_SHOWN);
  const lines = shown.map((entry) => `    ${entry.dependency}${sourceOf(entry)}: ${LACKS[entry.lacks]}`);
  if (shown.length < missing.length) lines.push(`    and ${missing.length - shown.length} more; --verbose lists them`);
  if (fetch) lines.push(`  to fetch them, run${fetch.folder === '.' ? '' : ` in ${fetch.folder}`}: ${fetch.command}`);
  if (missing.some(({ lacks }) => lacks === 'coordinates'))
    lines.push('  give what the script computes with --classpath');
  return [`  ${missing.length} missing`, ...lines];
}

export function doctorText(modules: readonly ModuleDiagnosis[], { palette, verbose }: DoctorStyle): string {
  if (modules.length === 0) return 'No Java or Groovy file was found.\n';
  const textOf = (module: ModuleDiagnosis): string => {
    const heading = `${module.folder} (${module.tool ? TOOLS[module.tool] : 'no build'})`;
    const found = [...module.sourceSets.flatMap(sourceSetLines), ...jarLines(module, verbose)].map(printable);
    const missing = missingLines(module, verbose).map((line) => palette.yellow(printable(line)));
    return [palette.bold(printable(heading)), ...found, ...missing, ''].join('\n');
  };
  return modules.map(textOf).join('\n');
}
