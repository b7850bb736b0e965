import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../source/errors.js';
import { gitRootOf } from '../files/git-location.js';
import { relativePath } from '../files/paths.js';
import { isSourceUnder, type ProjectView } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import type { RunResults } from '../results/run-results.js';
import { Repository } from './repository.js';

/** The sources of the project that git tracks, but leaves out of the working tree. */
function hiddenSources({ root, overlay }: ProjectView): string[] {
  const top = gitRootOf(root);
  if (top === undefined) return [];
  const entries = orUndefined(() => new Repository(top).list(['ls-files', '-t', '-z'])) ?? [];
  return entries
    .filter((entry) => entry.startsWith('S '))
    .map((entry) => join(top, entry.slice(2)))
    .filter((path) => isSourceUnder(root, path) && !overlay.has(path) && !existsSync(path));
}

/** For a run that works on the whole project: refuses its changes, or warns, if some sources were not there to be seen. */
export function checkSparseCheckout(project: ProjectView, cwd: string, results: RunResults): void {
  const [first, ...others] = hiddenSources(project);
  if (first === undefined) return;
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  const hidden = `a sparse checkout hides ${relativePath(cwd, first)}${more}`;
  if (results.atomicTransform === undefined) {
    results.warnings.add(`not all sources were searched, as ${hidden}`);
    return;
  }
  throw new UsageError(
    `no file was changed: ${results.atomicTransform} must see every source, and ${hidden}; run "git sparse-checkout disable", or give --root a folder that holds all code which the change concerns`,
  );
}
