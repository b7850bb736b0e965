import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { detached } from '../../project/source/listing.js';
import { type CachedPart, FileSummary, type SummaryPart } from '../../project/summary/file-summary.js';
import { decode } from '../../source/encoding.js';
import { append } from '../../source/groups.js';
import { languageOf } from '../../syntax/language.js';
import type { ProjectFiles } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import { blobsOf } from '../git/blobs.js';
import { type SortedRecord, SortedRecords } from '../git/sorted-records.js';
import type { IndexedFile, StagedProject } from '../git/staged-project.js';
import { CacheFile } from './cache-file.js';
import { readSnapshot, type Snapshot, writeSnapshot } from './snapshot-file.js';

/** About 200 files. In a smaller repository there is too little to save. */
const SMALLEST_CACHED_INDEX = 20_000;
/** Up to this many changed files are summarized anew in each run, which is cheaper than writing the cache. */
const MOST_CHANGES = 40;
/** The file in which version 0.1 kept its cache. */
const FORMER_CACHE = 'census';
const NOTHING = new SortedRecords('');
/** The only key of a file that must be read in each run. */
const UNCACHEABLE = '?';

/** Whether git's entry alone decides the file's content. For a link or a skipped file, the disk has a say. */
function isCacheable({ isLink, isOptional }: IndexedFile): boolean {
  return !isLink && !isOptional;
}

/** A part of the staged files' summaries: a snapshot from the cache, and the files that have changed since. */
class StagedPart implements CachedPart {
  /** The offsets of the snapshot's entries that are out of date. */
  readonly #gone = new Set<number>();
  readonly #pathsByKey = new Map<string, string[]>();

  constructor(
    private readonly staged: StagedProject,
    private readonly files: ProjectFiles,
    private readonly keysOf: (path: string, bytes: Buffer | undefined) => Iterable<string>,
    private snapshot: Snapshot,
  ) {}

  catchUp(cache: CacheFile): void {
    const { gone, added } = this.staged.entries.changesSince(this.snapshot.entries);
    const isRenewed = Math.max(gone.length, added.length) > MOST_CHANGES && cache.prepare();
    if (isRenewed) writeSnapshot(cache, (this.snapshot = this.#renewed(gone, added)));
    else for (const { start } of gone) this.#gone.add(start);

    const unread = [...this.#keptWith(UNCACHEABLE), ...this.#sourcesAmong(isRenewed ? [] : added)].filter(
      ({ absolutePath }) => this.#counts(absolutePath),
    );
    for (const [file, bytes] of blobsOf(this.staged.repository, unread.filter(isCacheable)))
      this.#enter(file.absolutePath, bytes);
    for (const { absolutePath } of unread.filter((file) => !isCacheable(file) && existsSync(file.absolutePath)))
      this.#enter(
        absolutePath,
        orUndefined(() => this.files.peek(absolutePath)),
      );
    for (const [path, bytes] of this.files.overlay) this.#enter(path, Buffer.from(bytes));
  }

  *filesWith(key: string): Generator<string> {
    yield* this.#pathsByKey.get(key) ?? [];
    for (const { absolutePath } of this.#keptWith(key)) if (this.#counts(absolutePath)) yield absolutePath;
  }

  *entries(): Generator<[path: string, key: string]> {
    for (const [key, paths] of this.#pathsByKey) for (const path of paths) yield [path, key];
    for (const { head, key } of this.snapshot.keys) {
      const file = key === UNCACHEABLE ? undefined : this.#keptAt(head);
      if (file && this.#counts(file.absolutePath)) yield [file.absolutePath, key];
    }
  }

  *#keptWith(key: string): Generator<IndexedFile> {
    for (const { head } of this.snapshot.keys.withKey(key)) {
      const file = this.#keptAt(head);
      if (file) yield file;
    }
  }

  #keptAt(head: string): IndexedFile | undefined {
    const entry = this.#gone.has(Number(head)) ? undefined : this.snapshot.entries.at(Number(head));
    return entry && this.staged.fileOf(entry);
  }

  /** Whether the project has this file as git's index has it. */
  #counts(path: string): boolean {
    return !this.files.overlay.has(path) && this.files.belongs(path);
  }

  #enter(path: string, bytes: Buffer | undefined): void {
    for (const key of this.keysOf(path, bytes)) append(this.#pathsByKey, key, path);
  }

  #sourcesAmong(entries: readonly SortedRecord[]): IndexedFile[] {
    return entries.flatMap((entry) => (languageOf(entry.key) && this.staged.fileOf(entry)) ?? []);
  }

  #renewed(gone: readonly SortedRecord[], added: readonly SortedRecord[]): Snapshot {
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
    for (const [{ start, absolutePath }, bytes] of blobsOf(this.staged.repository, sources.filter(isCacheable)))
      for (const key of this.keysOf(absolutePath, bytes)) keys.push({ head: String(start), key: detached(key) });
    for (const file of sources) if (!isCacheable(file)) keys.push({ head: String(file.start), key: UNCACHEABLE });
    return { entries, keys: SortedRecords.of(keys) };
  }
}

/** Undefined where no cache is kept, as summarizing every file takes longer than all that it spares a hook. */
export function stagedSummaries(
  part: SummaryPart,
  staged: StagedProject,
  files: ProjectFiles,
  folder: string,
  encoding: string | undefined,
): CachedPart | undefined {
  if (staged.entries.text.length < SMALLEST_CACHED_INDEX) return undefined;
  const cache = new CacheFile(join(folder, `summaries.${part}`), encoding ?? '');
  const snapshot = readSnapshot(cache);
  if (!snapshot) {
    if (!cache.prepare()) return undefined;
    orUndefined(() => rmSync(join(folder, FORMER_CACHE), { force: true }));
  }
  const keysOf = (path: string, bytes: Buffer | undefined): Iterable<string> => {
    const content = {
      bytes: () => bytes && orUndefined(() => files.searchable(path, bytes)),
      text: () => bytes && orUndefined(() => decode(bytes, files.encodingOf(path)).text),
    };
    return new FileSummary(content, path).keysOf(part);
  };
  const summaries = new StagedPart(staged, files, keysOf, snapshot ?? { entries: NOTHING, keys: NOTHING });
  summaries.catchUp(cache);
  return summaries;
}
