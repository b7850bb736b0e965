import { dirname, join } from 'node:path';
import { append } from '../source/groups.js';
import type { SourceSet } from '../source/source-set.js';
import type { ModuleData } from './declared.js';
import type { CachedClasses } from './summary/cached-classes.js';
import { type DeprecatedKind, deprecationKey, type TaskSharing, UNSHARED } from './summary/file-summary.js';
import { FolderSearch } from './summary/folder-search.js';
import { declaredPackage } from './source/java-phrases.js';
import { detached, folderOf, Listing, namedAfter } from './source/listing.js';
import { scanModule } from './source/module-scanner.js';
import { type SourceHost, SourceFile } from './source/source-file.js';

const LOMBOK_SETTING = /^\s*lombok\.([\w.]+)\s*\+?=[ \t]*(.*\S)/gm;
const STOP_BUBBLING = /^\s*config\.stopBubbling\s*=\s*true/im;
const BYTES_PER_NAME = 100;

/** A catalog of another version of the project. What it has read of the files that do not differ still holds. */
export interface EarlierCatalog {
  readonly catalog: Catalog;
  readonly differs: (path: string) => boolean;
  /** Searches the present version of the files that differ. */
  readonly search: FolderSearch;
  /** Of all present files. */
  readonly listing: Listing;
}

/** Finds the source files that declare a class, by file names first, and reads as few of them as it can. */
export class Catalog implements SourceHost {
  #spent = 0;
  readonly #sources: SourceSet;
  readonly #share: TaskSharing;
  readonly #earlier: EarlierCatalog | undefined;
  #listing: Listing | undefined;
  #folderSearch: FolderSearch | undefined;
  #deprecations: ReadonlySet<string> | undefined;
  #cached: CachedClasses | undefined;
  #misplacedFolders: ReadonlyMap<string, readonly string[]> | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  #files = new Map<string, SourceFile>();
  #earlierFiles = new Map<string, SourceFile>();
  readonly #lombokSettings = new Map<string, Readonly<Record<string, string>>>();
  readonly #packages = new Map<string, string>();

  constructor(sources: SourceSet, share = UNSHARED.classes, earlier?: EarlierCatalog) {
    this.#share = share;
    this.#sources = sources;
    this.#earlier = earlier;
    this.#listing = earlier?.listing;
    this.#folderSearch = earlier?.search;
  }

  text(path: string): string | undefined {
    return this.#sources.text(path);
  }

  /** An estimate of the memory held by what was read. */
  get spent(): number {
    return this.#spent + (this.#earlier?.catalog.spent ?? 0);
  }

  spend(bytes: number): void {
    this.#spent += bytes;
  }

  /** A lombok.config holds for its folder and those below, and the nearer one wins. */
  lombokSettingsIn(folder: string): Readonly<Record<string, string>> {
    let settings = this.#lombokSettings.get(folder);
    if (!settings) {
      const config = this.text(join(folder, 'lombok.config')) ?? '';
      const isTop = folder === this.#sources.root || dirname(folder) === folder || STOP_BUBBLING.test(config);
      const own = Array.from(config.matchAll(LOMBOK_SETTING), ([, key = '', value = '']) => [key, value] as const);
      settings = { ...(isTop ? {} : this.lombokSettingsIn(dirname(folder))), ...Object.fromEntries(own) };
      this.#lombokSettings.set(folder, settings);
    }
    return settings;
  }

  /** Frees what was read. The outlines used since the last call are kept, as most will be needed again. */
  forget(): void {
    this.#earlierFiles = new Map(Array.from(this.#files, ([path, file]) => [path, file.withOutlineOnly()]));
    this.#files = new Map();
    this.#packages.clear();
    this.#spent = 0;
    this.#earlier?.catalog.forget();
  }

  file(path: string): SourceFile {
    let file = this.#earlierFor(path)?.file(path) ?? this.#files.get(path);
    if (!file) this.#files.set(path, (file = this.#earlierFiles.get(path) ?? new SourceFile(path, this)));
    return file;
  }

  hasPackage(packageName: string): boolean {
    return this.#listed.foldersOf(packageName).length > 0;
  }

  /** Whether a file in a folder of the package says that it is in that package. `hasPackage` reads no file. */
  declaresPackage(packageName: string): boolean {
    const paths = this.#listed.foldersOf(packageName).flatMap((folder) => this.#listed.byFolder.get(folder) ?? []);
    return paths.some((path) => this.#isIn(path, packageName));
  }

  /** Whether such a folder has a file named after the first class, whose summary lists the others. Nothing is scanned. */
  seemsToHave([name = '', ...members]: readonly string[], isPackageFolder: (folder: string) => boolean): boolean {
    const holdsMembers = (path: string): boolean =>
      members.every((member) => this.#otherFilesDeclaring(member, folderOf(path)).includes(path));
    return this.filesNamed(name).some((path) => isPackageFolder(folderOf(path)) && holdsMembers(path));
  }

  /** The files in any folder that are named after the class and declare it. */
  namedAfterClass(packageName: string, name: string): string[] {
    const paths = this.filesNamed(name);
    if (paths.length === 0) return [];
    const isPackageFolder = namedAfter(packageName);
    const inPlace = paths.filter((path) => isPackageFolder(folderOf(path)));
    const found = inPlace.filter((path) => this.#declares(path, packageName, name));
    return found.length > 0
      ? found
      : paths.filter((path) => this.#isIn(path, packageName) && this.#declares(path, packageName, name));
  }

  /** The files beside `path` that declare the class, whatever their names. */
  inSameFolder(packageName: string, name: string, path: string): string[] {
    const folder = folderOf(path);
    const sameName = this.filesNamed(name).filter((other) => folderOf(other) === folder);
    const found = sameName.filter((other) => this.#declares(other, packageName, name));
    return found.length > 0 ? found : this.#declaringIn([folder], packageName, name);
  }

  /** The files in the package's own folders that declare the class, whatever their names. */
  inPackage(packageName: string, name: string, reach: 'any' | 'public'): string[] {
    // JLS 7.6: a public Java class is in the file of its name, so only folders with Groovy files need be searched.
    const mayHoldIt = (folder: string): boolean => reach === 'any' || this.#listed.foldersWithGroovy.has(folder);
    const folders = this.#cached
      ? [...new Set(this.#cached.otherFilesDeclaring(name).map(folderOf))].filter(namedAfter(packageName))
      : this.#listed.foldersOf(packageName);
    return this.#declaringIn(folders.filter(mayHoldIt), packageName, name);
  }

  /**
   * Like `inPackage`, for folders that are not named after their package. Finding those reads one file of each folder.
   */
  inMisplacedFolders(packageName: string, name: string): string[] {
    this.#misplacedFolders ??= this.#findMisplacedFolders();
    return this.#declaringIn(this.#misplacedFolders.get(packageName) ?? [], packageName, name);
  }

  get fileCount(): number {
    return this.#sources.paths().length;
  }

  /** From now on classes are looked up there, and no folder is searched. */
  useCache(cached: CachedClasses): void {
    this.#cached = cached;
  }

  /** Whether `isDeprecated` can answer without reading the project. */
  get knowsDeprecations(): boolean {
    if (this.#earlier) return this.#earlier.catalog.knowsDeprecations;
    return this.#cached !== undefined || this.#deprecations !== undefined;
  }

  /** Whether some file may have a deprecated class, or member, of this name. Without a cache, the first call reads every file. */
  isDeprecated(kind: DeprecatedKind, name: string): boolean {
    const keys = this.#cached ?? (this.#deprecations ??= this.#searched.deprecations(this.#share));
    return keys.has(deprecationKey(kind, name)) || (this.#earlier?.catalog.isDeprecated(kind, name) ?? false);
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

  get #searched(): FolderSearch {
    return (this.#folderSearch ??= new FolderSearch(this.#sources, this.#listed));
  }

  /** The files that have this name, apart from the extension. */
  filesNamed(name: string): readonly string[] {
    return this.#cached?.filesNamed(name) ?? this.#listed.byStem.get(name) ?? [];
  }

  #earlierFor(path: string): Catalog | undefined {
    return this.#earlier?.differs(path) ? undefined : this.#earlier?.catalog;
  }

  #otherFilesDeclaring(name: string, folder: string): readonly string[] {
    if (this.#earlier) {
      const { catalog, differs, search } = this.#earlier;
      const unchanged = catalog.#otherFilesDeclaring(name, folder).filter((path) => !differs(path));
      return [...unchanged, ...search.otherFilesDeclaring(name, folder)].sort();
    }
    const cached = this.#cached?.otherFilesDeclaring(name);
    return cached?.filter((path) => folderOf(path) === folder) ?? this.#searched.otherFilesDeclaring(name, folder);
  }

  #packageOf(path: string): string {
    const earlier = this.#earlierFor(path);
    if (earlier) return earlier.#packageOf(path);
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
      .flatMap((folder) => this.#otherFilesDeclaring(name, folder))
      .filter((path) => this.#declares(path, packageName, name));
  }

  #findMisplacedFolders(): Map<string, string[]> {
    const misplaced = new Map<string, string[]>();
    for (const [folder, paths] of this.#listed.byFolder) {
      const sample = this.#packageOf(paths[0] ?? '');
      if (namedAfter(sample)(folder)) continue;
      for (const packageName of new Set(paths.map((path) => this.#packageOf(path))))
        append(misplaced, packageName, folder);
    }
    return misplaced;
  }
}
