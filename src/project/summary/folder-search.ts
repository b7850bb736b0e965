import { append } from '../../source/groups.js';
import type { SourceSet } from '../../source/source-set.js';
import { detached, type Listing, stemOf } from '../source/listing.js';
import { FileSummary, type TaskSharing } from './file-summary.js';
import { nameKey } from '../source/name-search.js';

/** What the summaries of one folder's files say about classes. It is plain data, as it may come from another thread. */
interface FolderClasses {
  readonly folder: string;
  /** By the name of a file, the classes that it may declare other than the one it is named after. */
  readonly others: (readonly [fileName: string, names: string[]])[];
  readonly deprecations: string[];
}

/** Searches the project's files for the names of classes: a folder at a time as questions need it, or all at once. */
export class FolderSearch {
  readonly #byFolder = new Map<string, ReadonlyMap<string, readonly string[]>>();

  constructor(
    private readonly sources: SourceSet,
    private readonly listing: Listing,
  ) {}

  /** The files of a folder that may declare the class although they have another name. */
  otherFilesDeclaring(name: string, folder: string): readonly string[] {
    return (this.#byFolder.get(folder) ?? this.#keep(this.#search(folder, 'classes'))).get(nameKey(name)) ?? [];
  }

  /** Every `deprecationKey`. This reads every file of the project, or this thread's share of them. */
  deprecations(share: TaskSharing): Set<string> {
    const folders = [...this.listing.byFolder.keys()];
    const keys = new Set<string>();
    const solve = (task: number): Buffer =>
      Buffer.from(JSON.stringify(this.#search(folders[task] ?? '', 'deprecations too')));
    let index = 0;
    for (const result of share(folders.length, solve)) {
      const [folder, given] = [folders[index++] ?? '', JSON.parse(result.toString()) as FolderClasses];
      // Threads list the project at different moments, between which a folder may have come or gone.
      const classes = given.folder === folder ? given : this.#search(folder, 'deprecations too');
      this.#keep(classes);
      for (const key of classes.deprecations) keys.add(key);
    }
    return keys;
  }

  #search(folder: string, wanted: 'classes' | 'deprecations too'): FolderClasses {
    const classes: FolderClasses = { folder, others: [], deprecations: [] };
    for (const path of this.listing.byFolder.get(folder) ?? []) {
      const summary = new FileSummary(this.sources, path);
      const names = new Set(summary.classNames());
      names.delete(stemOf(path));
      if (names.size > 0) classes.others.push([path.slice(folder.length), Array.from(names, detached)]);
      if (wanted === 'classes') continue;
      for (const key of new Set(summary.deprecations())) classes.deprecations.push(detached(key));
    }
    return classes;
  }

  #keep({ folder, others }: FolderClasses): ReadonlyMap<string, readonly string[]> {
    const files = new Map<string, string[]>();
    for (const [fileName, names] of others) {
      const path = folder + fileName;
      for (const name of names) append(files, name, path);
    }
    this.#byFolder.set(folder, files);
    return files;
  }
}
