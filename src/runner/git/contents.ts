import { sep } from 'node:path';
import { orUndefined, readBriefly } from '../files/read.js';
import { blobIdOf } from './blobs.js';
import type { Repository } from './repository.js';

/** A file at stage 0 that git looks at: neither a link, nor assumed unchanged, nor to be skipped. */
const PLAIN_ENTRY = /^H 100\d+ (\w+) 0\t/;

export interface Contents {
  /** A hash of each file's content, by absolute path. It is empty for a file that cannot be read. */
  readonly ids: ReadonlyMap<string, string>;
  /** The files that differ from git's index, so that git may have no blob with their id. */
  readonly unstaged: ReadonlySet<string>;
}

/** The ids of the files that are as git's index has them. Git knows that without reading them. */
function cleanIdsIn(repository: Repository): Map<string, string> {
  const ids = new Map<string, string>();
  const prefix = repository.top.endsWith(sep) ? repository.top : repository.top + sep;
  // A modified file is listed twice, the second time with another tag.
  for (const entry of repository.list(['ls-files', '-z', '-v', '--stage', '--cached', '--modified'])) {
    const name = entry.slice(entry.indexOf('\t') + 1);
    const path = prefix + (sep === '/' ? name : name.replaceAll('/', sep));
    const id = PLAIN_ENTRY.exec(entry)?.[1];
    if (id) ids.set(path, id);
    else ids.delete(path);
  }
  return ids;
}

/** What these files hold in the working tree. */
export function contentsOf(repository: Repository, paths: readonly string[]): Contents {
  const clean = cleanIdsIn(repository);
  const [sample] = clean.values();
  const unstaged = new Set(paths.filter((path) => !clean.has(path)));
  const idOf = (path: string): string =>
    clean.get(path) ?? orUndefined(() => blobIdOf(readBriefly(path), sample?.length)) ?? '';
  return { ids: new Map(paths.map((path) => [path, idOf(path)])), unstaged };
}

/** The settings by which git makes a working copy of a blob. With others, the same id may stand for another text. */
export function filtersOf(repository: Repository): string {
  // Git fails if none is set.
  return orUndefined(() => repository.line(['config', '--get-regexp', '^filter\\.'])) ?? '';
}
