import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { CATALOG } from '../catalog.js';
import { FIXTURES } from '../runner/files/paths.js';
import { pathSuggestion } from '../runner/files/select.js';
import { Walker } from '../runner/files/walk.js';
import { isYamlFile } from '../runner/loading/load-transform.js';
import { messageOf, UsageError } from '../source/errors.js';
import { languageOf } from '../syntax/language.js';
import { examplesOf } from './examples.js';
import { findFixtures, type Fixture, hasFixtures } from './fixtures.js';

/** A transform, and how to get its cases. */
export interface Suite {
  readonly transform: string;
  cases(): Fixture[];
}

const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.yaml', '.yml'];

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The file that a path without an extension stands for. */
function transformAt(stem: string): string | undefined {
  return [stem, join(stem, 'index')].flatMap((path) => EXTENSIONS.map((extension) => path + extension)).find(isFile);
}

/** `DIR/NAME.ts` has its cases at `DIR/__testfixtures__/NAME`, or at the same place one folder up. */
function fixturesOf(transform: string): string | undefined {
  const stem = transform.slice(0, -extname(transform).length);
  const named = basename(stem) === 'index' ? dirname(stem) : stem;
  const places = [dirname(named), join(dirname(named), '..')].map((folder) => join(folder, FIXTURES, basename(named)));
  return places.find(hasFixtures);
}

function suiteOf(transform: string, fixtures = fixturesOf(transform)): Suite {
  const cases = (): Fixture[] => {
    const found = [
      ...(isYamlFile(transform) ? examplesOf(transform) : []),
      ...(fixtures ? findFixtures(fixtures) : []),
    ];
    if (found.length > 0) return found;
    throw new UsageError(
      `it has no cases; add ${join(dirname(transform), FIXTURES, basename(transform, extname(transform)), 'CASE.input.java')}`,
    );
  };
  return { transform, cases };
}

function suiteForFixtures(fixtures: string): Suite {
  const [folder, name] = [dirname(dirname(fixtures)), basename(fixtures)];
  const transform = transformAt(join(folder, name)) ?? transformAt(join(folder, 'transforms', name));
  if (transform ?? CATALOG.has(name)) return suiteOf(transform ?? name, fixtures);
  return {
    transform: fixtures,
    cases() {
      throw new UsageError(`these cases belong to no transform: there is no ${join(folder, name)}.ts, .js or .yaml`);
    },
  };
}

function hasExamples(path: string): boolean {
  const text = readFileSync(path, 'utf8');
  const isRecipe = /^steps:/m.test(text) && /^[ -]*examples:/m.test(text);
  return isRecipe || (/^examples:/m.test(text) && /^(message|replacement):/m.test(text));
}

function suitesUnder(folder: string): Suite[] {
  const accepts = (name: string): boolean => isYamlFile(name) || languageOf(name) !== undefined;
  const onUnreadable = (path: string, error: unknown): never => {
    throw new UsageError(`${path} cannot be read: ${messageOf(error)}`);
  };
  const paths = new Walker({ accepts, onUnreadable })
    .filesUnder(resolve(folder))
    .map(({ path }) => relative('.', path));
  const fixtures = paths.flatMap((path) => {
    const parts = path.split(sep);
    const at = parts.indexOf(FIXTURES);
    return at < 0 ? [] : join(...parts.slice(0, at + 1), parts[at + 1]?.replace(/\.(input|output)(\.\w+)?$/, '') ?? '');
  });
  const rules = paths.filter((path) => isYamlFile(path) && !path.includes(FIXTURES) && hasExamples(path));
  return [...[...new Set(fixtures)].map(suiteForFixtures), ...rules.map((rule) => suiteOf(rule))];
}

/** The suites of the transforms that are named, with or without their extension, and of all in the folders. */
export function findSuites(paths: readonly string[]): Suite[] {
  const suites = paths.flatMap((path) => {
    const transform = isFile(path) ? path : transformAt(path);
    if (transform) return suiteOf(relative('.', transform));
    if (existsSync(path)) return suitesUnder(path);
    throw new UsageError(`there is no transform or folder "${path}"${pathSuggestion(path, process.cwd())}`);
  });
  const distinct = new Map(suites.map((suite) => [suite.transform, suite]));
  return [...distinct.values()].sort((a, b) => (a.transform < b.transform ? -1 : 1));
}
