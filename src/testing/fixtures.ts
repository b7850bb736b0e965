import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { Transform } from '../api/transform.js';
import { didYouMean, messageOf, UsageError } from '../source/errors.js';
import type { ExpectedFinding, Files, TestCase, TestSettings } from './case.js';

export interface Fixture {
  readonly name: string;
  /** Set for the example of a rule in a recipe, which tests just that rule. */
  readonly rule?: Transform | undefined;
  /** The files are read only when the test runs, so that a faulty fixture fails only its own test. */
  read(): TestCase;
}

/** A case's name, then the part that this file or folder plays in it. */
const PART = /^(.+)\.(input|output|findings(?=\.txt$)|settings(?=\.json$))(\.[^.]+)?$/;
const SETTINGS: readonly (keyof TestSettings)[] = [
  'options',
  'release',
  'classpath',
  'verify',
  'path',
  'error',
  'moved',
  'deleted',
  'idempotent',
];

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function readTexts(path: string): string | Files {
  if (!isFolder(path)) return readFileSync(path, 'utf8');
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => !isFolder(join(path, name)));
  return Object.fromEntries(names.map((name) => [name.replaceAll(sep, '/'), readFileSync(join(path, name), 'utf8')]));
}

function readFindings(path: string): ExpectedFinding[] {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((text, index) => {
      if (text.trim() === '') return [];
      const parts = /^(?:([^:]*[^:\d][^:]*):)?(\d+)(?::\s*(uncertain\b:?)?(.*))?$/.exec(text.trim());
      if (!parts) throw new UsageError(`${path}:${index + 1}: write a finding as "LINE: part of its message"`);
      return { path: parts[1], line: Number(parts[2]), certain: !parts[3], message: parts[4]?.trim() };
    });
}

function readSettings(path: string): TestSettings {
  let settings: TestSettings;
  try {
    settings = { ...(JSON.parse(readFileSync(path, 'utf8')) as TestSettings) };
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error)}`);
  }
  const stray = Object.keys(settings).find((key) => !SETTINGS.some((known) => known === key));
  if (stray === undefined) return settings;
  const hint = didYouMean(stray, SETTINGS) || `; a transform's options go under "options"`;
  throw new UsageError(`${path}: there is no setting "${stray}"${hint}`);
}

function fixtureOf(folder: string, name: string, extension: string, label: string): Fixture {
  const optional = <Value>(suffix: string, read: (path: string) => Value): Value | undefined => {
    const path = join(folder, `${name}.${suffix}`);
    return existsSync(path) ? read(path) : undefined;
  };
  return {
    name: label,
    read: () => ({
      path: name + extension,
      ...optional('settings.json', readSettings),
      input: readTexts(join(folder, `${name}.input${extension}`)),
      output: optional(`output${extension}`, readTexts),
      findings: optional('findings.txt', readFindings),
    }),
  };
}

function fixturesIn(folder: string, prefix: string, only?: string): Fixture[] {
  const entries = readdirSync(folder).sort();
  const hasInput = (name: string, extension?: string): boolean =>
    entries.some((entry) =>
      extension === undefined ? entry.startsWith(`${name}.input`) : entry === `${name}.input${extension}`,
    );
  return entries.flatMap((entry) => {
    const [, name, part, extension = ''] = PART.exec(entry) ?? [];
    if (only !== undefined && name !== only) return [];
    if (name === undefined) {
      return isFolder(join(folder, entry)) ? fixturesIn(join(folder, entry), `${prefix}${entry}/`) : [];
    }
    if (part === 'input') return fixtureOf(folder, name, extension, prefix + name + extension);
    // A typo in a name would otherwise leave an expectation unchecked.
    if (hasInput(name, part === 'output' ? extension : undefined)) return [];
    throw new UsageError(`${join(folder, entry)} belongs to no case: its ${name}.input file is missing`);
  });
}

export function hasFixtures(path: string): boolean {
  const isInput = (entry: string): boolean => entry.startsWith(`${basename(path)}.input`);
  return isFolder(path) || (isFolder(dirname(path)) && readdirSync(dirname(path)).some(isInput));
}

/** The cases in a folder and below it, or the one that `folder/NAME` names. */
export function findFixtures(path: string): Fixture[] {
  const parent = dirname(path);
  const beside = isFolder(parent) ? fixturesIn(parent, '', basename(path)) : [];
  const fixtures = isFolder(path) ? [...beside, ...fixturesIn(path, '')] : beside;
  if (fixtures.length > 0) return fixtures;
  throw new UsageError(`there are no fixtures at ${path}: a case is NAME.input.java beside NAME.output.java`);
}
