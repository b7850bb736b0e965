import { digestOf } from '../../source/digest.js';
import { append } from '../../source/groups.js';
import { orUndefined, readBriefly } from '../files/read.js';
import type { Repository } from './repository.js';

export interface TrackedFile {
  readonly absolutePath: string;
  readonly id: string;
  /** A sparse checkout may leave it out, and in a partial clone git would then go to the network for it. */
  readonly isOptional?: boolean;
  /** The repository that has its blob, if that is another. */
  readonly submodule?: Repository | undefined;
}

const SHA_1_DIGITS = 40;
const BLOBS_AT_ONCE = 500;

/** Git's id for these bytes, in a repository whose ids have this many digits. */
export function blobIdOf(bytes: Buffer, digits = SHA_1_DIGITS): string {
  return digestOf(digits === SHA_1_DIGITS ? 'sha1' : 'sha256', `blob ${bytes.length}\0`, bytes);
}

function isBlob(bytes: Buffer, id: string): boolean {
  return blobIdOf(bytes, id.length) === id;
}

/** The blob's bytes, if the working copy is that blob or a checkout of it with CRLF line ends. */
function asBlob(working: Buffer, id: string): Buffer | undefined {
  if (isBlob(working, id)) return working;
  const withLf = Buffer.from(working.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return isBlob(withLf, id) ? withLf : undefined;
}

/**
 * Each file's blob, valid until the next file is read, in no particular order. It is taken from the working copy if
 * the hash agrees: starting git costs as much as hashing hundreds of files, and asking it which differ, thousands.
 */
export function* blobsOf<File extends TrackedFile>(
  repository: Repository,
  files: Iterable<File>,
): Generator<readonly [File, Buffer]> {
  const differing = new Map<Repository, File[]>();
  for (const file of files) {
    const working = orUndefined(() => readBriefly(file.absolutePath));
    const bytes = working && asBlob(working, file.id);
    if (bytes) yield [file, bytes];
    else if (working || !file.isOptional) append(differing, file.submodule ?? repository, file);
  }
  for (const [owner, wanted] of differing) {
    while (wanted.length > 0) {
      const batch = wanted.splice(0, BLOBS_AT_ONCE);
      const blobs = owner.blobs(batch.map(({ id }) => id));
      yield* batch.map((file, index) => [file, blobs[index] as Buffer] as const);
    }
  }
}
