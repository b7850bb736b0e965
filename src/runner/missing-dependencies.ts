import { dirname } from 'node:path';
import { diagnoseDependencies } from '../project/build/diagnosis.js';
import { BuildModules, type ModuleFolder } from '../project/build/modules.js';
import { relativePath } from './files/paths.js';
import type { JobSettings } from './pipeline/job.js';
import { answersOf, filesOf } from './pipeline/open-project.js';
import type { MissingDependencies, RunResults } from './results/run-results.js';

function missingIn(module: ModuleFolder): MissingDependencies | null {
  const { missing, fetch } = diagnoseDependencies(module);
  const names = missing.flatMap(({ dependency, lacks }) => (lacks === 'coordinates' ? [] : dependency));
  return fetch ? { names, command: fetch.command, folder: fetch.folder } : null;
}

/** What the build declares and the local caches lack, for the first module in which a class was not found for that reason. */
export function missingDependenciesOf(results: RunResults, settings: JobSettings): MissingDependencies | undefined {
  if (settings.classpath || results.lackingClasses.size === 0) return undefined;
  const { project } = settings;
  const sources = filesOf(project, results.targets);
  const builds = new BuildModules({ sources, answers: answersOf(project), warn: () => undefined });
  for (const module of new Set([...results.lackingClasses].sort().map((path) => builds.around(dirname(path))))) {
    const missing = module.kept('missing dependencies', () => missingIn(module));
    if (missing) return { ...missing, folder: relativePath(settings.cwd, missing.folder) };
  }
  return undefined;
}
