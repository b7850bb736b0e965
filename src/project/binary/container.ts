import { basename, dirname, join } from 'node:path';
import { once } from '../../source/once.js';
import { bytesOf, isFolder, namesIn, noteReading } from '../machine.js';
import { type BinaryClass, classNamesIn, readClassFile } from './class-file.js';
import { LIBRARY_API_EXTENSION, LIBRARY_RELEASE, openLibraryApi } from './library-api.js';
import { classPathIn, mainAttribute, MANIFEST } from './manifest.js';
import { Zip } from './zip.js';

/** A jar, a class folder or a library's API data. Names within it are written with `/`. */
export interface Container {
  readonly path: string;
  hasFolder(folder: string): boolean;
  read(name: string, release: number): Buffer | undefined;
  /** For a container that has no class files to read. */
  load?(binaryName: string): BinaryClass | undefined;
  /** Whether a class in any package, or a member class, may have this name. */
  mayHaveClass(simpleName: string): boolean;
  /** The number of its classes, and the names that those deprecate. Only a jar tells. */
  readonly deprecations?: { readonly classCount: number; names(): ReadonlySet<string> };
  /** All that `hasFolder` and `mayHaveClass` say yes to. Only a jar tells. */
  contents?(): Iterable<string>;
  /** The entries of its manifest's Class-Path. */
  references(): string[];
}

const VERSIONED = /^META-INF\/versions\/(\d+)\//;

function simpleNamesOf(files: Iterable<string>): Set<string> {
  return new Set(
    Array.from(files, (file) =>
      file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('$')) + 1, -'.class'.length),
    ),
  );
}

function deprecatedNamesIn(zip: Zip): Set<string> {
  const names = new Set<string>();
  for (const file of zip.names()) {
    const bytes = file.endsWith('.class') ? zip.read(file) : undefined;
    if (!bytes?.includes('Deprecated')) continue;
    const { header, members } = readClassFile(bytes);
    for (const { name, deprecation } of [header, ...members]) if (deprecation) names.add(name);
  }
  return names;
}

/** An Android library keeps its classes in a jar of their own. One that holds only resources has none. */
function classesIn(path: string): Zip {
  const zip = new Zip(path);
  const inner = path.endsWith('.aar') ? zip.read('classes.jar') : undefined;
  return inner ? new Zip(inner) : zip;
}

/**
 * The classes within some packages that a jar's code refers to or declares, by their binary names. It reads every
 * class, and throws if the jar is damaged.
 */
export function classesNamedIn(jar: string, packages: readonly string[]): Set<string> {
  const zip = classesIn(jar);
  const folders = packages.map((name) => `${name.replaceAll('.', '/')}/`);
  const names = new Set<string>();
  for (const file of zip.names()) {
    const bytes = file.endsWith('.class') ? zip.read(file) : undefined;
    if (!bytes || !folders.some((folder) => bytes.includes(folder))) continue;
    for (const name of classNamesIn(bytes)) {
      if (folders.some((folder) => name.startsWith(folder))) names.add(name.replaceAll('/', '.'));
    }
  }
  return names;
}

function openJar(path: string): Container {
  const zip = classesIn(path);
  const attribute = (name: string): string => mainAttribute(zip.read(MANIFEST), name) ?? '';
  const folders = new Set<string>();
  const found = new Set<number>();
  let classCount = 0;
  for (const name of zip.names()) {
    if (!name.endsWith('.class')) continue;
    classCount++;
    const [prefix = '', version] = VERSIONED.exec(name) ?? [];
    if (version) found.add(Number(version));
    folders.add(name.slice(prefix.length, Math.max(name.lastIndexOf('/'), 0)));
  }
  const isMultiRelease = found.size > 0 && attribute('Multi-Release').toLowerCase() === 'true';
  const simpleNames = once(() => simpleNamesOf(zip.names()));
  const versions = isMultiRelease ? [...found].sort((first, second) => second - first) : [];
  return {
    path,
    hasFolder: (folder) => folders.has(folder),
    mayHaveClass: (simpleName) => simpleNames().has(simpleName),
    contents: () => [...folders, ...simpleNames()],
    deprecations: { classCount, names: once(() => deprecatedNamesIn(zip)) },
    references: () => classPathIn(attribute('Class-Path'), path),
    read(name, release) {
      for (const version of versions) {
        const bytes = version <= release ? zip.read(`META-INF/versions/${version}/${name}`) : undefined;
        if (bytes) return bytes;
      }
      return zip.read(name);
    },
  };
}

function openFolder(path: string): Container {
  const listings = new Map<string, ReadonlySet<string>>();
  // Listing the folder tells `Date` from `date` on a file system that ignores case; opening the file would not.
  const listing = (folder: string): ReadonlySet<string> => {
    let names = listings.get(folder);
    if (!names) listings.set(folder, (names = new Set(namesIn(folder))));
    return names;
  };
  return {
    path,
    hasFolder: (folder) => listing(join(path, folder)).size > 0,
    mayHaveClass: () => true,
    references: () => [],
    read(name) {
      const file = join(path, name);
      return listing(dirname(file)).has(basename(file)) ? bytesOf(file) : undefined;
    },
  };
}

function openApiData(path: string): Container {
  const data = openLibraryApi(path);
  const files = (): string[] =>
    Object.keys(data.index.packages).flatMap((folder) => data.namesIn(folder).map((name) => `${name}.class`));
  let simpleNames: ReadonlySet<string> | undefined;
  return {
    path,
    hasFolder: (folder) => data.hasPackage(folder, LIBRARY_RELEASE),
    mayHaveClass: (simpleName) => (simpleNames ??= simpleNamesOf(files())).has(simpleName),
    references: () => [],
    read: () => undefined,
    load: (binaryName) => data.load(binaryName, LIBRARY_RELEASE),
  };
}

export function openContainer(path: string): Container {
  if (isFolder(path)) return openFolder(path);
  noteReading(path);
  return path.endsWith(LIBRARY_API_EXTENSION) ? openApiData(path) : openJar(path);
}
