import { dirname, resolve } from 'node:path';
import { loadYaml } from '../runner/loading/load-yaml.js';
import type { Fixture } from './fixtures.js';

/** The examples of a YAML rule or recipe, as cases. */
export function examplesOf(path: string): Fixture[] {
  const { definition, examples } = loadYaml(resolve(path), path);
  const libraries = definition.libraries?.map((library) => resolve(dirname(path), String(library)));
  return examples.map(({ name, rule, before, after, ...settings }) => ({
    name,
    rule: rule && { ...rule, libraries },
    read: () => ({ ...settings, input: before, output: after }),
  }));
}
