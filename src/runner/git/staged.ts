import { existsSync, readFileSync } from 'node:fs';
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

/** During a merge, leaves out the files that are as a merged branch has them: those are not this commit's work. */
export function withoutMerged(repository: Repository, entries: readonly IndexEntry[]): readonly IndexEntry[] {
  const mergeHead = join(repository.gitFolder(), 'MERGE_HEAD');
  if (!existsSync(mergeHead)) return entries;
  const parents = readFileSync(mergeHead, 'utf8').match(/^[0-9a-f]+$/gm) ?? [];
  const differing = parents.map(
    (parent) => new Set(repository.list(['diff-index', '--cached', '--name-only', '-z', parent, '--'])),
  );
  return entries.filter(({ name }) => differing.every((names) => names.has(name)));
}
