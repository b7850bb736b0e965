/** Keeps what a job has found in each file, so that a later run takes only the files for which that may have changed. */

import { readFileSync } from 'node:fs';
import { stillHolds } from '../../project/machine.js';
import { type Fingerprint, fingerprintOf } from '../../project/summary/fingerprint.js';
import { digestOf } from '../../source/digest.js';
import { decode } from '../../source/encoding.js';
import { loadLibrary } from '../../source/installation.js';
import type { ProjectFiles } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import { type Read, Reads } from '../files/reads.js';
import type { Target } from '../files/select.js';
import { type Contents, contentsOf, filtersOf } from '../git/contents.js';
import type { Repository } from '../git/repository.js';
import { type Outcome, sizeOf } from '../results/outcome.js';
import type { Entries } from './entries.js';

/** With more changed files, as after a checkout, finding out what each has changed takes too long. */
const MOST_CHANGED_FILES = 300;

export interface ResultsRequest {
  readonly entries: Entries;
  readonly repository: Repository;
  readonly files: ProjectFiles;
  /** The steps with their options, and the run's settings. */
  readonly key: unknown;
  /** The absolute paths of the rules and recipes. */
  readonly definitions: readonly string[];
}

/** The outcome of a file, as which it was named and parsed. Null stands for a file with nothing to report. */
type Result = readonly [path: string, language: string, outcome: Outcome | null];

interface Stored {
  readonly ids: Contents['ids'];
  /** Of the files whose text git cannot give back. */
  readonly fingerprints: ReadonlyMap<string, Fingerprint>;
  readonly reads: readonly Read[];
  /** By absolute path. */
  readonly results: ReadonlyMap<string, Result>;
}

/** Which of the results of unchanged files still hold. */
type Validity = 'all' | 'silent ones' | 'none';

function v8(): typeof import('node:v8') {
  return loadLibrary('node:v8');
}

/** A rewrite is always made anew, so no byte is ever written on the word of the cache. Errors may be passing. */
function isStorable({ change, error, warnings }: Outcome): boolean {
  return !change && error === undefined && warnings.length === 0;
}

function differingPaths(old: Contents['ids'], present: Contents['ids']): string[] {
  const gone = [...old.keys()].filter((path) => !present.has(path));
  return [...gone, ...[...present].flatMap(([path, id]) => (old.get(path) === id ? [] : path))];
}

export class ResultCache {
  readonly #key: string;
  readonly #contents: Contents;
  readonly #results = new Map<string, Result>();
  readonly #reads = new Reads();
  #fingerprints = new Map<string, Fingerprint>();
  #isUpToDate = false;

  /** Throws if git fails. */
  constructor(private readonly request: ResultsRequest) {
    const { entries, repository, files, key, definitions } = request;
    const code = definitions.map((path) => digestOf('sha1', readFileSync(path)));
    this.#key = JSON.stringify(['results', key, code, filtersOf(repository)]);
    this.#contents = contentsOf(repository, files.paths());
    const bytes = entries.read(this.#key);
    // Another version of Node may have written it.
    const stored = bytes && orUndefined(() => v8().deserialize(bytes) as Stored);
    if (stored) this.#restore(stored);
  }

  /** Undefined if the file has to be processed, and null if it is known to have nothing to report. */
  outcomeOf({ absolutePath, path, language }: Target): Outcome | null | undefined {
    const result = this.#results.get(absolutePath);
    return result?.[0] === path && result[1] === language ? result[2] : undefined;
  }

  /** `outcomes` are those of the files that were processed, with what was read for them. */
  update(processed: readonly Target[], outcomes: ReadonlyMap<Target, Outcome>): void {
    for (const target of processed) {
      const outcome = outcomes.get(target);
      for (const read of outcome?.reads ?? []) this.#reads.add(read);
      if (outcome && !isStorable(outcome)) continue;
      const stored = outcome && sizeOf(outcome) > 0 ? { ...outcome, reads: [] } : null;
      this.#results.set(target.absolutePath, [target.path, target.language, stored]);
      this.#isUpToDate = false;
    }
    if (!this.#isUpToDate) orUndefined(() => this.#store());
  }

  #store(): void {
    const { entries, repository, files } = this.request;
    const { ids, unstaged } = this.#contents;
    const reads = this.#reads.all;
    if (reads.some(([kind]) => kind === 'warning')) return;
    const isTyped = reads.some(([kind]) => kind === 'listing');
    for (const path of isTyped && unstaged.size <= MOST_CHANGED_FILES ? unstaged : []) {
      const fingerprint = this.#fingerprints.get(path) ?? this.#fingerprintOf(path);
      if (fingerprint) this.#fingerprints.set(path, fingerprint);
    }
    // A file that was saved during the run may have been read in either state.
    if (differingPaths(ids, contentsOf(repository, files.paths()).ids).length > 0) return;
    const stored: Stored = { ids, fingerprints: this.#fingerprints, reads, results: this.#results };
    entries.write(this.#key, v8().serialize(stored));
  }

  #restore(stored: Stored): void {
    const changed = differingPaths(stored.ids, this.#contents.ids);
    const validity = this.#validityOf(stored, changed);
    if (validity === 'none') return;
    const isChanged = new Set(changed);
    for (const [path, result] of stored.results) {
      if (!isChanged.has(path) && (validity === 'all' || result[2] === null)) this.#results.set(path, result);
    }
    this.#fingerprints = new Map([...stored.fingerprints].filter(([path]) => !isChanged.has(path)));
    for (const read of stored.reads) this.#reads.add(read);
    this.#isUpToDate = changed.length === 0;
  }

  #validityOf(stored: Stored, changed: readonly string[]): Validity {
    const { reads } = stored;
    if (!reads.every((read) => this.#holdsOutsideSources(read))) return 'none';
    const readAs = (kind: Read[0]): Set<unknown> => new Set(reads.flatMap((read) => (read[0] === kind ? read[1] : [])));
    const [texts, declarations] = [readAs('text'), readAs('declarations')];
    if (changed.some((path) => texts.has(path))) return 'none';
    if (!reads.some(([kind]) => kind === 'listing')) return 'all';
    const isEdited = (path: string): boolean => stored.ids.has(path) && this.#contents.ids.has(path);
    if (changed.length > MOST_CHANGED_FILES || !changed.every(isEdited)) return 'none';

    const old = this.#oldFingerprints(stored, changed);
    for (const path of changed) {
      const [before, after] = [old.get(path), this.#fingerprintOf(path)];
      if (!before || before.names !== after?.names) return 'none';
      if (declarations.has(path) && before.declarations !== after.declarations) return 'none';
    }
    // A message may name the line of a declaration, which an edit above it has moved.
    return changed.some((path) => declarations.has(path)) ? 'silent ones' : 'all';
  }

  #holdsOutsideSources(read: Read): boolean {
    if (read[0] === 'other file') return this.request.files.digestAt(read[1]) === read[2];
    return read[0] !== 'machine' || stillHolds([read[1], read[2], read[3]]);
  }

  #oldFingerprints({ ids, fingerprints }: Stored, paths: readonly string[]): Map<string, Fingerprint | undefined> {
    const { repository, files } = this.request;
    const inGit = paths.filter((path) => !fingerprints.has(path));
    const blobs = orUndefined(() => repository.blobs(inGit.map((path) => ids.get(path) ?? ''))) ?? [];
    const fingerprintAt = (path: string, blob: Buffer | undefined): Fingerprint | undefined =>
      blob && orUndefined(() => fingerprintOf(path, decode(blob, files.encodingOf(path)).text));
    return new Map([
      ...fingerprints,
      ...inGit.map((path, index) => [path, fingerprintAt(path, blobs[index])] as const),
    ]);
  }

  #fingerprintOf(path: string): Fingerprint | undefined {
    const text = this.request.files.text(path);
    return text === undefined ? undefined : fingerprintOf(path, text);
  }
}
