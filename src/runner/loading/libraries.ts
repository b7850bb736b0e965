import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIBRARY_API_EXTENSION, openLibraryApi } from '../../project/binary/library-api.js';
import { messageOf, UsageError } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import type { Loaded } from './recipe-tree.js';

/** The absolute paths of the API data that a transform or recipe carries, each checked. */
export function librariesOf({ definition, origin, folder }: Loaded): string[] {
  const base = origin.isBuiltIn ? shippedFile('data/libraries') : folder;
  return [definition.libraries ?? []].flat().map((given) => {
    const path = given instanceof URL ? fileURLToPath(given) : resolve(base, given);
    try {
      if (!path.endsWith(LIBRARY_API_EXTENSION))
        throw new Error('it is no .api file; `jvmshift extract-api` writes one');
      openLibraryApi(path);
      return path;
    } catch (error) {
      throw new UsageError(`${definition.name} cannot use the library ${path}, because ${messageOf(error)}`);
    }
  });
}
