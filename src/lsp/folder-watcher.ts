import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { isFolder, isWithin } from '../runner/files/paths.js';
import { codeOf, messageOf } from '../source/errors.js';

/**
 * Reports the entries of some folders that are changed, created or deleted. Many editors report no such changes, and
 * the usual libraries take a watch for each file, of which a large project has more than Linux allows.
 */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  #hasFailed = false;

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly warn: (message: string) => void,
  ) {}

  has(folder: string): boolean {
    return this.#watchers.has(folder);
  }

  add(folder: string): void {
    if (this.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        const path = join(folder, name ?? '');
        // Windows also reports a folder as changed when a file in it is.
        if (event === 'rename' || !isFolder(path)) this.onChange(path);
      });
      watcher.on('error', () => this.remove(folder));
      this.#watchers.set(folder, watcher);
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || this.#hasFailed) return;
      this.#hasFailed = true;
      this.warn(`changes outside the editor may be missed, as ${folder} cannot be watched: ${messageOf(error)}`);
    }
  }

  /** Stops watching a folder and those in it. A watch ends with its folder, even if another takes the name. */
  remove(top: string): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isWithin(top, folder)) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }
}
