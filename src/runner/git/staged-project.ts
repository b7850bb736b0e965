import { join, sep } from 'node:path';
import { relativePath } from '../files/paths.js';
import { blobsOf, type TrackedFile } from './blobs.js';
import type { Repository } from './repository.js';
import { type SortedRecord, SortedRecords } from './sorted-records.js';
import { isFileMode } from './staged.js';

export interface IndexedFile extends TrackedFile {
  /** The offset of its record in `entries`. */
  readonly start: number;
  /** The content of a link's target is not in the index, so it is read from the disk. */
  readonly isLink: boolean;
}

/** The project as the next commit will hold it, so that types too are judged by what is staged. */
export class StagedProject {
  readonly #prefix: string;
  #entries: SortedRecords | undefined;

  constructor(readonly repository: Repository) {
    this.#prefix = join(repository.top, sep);
  }

  /** Git's index. A key is a path from the top, with one character for each of its bytes, as git sorts by those. */
  get entries(): SortedRecords {
    this.#entries ??= new SortedRecords(this.repository.run(['ls-files', '-t', '-s', '-z']).toString('latin1'));
    return this.#entries;
  }

  /** The absolute paths of all entries. */
  tracked(): string[] {
    return Array.from(this.entries, ({ key }) => this.#absolute(fromBytes(key)));
  }

  /** Undefined for a submodule. */
  fileOf({ head, key, start }: SortedRecord): IndexedFile | undefined {
    const [tag, mode = '', id = ''] = head.split(' ');
    const isLink = mode === '120000';
    if (!isLink && !isFileMode(mode)) return undefined;
    return { absolutePath: this.#absolute(fromBytes(key)), id, isOptional: tag === 'S', isLink, start };
  }

  fileAt(path: string): IndexedFile | undefined {
    const [entry] = this.entries.withKey(toBytes(relativePath(this.repository.top, path)));
    return entry && this.fileOf(entry);
  }

  /** Valid until the next file is read. Undefined for a file of which the index holds no bytes. */
  bytesAt(path: string): Buffer | undefined {
    const file = this.fileAt(path);
    const [found] = file && !file.isLink ? blobsOf(this.repository, [file]) : [];
    return found?.[1];
  }

  #absolute(name: string): string {
    return this.#prefix + (sep === '/' ? name : name.replaceAll('/', sep));
  }
}

const BEYOND_ASCII = /[\x80-\uffff]/;

function fromBytes(text: string): string {
  return BEYOND_ASCII.test(text) ? Buffer.from(text, 'latin1').toString() : text;
}

function toBytes(text: string): string {
  return BEYOND_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
}
