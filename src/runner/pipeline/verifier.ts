import { startParser } from '../../syntax/parser.js';
import { type Side, Versions } from '../../verify/compare/versions.js';
import type { FileVerdict } from '../../verify/contracts.js';
import { MovedFiles } from '../../verify/moved-files.js';
import { partsToParse } from '../../verify/parts.js';
import { verifyFile } from '../../verify/verify-file.js';
import type { ProjectFiles } from '../files/project-files.js';
import { orUndefined } from '../files/read.js';
import type { Target } from '../files/select.js';
import { describeFailure } from '../results/failure.js';
import { emptyOutcome, type Outcome } from '../results/outcome.js';
import type { Job, Verification } from './job.js';
import { filesOf, OpenProject, openProject } from './open-project.js';
import type { Processor } from './processor.js';

/** The project as it is and as it will be. Nothing is read before a question needs it. */
export function versionsOf(
  { settings, selected }: Pick<Job, 'settings' | 'selected'>,
  { changed, originals, moves, renamings, keepsDeclarations }: Omit<Verification, 'tasks'>,
): Versions {
  const { project, histories = new Map() } = settings;
  const filesWith = (texts: Verification['changed']): ProjectFiles =>
    filesOf({ ...project, overlay: new Map([...project.overlay, ...texts]) }, selected);
  const after = filesWith(changed);
  const moved = new MovedFiles(after, moves, [...changed.keys()], renamings);
  const before = openProject(settings, selected).index;
  return new Versions(
    before,
    keepsDeclarations ? before : new OpenProject(after, settings, moved.hasMoves ? moved : undefined).index,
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

/**
 * Checks the edits of one file with the index that made them, which has read what they need. Undefined unless they all
 * lie in methods of a Java file.
 */
export function verdictAtOnce(job: Job, target: Target, { change, history }: Outcome): FileVerdict | undefined {
  const { absolutePath: path, language } = target;
  if (!change || !history || language !== 'java') return undefined;
  const versions = versionsOf(
    { ...job, settings: { ...job.settings, histories: new Map([[path, history]]) } },
    {
      changed: new Map([[path, change.after]]),
      originals: new Map([[path, change.before]]),
      moves: new Map(),
      renamings: [],
      keepsDeclarations: true,
    },
  );
  const textOf = (side: Side): string => versions.linesOf(side, path).text;
  if (!partsToParse(textOf('before'), textOf('after'), history.map)) return undefined;
  // A failure is reported when all changes are verified.
  return orUndefined(() => verifyFile(versions, path, language, { kind: 'edits' }));
}
