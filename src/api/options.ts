import { didYouMean, UsageError } from '../source/errors.js';

interface OptionValueTypes {
  string: string;
  /** A flag that may be given several times. */
  strings: readonly string[];
  number: number;
  integer: number;
  boolean: boolean;
}

export type OptionSpec = {
  [Kind in keyof OptionValueTypes]: {
    readonly type: Kind;
    readonly description?: string;
    readonly default?: OptionValueTypes[Kind];
    readonly required?: boolean;
    /** Makes a `string` option take what `strings` takes, and keeps it the type under which it is listed. */
    readonly repeats?: boolean;
    readonly choices?: readonly OptionValueTypes[Kind][];
    /** What stands for the value in the help: `NAME`. */
    readonly placeholder?: string;
  };
}[keyof OptionValueTypes];

/** By name in camel case; `assumePure` is `--assume-pure` on the command line. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type AlwaysSet = { readonly default: unknown } | { readonly required: true } | { readonly type: 'boolean' | 'strings' };

type ValueOf<Spec extends OptionSpec> = Spec extends { readonly repeats: true }
  ? readonly string[]
  : OptionValueTypes[Spec['type']];

export type OptionValues<Specs extends OptionSpecs> = string extends keyof Specs
  ? Options
  : {
      readonly [Name in keyof Specs]: ValueOf<Specs[Name]> | (Specs[Name] extends AlwaysSet ? never : undefined);
    };

export type Options = Readonly<Record<string, unknown>>;

/** The values that were given, before any default is applied. */
export type GivenValues<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]?: {
    string: string;
    strings: string[];
    number: number;
    integer: number;
    boolean: boolean;
  }[Specs[Name]['type']];
};

export function camelCase(flag: string): string {
  return flag.replace(/-([a-z0-9])/g, (_, letter: string) => letter.toUpperCase());
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

const WANTED: Readonly<Record<OptionSpec['type'], string>> = {
  string: 'a string',
  strings: 'strings',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

export function takesSeveral({ type, repeats }: OptionSpec): boolean {
  return type === 'strings' || (type === 'string' && repeats === true);
}

function convert(value: unknown, type: OptionSpec['type']): unknown {
  if (type === 'string') return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  if (type === 'strings') return [value].flat().every((item) => typeof item === 'string') ? [value].flat() : undefined;
  if (type === 'boolean') return [true, false].find((truth) => value === truth || value === String(truth));
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return (type === 'integer' ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number : undefined;
}

/** The value of one option in its declared type. `label` names it in an error. */
export function readOption(label: string, spec: OptionSpec, given: unknown): unknown {
  if (!Object.hasOwn(WANTED, spec.type)) {
    throw new UsageError(
      `${label} is declared with the type "${spec.type}"; use one of ${Object.keys(WANTED).join(', ')}`,
    );
  }
  if (given === undefined) {
    if (spec.required) throw new UsageError(`${label} is required${spec.description ? ` (${spec.description})` : ''}`);
    return spec.default ?? { boolean: false, strings: [] }[spec.type as string];
  }
  // Two transforms may share a flag that only one of them lets repeat.
  const isSingle = spec.type === 'string' && Array.isArray(given) && given.length === 1;
  const value = takesSeveral(spec) ? convert(given, 'strings') : convert(isSingle ? given[0] : given, spec.type);
  if (value === undefined) throw new UsageError(`${label} takes ${WANTED[spec.type]}, not ${JSON.stringify(given)}`);
  const choices = spec.choices?.map(String);
  if (choices && !choices.includes(String(value))) {
    const hint = didYouMean(String(value), choices);
    throw new UsageError(`${label} takes one of ${choices.join(', ')}, not ${JSON.stringify(given)}${hint}`);
  }
  return value;
}

/** Checks the given options against a transform's declaration and fills in the defaults. Names may be in either case. */
export function resolveOptions(transformName: string, specs: OptionSpecs | undefined, given: Options): Options {
  const values = new Map(Object.entries(given).map(([name, value]) => [camelCase(name), value]));
  if (!specs) return { ...given, ...Object.fromEntries(values) };
  const declared = Object.keys(specs).map(camelCase);
  const stray = [...values.keys()].find((name) => !declared.includes(name));
  if (stray !== undefined) {
    const hint = didYouMean(kebabCase(stray), declared.map(kebabCase));
    throw new UsageError(`${transformName} has no option "${kebabCase(stray)}"${hint}`);
  }
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [
      name,
      readOption(`${transformName}: --${kebabCase(name)}`, spec, values.get(camelCase(name))),
    ]),
  );
}
