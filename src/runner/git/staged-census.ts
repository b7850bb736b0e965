import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { append } from '../../source/groups.js';
import { languageOf } from '../../syntax/language.js';
import { censusKeysOf, type FilesByKey } from '../../project/source/census.js';
import { detached } from '../../project/source/listing.js';
import type { ProjectFiles } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import { blobsOf } from './blobs.js';
import { CensusCache, type CensusSnapshot } from './census-cache.js';
import { type SortedRecord, SortedRecords } from './sorted-records.js';
import type { IndexedFile, StagedProject } from './staged-project.js';

/** About 200 files. In a smaller repository there is too little to save. */
const SMALLEST_CACHED_INDEX = 20_000;
/** Up to this many changed files are searched anew in each run, which is cheaper than writing the cache. */
const MOST_CHANGES = 40;
const NOTHING = new SortedRecords('');
/** The one key under which a file is kept that must be read in each run. */
const UNSETTLED = '?';

/** Whether its entry alone decides what the project has there, whatever happens on the disk. */
function isSettled({ isLink, isOptional }: IndexedFile): boolean {
  return !isLink && !isOptional;
}

/** The census of what is staged: a snapshot from the cache, and a search of the files that have changed since. */
class StagedCensus {
  /** The offsets of the snapshot's entries that hold no longer. */
  readonly #gone = new Set<number>();
  readonly #pathsByKey = new Map<string, string[]>();

  constructor(
    private readonly staged: StagedProject,
    private readonly files: ProjectFiles,
    private snapshot: CensusSnapshot,
  ) {}

  catchUp(cache: CensusCache): void {
    const { gone, added } = this.staged.entries.changesSince(this.snapshot.entries);
    const isRenewed = Math.max(gone.length, added.length) > MOST_CHANGES && cache.prepare();
    if (isRenewed) cache.write((this.snapshot = this.#renewed(gone, added)));
    else for (const { start } of gone) this.#gone.add(start);

    const unread = [...this.#keptWith(UNSETTLED), ...this.#sourcesAmong(isRenewed ? [] : added)].filter(
      ({ absolutePath }) => this.#counts(absolutePath),
    );
    for (const [file, bytes] of blobsOf(this.staged.repository, unread.filter(isSettled)))
      this.#enter(file.absolutePath, bytes);
    for (const { absolutePath } of unread.filter((file) => !isSettled(file) && existsSync(file.absolutePath)))
      this.#enter(absolutePath, orUndefined(() => this.files.peek(absolutePath)) ?? Buffer.alloc(0));
    for (const [path, bytes] of this.files.overlay) this.#enter(path, Buffer.from(bytes));
  }

  *filesWith(key: string): Generator<string> {
    yield* this.#pathsByKey.get(key) ?? [];
    for (const { absolutePath } of this.#keptWith(key)) if (this.#counts(absolutePath)) yield absolutePath;
  }

  *#keptWith(key: string): Generator<IndexedFile> {
    const { entries, keys } = this.snapshot;
    for (const { head } of keys.withKey(key)) {
      const entry = this.#gone.has(Number(head)) ? undefined : entries.at(Number(head));
      const file = entry && this.staged.fileOf(entry);
      if (file) yield file;
    }
  }

  /** Whether the project has this file as git's index has it. */
  #counts(path: string): boolean {
    return !this.files.overlay.has(path) && this.files.belongs(path);
  }

  #enter(path: string, bytes: Buffer): void {
    for (const key of this.#keysOf(bytes, path)) append(this.#pathsByKey, key, path);
  }

  #sourcesAmong(entries: readonly SortedRecord[]): IndexedFile[] {
    return entries.flatMap((entry) => (languageOf(entry.key) && this.staged.fileOf(entry)) ?? []);
  }

  #keysOf(bytes: Buffer, path: string): Set<string> {
    return censusKeysOf(orUndefined(() => this.files.searchable(bytes).toString('latin1')) ?? '', path);
  }

  #renewed(gone: readonly SortedRecord[], added: readonly SortedRecord[]): CensusSnapshot {
    const { entries } = this.staged;
    const without = (all: SortedRecords, some: readonly SortedRecord[]): number[] => {
      const left = new Set(some.map(({ start }) => start));
      return Array.from(all, ({ start }) => start).filter((start) => !left.has(start));
    };
    // The entries that stay are in the same order in both, which pairs each old offset with its new one.
    const now = without(entries, added);
    const moved = new Map(without(this.snapshot.entries, gone).map((start, index) => [start, now[index]]));
    const keys: Pick<SortedRecord, 'head' | 'key'>[] = [];
    for (const { head, key } of this.snapshot.keys) {
      const start = moved.get(Number(head));
      if (start !== undefined) keys.push({ head: String(start), key });
    }
    const sources = this.#sourcesAmong(added);
    for (const [{ start, absolutePath }, bytes] of blobsOf(this.staged.repository, sources.filter(isSettled)))
      for (const key of this.#keysOf(bytes, absolutePath)) keys.push({ head: String(start), key: detached(key) });
    for (const file of sources) if (!isSettled(file)) keys.push({ head: String(file.start), key: UNSETTLED });
    return { entries, keys: SortedRecords.of(keys) };
  }
}

/** Undefined where no cache is kept, as a census from scratch takes longer than all that it spares a hook. */
export function stagedCensus(staged: StagedProject, files: ProjectFiles, encoding = ''): FilesByKey | undefined {
  if (staged.entries.text.length < SMALLEST_CACHED_INDEX) return undefined;
  const cache = new CensusCache(join(staged.repository.gitFolder(), 'jvmshift', 'census'), encoding);
  const snapshot = cache.read() ?? (cache.prepare() ? { entries: NOTHING, keys: NOTHING } : undefined);
  if (!snapshot) return undefined;
  const census = new StagedCensus(staged, files, snapshot);
  census.catchUp(cache);
  return (key) => census.filesWith(key);
}
