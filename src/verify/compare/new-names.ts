/** The declared renames after which a class or package is the same as before in all but its name. */

import { entryIn } from '../../source/groups.js';
import { contextOf } from '../../types/file-types.js';
import type { Renaming } from '../contracts.js';
import { renamedClass } from '../renamings.js';
import type { FilePair } from './versions.js';

const DOTTED_NAME = /[\p{L}\p{N}_$.]+/gu;

export class NewNames {
  readonly #packages = new Map<string, boolean>();
  #classes: readonly Renaming[] | undefined;

  constructor(private readonly pair: FilePair) {}

  /** Whether all classes of a package go to one that did not exist, and so keep seeing just each other. */
  movesWhole(packageName: string): boolean {
    const { before, after, versions } = this.pair;
    const to = renamedClass(packageName, versions.renamings);
    if (to === packageName) return false;
    return entryIn(this.#packages, packageName, () => {
      const [old, next] = [contextOf(before.types).scope, contextOf(after.types).scope];
      return old.hasPackage(packageName) && !next.hasPackage(packageName) && !old.hasPackage(to);
    });
  }

  /** A text with the new names of the packages that move whole. */
  ofPackagesIn(text: string): string {
    const { renamings } = this.pair.versions;
    return text.replace(DOTTED_NAME, (name) =>
      this.movesWhole(name.replace(/\.(\p{Lu}.*)?$/u, '')) ? renamedClass(name, renamings) : name,
    );
  }

  /** A text with those, and with the project's classes that get a name which no class had. */
  in(text: string): string {
    const { before, versions } = this.pair;
    const renamed = (this.#classes ??= versions.renamings.filter(
      ({ kind, from, to }) =>
        kind === 'class' && before.types.classNamed(from)?.origin === 'source' && !before.types.classNamed(to),
    ));
    return this.ofPackagesIn(text.replace(DOTTED_NAME, (name) => renamedClass(name, renamed)));
  }
}
