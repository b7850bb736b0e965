import { camelCase, type Options, resolveOptions } from '../../api/options.js';
import { isNamedBy, isRecipe, type StepSource } from '../../api/recipe.js';
import type { Transform } from '../../api/transform.js';
import { didYouMean, UsageError } from '../../source/errors.js';
import { startParser } from '../../syntax/parser.js';
import type { GlobFilter } from '../files/globs.js';
import type { Step, StepData } from '../pipeline/job.js';
import type { Catalog } from './catalog.js';
import { librariesOf } from './libraries.js';
import { type Loaded, type LoadedStep, loadTree, optionSpecsOf, placed } from './recipe-tree.js';

/** A built-in's name, the path of a file, an installed package, or the transform or recipe itself. */
export type TransformSource = StepSource;

export interface TransformEntry {
  readonly use: TransformSource;
  readonly options?: Options | undefined;
  /** Globs for the files that this transform runs on. */
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** The folder that a path in `use` and the globs start from, if not the working directory. */
  readonly base?: string | undefined;
}

export type TransformChoice = TransformSource | TransformEntry;

/** What a step inherits from the entry and the recipes around it. */
interface Scope {
  /** Undefined outside a recipe. */
  readonly path: string | undefined;
  readonly globs: GlobFilter;
  readonly libraries: readonly string[];
}

type UnnumberedStep = Omit<Step, 'index' | 'onlyReads' | 'definitions'>;

function entryOf(choice: TransformChoice): TransformEntry {
  return typeof choice === 'object' && 'use' in choice ? choice : { use: choice };
}

function takes({ definition }: Loaded, name: string): boolean {
  const specs = optionSpecsOf(definition);
  return !specs || Object.keys(specs).some((declared) => camelCase(declared) === camelCase(name));
}

function normalized(options: Options = {}): Options {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [camelCase(name), value]));
}

/** Findings, errors and ignore comments all go by a transform's name, so a step's transform takes the step's path. */
function renamed(transform: Transform, path: string | undefined): Transform {
  return path === undefined ? transform : (Object.create(transform, { name: { value: path } }) as Transform);
}

function pathOf(outer: string, { name, definition }: LoadedStep): string {
  return name === definition.name ? `${outer}/${name}` : `${outer}/${name}/${definition.name}`;
}

function pathsIn({ steps }: Loaded, outer: string): string[] {
  return steps.flatMap((step) => [pathOf(outer, step), ...pathsIn(step, pathOf(outer, step))]);
}

function filesOf({ file, steps }: Loaded): string[] {
  return [file ?? [], steps.flatMap(filesOf)].flat();
}

function skipsIn(options: Options): string[] {
  return [options.skip ?? []].flat().flatMap((list) => String(list).split(','));
}

function checkSkips(names: readonly string[], recipes: readonly Loaded[]): void {
  const paths = recipes.flatMap((recipe) => pathsIn(recipe, recipe.definition.name));
  const stray = names.find((name) => !paths.some((path) => isNamedBy(path, name)));
  if (stray === undefined) return;
  const known = paths.flatMap((path) => path.split('/').slice(1));
  const owners = recipes.map(({ definition }) => definition.name).join(' or ');
  throw new UsageError(`--skip: "${stray}" is no step of ${owners}${didYouMean(stray, known) || '; see --help'}`);
}

/** The transforms that something comes to, with checked options. `skipped` is what the recipes around it leave out. */
function flatten(loaded: Loaded, given: Options, scope: Scope, skipped: readonly string[]): UnnumberedStep[] {
  const { definition, origin } = loaded;
  const options = resolveOptions(definition.name, optionSpecsOf(definition), given);
  const libraries = [...scope.libraries, ...librariesOf(loaded)];
  if (!isRecipe(definition)) {
    definition.validate?.(options);
    const { path, globs } = scope;
    return [{ ...origin, path, transform: renamed(definition, path), options, globs, libraries }];
  }
  checkSkips(skipsIn(options), [loaded]);
  const skips = [...skipped, ...skipsIn(options)];
  return loaded.steps.flatMap((step) => {
    const { options: own, include, exclude, when, place } = step.settings;
    const path = pathOf(scope.path ?? definition.name, step);
    if (skips.some((name) => isNamedBy(path, name)) || when?.(options) === false) return [];
    const globs = { base: scope.globs.base, include, exclude, within: scope.globs };
    try {
      return flatten(
        step,
        normalized(typeof own === 'function' ? own(options) : own),
        { path, globs, libraries },
        skips,
      );
    } catch (error) {
      throw placed(place, error);
    }
  });
}

/**
 * Loads the transforms, puts its steps in place of each recipe, and checks the options. `shared` options go to each
 * choice that declares them, and win.
 */
export async function loadSteps(
  choices: readonly TransformChoice[],
  shared: Options,
  cwd: string,
  catalog: Catalog,
): Promise<Step[]> {
  if (choices.length === 0) throw new UsageError('no transform was given');
  const entries: (TransformEntry & Loaded)[] = [];
  for (const entry of choices.map(entryOf)) {
    entries.push({ ...entry, ...(await loadTree(entry.use, entry.base ?? cwd, catalog)) });
  }
  const recipes = entries.filter(({ definition }) => isRecipe(definition));
  // The hooks of a user's transform, of a rule and of a command may parse: a code pattern among the options, for one.
  const isOwn = ({ use }: TransformEntry): boolean => typeof use === 'string' && catalog.transformNames.includes(use);
  if (recipes.length > 0 || !entries.every(isOwn)) await startParser();
  if (recipes.length > 0) checkSkips(skipsIn(shared), recipes);

  const steps = entries.flatMap((entry) => {
    const { base = cwd, include, exclude } = entry;
    const isForThis = (name: string): boolean =>
      name === 'skip' && recipes.includes(entry)
        ? false
        : takes(entry, name) || !entries.some((other) => takes(other, name));
    const flags = Object.entries(normalized(shared)).filter(([name]) => isForThis(name));
    const given = { ...normalized(entry.options), ...Object.fromEntries(flags) };
    return flatten(
      entry,
      given,
      { path: undefined, globs: { base, include, exclude }, libraries: [] },
      skipsIn(shared),
    );
  });
  if (steps.length === 0) throw new UsageError('no step is left to run');
  const definitions = entries.flatMap(filesOf);
  return steps.map((step, index) => ({
    ...step,
    index,
    definitions,
    onlyReads: catalog.onlyReads(step.specifier ?? ''),
  }));
}

/** Loads the transforms of a job again, in another thread. */
export async function reloadSteps(steps: readonly StepData[], catalog: Catalog): Promise<Step[]> {
  const trees = new Map<string, Loaded>();
  const reloaded: Step[] = [];
  for (const step of steps) {
    const { specifier = '', base, position, path } = step;
    const key = `${base}\n${specifier}`;
    let loaded = trees.get(key) ?? (await loadTree(specifier, base, catalog));
    trees.set(key, loaded);
    for (const index of position) loaded = loaded.steps[index] as Loaded;
    reloaded.push({ ...step, transform: renamed(loaded.definition as Transform, path) });
  }
  return reloaded;
}
