import { Entries } from '../cache/entries.js';
import { ResultCache } from '../cache/results.js';
import { gitRootOf } from '../files/git-location.js';
import { orUndefined } from '../files/read.js';
import type { Target } from '../files/select.js';
import { Repository } from '../git/repository.js';
import { isYamlFile } from '../loading/load-transform.js';
import type { Job, Step } from '../pipeline/job.js';
import { filesOf, openProject } from '../pipeline/open-project.js';
import type { Outcome } from '../results/outcome.js';
import { schedule, type Scheduling } from '../threads/schedule.js';

/** With fewer, asking git what has changed takes about as long as the job. */
const FEWEST_CACHED_FILES = 200;

type FileJob = Job<Step, readonly Target[]>;

/** A script may read anything and do anything, so only a transform whose code is ours, or is a rule, can be left out. */
function isPure({ specifier, definitions = [] }: Step): boolean {
  return specifier !== undefined && definitions.every(isYamlFile);
}

function cacheFor({ settings, steps, targets, selected }: FileJob): ResultCache | undefined {
  const { project, cwd, release, classpath, libraries, prefilter, withFixes, withheld } = settings;
  const { cacheFolder, base, overlay, root, encoding } = project;
  const isOnDisk = base.kind === 'disk' && overlay.size === 0 && !project.removed?.size;
  const isRepeatable = steps.every(isPure) && prefilter && !withheld?.size;
  if (!cacheFolder || !isOnDisk || !isRepeatable || targets.length < FEWEST_CACHED_FILES) return undefined;
  // What an earlier job has made the index read was not noted.
  if (openProject(settings, selected).hasIndex) return undefined;
  const described = steps.map((step) => ({ ...step, transform: undefined }));
  const request = {
    entries: new Entries(cacheFolder),
    repository: new Repository(gitRootOf(root) ?? root),
    files: filesOf(project, selected),
    key: { described, cwd, root, encoding, release, classpath, libraries, withFixes },
    definitions: steps[0]?.definitions ?? [],
  };
  return orUndefined(() => new ResultCache(request));
}

async function scheduled(job: FileJob, how: Scheduling): Promise<Map<Target, Outcome>> {
  const outcomes = await schedule(job, how);
  return new Map(Array.from(outcomes, ([index, outcome]) => [job.targets[index] as Target, outcome]));
}

/** Runs a job that transforms files. Those for which an earlier run has left an outcome that still holds are left out. */
export async function outcomesOf(job: FileJob, how: Scheduling): Promise<[Target, Outcome][]> {
  const cache = how.review ? undefined : cacheFor(job);
  if (!cache) return [...(await scheduled(job, how))];
  const targets = job.targets.filter((target) => cache.outcomeOf(target) === undefined);
  const fresh = await scheduled({ ...job, targets, notesReads: true }, how);
  cache.update(targets, fresh);
  return job.targets.flatMap((target): [Target, Outcome][] => {
    const outcome = fresh.get(target) ?? cache.outcomeOf(target);
    return outcome ? [[target, outcome]] : [];
  });
}
