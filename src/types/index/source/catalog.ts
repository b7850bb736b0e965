import { dirname, join, sep } from 'node:path';
import type { SourceSet } from '../../../source/source-set.js';
import type { ModuleData } from '../declared.js';
import { declaredPackage } from './java-phrases.js';
import { scanModule } from './module-scanner.js';
import { type Shelf, SourceFile } from './source-file.js';

/** It also matches nested classes and prose, so a hit only says which file is worth reading. */
const CLASS_NAME = /\b(?:class|interface|enum|record|trait)(?:\s|\/\*[^]*?\*\/|\/\/.*[\r\n])+(?=([\w$\x80-\xff]+))/g;
const ACCESSORS_SETTING = /^\s*lombok\.accessors\.(\w+)\s*\+?=\s*(\S+)/gm;
const STOP_BUBBLING = /^\s*config\.stopBubbling\s*=\s*true/im;
const BYTES_PER_NAME = 100;

interface Listing {
  /** By file name without its extension. */
  readonly byStem: ReadonlyMap<string, readonly string[]>;
  readonly byFolder: ReadonlyMap<string, readonly string[]>;
  /** By the folder's own name. */
  readonly folders: ReadonlyMap<string, readonly string[]>;
}

function append<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

function listingOf(paths: readonly string[]): Listing {
  const [byStem, byFolder, folders] = [
    new Map<string, string[]>(),
    new Map<string, string[]>(),
    new Map<string, string[]>(),
  ];
  let folder = '';
  let siblings: string[] | undefined;
  for (const path of paths) {
    const slash = path.lastIndexOf(sep);
    if (!siblings || slash !== folder.length || !path.startsWith(folder)) {
      folder = path.slice(0, slash);
      siblings = byFolder.get(folder);
      if (!siblings) {
        byFolder.set(folder, (siblings = []));
        append(folders, folder.slice(folder.lastIndexOf(sep) + 1), folder);
      }
    }
    siblings.push(path);
    const dot = path.lastIndexOf('.');
    if (dot > slash) append(byStem, path.slice(slash + 1, dot), path);
  }
  return { byStem, byFolder, folders };
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf(sep));
}

function isFolderOf(folder: string, packageName: string): boolean {
  return folder.endsWith(sep + packageName.replaceAll('.', sep));
}

/** Finds the source files that declare a class, by file names first, and reads as few of them as it can. */
export class Catalog implements Shelf {
  /** An estimate of the memory held by what was read. */
  spent = 0;
  readonly #sources: SourceSet;
  #listing: Listing | undefined;
  #strayFolders: ReadonlyMap<string, readonly string[]> | undefined;
  #modules: ReadonlyMap<string, ModuleData> | undefined;
  readonly #files = new Map<string, SourceFile>();
  readonly #lombokAccessors = new Map<string, Readonly<Record<string, string>>>();
  readonly #packages = new Map<string, string>();
  readonly #namesInFolder = new Map<string, ReadonlyMap<string, readonly string[]>>();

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
    this.#namesInFolder.clear();
    this.spent = 0;
  }

  file(path: string): SourceFile {
    let file = this.#files.get(path);
    if (!file) this.#files.set(path, (file = new SourceFile(path, this)));
    return file;
  }

  hasPackage(packageName: string): boolean {
    return this.#foldersOf(packageName).length > 0;
  }

  /** The files named after the class that declare it, wherever they lie. */
  namesakes(packageName: string, name: string): string[] {
    const paths = this.#listed.byStem.get(name) ?? [];
    const inPlace = paths.filter((path) => isFolderOf(folderOf(path), packageName));
    const found = inPlace.filter((path) => this.#declares(path, packageName, name));
    return found.length > 0
      ? found
      : paths.filter((path) => this.#isIn(path, packageName) && this.#declares(path, packageName, name));
  }

  /** The files beside `path` that declare the class, whatever they are called. */
  neighbours(packageName: string, name: string, path: string): string[] {
    return this.#declaringIn([folderOf(path)], packageName, name);
  }

  /** The files in the package's own folders that declare the class, whatever they are called. */
  inPackage(packageName: string, name: string): string[] {
    return this.#declaringIn(this.#foldersOf(packageName), packageName, name);
  }

  /** The same in folders that are not named after their package. Finding those reads one file of every folder. */
  strays(packageName: string, name: string): string[] {
    this.#strayFolders ??= this.#findStrayFolders();
    return this.#declaringIn(this.#strayFolders.get(packageName) ?? [], packageName, name);
  }

  module(name: string): ModuleData | undefined {
    this.#modules ??= new Map(
      (this.#listed.byStem.get('module-info') ?? []).flatMap((path) => scanModule(this.text(path) ?? '')),
    );
    return this.#modules.get(name);
  }

  get #listed(): Listing {
    return (this.#listing ??= listingOf(this.#sources.paths()));
  }

  #foldersOf(packageName: string): string[] {
    const folders = this.#listed.folders.get(packageName.slice(packageName.lastIndexOf('.') + 1)) ?? [];
    return folders.filter((folder) => isFolderOf(folder, packageName));
  }

  #packageOf(path: string): string {
    let packageName = this.#packages.get(path);
    if (packageName === undefined) {
      packageName = structuredClone(declaredPackage(this.text(path) ?? ''));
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
    const key = /^[\w$]*$/.test(name) ? name : '';
    return folders
      .flatMap((folder) => this.#namesIn(folder).get(key) ?? [])
      .filter((path) => this.#declares(path, packageName, name));
  }

  /** The files of a folder by the names they may declare. Names beyond ASCII depend on the encoding, and share ''. */
  #namesIn(folder: string): ReadonlyMap<string, readonly string[]> {
    const known = this.#namesInFolder.get(folder);
    if (known) return known;
    const names = new Map<string, string[]>();
    for (const path of this.#listed.byFolder.get(folder) ?? []) {
      const text = this.#sources.bytes(path)?.toString('latin1') ?? '';
      const found = new Set(
        Array.from(text.matchAll(CLASS_NAME), ([, name = '']) => (/[\x80-\xff]/.test(name) ? '' : name)),
      );
      for (const name of found) append(names, name, path);
    }
    const detached = new Map(structuredClone([...names.keys()]).map((name) => [name, names.get(name) ?? []]));
    this.#namesInFolder.set(folder, detached);
    this.spend(names.size * BYTES_PER_NAME);
    return detached;
  }

  #findStrayFolders(): Map<string, string[]> {
    const strays = new Map<string, string[]>();
    for (const [folder, paths] of this.#listed.byFolder) {
      const sample = this.#packageOf(paths[0] ?? '');
      if (sample && isFolderOf(folder, sample)) continue;
      for (const packageName of new Set(paths.map((path) => this.#packageOf(path))))
        append(strays, packageName, folder);
    }
    return strays;
  }
}
