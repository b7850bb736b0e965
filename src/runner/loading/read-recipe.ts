import { camelCase, type Options, type OptionSpec, type OptionSpecs, readOption } from '../../api/options.js';
import type { Recipe } from '../../api/recipe.js';
import { MATCHER_KEYS } from '../../patterns/rules/read-matcher.js';
import type { YamlValue } from '../../patterns/rules/yaml-value.js';
import { didYouMean } from '../../source/errors.js';
import { type Example, readExamples } from './examples.js';
import { readRule, RULE_KEYS } from './read-rule.js';
import type { PlacedStep } from './recipe-tree.js';

export const RECIPE_KEYS = ['$schema', 'name', 'description', 'options', 'libraries', 'steps', 'examples'] as const;
export const STEP_KEYS = ['use', 'name', 'description', 'options', 'include', 'exclude', 'when'] as const;
export const OPTION_KEYS = ['type', 'description', 'default', 'required', 'choices', 'placeholder'] as const;
const INLINE_RULE_KEYS = [...RULE_KEYS.filter((key) => key !== 'libraries'), 'include', 'exclude', 'when'] as const;
const OPTION_TYPES = ['string', 'strings', 'number', 'integer', 'boolean'] as const;

/** `${name}` stands for an option of the recipe, and `$${name}` for that very text. */
const REFERENCE = /\$(\$?)\{([^{}]*)\}/g;

function readOptionSpec(value: YamlValue): OptionSpec {
  const fields = value.fields(OPTION_KEYS);
  const type = fields.type?.oneOf(OPTION_TYPES) ?? 'string';
  const typed = (given: YamlValue): unknown => given.blame(() => readOption(given.label, { type }, given.plain()));
  return {
    type,
    ...(fields.description && { description: fields.description.text().trim() }),
    ...(fields.placeholder && { placeholder: fields.placeholder.text() }),
    ...(fields.required && { required: fields.required.boolean() }),
    ...(fields.default && { default: typed(fields.default) }),
    ...(fields.choices && { choices: fields.choices.items().map(typed) }),
  } as OptionSpec;
}

function declaredName(written: string, specs: OptionSpecs, place: YamlValue, advice = ''): string {
  const name = camelCase(written);
  if (Object.hasOwn(specs, name)) return name;
  throw place.error(`the recipe has no option "${written}"${didYouMean(written, Object.keys(specs)) || advice}`);
}

/** A reference that is the whole text keeps the type of its option, and is left out if that is not set. */
function filled(value: unknown, valueOf: (name: string) => unknown): unknown {
  if (Array.isArray(value)) return value.flatMap((item) => filled(item, valueOf) ?? []);
  if (typeof value !== 'string') return value;
  const [whole, escape, name = ''] = [...value.matchAll(REFERENCE)][0] ?? [];
  if (whole === value && !escape) return valueOf(name);
  return value.replace(REFERENCE, (written, escaped: string, inner: string) =>
    escaped ? written.slice(1) : String(valueOf(inner) ?? ''),
  );
}

function readStepOptions(value: YamlValue, specs: OptionSpecs): (options: Options) => Options {
  const fillWith = (options: Options): Options => {
    const entries = value.entries().map(([key, given]) => {
      const valueOf = (name: string): unknown =>
        options[declaredName(name, specs, given, `; for the text itself, write $\${${name}}`)];
      return [key, filled(given.plain(), valueOf)];
    });
    return Object.fromEntries(entries) as Options;
  };
  // A mistyped name is reported even if its step is skipped.
  fillWith({});
  return fillWith;
}

/** `when: NAME` holds if that option is true, or has a value. */
function readCondition(value: YamlValue, specs: OptionSpecs): (options: Options) => boolean {
  const name = declaredName(value.text(), specs, value);
  return (options) => [options[name]].flat().some((item) => item !== undefined && item !== false);
}

function readSettings(
  { include, exclude, when }: Partial<Record<'include' | 'exclude' | 'when', YamlValue>>,
  specs: OptionSpecs,
): Pick<PlacedStep, 'include' | 'exclude' | 'when'> {
  return { include: include?.texts(), exclude: exclude?.texts(), ...(when && { when: readCondition(when, specs) }) };
}

function readStep(value: YamlValue, specs: OptionSpecs): { step: PlacedStep; examples: Example[] } {
  const { place } = value;
  if (!value.isMapping) return { step: { use: value.text(), place }, examples: [] };
  if (!value.has('use') && [...MATCHER_KEYS, 'replacement', 'message'].some((key) => value.has(key))) {
    const fields = value.fields(INLINE_RULE_KEYS);
    if (!fields.name) throw value.error('a rule in a recipe needs a "name"');
    const { definition: rule, examples } = readRule(value, fields, fields.name.text());
    return {
      step: { use: rule, place, ...readSettings(fields, specs) },
      examples: examples.map((example) => ({ ...example, name: `${rule.name}: ${example.name}`, rule })),
    };
  }
  const fields = value.fields(STEP_KEYS);
  // Without "use", a step reads as an entry of the config does.
  const use = fields.use ?? fields.name;
  if (!use) throw value.error('a step needs "use" with a transform or recipe, or the keys of a rule');
  const step = {
    use: use.text(),
    place,
    name: fields.use && fields.name?.text(),
    description: fields.description?.text().trim(),
    options: fields.options && readStepOptions(fields.options, specs),
    ...readSettings(fields, specs),
  };
  return { step, examples: [] };
}

export function readRecipe(file: YamlValue, defaultName: string): { definition: Recipe; examples: Example[] } {
  const fields = file.fields(RECIPE_KEYS);
  const declared = fields.options?.entries() ?? [];
  const options = Object.fromEntries(declared.map(([name, spec]) => [camelCase(name), readOptionSpec(spec)]));
  const steps = (fields.steps?.items() ?? []).map((item) => readStep(item, options));
  return {
    definition: {
      name: fields.name?.text() ?? defaultName,
      description: fields.description?.text().trim(),
      options,
      libraries: fields.libraries?.texts(),
      steps: steps.map(({ step }) => step),
    },
    examples: [...steps.flatMap(({ examples }) => examples), ...readExamples(fields.examples)],
  };
}
