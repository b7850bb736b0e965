import type { Options } from '../../api/options.js';
import type { Transform } from '../../api/transform.js';
import type { YamlValue } from '../../patterns/rules/yaml-value.js';
import type { Language } from '../../syntax/language.js';

/** A test that is written in a YAML rule or recipe. */
export interface Example {
  readonly name: string;
  readonly language: Language;
  readonly options: Options | undefined;
  readonly before: string;
  readonly after: string | undefined;
  /** A part of each finding's message. */
  readonly findings: readonly string[];
  /** Set if the example tests just one inline rule of a recipe. */
  readonly rule?: Transform;
}

export const LANGUAGES = ['java', 'groovy'] as const;
export const EXAMPLE_KEYS = ['name', 'language', 'options', 'before', 'after', 'findings'] as const;

export function readExamples(list: YamlValue | undefined, language: Language = 'java'): Example[] {
  return (list?.items() ?? []).map((value) => {
    const fields = value.fields(EXAMPLE_KEYS);
    if (!fields.before) throw value.error('an example needs "before"');
    return {
      name: fields.name?.text() ?? `the example on line ${value.line}`,
      language: fields.language?.oneOf(LANGUAGES) ?? language,
      options: fields.options?.record(),
      before: fields.before.text(),
      after: fields.after?.text(),
      findings: fields.findings?.texts() ?? [],
    };
  });
}
