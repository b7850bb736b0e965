/** What all Groovy code can count on, from data/groovy.bin: the methods that Groovy adds, and its default imports. */

import { messageOf } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import { once } from '../../source/once.js';
import { ApiData, type ApiIndex, type Releases } from './api-data.js';
import type { ClassStore } from './binary-entry.js';
import type { BinaryDeclaration } from './class-file.js';

export interface GroovyIndex extends ApiIndex {
  readonly version: string;
  /** The canonical names of the classes whose extension methods are added as static ones. */
  readonly staticExtensions: readonly string[];
}

/** A static method that Groovy adds to the class of its first parameter. */
export interface BinaryExtension {
  /** The canonical name of the class that declares it. */
  readonly owner: string;
  /** Whether it is added as a static method. */
  readonly isStatic: boolean;
  readonly method: BinaryDeclaration;
}

export const ONLY_RELEASE: Releases = 1;
const DATA_FILE = 'data/groovy.bin';
const data = once(() => new ApiData<GroovyIndex>(shippedFile(DATA_FILE)));
const extensions = new Map<string, readonly BinaryExtension[]>();

/**
 * A call needs a few of the two thousand extension methods, so they are not stored with their classes. Each name is a
 * package, with an entry for each class that has methods of that name.
 */
export function folderOfExtensions(name: string): string {
  return `extension-methods/${name}`;
}

export const GROOVY_RUNTIME: ClassStore = {
  load: (binaryName) => data().load(binaryName, ONLY_RELEASE),
  complain(binaryName, error) {
    const cause = `cannot read ${binaryName}: ${messageOf(error)}`;
    throw new Error(`${shippedFile(DATA_FILE)}: ${cause}; install jvmshift again`, { cause: error });
  },
};

export function groovyExtensions(name: string): readonly BinaryExtension[] {
  const folder = folderOfExtensions(name);
  const known = extensions.get(name);
  if (known || !data().hasPackage(folder, ONLY_RELEASE)) return known ?? [];
  const found = data()
    .namesIn(folder)
    .flatMap((owner) => {
      const isStatic = data().index.staticExtensions.includes(owner);
      return (GROOVY_RUNTIME.load(`${folder}/${owner}`)?.members ?? []).map((method) => ({ owner, isStatic, method }));
    });
  extensions.set(name, found);
  return found;
}
