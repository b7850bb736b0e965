import { resolve } from 'node:path';
import { loadYaml } from '../runner/loading/load-yaml.js';
import type { Fixture } from './fixtures.js';

/** The examples of a YAML rule or recipe, as cases. */
export function examplesOf(path: string): Fixture[] {
  return loadYaml(resolve(path), path).examples.map(({ name, rule, before, after, ...settings }) => ({
    name,
    rule,
    read: () => ({ ...settings, input: before, output: after }),
  }));
}
