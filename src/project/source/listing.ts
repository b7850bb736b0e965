import { sep } from 'node:path';
import { append } from '../../source/groups.js';
import type { Language } from '../../syntax/language.js';
import { simpleNameOf } from '../../syntax/names.js';

/** Copies a substring that is to be kept, as V8 would keep alive the whole text that it was cut from. */
export function detached(substring: string): string {
  return Buffer.from(substring).toString();
}

export function languageBy(path: string): Language {
  return path.endsWith('.java') ? 'java' : 'groovy';
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf(sep));
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  const [slash, dot] = [path.lastIndexOf(sep), path.lastIndexOf('.')];
  return path.slice(slash + 1, dot > slash ? dot : undefined);
}

/** Tells whether a folder is named after the package. */
export function namedAfter(packageName: string): (folder: string) => boolean {
  const ending = sep + packageName.replaceAll('.', sep);
  return (folder) => packageName !== '' && folder.endsWith(ending);
}

/** The project's files by name and by folder. No file is read for it. */
export class Listing {
  readonly byStem = new Map<string, string[]>();
  readonly byFolder = new Map<string, string[]>();
  readonly foldersWithGroovy = new Set<string>();
  readonly #foldersByName = new Map<string, string[]>();
  readonly #foldersByPackage = new Map<string, readonly string[]>();

  constructor(paths: readonly string[]) {
    let folder = '';
    let siblings: string[] | undefined;
    for (const path of paths) {
      if (!siblings || path.lastIndexOf(sep) !== folder.length || !path.startsWith(folder)) {
        folder = folderOf(path);
        siblings = this.byFolder.get(folder) ?? this.#addFolder(folder);
      }
      siblings.push(path);
      if (languageBy(path) === 'groovy') this.foldersWithGroovy.add(folder);
      append(this.byStem, stemOf(path), path);
    }
  }

  has(path: string): boolean {
    return this.byStem.get(stemOf(path))?.includes(path) ?? false;
  }

  /** The folders that are named after a package. */
  foldersOf(packageName: string): readonly string[] {
    let folders = this.#foldersByPackage.get(packageName);
    if (!folders) {
      const candidates = this.#foldersByName.get(simpleNameOf(packageName)) ?? [];
      folders = candidates.filter(namedAfter(packageName));
      this.#foldersByPackage.set(detached(packageName), folders);
    }
    return folders;
  }

  #addFolder(folder: string): string[] {
    const paths: string[] = [];
    this.byFolder.set(folder, paths);
    append(this.#foldersByName, folder.slice(folder.lastIndexOf(sep) + 1), folder);
    return paths;
  }
}
