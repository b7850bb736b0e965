import { once } from '../source/once.js';
import type { SourceSet } from '../source/source-set.js';
import type { SyntaxTree } from '../syntax/tree.js';
import type { Construction, FileScope, ProjectIndex, ProjectSettings } from './contracts.js';
import type { ClassInfo } from './model/model.js';
import { Classpath, Containers } from './binary/classpath.js';
import { type BuildModule, BuildModules } from './build/modules.js';
import { constructionsIn } from './constructions.js';
import { CurrentNames } from './current-names.js';
import { OpenFile } from './file-scope.js';
import { FileNames } from './link/file-names.js';
import { Linker, type Project } from './link/linker.js';
import { Catalog } from './source/catalog.js';
import { ReadyCensus } from './source/census.js';
import { SourceFile } from './source/source-file.js';

/** Past this estimate everything that was read is forgotten, and read again as questions need it. */
const MEMORY_BUDGET = 24 * 1024 * 1024;
/** Resolving the names of one text reads some of the files. After enough texts, a census of all files is cheaper. */
const FILES_READ_IN_ONE_SEARCH = 200;
const SMALL_JOB = 20;

class Index implements ProjectIndex {
  readonly sources: SourceSet;
  readonly #project: Project;
  readonly #linkers = new Map<BuildModule, Linker>();
  readonly #classpaths = new Map<BuildModule | number, Classpath>();
  readonly #currentNames = new Map<BuildModule, CurrentNames>();
  #readyCensus: ProjectSettings['readyCensus'];
  #textsSearched = 0;

  constructor(settings: ProjectSettings) {
    const { sources, classpath, warn } = settings;
    const modules = new BuildModules(settings);
    const containers = new Containers(warn);
    this.sources = sources;
    this.#readyCensus = settings.readyCensus;
    this.#project = {
      catalog: new Catalog(sources, settings.teamwork),
      moduleOf: (path) => modules.of(path),
      classpathOf: (module) => {
        const key = classpath ? module.release : module;
        const known =
          this.#classpaths.get(key) ?? new Classpath(() => classpath ?? module.jars(), module.release, containers);
        this.#classpaths.set(key, known);
        return known;
      },
    };
  }

  releaseOf(path: string): number {
    return this.#project.moduleOf(path).release;
  }

  classNamed(name: string, from: string): ClassInfo | undefined {
    return this.#linkerOf(from).canonical(name, from);
  }

  open(tree: SyntaxTree, path: string): FileScope {
    return new OpenFile(this, tree, this.releaseOf(path), this.#namesOf(path, tree));
  }

  constructionsIn(source: string, path: string): Iterable<Construction> {
    this.#keepWithinBudget();
    const { catalog } = this.#project;
    const linker = this.#linkerOf(path);
    const test = once(() => this.#currentTestFor(source, path));
    const current = (name: string): boolean => test()(name);
    return constructionsIn(source, () => new FileNames(SourceFile.ofJava(path, catalog, source), linker), current);
  }

  filesUsing(names: readonly string[]): string[] {
    const ascii = names.map((name) => /[ -~]*/.exec(name)?.[0] ?? '');
    return this.sources.paths().filter((path) => {
      const bytes = this.sources.bytes(path);
      return !bytes || ascii.some((name) => bytes.includes(name));
    });
  }

  filesExtending(simpleNames: readonly string[]): string[] {
    return this.filesUsing(simpleNames);
  }

  filesDeclaring(name: string): string[] {
    return this.filesUsing([name]);
  }

  #currentTestFor(source: string, path: string): (name: string) => boolean {
    const { catalog } = this.#project;
    const ready = this.#readyCensus?.();
    this.#readyCensus = undefined;
    if (ready) catalog.adopt(new ReadyCensus(ready));
    const beyondSmall = ++this.#textsSearched - SMALL_JOB;
    const pays = catalog.hasCensus || (beyondSmall > 0 && beyondSmall > catalog.fileCount / FILES_READ_IN_ONE_SEARCH);
    return pays ? this.#currentNamesOf(path).in(source, path) : () => false;
  }

  /** A text that is not the project's gets a linker of its own, so that no other file's answers depend on it. */
  #namesOf(path: string, tree: SyntaxTree): FileNames {
    const { catalog } = this.#project;
    this.#keepWithinBudget();
    const known = catalog.file(path);
    if (known.language === tree.language && known.adopt(tree)) return this.#linkerOf(path).namesOf(path);
    const overlay = SourceFile.ofTree(path, catalog, tree);
    return new Linker(this.#project, this.#project.moduleOf(path), overlay).namesOf(path);
  }

  #linkerOf(path: string): Linker {
    const module = this.#project.moduleOf(path);
    let linker = this.#linkers.get(module);
    if (!linker) this.#linkers.set(module, (linker = new Linker(this.#project, module)));
    return linker;
  }

  #currentNamesOf(path: string): CurrentNames {
    const module = this.#project.moduleOf(path);
    let names = this.#currentNames.get(module);
    if (!names) this.#currentNames.set(module, (names = new CurrentNames(this.#project, module)));
    return names;
  }

  #keepWithinBudget(): void {
    const { catalog } = this.#project;
    if (catalog.spent < MEMORY_BUDGET) return;
    catalog.forget();
    this.#linkers.clear();
    this.#currentNames.clear();
  }
}

export function createProjectIndex(settings: ProjectSettings): ProjectIndex {
  return new Index(settings);
}
