import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, messageOf } from '../../source/errors.js';
import { once } from '../../source/once.js';
import type { ClassEntry, ModuleData } from '../declared.js';
import { namesIn } from '../folders.js';
import { binaryEntry, type ClassStore } from './binary-entry.js';
import { type BinaryClass, classNamesIn, readClassFile, readModuleFile } from './class-file.js';
import { LIBRARY_API_EXTENSION, LIBRARY_RELEASE, openLibraryApi } from './library-api.js';
import { classPathIn, mainAttribute, MANIFEST } from './manifest.js';
import { Zip } from './zip.js';

/** A jar, a class folder or a library's API data. Names within it are written with `/`. */
interface Container {
  readonly path: string;
  hasFolder(folder: string): boolean;
  read(name: string, release: number): Buffer | undefined;
  /** For a container that has no class files to read. */
  load?(binaryName: string): BinaryClass | undefined;
  /** Whether a class in any package, or a member class, may have this name. */
  mayHaveClass(simpleName: string): boolean;
  /** The number of its classes, and the names that those deprecate. Only a jar tells. */
  readonly deprecations?: { readonly classCount: number; names(): ReadonlySet<string> };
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
  let simpleNames: ReadonlySet<string> | undefined;
  const versions = isMultiRelease ? [...found].sort((first, second) => second - first) : [];
  return {
    path,
    hasFolder: (folder) => folders.has(folder),
    mayHaveClass: (simpleName) => (simpleNames ??= simpleNamesOf(zip.names())).has(simpleName),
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
      return listing(dirname(file)).has(basename(file)) ? readFileSync(file) : undefined;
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

function openContainer(path: string): Container {
  if (statSync(path).isDirectory()) return openFolder(path);
  return path.endsWith(LIBRARY_API_EXTENSION) ? openApiData(path) : openJar(path);
}

/** Opens each jar and class folder once, and warns once of each that cannot be read. */
export class Containers {
  readonly #opened = new Map<string, Container | undefined>();
  readonly #warned = new Set<string>();

  constructor(private readonly warn: (message: string) => void) {}

  open(path: string): Container | undefined {
    if (!this.#opened.has(path)) {
      this.#opened.set(path, undefined);
      try {
        this.#opened.set(path, openContainer(path));
      } catch (error) {
        this.complain(path, 'left off the classpath', error);
      }
    }
    return this.#opened.get(path);
  }

  /** As for javac, what a jar's manifest names comes straight after the jar. */
  withReferences(paths: readonly string[]): string[] {
    const reached = new Set<string>();
    const add = (path: string): void => {
      if (reached.has(path)) return;
      reached.add(path);
      this.#referencesOf(path).forEach(add);
    };
    paths.forEach(add);
    return [...reached];
  }

  #referencesOf(path: string): string[] {
    try {
      const references = this.open(path)?.references() ?? [];
      const [first, ...others] = references.filter((reference) => !existsSync(reference));
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      if (first)
        this.#warnOnce(`${path}!`, `${path}: its manifest's Class-Path names ${first}${more}, which cannot be found`);
      return references.filter((reference) => existsSync(reference));
    } catch (error) {
      this.complain(path, 'cannot read its manifest', error);
      return [];
    }
  }

  #warnOnce(key: string, message: string): void {
    if (!this.#warned.has(key)) this.warn(message);
    this.#warned.add(key);
  }

  complain(path: string, consequence: string, error: unknown): void {
    const isCutShort = error instanceof RangeError;
    const cause = codeOf(error) === 'ENOENT' ? 'it does not exist' : isCutShort ? 'it is damaged' : messageOf(error);
    this.#warnOnce(path, `${path}: ${consequence}, because ${cause}`);
  }
}

/** The classes of some jars and class folders. The first entry that has a class wins. */
export class Classpath {
  readonly #byFolder = new Map<string, readonly Container[]>();
  #opened: readonly Container[] | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  #isDamaged = false;

  constructor(
    private readonly paths: () => readonly string[],
    private readonly release: number,
    private readonly containers: Containers,
  ) {}

  hasPackage(folder: string): boolean {
    return this.#holding(folder).length > 0;
  }

  mayHaveClass(simpleName: string): boolean {
    return this.#all.some((container) => container.mayHaveClass(simpleName));
  }

  /** How many classes `mayDeprecate` reads when it is first asked. */
  get classCount(): number {
    return this.#all.reduce((count, { deprecations }) => count + (deprecations?.classCount ?? 0), 0);
  }

  /** Whether a class, method or field of this simple name may be deprecated. */
  mayDeprecate(name: string): boolean {
    return this.#all.some(({ deprecations }) => {
      if (this.#isDamaged) return true;
      try {
        return deprecations?.names().has(name) ?? true;
      } catch {
        // The damage is reported if the class is ever needed.
        return (this.#isDamaged = true);
      }
    });
  }

  entry(folder: string, name: string): ClassEntry | undefined {
    for (const container of this.#holding(folder)) {
      const entry = binaryEntry(this.#storeOf(container), folder ? `${folder}/${name}` : name);
      if (entry) return entry;
    }
    return undefined;
  }

  module(name: string): ModuleData | undefined {
    this.#modules ??= new Map(this.#all.flatMap((container) => this.#moduleIn(container)).reverse());
    return this.#modules.get(name);
  }

  get #all(): readonly Container[] {
    return (this.#opened ??= this.paths().flatMap((path) => this.containers.open(path) ?? []));
  }

  #holding(folder: string): readonly Container[] {
    let holding = this.#byFolder.get(folder);
    if (!holding) this.#byFolder.set(folder, (holding = this.#all.filter((container) => container.hasFolder(folder))));
    return holding;
  }

  #storeOf(container: Container): ClassStore {
    return {
      load: (binaryName) => {
        if (container.load) return container.load(binaryName);
        const bytes = container.read(`${binaryName}.class`, this.release);
        return bytes && readClassFile(bytes);
      },
      complain: (binaryName, error) =>
        this.containers.complain(container.path, `cannot read ${binaryName}.class`, error),
    };
  }

  #moduleIn(container: Container): [string, ModuleData][] {
    try {
      const bytes = container.read('module-info.class', this.release);
      return bytes ? [readModuleFile(bytes)] : [];
    } catch (error) {
      this.containers.complain(container.path, 'cannot read module-info.class', error);
      return [];
    }
  }
}
