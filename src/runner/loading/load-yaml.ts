import { basename } from 'node:path';
import type { Recipe } from '../../api/recipe.js';
import type { Transform } from '../../api/transform.js';
import { readYaml } from '../../patterns/rules/yaml-value.js';
import { readText } from '../files/read.js';
import type { Example } from './examples.js';
import { readRecipe } from './read-recipe.js';
import { readRule, RULE_KEYS } from './read-rule.js';

/** The rule or recipe that a YAML file describes. `specifier` names the file in errors. */
export function loadYaml(
  absolutePath: string,
  specifier: string,
): { definition: Transform | Recipe; examples: readonly Example[] } {
  const file = readYaml(readText(absolutePath, specifier), specifier, 'a rule');
  const name = basename(absolutePath).replace(/\.ya?ml$/i, '');
  if (file.has('steps') || file.has('step')) return readRecipe(file, name);
  return readRule(file, file.fields(RULE_KEYS), name);
}
