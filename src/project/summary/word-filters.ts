import { digestOf } from '../../source/digest.js';
import type { SourceSet } from '../../source/source-set.js';
import { BITS_PER_WORD, type CachedPart, FileSummary, type TaskSharing } from './file-summary.js';
import { filterMayHave, probesOf } from './words.js';

const FILES_PER_BATCH = 64;
/** A project whose filters would take more gets smaller ones, which let more files through. */
const MEMORY_BUDGET = 96 * 1024 * 1024;
const TYPICAL_WORDS_PER_FILE = 550;
const DIGEST_BYTES = 20;
const LENGTH_BYTES = 4;

/** The filters of some files. The bytes start with a hash of the paths, and each filter with its length. */
interface Batch {
  readonly paths: readonly string[];
  readonly bytes: Buffer;
  /** The offset of each filter's length, and that of the end. */
  readonly bounds: readonly number[];
}

function digestOfPaths(paths: readonly string[]): Buffer {
  return Buffer.from(digestOf('sha1', paths.join('\0')), 'hex');
}

function packed(paths: readonly string[], filterOf: (path: string) => Buffer): Buffer {
  const parts = paths.map(filterOf).flatMap((filter) => {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(filter.length);
    return [length, filter];
  });
  return Buffer.concat([digestOfPaths(paths), ...parts]);
}

function batchOf(paths: readonly string[], bytes: Buffer): Batch {
  const bounds = [DIGEST_BYTES];
  for (let at = DIGEST_BYTES; at < bytes.length; bounds.push(at)) at += LENGTH_BYTES + bytes.readUInt32LE(at);
  return { paths, bytes, bounds };
}

/** The word filter of every file of the project. The threads of a job share both the work and the memory. */
export class WordFilters {
  readonly #batches: readonly Batch[];

  constructor(sources: SourceSet, cached: CachedPart | undefined, share: TaskSharing) {
    const all = sources.paths();
    const kept = new Map(cached?.entries());
    const bitsPerWord = Math.min(BITS_PER_WORD, (MEMORY_BUDGET * 8) / (all.length * TYPICAL_WORDS_PER_FILE));
    const filterOf = (path: string): Buffer => {
      const key = kept.get(path);
      return key === undefined ? new FileSummary(sources, path).words(bitsPerWord) : Buffer.from(key, 'base64');
    };
    const pathsOf = (task: number): string[] => all.slice(task * FILES_PER_BATCH, (task + 1) * FILES_PER_BATCH);
    const results = share(Math.ceil(all.length / FILES_PER_BATCH), (task) => packed(pathsOf(task), filterOf));
    this.#batches = Array.from(results, (bytes, task) => {
      const paths = pathsOf(task);
      // Threads list the project at different moments, between which a file may have come or gone.
      const fits = digestOfPaths(paths).equals(bytes.subarray(0, DIGEST_BYTES));
      return batchOf(paths, fits ? bytes : packed(paths, filterOf));
    });
  }

  /** The files that may have all the words, in the order of the project's paths. */
  filesWith(words: readonly string[]): string[] {
    const probes = probesOf(words);
    const found: string[] = [];
    for (const { paths, bytes, bounds } of this.#batches) {
      for (let file = 0; file < paths.length; file++) {
        const [start, end] = [(bounds[file] as number) + LENGTH_BYTES, bounds[file + 1] as number];
        if (filterMayHave(bytes, start, end, probes)) found.push(paths[file] as string);
      }
    }
    return found;
  }
}
