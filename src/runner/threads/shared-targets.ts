import type { Language } from '../../syntax/language.js';
import type { Target } from '../files/select.js';
import type { Targets } from '../pipeline/job.js';

/** A list of targets in shared memory. A copy for each thread would take 300 bytes a file. */
export interface SharedTargets {
  /** The prefix of nearly all absolute paths. One that equals `base + path` is stored as an empty string. */
  readonly base: string;
  readonly bytes: SharedArrayBuffer;
  /** Where each field of each target starts, and where the last ends. */
  readonly offsets: Uint32Array<SharedArrayBuffer>;
}

const FIELD_COUNT = 3;

export function share(targets: Targets): SharedTargets {
  const first = targets.at(0);
  const base = first?.absolutePath.slice(0, -first.path.length) ?? '';
  const fieldsOf = ({ path, absolutePath, language }: Target): string[] => [
    path,
    absolutePath === base + path ? '' : absolutePath,
    language,
  ];
  let size = 0;
  for (const target of targets) for (const field of fieldsOf(target)) size += Buffer.byteLength(field);
  const bytes = new SharedArrayBuffer(size);
  const offsets = new Uint32Array(new SharedArrayBuffer(4 * (targets.length * FIELD_COUNT + 1)));
  const buffer = Buffer.from(bytes);
  let [count, end] = [0, 0];
  for (const target of targets)
    for (const field of fieldsOf(target)) offsets[++count] = end += buffer.write(field, end);
  return { base, bytes, offsets };
}

export function targetsIn({ base, bytes, offsets }: SharedTargets): Targets {
  const buffer = Buffer.from(bytes);
  const length = (offsets.length - 1) / FIELD_COUNT;
  const field = (at: number): string => buffer.toString('utf8', offsets[at], offsets[at + 1]);
  function targetAt(index: number): Target {
    const first = index * FIELD_COUNT;
    const path = field(first);
    return { path, absolutePath: field(first + 1) || base + path, language: field(first + 2) as Language };
  }
  return {
    length,
    at: (index) => (index >= 0 && index < length ? targetAt(index) : undefined),
    *[Symbol.iterator]() {
      for (let index = 0; index < length; index++) yield targetAt(index);
    },
  };
}
