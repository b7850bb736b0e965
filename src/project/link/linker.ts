import { basename, dirname, join, sep } from 'node:path';
import { languageOf } from '../../syntax/language.js';
import { qualifierOf } from '../../syntax/names.js';
import { binaryEntry } from '../binary/binary-entry.js';
import type { Classpath } from '../binary/classpath.js';
import { GROOVY_RUNTIME } from '../binary/groovy-runtime.js';
import { Jdk, jdkModule } from '../binary/jdk.js';
import type { BuildModule } from '../build/modules.js';
import type { ClassEntry } from '../declared.js';
import type { Catalog } from '../catalog.js';
import type { ExtensionClass } from '../extension-modules.js';
import type { SourceFile } from '../source/source-file.js';
import { extensionsOfGroovy, extensionsOfProject } from './extension-methods.js';
import { FileNames } from './file-names.js';
import { LinkedClass, memberAlong } from './linked-class.js';
import type { LinkedMethod } from './linked-members.js';
import { looksLikeClassName, type Namespace, Scope } from './scope.js';

/** What all linkers of a project share. */
export interface Project {
  readonly catalog: Catalog;
  moduleOf(path: string): BuildModule;
  /** Its jars and class folders, without the API data that transforms carry. */
  entriesOf(module: BuildModule): readonly string[];
  classpathOf(module: BuildModule): Classpath;
  extensionClasses(): readonly ExtensionClass[];
}

const BYTES_PER_FILE = 4096;
const BYTES_PER_COMPILED_CLASS = 32_768;
const BYTES_PER_MISS = 150;

/**
 * Outside a source root, files without a package are mostly separate programs, whose `Stack` must not shadow
 * java.util's.
 */
function isInSourceRoot(path: string): boolean {
  return ['src', 'java', 'groovy'].includes(basename(dirname(path)));
}

function sharedFolders(path: string, other: string): number {
  const [parts, others] = [path.split(sep), other.split(sep)];
  const differing = parts.findIndex((part, index) => part !== others[index]);
  return differing < 0 ? parts.length : differing;
}

/** The path nearest to `from`. On a tie, one outside test folders wins, and then the less deeply nested one. */
function nearest(paths: readonly string[], from: string): string | undefined {
  if (paths.length < 2) return paths[0];
  const ranked = paths.map((path) => {
    const shared = sharedFolders(path, from);
    const rest = path.split(sep).slice(shared, -1);
    return {
      path,
      shared,
      isTest: Number(rest.some((folder) => /^tests?$|^resources$/.test(folder))),
      depth: rest.length,
    };
  });
  return ranked.sort((a, b) => b.shared - a.shared || a.isTest - b.isTest || a.depth - b.depth)[0]?.path;
}

/**
 * Resolves names for the files of one build module. Every class that they reach, in other modules too, is linked
 * here, against this module's JDK, so that one name is one object.
 */
export class Linker {
  readonly #project: Project;
  readonly #module: BuildModule;
  readonly #jdk: Jdk;
  readonly #overlay: SourceFile | undefined;
  readonly #files = new Map<string, FileNames>();
  readonly #compiled = new Map<string, LinkedClass | undefined>();
  readonly #extensions = new Map<string, readonly LinkedMethod[]>();
  readonly #modulePackages = new Map<string, readonly string[] | undefined>();

  /** `overlay` stands in for the project's file of the same path, and `release` for the module's. */
  constructor(project: Project, module: BuildModule, overlay?: SourceFile, release = module.release) {
    this.#project = project;
    this.#module = module;
    this.#jdk = new Jdk(release);
    this.#overlay = overlay;
  }

  namesOf(path: string): FileNames {
    let names = this.#files.get(path);
    if (!names) {
      const { catalog } = this.#project;
      names = new FileNames(path === this.#overlay?.path ? this.#overlay : catalog.file(path), this);
      this.#files.set(path, names);
      catalog.spend(BYTES_PER_FILE);
    }
    return names;
  }

  /** Looks in the sources, then the JDK, then the classpath. With `public`, fewer source files need be read. */
  topLevel(packageName: string, name: string, from: string, reach: 'any' | 'public' = 'any'): LinkedClass | undefined {
    const { catalog } = this.#project;
    const sameName = catalog.namedAfterClass(packageName, name);
    return (
      this.#inOverlay(packageName, name) ??
      this.#nearestOf(packageName ? sameName : sameName.filter(isInSourceRoot), packageName, name, from) ??
      this.#nearestOf(catalog.inPackage(packageName, name, reach), packageName, name, from) ??
      this.#compiledClass(packageName, name, from)
    );
  }

  /** A class of the asking file's own package. One in the same folder wins, whatever its file is called. */
  sibling(packageName: string, name: string, from: string): LinkedClass | undefined {
    const beside = this.#project.catalog.inSameFolder(packageName, name, from);
    return this.#nearestOf(beside, packageName, name, from) ?? this.topLevel(packageName, name, from);
  }

  /** The last resort: a class in a folder that is not named after its package. */
  misplaced(packageName: string, name: string, from: string): LinkedClass | undefined {
    const { catalog } = this.#project;
    return (
      this.#nearestOf(catalog.namedAfterClass(packageName, name), packageName, name, from) ??
      this.#nearestOf(catalog.inMisplacedFolders(packageName, name), packageName, name, from)
    );
  }

  canonical(name: string, from: string): LinkedClass | undefined {
    const parts = name.split('.');
    const along = (at: number, find: 'topLevel' | 'sibling' | 'misplaced'): LinkedClass | undefined =>
      memberAlong(this[find](parts.slice(0, at).join('.'), parts[at] ?? '', from), parts.slice(at + 1));
    const usual = parts.length === 1 ? 0 : parts.findIndex(looksLikeClassName);
    let found = usual < 0 ? undefined : along(usual, usual === 0 ? 'sibling' : 'topLevel');
    for (let at = parts.length - 1; !found && at >= 1; at--) {
      if (at !== usual) found = along(at, 'topLevel');
    }
    return found ?? (usual < 0 ? undefined : along(usual, 'misplaced'));
  }

  /** A `$` separates a member class from its outer class, unless it is part of a name. */
  binary(name: string, from: string): LinkedClass | undefined {
    const slash = name.lastIndexOf('/');
    const packageName = name.slice(0, Math.max(slash, 0)).replaceAll('/', '.');
    const [first = '', ...members] = name.slice(slash + 1).split('$');
    const nested = members.reduce((owner, part) => owner?.memberClass(part), this.topLevel(packageName, first, from));
    return nested ?? (members.length > 0 ? this.topLevel(packageName, name.slice(slash + 1), from) : undefined);
  }

  hasPackage(packageName: string, from: string): boolean {
    return this.#project.catalog.hasPackage(packageName) || this.#hasCompiledPackage(packageName, from);
  }

  /** Like `hasPackage`, but a folder whose files all declare other packages does not count. */
  isPackageDeclared(packageName: string, from: string): boolean {
    return this.#project.catalog.declaresPackage(packageName) || this.#hasCompiledPackage(packageName, from);
  }

  #hasCompiledPackage(packageName: string, from: string): boolean {
    const folder = packageName.replaceAll('.', '/');
    if (this.#jdk.hasPackage(folder)) return true;
    return this.#modulesFor(from).some((module) => this.#project.classpathOf(module).hasPackage(folder));
  }

  /** The methods of this name that Groovy and the project's extension modules add to other classes. */
  extensionMethods(name: string, from: string): readonly LinkedMethod[] {
    let methods = this.#extensions.get(name);
    if (!methods) {
      methods = [
        ...extensionsOfProject(name, this.#project.extensionClasses(), (className) => this.canonical(className, from)),
        ...extensionsOfGroovy(name, (binaryName) => this.#shippedClass(binaryName)),
      ];
      this.#extensions.set(name, methods);
    }
    return methods;
  }

  /** JLS 7.5.5: what the module exports, and the modules that it requires transitively. Undefined if one is missing. */
  packagesOfModule(name: string): readonly string[] | undefined {
    if (this.#modulePackages.has(name)) return this.#modulePackages.get(name);
    const { catalog } = this.#project;
    const reached = new Set([name]);
    const packages: string[] = [];
    for (const next of reached) {
      const module = jdkModule(next) ?? catalog.module(next) ?? this.#project.classpathOf(this.#module).module(next);
      if (!module && next === name) return undefined;
      packages.push(...(module?.exports ?? []));
      for (const required of module?.transitive ?? []) reached.add(required);
    }
    this.#modulePackages.set(name, packages);
    return packages;
  }

  #inOverlay(packageName: string, name: string): LinkedClass | undefined {
    const names = this.#overlay && this.namesOf(this.#overlay.path);
    return names?.packageName === packageName ? names.declared(name) : undefined;
  }

  /** The unnamed package of one build module has nothing to do with that of another. */
  #nearestOf(paths: readonly string[], packageName: string, name: string, from: string): LinkedClass | undefined {
    const project = this.#project;
    const isNear = (path: string): boolean => project.moduleOf(path).folder === project.moduleOf(from).folder;
    const path = nearest(packageName ? paths : paths.filter(isNear), from);
    return path === undefined ? undefined : this.namesOf(path).declared(name);
  }

  /** Another module's source may name a library that this module does not depend on. */
  #modulesFor(from: string): BuildModule[] {
    const module = this.#project.moduleOf(from);
    return module === this.#module ? [module] : [this.#module, module];
  }

  #compiledClass(packageName: string, name: string, from: string): LinkedClass | undefined {
    const folder = packageName.replaceAll('.', '/');
    const binaryName = `${folder}/${name}`;
    if (this.#jdk.hasPackage(folder)) {
      const linked = this.#linked(binaryName, packageName, 'jdk', this.#module, () =>
        binaryEntry(this.#jdk, binaryName),
      );
      if (linked || folder.startsWith('java/')) return linked;
    }
    for (const module of this.#modulesFor(from)) {
      const classpath = this.#project.classpathOf(module);
      if (!classpath.hasPackage(folder)) continue;
      const linked = this.#linked(binaryName, packageName, 'jar', module, () => classpath.entry(folder, name));
      if (linked) return linked;
    }
    // Groovy code always runs with Groovy's jar, so where that is not at hand, the shipped classes stand in for it.
    const mayBeShipped = /^(groovy|org\/(codehaus|apache)\/groovy)\//.test(binaryName) && languageOf(from) === 'groovy';
    const hasJar = (module: BuildModule): boolean => this.#project.classpathOf(module).hasPackage('groovy/lang');
    return mayBeShipped && !this.#modulesFor(from).some(hasJar) ? this.#shippedClass(binaryName) : undefined;
  }

  #shippedClass(binaryName: string): LinkedClass | undefined {
    const packageName = qualifierOf(binaryName.replaceAll('/', '.'));
    return this.#linked(binaryName, packageName, 'groovy', this.#module, () => binaryEntry(GROOVY_RUNTIME, binaryName));
  }

  #linked(
    binaryName: string,
    packageName: string,
    source: 'jar' | 'jdk' | 'groovy',
    module: BuildModule,
    load: () => ClassEntry | undefined,
  ): LinkedClass | undefined {
    const key = `${source === 'jar' ? module.folder : source}\n${binaryName}`;
    if (this.#compiled.has(key)) return this.#compiled.get(key);
    const entry = load();
    // Names in a compiled class are resolved as from a source file in the module's top folder.
    const from = join(module.folder, source === 'groovy' ? 'package-info.groovy' : 'module-info.java');
    const origin = source === 'jdk' ? source : 'jar';
    const linked =
      entry &&
      new LinkedClass(entry, { origin, file: undefined, scope: Scope.of(this.#namespaceOf(packageName, from)) });
    this.#compiled.set(key, linked);
    this.#project.catalog.spend(linked ? BYTES_PER_COMPILED_CLASS : BYTES_PER_MISS);
    return linked;
  }

  #namespaceOf(packageName: string, from: string): Namespace {
    return {
      packageName,
      hasMissingImports: false,
      simple: () => undefined,
      canonical: (name) => this.canonical(name, from),
      binary: (name) => this.binary(name, from),
      annotationName: (name) => name,
    };
  }
}
