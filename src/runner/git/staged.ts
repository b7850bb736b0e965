import { join } from 'node:path';
import { UsageError } from '../../source/errors.js';
import type { Repository } from './repository.js';

export interface IndexEntry {
  /** From the top of the repository, with `/`. */
  readonly name: string;
  readonly absolutePath: string;
  readonly mode: string;
  readonly id: string;
}

/** Neither a link nor a submodule. */
export function isFileMode(mode: string): boolean {
  return mode.startsWith('100');
}

/** The files that the next commit adds or changes. A renamed file is a new one. */
export function stagedEntries(repository: Repository): IndexEntry[] {
  const fields = repository.list(['diff', '--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-color']);
  const entries: IndexEntry[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode = '', , id = '', status] = fields[index]?.split(' ') ?? [];
    const name = fields[index + 1] ?? '';
    if (status === 'U')
      throw new UsageError(`${name}: has an unresolved merge conflict; resolve it and git add it first`);
    if (isFileMode(mode)) entries.push({ name, absolutePath: join(repository.top, name), mode, id });
  }
  return entries;
}
