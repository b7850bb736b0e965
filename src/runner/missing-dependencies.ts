import { dirname } from 'node:path';
import { diagnoseDependencies } from '../project/build/diagnosis.js';
import { BuildModules } from '../project/build/modules.js';
import { relativePath } from './files/paths.js';
import type { JobSettings } from './pipeline/job.js';
import { filesOf } from './pipeline/open-project.js';
import type { MissingDependencies, RunResults } from './results/run-results.js';

/** What the build declares and the local caches lack, for the first module in which a class was not found for that reason. */
export function missingDependenciesOf(results: RunResults, settings: JobSettings): MissingDependencies | undefined {
  if (settings.classpath || results.lackingClasses.size === 0) return undefined;
  const builds = new BuildModules({ sources: filesOf(settings.project, results.targets), warn: () => undefined });
  for (const module of new Set([...results.lackingClasses].sort().map((path) => builds.around(dirname(path))))) {
    const { missing, fetch } = diagnoseDependencies(module);
    const names = missing.flatMap(({ dependency, lacks }) => (lacks === 'coordinates' ? [] : dependency));
    if (fetch) return { names, command: fetch.command, folder: relativePath(settings.cwd, fetch.folder) };
  }
  return undefined;
}
