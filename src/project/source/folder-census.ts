import { append } from '../../source/groups.js';
import type { SourceSet } from '../../source/source-set.js';
import { type Census, deprecatingNamesIn, type Teamwork } from './census.js';
import { detached, languageBy, type Listing, stemOf } from './listing.js';
import { classNamesIn, nameKey } from './name-search.js';

/** What a search of one folder has found. It is plain data, as it may come from another thread. */
interface Findings {
  readonly folder: string;
  /** By the name of a file, the classes that it may declare other than the one it is named after. */
  readonly hidden: (readonly [fileName: string, names: string[]])[];
  readonly deprecating: string[];
}

/** Searches the project's files for the names of classes: a folder at a time as questions need it, or all at once. */
export class FolderCensus {
  readonly #byFolder = new Map<string, ReadonlyMap<string, readonly string[]>>();

  constructor(
    private readonly sources: SourceSet,
    private readonly listing: Listing,
  ) {}

  /** The files of a folder that may declare the class although they are called otherwise. */
  filesHiding(name: string, folder: string): readonly string[] {
    return (this.#byFolder.get(folder) ?? this.#keep(this.#search(folder))).get(nameKey(name)) ?? [];
  }

  /** This reads every file of the project, or this thread's share of them. */
  complete(teamwork: Teamwork): Census {
    const folders = [...this.listing.byFolder.keys()];
    const deprecating = new Set<string>();
    let index = 0;
    for (const answer of teamwork(folders.length, (task) => JSON.stringify(this.#search(folders[task] ?? '')))) {
      const [folder, given] = [folders[index++] ?? '', JSON.parse(answer) as Findings];
      // Threads list the project at different moments, between which a folder may have come or gone.
      const findings = given.folder === folder ? given : this.#search(folder);
      this.#keep(findings);
      for (const name of findings.deprecating) deprecating.add(name);
    }
    return { deprecatesConstructorOf: (name) => deprecating.has(name) };
  }

  #search(folder: string): Findings {
    const findings: Findings = { folder, hidden: [], deprecating: [] };
    for (const path of this.listing.byFolder.get(folder) ?? []) {
      const text = this.sources.bytes(path)?.toString('latin1') ?? '';
      const names = new Set(classNamesIn(text, languageBy(path)));
      names.delete(stemOf(path));
      if (names.size > 0) findings.hidden.push([path.slice(folder.length), Array.from(names, detached)]);
      for (const name of deprecatingNamesIn(text, path)) findings.deprecating.push(detached(name));
    }
    return findings;
  }

  #keep({ folder, hidden }: Findings): ReadonlyMap<string, readonly string[]> {
    const files = new Map<string, string[]>();
    for (const [fileName, names] of hidden) {
      const path = folder + fileName;
      for (const name of names) append(files, name, path);
    }
    this.#byFolder.set(folder, files);
    return files;
  }
}
