import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { AnswerStore } from '../../project/kept-answers.js';
import { digestOf } from '../../source/digest.js';
import { orUndefined } from '../files/read.js';
import { CacheFile } from './cache-file.js';

const MOST_BYTES = 64 * 1024 * 1024;
const MOST_ENTRIES = 2000;
const LARGEST_ENTRY = MOST_BYTES / 4;
/** Listing the folder for each of many small entries would take longer than writing them. */
const BYTES_BETWEEN_TRIMS = 1024 * 1024;

/** The part of the cache that has a file for each key. Once it is full, the entries that were written first go. */
export class Entries {
  readonly #folder: string;
  #writtenSinceTrim = BYTES_BETWEEN_TRIMS;

  constructor(cacheFolder: string) {
    this.#folder = join(cacheFolder, 'entries');
  }

  read(key: string): Buffer | undefined {
    return this.#fileOf(key).read();
  }

  write(key: string, body: Buffer): void {
    if (body.length > LARGEST_ENTRY) return;
    this.#fileOf(key).write(body);
    this.#writtenSinceTrim += body.length;
    if (this.#writtenSinceTrim < BYTES_BETWEEN_TRIMS) return;
    this.#writtenSinceTrim = 0;
    orUndefined(() => this.#trim());
  }

  /** For the answers about the build of the project at `root`. */
  answersFor(root: string): AnswerStore {
    return {
      read: (question) => JSON.parse(this.read(`${root}\n${question}`)?.toString() ?? 'null') ?? undefined,
      write: (question, value) => this.write(`${root}\n${question}`, Buffer.from(JSON.stringify(value))),
    };
  }

  #fileOf(key: string): CacheFile {
    return new CacheFile(join(this.#folder, digestOf('sha1', key)), key);
  }

  #trim(): void {
    const files = readdirSync(this.#folder).flatMap((name) => {
      const path = join(this.#folder, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? { path, size: stats.size, time: stats.mtimeMs } : [];
    });
    let bytes = 0;
    for (const [index, { path, size }] of files.sort((a, b) => b.time - a.time).entries()) {
      bytes += size;
      if (bytes > MOST_BYTES || index >= MOST_ENTRIES) rmSync(path, { force: true });
    }
  }
}
