import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Transforms } from '../runner/in-memory.js';
import { isYamlFile } from '../runner/loading/load-transform.js';
import { UsageError } from '../source/errors.js';
import { type TestCase, type TestSettings, withSettings } from './case.js';
import { checkCase } from './check.js';
import { examplesOf } from './examples.js';
import { findFixtures } from './fixtures.js';

export { checkCase };

export interface NamedTest {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** The tests are listed lazily, so that the test runner reports an error in listing them under the suite's name. */
export function suiteOf(
  transforms: Transforms,
  fixtures: string | URL | undefined,
  settings: TestSettings,
): { name: string; tests: () => NamedTest[] } {
  const path = fixtures instanceof URL ? fileURLToPath(fixtures) : fixtures;
  const rule = typeof transforms === 'string' && isYamlFile(transforms) ? transforms : undefined;
  const tests = (): NamedTest[] => {
    const cases = [...(rule ? examplesOf(rule) : []), ...(path === undefined ? [] : findFixtures(path))];
    if (cases.length === 0) throw new UsageError('defineTest needs a folder of fixtures, or a rule with examples');
    return cases.map((fixture) => ({
      name: fixture.name,
      run: () => checkCase(fixture.rule ?? transforms, withSettings(settings, fixture.read())),
    }));
  };
  return { name: basename(path ?? rule ?? 'a transform'), tests };
}

export function titleOf({ name, input }: TestCase): string {
  return name ?? (typeof input === 'string' ? input.trim().split('\n', 1) : Object.keys(input)).join(', ');
}
