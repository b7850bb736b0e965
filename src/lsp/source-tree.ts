import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { isFolder, isWithin } from '../runner/files/paths.js';
import { isSourceUnder, sourcesUnder } from '../runner/files/project-files.js';
import type { FolderWatcher } from './folder-watcher.js';

/** The source files of a project on the disk. Its folders are walked again only when a file may have come or gone. */
export class SourceTree {
  #paths: readonly string[] = [];
  #listed: ReadonlySet<string> = new Set();
  #isOutdated = true;

  constructor(
    private readonly root: string,
    private readonly watcher: FolderWatcher,
  ) {}

  /** Sorted. */
  paths(): readonly string[] {
    if (this.#isOutdated) {
      const found = existsSync(this.root) ? sourcesUnder(this.root, (folder) => this.watcher.add(folder)) : [];
      const listed = new Set(found);
      const isSame = listed.size === this.#listed.size && found.every((path) => this.#listed.has(path));
      if (!isSame) this.#paths = [...listed].sort();
      this.#listed = listed;
      this.#isOutdated = false;
    }
    return this.#paths;
  }

  /** Whether the command would pass over this file, as over one that git ignores. A file not yet saved is not. */
  leavesOut(path: string): boolean {
    this.paths();
    return !this.#listed.has(path) && existsSync(path);
  }

  /** Takes note of a change on the disk, and gives the paths that it may have affected: none if it bears on no source. */
  noteChange(path: string): string[] {
    if (this.watcher.has(path) || isFolder(path) || basename(path) === '.gitignore') {
      this.watcher.remove(path);
      this.#isOutdated = true;
      return [path, ...this.#paths.filter((source) => isWithin(path, source))];
    }
    if (!this.#listed.has(path) && !isSourceUnder(this.root, path)) return [];
    if (this.#listed.has(path) !== existsSync(path)) this.#isOutdated = true;
    return [path];
  }
}
