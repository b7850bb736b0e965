import { detached, languageBy, stemOf } from './listing.js';
import { classNamesIn, deprecatedConstructorNamesIn, mayDeprecate, nameKey } from './name-search.js';

/** What a search of all the project's files has found. Names are simple ones, by `nameKey`; a yes may be false. */
export interface Census {
  deprecatesConstructorOf(name: string): boolean;
}

/** The project's files by their `censusKeysOf`, where somebody has them ready. */
export type FilesByKey = (key: string) => Iterable<string>;

/** Gives the answers to `count` numbered tasks in their order. Other threads that ask the same solve some of them. */
export type Teamwork = (count: number, solve: (task: number) => string) => Iterable<string>;

export const alone: Teamwork = function* (count, solve) {
  for (let task = 0; task < count; task++) yield solve(task);
};

/** The classes of a text that may have a deprecated constructor. */
export function deprecatingNamesIn(text: string, path: string): string[] {
  if (!mayDeprecate(text)) return [];
  return languageBy(path) === 'java' ? deprecatedConstructorNamesIn(text) : classNamesIn(text, 'groovy');
}

/** All that a census needs to know of one file, whose text has a character for each byte. */
export function censusKeysOf(text: string, path: string): Set<string> {
  return new Set([
    nameKey(stemOf(path)),
    ...classNamesIn(text, languageBy(path)),
    ...deprecatingNamesIn(text, path).map((name) => `!${name}`),
  ]);
}

/** A census whose answers are looked up, and which also knows the files. */
export class ReadyCensus implements Census {
  readonly #byName = new Map<string, readonly string[]>();

  constructor(private readonly filesWith: FilesByKey) {}

  deprecatesConstructorOf(name: string): boolean {
    const [first] = this.filesWith(`!${name}`);
    return first !== undefined;
  }

  filesNamed(name: string): string[] {
    return this.#declaring(name).filter((path) => stemOf(path) === name);
  }

  /** The files that may declare the class although they are called otherwise. */
  filesHiding(name: string): string[] {
    return this.#declaring(name).filter((path) => stemOf(path) !== name);
  }

  #declaring(name: string): readonly string[] {
    let paths = this.#byName.get(name);
    if (!paths) this.#byName.set(detached(name), (paths = [...this.filesWith(nameKey(name))].sort()));
    return paths;
  }
}
