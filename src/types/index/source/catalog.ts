import { dirname, join } from 'node:path';
import type { SourceSet } from '../../../source/source-set.js';
import type { ModuleData } from '../declared.js';
import { type Census, deprecatingNamesIn, type ReadyCensus } from './census.js';
import { declaredPackage } from './java-phrases.js';
import { append, detached, folderOf, isNamedAfter, languageBy, Listing, stemOf } from './listing.js';
import { scanModule } from './module-scanner.js';
import { classNamesIn, nameKey } from './name-search.js';
import { type Shelf, SourceFile } from './source-file.js';

const ACCESSORS_SETTING = /^\s*lombok\.accessors\.(\w+)\s*\+?=\s*(\S+)/gm;
const STOP_BUBBLING = /^\s*config\.stopBubbling\s*=\s*true/im;
const BYTES_PER_NAME = 100;

/** The files of a folder by the classes they may declare, other than the one they are named after. */
type FolderNames = ReadonlyMap<string, readonly string[]>;

/** Finds the source files that declare a class, by file names first, and reads as few of them as it can. */
export class Catalog implements Shelf {
  /** An estimate of the memory held by what was read. */
  spent = 0;
  readonly #sources: SourceSet;
  #listing: Listing | undefined;
  #census: Census | undefined;
  #ready: ReadyCensus | undefined;
  #strayFolders: ReadonlyMap<string, readonly string[]> | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  readonly #files = new Map<string, SourceFile>();
  readonly #lombokAccessors = new Map<string, Readonly<Record<string, string>>>();
  readonly #packages = new Map<string, string>();
  readonly #namesInFolder = new Map<string, FolderNames>();

  constructor(sources: SourceSet) {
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

  forget(): void {
    this.#files.clear();
    this.#packages.clear();
    this.spent = 0;
  }

  file(path: string): SourceFile {
    let file = this.#files.get(path);
    if (!file) this.#files.set(path, (file = new SourceFile(path, this)));
    return file;
  }

  hasPackage(packageName: string): boolean {
    return this.#listed.foldersOf(packageName).length > 0;
  }

  /** The files named after the class that declare it, wherever they lie. */
  namesakes(packageName: string, name: string): string[] {
    const paths = this.#named(name);
    const inPlace = paths.filter((path) => isNamedAfter(packageName, folderOf(path)));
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
    const mayHoldIt = (folder: string): boolean =>
      reach === 'any' || (this.#listed.byFolder.get(folder) ?? []).some((path) => languageBy(path) !== 'java');
    const folders = this.#ready
      ? [...new Set(this.#ready.filesHiding(name).map(folderOf))].filter((folder) => isNamedAfter(packageName, folder))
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
    if (!this.#census) {
      const declared = new Set(this.#listed.byStem.keys());
      const deprecating = new Set<string>();
      const visit = (text: string, path: string): void => {
        for (const name of deprecatingNamesIn(text, path)) deprecating.add(detached(name));
      };
      for (const folder of this.#listed.byFolder.keys()) {
        for (const name of this.#search(folder, visit).keys()) declared.add(name);
      }
      this.#census = {
        declares: (name) => declared.has(name),
        deprecatesConstructorOf: (name) => deprecating.has(name),
        hasPackage: (name) => this.hasPackage(name),
      };
    }
    return this.#census;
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

  #named(name: string): readonly string[] {
    return this.#ready?.filesNamed(name) ?? this.#listed.byStem.get(name) ?? [];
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
    const candidatesIn = (folder: string): readonly string[] =>
      this.#ready?.filesHiding(name).filter((path) => folderOf(path) === folder) ??
      this.#namesIn(folder).get(nameKey(name)) ??
      [];
    return folders.flatMap(candidatesIn).filter((path) => this.#declares(path, packageName, name));
  }

  #namesIn(folder: string): FolderNames {
    return this.#namesInFolder.get(folder) ?? this.#search(folder);
  }

  /** `visit` gets to see each file of the folder while it is at hand. */
  #search(folder: string, visit?: (text: string, path: string) => void): FolderNames {
    const files = new Map<string, string[]>();
    for (const path of this.#listed.byFolder.get(folder) ?? []) {
      const text = this.#sources.bytes(path)?.toString('latin1') ?? '';
      const names = new Set(classNamesIn(text, languageBy(path)));
      names.delete(stemOf(path));
      for (const name of names) append(files, detached(name), path);
      visit?.(text, path);
    }
    this.#namesInFolder.set(folder, files);
    return files;
  }

  #findStrayFolders(): Map<string, string[]> {
    const strays = new Map<string, string[]>();
    for (const [folder, paths] of this.#listed.byFolder) {
      const sample = this.#packageOf(paths[0] ?? '');
      if (isNamedAfter(sample, folder)) continue;
      for (const packageName of new Set(paths.map((path) => this.#packageOf(path))))
        append(strays, packageName, folder);
    }
    return strays;
  }
}
