// vitest is an ES module, so this file stays out of the bundle. Its only way into it is kit.ts.
import { describe, test } from 'vitest';
import type { Transforms } from '../runner/in-memory.js';
import type { TestCase, TestSettings } from './case.js';
import { checkCase, suiteOf, titleOf } from './kit.js';

export type { ExpectedFinding, TestCase, TestSettings } from './case.js';
export { checkCase };

/**
 * A vitest test for each case in the folder `fixtures`, or for the one case that `folder/NAME` names. A YAML rule
 * brings its examples, and needs no folder.
 */
export function defineTest(transforms: Transforms, fixtures?: string | URL, settings: TestSettings = {}): void {
  const suite = suiteOf(transforms, fixtures, settings);
  describe(suite.name, () => {
    for (const { name, run } of suite.tests()) test(name, run);
  });
}

/** A vitest test for a case that is written out in place. */
export function defineInlineTest(transforms: Transforms, testCase: TestCase): void {
  test(titleOf(testCase), () => checkCase(transforms, testCase));
}
