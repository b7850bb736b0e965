import { dirname } from 'node:path';
import type { OptionSpecs } from '../../api/options.js';
import { isRecipe, type Recipe, type RecipeStep, type StepSource, type TransformStep } from '../../api/recipe.js';
import { UsageError } from '../../source/errors.js';
import type { Origin } from '../pipeline/job.js';
import type { Catalog } from './catalog.js';
import { asDefinition, type Definition, loadDefinition } from './load-transform.js';

/** A step with what its errors start with: its file and line, or its recipe and number. */
export interface PlacedStep extends TransformStep {
  readonly place?: string;
}

/** A transform, or a recipe with all that its steps use. */
export interface Loaded {
  readonly definition: Definition;
  readonly origin: Origin;
  /** The folder of the file that defines it. */
  readonly folder: string;
  /** That file, unless it is a built-in or an object. */
  readonly file: string | undefined;
  /** Empty for a transform. */
  readonly steps: readonly LoadedStep[];
}

export interface LoadedStep extends Loaded {
  /** Unique in its recipe. */
  readonly name: string;
  readonly settings: PlacedStep;
}

const SKIP = { type: 'strings', placeholder: 'STEP', description: 'leave this step out; may repeat' } as const;
const STEP_NAME = /^[\w@][\w@.-]*$/;

/** Undefined for a transform that takes any option. */
export function optionSpecsOf(definition: Definition): OptionSpecs | undefined {
  return isRecipe(definition) ? { ...definition.options, skip: SKIP } : definition.options;
}

/** Puts a place before an error, unless that names a line of the same file already. */
export function placed(place: string | undefined, error: unknown): unknown {
  if (place === undefined || !(error instanceof UsageError)) return error;
  return error.message.startsWith(place.replace(/:\d+$/, ':')) ? error : new UsageError(`${place}: ${error.message}`);
}

function checkRecipe({ name, options = {}, steps }: Recipe): void {
  if (!Array.isArray(steps) || steps.length === 0) throw new UsageError(`the recipe ${name} needs a list of "steps"`);
  if ('skip' in options) throw new UsageError(`${name} declares the option --skip, which every recipe has; rename it`);
}

async function settingsOf(step: RecipeStep, place: string): Promise<PlacedStep> {
  if (typeof step === 'string' || typeof step === 'function') return { use: step, place };
  if (typeof step !== 'object' || step === null) throw new UsageError(`${place}: ${String(step)} is no step`);
  if ('use' in step) return { place, ...step };
  if ('transform' in step || 'transformProject' in step || 'steps' in step) return { use: step as StepSource, place };
  const { include, exclude, when, ...rule } = step;
  const { ruleFromObject } = await import('./read-rule.js');
  return { use: ruleFromObject(rule, place), place, include, exclude, ...(when && { when }) };
}

/** Steps without a name that use the same transform are `NAME`, `NAME-2` and so on. */
function nameOf({ name }: PlacedStep, definition: Definition, taken: readonly string[]): string {
  if (name === undefined) {
    let free = definition.name;
    for (let count = 2; taken.includes(free); count++) free = `${definition.name}-${count}`;
    return free;
  }
  if (!STEP_NAME.test(name)) throw new UsageError(`a step cannot be named "${name}"; use letters, digits and dashes`);
  if (taken.includes(name)) throw new UsageError(`an earlier step is named "${name}" too`);
  return name;
}

class TreeLoader {
  /** The recipes that are being loaded, by file or, where they have none, as objects. */
  readonly #open = new Set<string | Recipe>();

  constructor(private readonly catalog: Catalog) {}

  /** `inline` says where the source itself can be found again, should it be an object. */
  async load(source: StepSource, base: string, inline: Origin): Promise<Loaded> {
    if (typeof source !== 'string') return this.#withSteps(asDefinition(source, 'transform'), inline, base);
    const { definition, path } = await loadDefinition(source, base, this.catalog);
    const origin = { specifier: source, base, position: [], isBuiltIn: path === undefined };
    return this.#withSteps(definition, origin, path === undefined ? base : dirname(path), path);
  }

  async #withSteps(definition: Definition, origin: Origin, folder: string, path?: string): Promise<Loaded> {
    if (!isRecipe(definition)) return { definition, origin, folder, file: path, steps: [] };
    checkRecipe(definition);
    const identity = path ?? definition;
    if (this.#open.has(identity)) throw new UsageError(`the recipe ${definition.name} uses itself`);
    this.#open.add(identity);
    const steps: LoadedStep[] = [];
    for (const [index, step] of definition.steps.entries()) {
      const settings = await settingsOf(step, `step ${index + 1} of ${definition.name}`);
      try {
        const loaded = await this.load(settings.use, folder, { ...origin, position: [...origin.position, index] });
        const taken = steps.map(({ name }) => name);
        steps.push({ ...loaded, settings, name: nameOf(settings, loaded.definition, taken) });
      } catch (error) {
        throw placed(settings.place, error);
      }
    }
    this.#open.delete(identity);
    return { definition, origin, folder, file: path, steps };
  }
}

/** Loads a transform or a recipe. A path starts from `base`. */
export function loadTree(source: StepSource, base: string, catalog: Catalog): Promise<Loaded> {
  return new TreeLoader(catalog).load(source, base, { specifier: undefined, base, position: [], isBuiltIn: false });
}
