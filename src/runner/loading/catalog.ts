import type { Recipe } from '../../api/recipe.js';
import type { Transform } from '../../api/transform.js';

export interface CatalogEntry {
  readonly load: () => Promise<{ readonly default: unknown }>;
  /** True for a command that only describes files, and so is not bound by `jvmshift-ignore-file`. */
  readonly onlyReads?: boolean;
}

export interface CatalogContents {
  /** The built-in transforms and recipes, by the name that `-t` takes. */
  readonly transforms: Readonly<Record<string, CatalogEntry>>;
  /** Commands run as transforms too, which gives them the runner's file selection and threads. */
  readonly commands: Readonly<Record<string, CatalogEntry>>;
  /** Loads the module that a user's transform imports as 'jvmshift'. */
  readonly loadPublicApi: () => Promise<object>;
}

/** The code that ships with jvmshift. The runner is handed a catalog, so that it imports none of that code itself. */
export class Catalog {
  readonly transformNames: readonly string[];
  readonly loadPublicApi: () => Promise<object>;
  readonly #entries: ReadonlyMap<string, CatalogEntry>;

  constructor({ transforms, commands, loadPublicApi }: CatalogContents) {
    this.transformNames = Object.keys(transforms);
    this.loadPublicApi = loadPublicApi;
    this.#entries = new Map(Object.entries({ ...transforms, ...commands }));
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  onlyReads(name: string): boolean {
    return this.#entries.get(name)?.onlyReads ?? false;
  }

  async load(name: string): Promise<Transform | Recipe> {
    return (await this.#entries.get(name)?.load())?.default as Transform | Recipe;
  }
}
