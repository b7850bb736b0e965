import { checkImport, checkRemovedImport } from '../../api/match-imports.js';
import type { Transform } from '../../api/transform.js';
import { checkTemplate, tidied } from '../../patterns/index.js';
import type { Spellings } from '../../patterns/parse/variables.js';
import type { Matcher } from '../../patterns/rules/matchers.js';
import { computedSpellings, readComputations } from '../../patterns/rules/read-computations.js';
import { MATCHER_KEYS, MatcherReader } from '../../patterns/rules/read-matcher.js';
import { yamlOf, type YamlValue } from '../../patterns/rules/yaml-value.js';
import { type Action, applyRule } from './apply-rule.js';
import { type Example, LANGUAGES, readExamples } from './examples.js';

export const RULE_KEYS = [
  '$schema',
  'name',
  'description',
  'languages',
  'libraries',
  ...MATCHER_KEYS,
  'message',
  'compute',
  'replacement',
  'imports',
  'removeImports',
  'verify',
  'examples',
] as const;

type RuleFields = Partial<Record<(typeof RULE_KEYS)[number], YamlValue>>;

function readAction(fields: RuleFields, reader: MatcherReader, matcher: Matcher, defaultMessage: string): Action {
  for (const list of [fields.imports, fields.removeImports]) {
    if (list && !fields.replacement) throw list.error(`${list.label} needs a "replacement"`);
  }
  const captured = (): Spellings => matcher.variables?.() ?? new Map();
  const computations = readComputations(fields.compute, reader, captured);
  const replacement = fields.replacement?.text();
  if (fields.replacement && replacement !== undefined) {
    const known = (): Spellings => new Map([...captured(), ...computedSpellings(computations)]);
    reader.later(fields.replacement, () => checkTemplate(tidied(replacement), '', known()));
  }
  const checked = (list: YamlValue | undefined, check: (text: string) => void): string[] =>
    (list?.items() ?? []).map((item) => {
      const text = item.text();
      item.blame(() => check(text));
      return text;
    });
  return {
    message: fields.message?.text().trim() ?? defaultMessage,
    computations,
    replacement,
    imports: checked(fields.imports, (text) => checkImport(text, replacement ?? '')),
    removeImports: checked(fields.removeImports, checkRemovedImport),
  };
}

/** The transform that the fields of `rule` describe. */
export function readRule(
  rule: YamlValue,
  fields: RuleFields,
  defaultName: string,
): { definition: Transform; examples: Example[] } {
  const reader = new MatcherReader();
  const matcher = reader.fromFields(fields, () => new Map());
  if (!matcher.candidates) throw rule.error('a rule needs a "pattern", "kind" or "method" to search for');
  if (!fields.message && !fields.replacement) throw rule.error('a rule needs a "message", a "replacement" or both');

  const name = fields.name?.text() ?? defaultName;
  const description = fields.description?.text().trim();
  const languages = fields.languages?.items().map((item) => item.oneOf(LANGUAGES));
  const action = readAction(fields, reader, matcher, description ?? name);
  const definition: Transform = {
    name,
    ...(description !== undefined && { description }),
    ...(languages && { languages }),
    ...(fields.verify && { verify: fields.verify.boolean() }),
    libraries: fields.libraries?.texts(),
    options: {},
    mentions: matcher.mentions,
    validate: () => reader.checks.forEach((check) => check()),
    transform({ source }, { j }) {
      const root = j(source);
      applyRule(root, matcher, action);
      return root.toSource();
    },
  };
  return { definition, examples: readExamples(fields.examples, languages?.[0]) };
}

/** A rule that a TypeScript recipe holds as an object. `place` starts its errors. */
export function ruleFromObject(object: object, place: string): Transform {
  const rule = yamlOf(object, place, 'a rule');
  const fields = rule.fields(RULE_KEYS);
  if (!fields.name) throw rule.error('a rule in a recipe needs a "name"');
  return readRule(rule, fields, fields.name.text()).definition;
}
