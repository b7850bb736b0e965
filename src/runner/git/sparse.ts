import { UsageError } from '../../source/errors.js';
import { relativePath } from '../files/paths.js';
import { hiddenSourcesOf, type ProjectView } from '../files/project-files.js';
import type { RunResults } from '../results/run-results.js';

/** For a run that works on the whole project: refuses its changes, or warns, if some sources were not there to be seen. */
export function checkSparseCheckout(project: ProjectView, cwd: string, results: RunResults): void {
  const [first, ...others] = hiddenSourcesOf(project);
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
