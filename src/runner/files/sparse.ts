import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fieldsOf, runGit } from './git-command.js';
import { gitFolderOf, gitRootOf } from './git-location.js';
import { orUndefined } from './read.js';

/** The files of the repository around a folder that git tracks, but a sparse checkout leaves out of the working tree. */
export function hiddenFilesAround(folder: string): string[] {
  const top = gitRootOf(folder);
  if (top === undefined || !existsSync(join(gitFolderOf(top), 'info/sparse-checkout'))) return [];
  const entries = orUndefined(() => fieldsOf(runGit(top, ['ls-files', '-t', '-z']))) ?? [];
  return entries
    .filter((entry) => entry.startsWith('S '))
    .map((entry) => join(top, entry.slice(2)))
    .filter((path) => !existsSync(path));
}
