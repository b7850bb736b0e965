import type { ProjectIndex } from '../../project/contracts.js';
import type { SummaryCache } from '../../project/summary/file-summary.js';
import { startParser } from '../../syntax/parser.js';
import { Versions } from '../../verify/compare/versions.js';
import { MovedFiles } from '../../verify/moved-files.js';
import { verifyFile } from '../../verify/verify-file.js';
import type { ProjectFiles } from '../files/project-files.js';
import { describeFailure } from '../results/failure.js';
import { emptyOutcome } from '../results/outcome.js';
import type { Job, Verification } from './job.js';
import { openIndex, openProject } from './open-project.js';
import { usedIndexOf } from './pipeline.js';
import type { Processor } from './processor.js';

/** The project as it is and as it will be. Nothing is read before a question needs it. */
export function versionsOf(
  { settings, selected }: Pick<Job, 'settings' | 'selected'>,
  { changed, originals, moves, renamings, keepsDeclarations }: Omit<Verification, 'tasks'>,
): Versions {
  const { project, prefilter, histories = new Map() } = settings;
  const indexOf = (files: ProjectFiles, moved?: MovedFiles): ProjectIndex => {
    const summaryCache: SummaryCache | undefined =
      prefilter && !moved?.hasMoves ? (part) => files.cachedSummaries(part) : undefined;
    // The transforms' own index has given the warnings.
    return openIndex(files, settings, {
      sources: moved?.hasMoves ? moved : undefined,
      summaryCache,
      warn: () => undefined,
    });
  };
  const filesWith = (texts: Verification['changed']): ProjectFiles =>
    openProject({ ...project, overlay: new Map([...project.overlay, ...texts]) }, selected);
  const after = filesWith(changed);
  const moved = new MovedFiles(after, moves, [...changed.keys()], renamings);
  const before = usedIndexOf(project) ?? indexOf(openProject(project, selected));
  return new Versions(
    before,
    keepsDeclarations ? before : indexOf(after, moved),
    filesWith(originals),
    moved,
    histories,
    renamings,
    settings.withheld?.keys() ?? [],
  );
}

/** Compares each file of a job before and after the run. */
export async function verifierFor(job: Job, verification: Verification): Promise<Processor> {
  await startParser();
  const versions = versionsOf(job, verification);
  return {
    async process({ path, absolutePath, language }) {
      const task = verification.tasks.get(absolutePath);
      try {
        return task && { ...emptyOutcome(), verdict: verifyFile(versions, absolutePath, language, task) };
      } catch (error) {
        return { ...emptyOutcome(), error: describeFailure(path, error, 'verification') };
      }
    },
  };
}
