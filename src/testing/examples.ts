import { resolve } from 'node:path';
import { loadRule } from '../runner/loading/load-rule.js';
import type { Fixture } from './fixtures.js';

/** The examples of a YAML rule, as cases. */
export function examplesOf(rulePath: string): Fixture[] {
  return loadRule(resolve(rulePath), rulePath).examples.map(({ name, language, before, after, findings }) => ({
    name,
    read: () => ({ language, input: before, output: after, findings }),
  }));
}
