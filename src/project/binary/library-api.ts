/** The API of libraries, taken from their jars, which a transform carries for the projects that lack those. */

import { basename } from 'node:path';
import { codeOf, messageOf } from '../../source/errors.js';
import { type ApiClass, ApiData, apiDataOf, type ApiIndex, type Versioned } from './api-data.js';
import { ACCESS, type BinaryClass, type BinaryDeclaration, readClassFile } from './class-file.js';
import { Zip } from './zip.js';

export const LIBRARY_API_EXTENSION = '.api';
/** The one release that a library's data has. */
export const LIBRARY_RELEASE = 1;
const FORMAT = 1;

interface LibraryIndex extends ApiIndex {
  readonly format: number;
  /** The names of the jars that it was made from. */
  readonly jars: readonly string[];
}

/** It throws, with a clause that can follow "because", unless the file holds such data. */
export function openLibraryApi(path: string): ApiData<LibraryIndex> {
  const notData = 'it is damaged, or was not written by `jvmshift extract-api`';
  let data: ApiData<LibraryIndex>;
  try {
    data = new ApiData(path);
  } catch (error) {
    throw new Error(codeOf(error) === 'ENOENT' ? 'it does not exist' : notData, { cause: error });
  }
  const format: unknown = data.index?.format;
  if (format === FORMAT) return data;
  throw new Error(typeof format === 'number' ? 'it was written by a later release of jvmshift' : notData);
}

function isVisible({ flags }: BinaryDeclaration): boolean {
  return (flags & (ACCESS.public | ACCESS.protected)) !== 0 && (flags & ACCESS.synthetic) === 0;
}

/** The first jar that has a class wins. The classes for later releases in a multi-release jar have the same API. */
function classesIn(jars: readonly string[]): Map<string, BinaryClass> {
  const classes = new Map<string, BinaryClass>();
  for (const jar of jars) {
    try {
      const zip = new Zip(jar);
      for (const file of zip.names()) {
        const name = /^(?!META-INF\/)([^-]+)\.class$/.exec(file)?.[1];
        if (name === undefined || classes.has(name)) continue;
        const loaded = readClassFile(zip.read(file) ?? Buffer.of());
        classes.set(name, { ...loaded, members: loaded.members.filter(isVisible) });
      }
    } catch (error) {
      const cause = error instanceof RangeError ? 'it is damaged' : messageOf(error);
      throw new Error(`${jar} cannot be read, because ${cause}`, { cause: error });
    }
  }
  return classes;
}

/** The classes that code can name, and the hidden ones that these extend, mention or lie in. */
function reachableIn(classes: ReadonlyMap<string, BinaryClass>): Set<string> {
  const reached = new Set(
    [...classes].filter(([, { header }]) => header.name && isVisible(header)).map(([name]) => name),
  );
  for (const name of reached) {
    const { header, members, isTopLevel } = classes.get(name) as BinaryClass;
    const signatures = [header, ...members].map(({ signature }) => signature).join('');
    const mentioned = [...signatures.matchAll(/L([^;<:]+)[;<]/g)].map(([, other = '']) => other);
    const outer = isTopLevel ? [] : [name.slice(0, -header.name.length - 1)];
    for (const other of [...mentioned, ...outer]) if (classes.has(other)) reached.add(other);
  }
  return reached;
}

/** The public and protected declarations of some jars. The same jars always give the same data. */
export function extractLibraryApi(jars: readonly string[]): { bytes: Buffer; classCount: number } {
  const classes = classesIn(jars);
  const versioned = (declaration: BinaryDeclaration): Versioned => [
    LIBRARY_RELEASE,
    { ...declaration, annotations: declaration.annotations?.length ? declaration.annotations : undefined },
  ];
  const kept = new Map<string, ApiClass>();
  for (const name of reachableIn(classes)) {
    const { header, members } = classes.get(name) as BinaryClass;
    kept.set(name, { headers: [versioned(header)], members: members.map(versioned) });
  }
  const index: Omit<LibraryIndex, 'packages'> = { format: FORMAT, jars: jars.map((jar) => basename(jar)) };
  return { bytes: apiDataOf(kept, index), classCount: kept.size };
}
