import type { Language } from '../syntax/language.js';
import type { Options, OptionSpecs, OptionValues } from './options.js';
import type { Transform, TransformFunction } from './transform.js';

/** What every step may say, whatever it runs. `Values` are the options of its recipe. */
interface StepSettings<Values> {
  /** For `--skip`, findings and the summary. Without it, the name of what the step uses. */
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  /** Globs for the files that this step runs on. */
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** The step runs only if this says true. */
  when?(options: Values): boolean;
}

/** A transform with any options, facts and plan. `Transform` itself stands for one whose types are not declared. */
interface AnyTransform {
  readonly name: string;
  transform(...parameters: never[]): unknown;
}

/** A built-in's name, a path from the recipe's folder, an installed package, or the transform or recipe itself. */
export type StepSource = string | Transform | AnyTransform | TransformFunction | Recipe;

export interface TransformStep<Values = Options> extends StepSettings<Values> {
  readonly use: StepSource;
  readonly options?: Options | { of(options: Values): Options }['of'] | undefined;
}

/** The conditions of a rule, as in YAML. Text is short for `pattern`, or for `type` under `where`. */
export interface Conditions {
  readonly pattern?: string;
  readonly kind?: string | readonly string[];
  readonly regex?: string;
  readonly all?: readonly (Conditions | string)[];
  readonly any?: readonly (Conditions | string)[];
  readonly inside?: Conditions | string;
  readonly has?: Conditions | string;
  readonly not?: Conditions | string;
  readonly where?: Readonly<Record<string, Conditions | string>>;
  readonly type?: string;
  readonly method?: string;
}

/** A rule that is written out in its recipe, with the keys of a YAML rule. */
export interface RuleStep<Values = Options> extends StepSettings<Values>, Conditions {
  readonly name: string;
  readonly languages?: readonly Language[];
  readonly message?: string;
  readonly compute?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly replacement?: string;
  readonly imports?: readonly string[];
  readonly removeImports?: readonly string[];
  readonly verify?: boolean;
}

export type RecipeStep<Values = Options> = StepSource | TransformStep<Values> | RuleStep<Values>;

/** Transforms that run in order, as one change. */
export interface Recipe<Specs extends OptionSpecs = OptionSpecs> {
  readonly name: string;
  readonly description?: string | undefined;
  /** A step gets none of them unless its `options` hand them on. Every recipe also has the option `skip`. */
  readonly options?: Specs | undefined;
  /** For all of its steps, as a transform's. */
  readonly libraries?: Transform['libraries'];
  readonly steps: readonly RecipeStep<OptionValues<Specs>>[];
}

/** Gives a recipe's options their types. */
export function defineRecipe<const Specs extends OptionSpecs = OptionSpecs>(recipe: Recipe<Specs>): Recipe<Specs> {
  return recipe;
}

export function isRecipe(value: unknown): value is Recipe {
  return (
    typeof value === 'object' &&
    value !== null &&
    'steps' in value &&
    !('transform' in value || 'transformProject' in value)
  );
}

/**
 * A step is known by a path such as `junit5/imports/change-type`: its recipes, its own name, and its transform's name
 * if that is another. `--skip` and ignore comments may give any part of that path.
 */
export function isNamedBy(path: string, name: string): boolean {
  return `/${path}/`.includes(`/${name}/`);
}
