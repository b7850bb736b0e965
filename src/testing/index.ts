import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';
import { type TestCase, type TestSettings, withSettings } from './case.js';
import { checkCase, type Transforms } from './check.js';
import { findFixtures } from './fixtures.js';

export type { ExpectedFinding, TestCase, TestSettings } from './case.js';
export { checkCase } from './check.js';

/** A vitest test for each case in the folder `fixtures`, or for the one case that `folder/NAME` names. */
export function defineTest(transforms: Transforms, fixtures: string | URL, settings: TestSettings = {}): void {
  const path = typeof fixtures === 'string' ? fixtures : fileURLToPath(fixtures);
  describe(basename(path), () => {
    for (const { name, read } of findFixtures(path)) {
      test(name, () => checkCase(transforms, withSettings(settings, read())));
    }
  });
}

/** A vitest test for a case that is written out in place. */
export function defineInlineTest(transforms: Transforms, testCase: TestCase): void {
  const { name, input } = testCase;
  const title = name ?? (typeof input === 'string' ? input.trim().split('\n', 1) : Object.keys(input)).join(', ');
  test(title, () => checkCase(transforms, testCase));
}
