import { type Observation, watchMachine } from '../../project/machine.js';

/** Something that the index has read. It keeps what it reads, so all outcomes of a job count as depending on it. */
export type Read =
  /** The list of the sources, with which every lookup of a class begins. */
  | readonly [kind: 'listing']
  /** Of a source file: only its declarations, or anything. */
  | readonly [kind: 'declarations' | 'text', path: string]
  /** Another file of the project, such as a pom. An absent one has an empty digest. */
  | readonly [kind: 'other file', path: string, digest: string]
  | readonly [kind: 'machine', ...Observation]
  /** It has warned, as of a damaged jar, which it does only for the first file that is affected. */
  | readonly [kind: 'warning'];

/** A list of reads without repeats. */
export class Reads {
  readonly all: Read[] = [];
  readonly #keys = new Set<string>();

  add(read: Read): void {
    const key = read.join('\0');
    if (this.#keys.has(key)) return;
    this.#keys.add(key);
    this.all.push(read);
  }

  /** Adds what `work` reads outside the project, and gives all reads that are new since it began. */
  async during<Result>(work: () => Promise<Result>): Promise<[Result, Read[]]> {
    const known = this.all.length;
    const stop = watchMachine((observation) => this.add(['machine', ...observation]));
    try {
      return [await work(), this.all.slice(known)];
    } finally {
      stop();
    }
  }
}
