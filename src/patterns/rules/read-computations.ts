import { type Spellings, unknownVariable, VARIABLE, variableOf } from '../parse/variables.js';
import type { Computation } from './computations.js';
import type { MatcherReader } from './read-matcher.js';
import type { YamlValue } from './yaml-value.js';

const SOURCES = ['text', 'content', 'values'] as const;
export const COMPUTATION_KEYS = [...SOURCES, 'placeholder', 'replace', 'with', 'case', 'as'] as const;

type Fields = Partial<Record<(typeof COMPUTATION_KEYS)[number], YamlValue>>;

const CASES = {
  upper: (text: string) => text.toUpperCase(),
  lower: (text: string) => text.toLowerCase(),
  'upper-first': (text: string) => text.replace(/^./u, (first) => first.toUpperCase()),
  'lower-first': (text: string) => text.replace(/^./u, (first) => first.toLowerCase()),
};

function readConversion({ replace, with: replacement, case: casing }: Fields): (text: string) => string {
  if (replace && !replacement) throw replace.error(`"replace" needs "with"; write with: '' to delete what it matches`);
  if (replacement && !replace) throw replacement.error('"with" needs "replace"');
  const source = replace?.text();
  const expression = replace?.blame(() => new RegExp(source ?? '', 'gu'));
  const newText = replacement?.text() ?? '';
  const changeCase = casing && CASES[casing.oneOf(Object.keys(CASES) as (keyof typeof CASES)[])];
  return (text) => {
    const replaced = expression ? text.replace(expression, newText) : text;
    return changeCase ? changeCase(replaced) : replaced;
  };
}

function readVariable(value: YamlValue): string {
  const name = /^\$?([A-Z]\w*)$/.exec(value.text())?.[1];
  if (name === undefined) throw value.error(`${value.label} takes one variable, such as $X`);
  return name;
}

function readComputation(value: YamlValue): Computation {
  const fields = value.fields(COMPUTATION_KEYS);
  const { text, content, values, placeholder } = fields;
  const source = text ?? content ?? values;
  if (!source || SOURCES.filter((key) => fields[key]).length > 1) {
    throw value.error(`${value.label} needs one of "text", "content" and "values"`);
  }
  if (placeholder && !content) throw placeholder.error('"placeholder" needs "content"');
  if (values) {
    if (Object.keys(fields).length > 1) throw values.error('"values" goes with no other key');
    return { kind: 'values', variable: readVariable(values) };
  }
  const as = fields.as?.oneOf(['code', 'string']) ?? (content ? 'string' : 'code');
  const settings = { convert: readConversion(fields), as };
  if (text) return { kind: 'text', template: text.text(), ...settings };
  return { kind: 'content', variable: readVariable(source), placeholder: placeholder?.text(), ...settings };
}

/** How the computed variables are written, by their names. */
export function computedSpellings(computations: ReadonlyMap<string, Computation>): Spellings {
  return new Map([...computations].map(([name, { kind }]) => [name, `${kind === 'values' ? '$$$' : '$'}${name}`]));
}

/** Reads a rule's `compute`. The checks of its variables need the parser, and are left with `reader`. */
export function readComputations(
  mapping: YamlValue | undefined,
  reader: MatcherReader,
  captured: () => Spellings,
): Map<string, Computation> {
  const computations = new Map<string, Computation>();
  for (const [key, value] of mapping?.entries() ?? []) {
    const name = key.replace(/^\$+/, '');
    if (!/^[A-Z]\w*$/.test(name)) throw value.error(`"${key}" is no name for a variable; start it with a capital`);
    const computation = readComputation(value);
    const earlier = computedSpellings(computations);
    reader.checks.push(() => {
      if (captured().has(name)) throw value.error(`$${name} is captured by the pattern; compute it under another name`);
      const isText = computation.kind === 'text';
      const known = isText ? new Map([...captured(), ...earlier]) : captured();
      const used = isText
        ? (computation.template.match(new RegExp(VARIABLE, 'g')) ?? [])
        : [`$${computation.variable}`];
      const stray = used.find((written) => known.get(variableOf(written).name ?? '') !== written);
      if (stray !== undefined) throw value.error(unknownVariable(value.label, stray, known).message);
    });
    computations.set(name, computation);
  }
  return computations;
}
