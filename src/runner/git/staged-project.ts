import { join, sep } from 'node:path';
import { hasDotGit, isLinkedWorktree } from '../files/git-location.js';
import { isWithin, relativePath } from '../files/paths.js';
import { orUndefined } from '../files/read.js';
import { blobsOf, type TrackedFile } from './blobs.js';
import { Repository } from './repository.js';
import { type SortedRecord, SortedRecords } from './sorted-records.js';
import { isFileMode } from './staged.js';

export interface IndexedFile extends TrackedFile {
  /** The offset of its record in `entries`. */
  readonly start: number;
  /** The content of a link's target is not in the index, so it is read from the disk. */
  readonly isLink: boolean;
}

const SUBMODULE_MODE = '160000';

/** The files of a commit, in the form of an index's entries. */
function entriesAt(repository: Repository, commit: string): SortedRecords {
  const listing = repository.run(['ls-tree', '-r', '-z', commit]).toString('latin1');
  return new SortedRecords(listing.replace(/(?<=^|\0)(\d+) \w+ (\w+)\t/g, 'H $1 $2 0\t'));
}

/** The project as the next commit will hold it, so that types too are judged by what is staged. */
export class StagedProject {
  readonly #prefix: string;
  /** Each comes before the one that it lies in. */
  readonly #submodules: Repository[] = [];
  #entries: SortedRecords | undefined;

  constructor(readonly repository: Repository) {
    this.#prefix = join(repository.top, sep);
  }

  /**
   * Git's index, and the files of its submodules. A key is a path from the top, with one character for each of its
   * bytes, as git sorts by those.
   */
  get entries(): SortedRecords {
    if (this.#entries) return this.#entries;
    const index = new SortedRecords(this.repository.run(['ls-files', '-t', '-s', '-z']).toString('latin1'));
    return (this.#entries = this.#withSubmodules(index, this.repository));
  }

  #withSubmodules(own: SortedRecords, { top }: Repository): SortedRecords {
    let all = own;
    for (const { head, key } of own.withHead(`H ${SUBMODULE_MODE} `)) {
      const submodule = new Repository(join(top, fromBytes(key)));
      if (!hasDotGit(submodule.top) || isLinkedWorktree(submodule.top)) continue;
      const [, , commit = ''] = head.split(' ');
      const files = orUndefined(() => entriesAt(submodule, commit)) ?? orUndefined(() => entriesAt(submodule, 'HEAD'));
      if (!files) continue;
      this.#submodules.unshift(submodule);
      all = all.withAll(this.#withSubmodules(files, submodule), `${key}/`);
    }
    return all;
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
    const absolutePath = this.#absolute(fromBytes(key));
    const submodule = this.#submodules.find(({ top }) => isWithin(top, absolutePath));
    return { absolutePath, id, isOptional: tag === 'S', isLink, start, submodule };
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
