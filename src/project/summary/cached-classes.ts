import { detached, stemOf } from '../source/listing.js';
import type { CachedPart } from './file-summary.js';
import { nameKey } from '../source/name-search.js';

/** Looks classes up in the cached summaries, so that the project need not be listed or searched. */
export class CachedClasses {
  readonly #byName = new Map<string, readonly string[]>();

  constructor(private readonly cached: CachedPart) {}

  /** Whether the summary of some file has this key. */
  has(key: string): boolean {
    const [first] = this.cached.filesWith(key);
    return first !== undefined;
  }

  filesNamed(name: string): string[] {
    return this.#declaring(name).filter((path) => stemOf(path) === name);
  }

  /** The files that may declare the class although they have another name. */
  otherFilesDeclaring(name: string): string[] {
    return this.#declaring(name).filter((path) => stemOf(path) !== name);
  }

  #declaring(name: string): readonly string[] {
    let paths = this.#byName.get(name);
    if (!paths) this.#byName.set(detached(name), (paths = [...this.cached.filesWith(nameKey(name))].sort()));
    return paths;
  }
}
