import { dirname, join } from 'node:path';
import { append } from '../../source/groups.js';
import type { SourceSet } from '../../source/source-set.js';
import type { ModuleData } from '../declared.js';
import { alone, type Census, type ReadyCensus, type Teamwork } from './census.js';
import { FolderCensus } from './folder-census.js';
import { declaredPackage } from './java-phrases.js';
import { detached, folderOf, Listing, namedAfter } from './listing.js';
import { scanModule } from './module-scanner.js';
import { type Shelf, SourceFile } from './source-file.js';

const ACCESSORS_SETTING = /^\s*lombok\.accessors\.(\w+)\s*\+?=\s*(\S+)/gm;
const STOP_BUBBLING = /^\s*config\.stopBubbling\s*=\s*true/im;
const BYTES_PER_NAME = 100;

/** Finds the source files that declare a class, by file names first, and reads as few of them as it can. */
export class Catalog implements Shelf {
  /** An estimate of the memory held by what was read. */
  spent = 0;
  readonly #sources: SourceSet;
  readonly #teamwork: Teamwork;
  #listing: Listing | undefined;
  #folderCensus: FolderCensus | undefined;
  #census: Census | undefined;
  #ready: ReadyCensus | undefined;
  #strayFolders: ReadonlyMap<string, readonly string[]> | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  #files = new Map<string, SourceFile>();
  #earlierFiles = new Map<string, SourceFile>();
  readonly #lombokAccessors = new Map<string, Readonly<Record<string, string>>>();
  readonly #packages = new Map<string, string>();

  constructor(sources: SourceSet, teamwork = alone) {
    this.#teamwork = teamwork;
    this.#sources = sources;
  }

  text(path: string): string | undefined {
    return this.#sources.text(path);
  }

  spend(bytes: number): void {
    this.spent += bytes;
  }

  /** A lombok.config holds for its folder and those below, and the nearer one wins. */
  lombokAccessorsIn(folder: string): Readonly<Record<string, string>> {
    let settings = this.#lombokAccessors.get(folder);
    if (!settings) {
      const config = this.text(join(folder, 'lombok.config')) ?? '';
      const isTop = folder === this.#sources.root || dirname(folder) === folder || STOP_BUBBLING.test(config);
      const own = Array.from(config.matchAll(ACCESSORS_SETTING), ([, key = '', value = '']) => [key, value] as const);
      settings = { ...(isTop ? {} : this.lombokAccessorsIn(dirname(folder))), ...Object.fromEntries(own) };
      this.#lombokAccessors.set(folder, settings);
    }
    return settings;
  }

  /** The outlines that were in use stay until the next time, as most will be needed again. */
  forget(): void {
    this.#earlierFiles = new Map(Array.from(this.#files, ([path, file]) => [path, file.withOutlineOnly()]));
    this.#files = new Map();
    this.#packages.clear();
    this.spent = 0;
  }

  file(path: string): SourceFile {
    let file = this.#files.get(path);
    if (!file) this.#files.set(path, (file = this.#earlierFiles.get(path) ?? new SourceFile(path, this)));
    return file;
  }

  hasPackage(packageName: string): boolean {
    return this.#listed.foldersOf(packageName).length > 0;
  }

  /** Whether a file in such a folder is called after the first name, and the census has seen the others in it. */
  seemsToHave([name = '', ...members]: readonly string[], isHome: (folder: string) => boolean): boolean {
    const holdsMembers = (path: string): boolean =>
      members.every((member) => this.#hiding(member, folderOf(path)).includes(path));
    return this.#named(name).some((path) => isHome(folderOf(path)) && holdsMembers(path));
  }

  /** The files named after the class that declare it, wherever they lie. */
  namesakes(packageName: string, name: string): string[] {
    const paths = this.#named(name);
    if (paths.length === 0) return [];
    const isHome = namedAfter(packageName);
    const inPlace = paths.filter((path) => isHome(folderOf(path)));
    const found = inPlace.filter((path) => this.#declares(path, packageName, name));
    return found.length > 0
      ? found
      : paths.filter((path) => this.#isIn(path, packageName) && this.#declares(path, packageName, name));
  }

  /** The files beside `path` that declare the class, whatever they are called. */
  neighbours(packageName: string, name: string, path: string): string[] {
    const folder = folderOf(path);
    const namesakes = this.#named(name).filter((other) => folderOf(other) === folder);
    const found = namesakes.filter((other) => this.#declares(other, packageName, name));
    return found.length > 0 ? found : this.#declaringIn([folder], packageName, name);
  }

  /** The files in the package's own folders that declare the class, whatever they are called. */
  inPackage(packageName: string, name: string, reach: 'any' | 'public'): string[] {
    // JLS 7.6: a public class is in the file of its name. Only Groovy has others, so a folder of Java need not be read.
    const mayHoldIt = (folder: string): boolean => reach === 'any' || this.#listed.foldersWithGroovy.has(folder);
    const folders = this.#ready
      ? [...new Set(this.#ready.filesHiding(name).map(folderOf))].filter(namedAfter(packageName))
      : this.#listed.foldersOf(packageName);
    return this.#declaringIn(folders.filter(mayHoldIt), packageName, name);
  }

  /** The same in folders that are not named after their package. Finding those reads one file of every folder. */
  strays(packageName: string, name: string): string[] {
    this.#strayFolders ??= this.#findStrayFolders();
    return this.#declaringIn(this.#strayFolders.get(packageName) ?? [], packageName, name);
  }

  get fileCount(): number {
    return this.#sources.paths().length;
  }

  /** Takes a census that was made elsewhere, so that no folder need be searched. */
  adopt(census: ReadyCensus): void {
    this.#census = this.#ready = census;
  }

  get hasCensus(): boolean {
    return this.#census !== undefined;
  }

  /** This reads every file of the project, once. */
  get census(): Census {
    return (this.#census ??= this.#searched.complete(this.#teamwork));
  }

  module(name: string): ModuleData | undefined {
    this.#modules ??= new Map(
      (this.#listed.byStem.get('module-info') ?? []).flatMap((path) => scanModule(this.text(path) ?? '')),
    );
    return this.#modules.get(name);
  }

  get #listed(): Listing {
    return (this.#listing ??= new Listing(this.#sources.paths()));
  }

  get #searched(): FolderCensus {
    return (this.#folderCensus ??= new FolderCensus(this.#sources, this.#listed));
  }

  #named(name: string): readonly string[] {
    return this.#ready?.filesNamed(name) ?? this.#listed.byStem.get(name) ?? [];
  }

  #hiding(name: string, folder: string): readonly string[] {
    const ready = this.#ready?.filesHiding(name);
    return ready?.filter((path) => folderOf(path) === folder) ?? this.#searched.filesHiding(name, folder);
  }

  #packageOf(path: string): string {
    let packageName = this.#packages.get(path);
    if (packageName === undefined) {
      packageName = detached(declaredPackage(this.text(path) ?? ''));
      this.#packages.set(path, packageName);
      this.spend(BYTES_PER_NAME);
    }
    return packageName;
  }

  #isIn(path: string, packageName: string): boolean {
    return this.#packageOf(path) === packageName;
  }

  #declares(path: string, packageName: string, name: string): boolean {
    const file = this.file(path);
    return file.outline.packageName === packageName && file.declared(name) !== undefined;
  }

  #declaringIn(folders: readonly string[], packageName: string, name: string): string[] {
    return folders
      .flatMap((folder) => this.#hiding(name, folder))
      .filter((path) => this.#declares(path, packageName, name));
  }

  #findStrayFolders(): Map<string, string[]> {
    const strays = new Map<string, string[]>();
    for (const [folder, paths] of this.#listed.byFolder) {
      const sample = this.#packageOf(paths[0] ?? '');
      if (namedAfter(sample)(folder)) continue;
      for (const packageName of new Set(paths.map((path) => this.#packageOf(path))))
        append(strays, packageName, folder);
    }
    return strays;
  }
}
