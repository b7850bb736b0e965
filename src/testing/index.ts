import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';
import { UsageError } from '../source/errors.js';
import { type TestCase, type TestSettings, withSettings } from './case.js';
import { checkCase, type Transforms } from './check.js';
import { examplesOf, isRuleFile } from './examples.js';
import { findFixtures } from './fixtures.js';

export type { ExpectedFinding, TestCase, TestSettings } from './case.js';
export { checkCase } from './check.js';

/**
 * A vitest test for each case in the folder `fixtures`, or for the one case that `folder/NAME` names. A YAML rule
 * brings its examples, and needs no folder.
 */
export function defineTest(transforms: Transforms, fixtures?: string | URL, settings: TestSettings = {}): void {
  const path = fixtures instanceof URL ? fileURLToPath(fixtures) : fixtures;
  const rule = isRuleFile(transforms) ? transforms : undefined;
  describe(basename(path ?? rule ?? 'a transform'), () => {
    const cases = [...(rule ? examplesOf(rule) : []), ...(path === undefined ? [] : findFixtures(path))];
    if (cases.length === 0) throw new UsageError('defineTest needs a folder of fixtures, or a rule with examples');
    for (const { name, read } of cases) test(name, () => checkCase(transforms, withSettings(settings, read())));
  });
}

/** A vitest test for a case that is written out in place. */
export function defineInlineTest(transforms: Transforms, testCase: TestCase): void {
  const { name, input } = testCase;
  const title = name ?? (typeof input === 'string' ? input.trim().split('\n', 1) : Object.keys(input)).join(', ');
  test(title, () => checkCase(transforms, testCase));
}
