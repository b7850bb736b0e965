import { once } from '../source/once.js';
import type { SourceSet } from '../source/source-set.js';
import { languageOf } from '../syntax/language.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { Classpath } from './binary/classpath.js';
import { Containers } from './binary/containers.js';
import { type BuildModule, BuildModules } from './build/modules.js';
import { Catalog } from './catalog.js';
import { constructionsIn } from './constructions.js';
import type {
  Construction,
  DeprecatedNames,
  FileScope,
  ProjectIndex,
  ProjectSettings,
  ResolvedDependency,
} from './contracts.js';
import { ANY_NAME } from './deprecated-names.js';
import { DeprecationFilter } from './deprecation-filter.js';
import { extensionClassesOf } from './extension-modules.js';
import { OpenFile } from './file-scope.js';
import { FileNames } from './link/file-names.js';
import { Linker, type Project } from './link/linker.js';
import type { ClassInfo } from './model/model.js';
import { SourceFile } from './source/source-file.js';
import { CachedClasses } from './summary/cached-classes.js';
import { type SummaryCache, UNSHARED } from './summary/file-summary.js';
import { NameIndex } from './summary/name-index.js';

/** When the estimated memory passes this, all that was read is dropped, and read again as questions need it. */
const MEMORY_BUDGET = 24 * 1024 * 1024;
/** Resolving the names of one text reads some of the files. After enough texts, summarizing all is cheaper. */
const FILES_READ_IN_ONE_SEARCH = 200;
const SMALL_JOB = 20;
/** Likewise for the classes of jars, whose deprecated names are found by reading them all. */
const CLASSES_READ_IN_ONE_SEARCH = 100;

export type NameSearch = Pick<ProjectIndex, 'filesUsing' | 'filesExtending' | 'filesDeclaring'>;

export class Index implements ProjectIndex {
  readonly sources: SourceSet;
  readonly #project: Project;
  /** For each module, by release. */
  readonly #linkers = new Map<BuildModule, Map<number, Linker>>();
  readonly #deprecationFilters = new Map<BuildModule, DeprecationFilter>();
  readonly #names: NameSearch;
  readonly #cache: SummaryCache;
  #textsSearched = 0;

  /** `isWarm`: later indexes keep what this one reads, so that reading all summaries always pays. */
  constructor(
    { sources, summaryCache = () => undefined }: ProjectSettings,
    project: Project,
    names: NameSearch,
    private readonly isWarm = false,
  ) {
    this.sources = sources;
    this.#cache = summaryCache;
    this.#project = project;
    this.#names = names;
  }

  releaseOf(path: string): number {
    return this.#project.moduleOf(path).release;
  }

  dependenciesOf(path: string): readonly ResolvedDependency[] {
    return this.#project.moduleOf(path).dependencies();
  }

  jarsOf(path: string): string[] {
    return this.#project.entriesOf(this.#project.moduleOf(path)).filter((entry) => /\.[ja]ar$/.test(entry));
  }

  classNamed(name: string, from: string, release?: number): ClassInfo | undefined {
    return this.#linkerOf(from, release).canonical(name, from);
  }

  open(tree: SyntaxTree, path: string): FileScope {
    return new OpenFile(this, tree, this.releaseOf(path), this.#namesOf(path, tree));
  }

  constructionsIn(source: string, path: string): Iterable<Construction> {
    this.#keepWithinBudget();
    const { catalog } = this.#project;
    const linker = this.#linkerOf(path);
    const test = once(() => this.#deprecationTestFor(source, path));
    const isRuledOut = (name: string): boolean => test()(name);
    return constructionsIn(source, () => new FileNames(SourceFile.ofJava(path, catalog, source), linker), isRuledOut);
  }

  deprecatedNamesFor(path: string, release?: number): DeprecatedNames {
    // Groovy code also sees the API that stands in for Groovy's own jar, whose names are in no list.
    if (languageOf(path) !== 'java') return ANY_NAME;
    const { classCount } = this.#project.classpathOf(this.#project.moduleOf(path));
    const pays = this.#summariesPay() && this.#textsSearched > classCount / CLASSES_READ_IN_ONE_SEARCH;
    return pays || this.isWarm ? this.#deprecationFilterOf(path).names(release) : ANY_NAME;
  }

  filesUsing(names: readonly string[]): string[] {
    return this.#names.filesUsing(names);
  }

  filesExtending(simpleNames: readonly string[]): string[] {
    return this.#names.filesExtending(simpleNames);
  }

  filesDeclaring(name: string): string[] {
    return this.#names.filesDeclaring(name);
  }

  #deprecationTestFor(source: string, path: string): (name: string) => boolean {
    return this.#summariesPay() ? this.#deprecationFilterOf(path).in(source, path) : () => false;
  }

  /** Counts one more text whose names are asked about. */
  #summariesPay(): boolean {
    const { catalog } = this.#project;
    const cached = this.#textsSearched === 0 ? this.#cache('classes') : undefined;
    if (cached) catalog.useCache(new CachedClasses(cached));
    const beyondSmall = ++this.#textsSearched - SMALL_JOB;
    return catalog.knowsDeprecations || (beyondSmall > 0 && beyondSmall > catalog.fileCount / FILES_READ_IN_ONE_SEARCH);
  }

  /** An edited text gets a linker of its own, so that it does not change the answers for other files. */
  #namesOf(path: string, tree: SyntaxTree): FileNames {
    const { catalog } = this.#project;
    this.#keepWithinBudget();
    const known = catalog.file(path);
    if (known.language === tree.language && known.adopt(tree)) return this.#linkerOf(path).namesOf(path);
    const overlay = SourceFile.ofTree(path, catalog, tree);
    return new Linker(this.#project, this.#project.moduleOf(path), overlay).namesOf(path);
  }

  #linkerOf(path: string, otherRelease?: number): Linker {
    const module = this.#project.moduleOf(path);
    const release = otherRelease ?? module.release;
    let linkers = this.#linkers.get(module);
    if (!linkers) this.#linkers.set(module, (linkers = new Map<number, Linker>()));
    let linker = linkers.get(release);
    if (!linker) linkers.set(release, (linker = new Linker(this.#project, module, undefined, release)));
    return linker;
  }

  #deprecationFilterOf(path: string): DeprecationFilter {
    const module = this.#project.moduleOf(path);
    let filter = this.#deprecationFilters.get(module);
    if (!filter) this.#deprecationFilters.set(module, (filter = new DeprecationFilter(this.#project, module)));
    return filter;
  }

  #keepWithinBudget(): void {
    const { catalog } = this.#project;
    if (catalog.spent < MEMORY_BUDGET) return;
    catalog.forget();
    this.#linkers.clear();
    this.#deprecationFilters.clear();
  }
}

/** The modules of the build, and the compiled classes that each can see. */
export type Builds = Pick<Project, 'moduleOf' | 'entriesOf' | 'classpathOf'>;

export function buildsFor(settings: ProjectSettings): Builds {
  const { classpath, libraries = [] } = settings;
  const modules = new BuildModules(settings);
  const containers = new Containers(settings);
  const classpaths = new Map<BuildModule | number, Classpath>();
  const entriesOf = (module: BuildModule): readonly string[] =>
    classpath ? containers.withReferences(classpath) : module.jars();
  return {
    moduleOf: (path) => modules.of(path),
    entriesOf,
    classpathOf: (module) => {
      const key = classpath ? module.release : module;
      const known =
        classpaths.get(key) ?? new Classpath(() => [...entriesOf(module), ...libraries], module.release, containers);
      classpaths.set(key, known);
      return known;
    },
  };
}

/** `builds` may be those of another index, if no build file differs. */
export function createProjectIndex(settings: ProjectSettings, builds = buildsFor(settings)): ProjectIndex {
  const { sources, summaryCache = () => undefined, shared = UNSHARED } = settings;
  const catalog = new Catalog(settings.catalogSources ?? sources, shared.classes);
  const names = new NameIndex(sources, (stem) => catalog.filesNamed(stem), summaryCache, shared.words);
  const extensionClasses = once(() => extensionClassesOf(sources));
  return new Index(settings, { ...builds, catalog, extensionClasses }, names);
}
