import { camelCase, type Options, resolveOptions } from '../../api/options.js';
import type { Transform, TransformFunction } from '../../api/transform.js';
import { UsageError } from '../../source/errors.js';
import { startParser } from '../../syntax/parser.js';
import type { Step } from '../pipeline/job.js';
import type { Catalog } from './catalog.js';
import { asTransform, loadTransform } from './load-transform.js';

/** A built-in's name, the path of a file, an installed package, or the transform itself. */
export type TransformSource = string | Transform | TransformFunction;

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

function entryOf(choice: TransformChoice): TransformEntry {
  return typeof choice === 'object' && 'use' in choice ? choice : { use: choice };
}

function takes({ options }: Transform, name: string): boolean {
  return !options || Object.keys(options).some((declared) => camelCase(declared) === camelCase(name));
}

function normalized(options: Options = {}): [string, unknown][] {
  return Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [[camelCase(name), value]]));
}

/** Loads the transforms and checks their options. `shared` options go to each that declares them, and win. */
export async function loadSteps(
  choices: readonly TransformChoice[],
  shared: Options,
  cwd: string,
  catalog: Catalog,
): Promise<Step[]> {
  if (choices.length === 0) throw new UsageError('no transform was given');
  const loaded: (TransformEntry & { transform: Transform; base: string })[] = [];
  for (const entry of choices.map(entryOf)) {
    const { use, base = cwd } = entry;
    const transform = typeof use === 'string' ? await loadTransform(use, base, catalog) : asTransform(use, 'transform');
    loaded.push({ ...entry, transform, base });
  }
  // The hooks of a user's transform, and of a command, may parse: a code pattern among the options, for one.
  if (loaded.some(({ use }) => typeof use !== 'string' || !catalog.transformNames.includes(use))) await startParser();

  return loaded.map(({ use, transform, base, options: own, include, exclude }, index) => {
    const isForThis = (name: string): boolean =>
      takes(transform, name) || !loaded.some((other) => takes(other.transform, name));
    const given = [...normalized(own), ...normalized(shared).filter(([name]) => isForThis(name))];
    const options = resolveOptions(transform.name, transform.options, Object.fromEntries(given));
    transform.validate?.(options);
    const globs = (include ?? exclude) && { base, include, exclude };
    const specifier = typeof use === 'string' ? use : undefined;
    const isBuiltIn = specifier !== undefined && catalog.has(specifier);
    const onlyReads = isBuiltIn && catalog.onlyReads(specifier);
    return { index, specifier, isBuiltIn, onlyReads, base, transform, options, globs };
  });
}
