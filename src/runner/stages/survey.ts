import { projectAnalysisFor } from '../../api/analysis.js';
import type { Project } from '../../api/project.js';
import type { Mentions, Rejection, ScannedFile, Survey } from '../../api/transform.js';
import { languageOf } from '../../syntax/language.js';
import { startParser } from '../../syntax/parser.js';
import { pathOfChange, planId } from '../../verify/contracts.js';
import { globPredicate } from '../files/globs.js';
import { relativePath } from '../files/paths.js';
import { byPath, type Target } from '../files/select.js';
import type { JobSettings, Step } from '../pipeline/job.js';
import { openProject } from '../pipeline/open-project.js';
import type { Outcome } from '../results/outcome.js';
import { schedule, type Scheduling } from '../threads/schedule.js';

export interface SurveyRequest {
  readonly step: Step;
  readonly settings: JobSettings;
  readonly scheduling: Scheduling;
  /** The files that the run may change, in all of its shards. */
  readonly selected: readonly Target[];
  readonly onOutcome: (target: Target, outcome: Outcome, isSelected: boolean) => void;
  readonly warn: (message: string) => void;
  readonly draft: () => Promise<Project<undefined>>;
}

export function scans({ transform, options }: Step): boolean {
  return transform.scan !== undefined && (transform.needsScan?.(options) ?? true);
}

function rejectionsOf({ index }: Step, { withheld, cwd }: JobSettings): Rejection[] {
  return [...(withheld ?? [])]
    .filter(([id]) => id === planId(pathOfChange(id), index))
    .map(([id, reason]) => ({ path: relativePath(cwd, pathOfChange(id)), reason }));
}

/** Scans the whole project, and returns what the transform's `plan` makes of the facts. */
export async function planOf({
  step,
  settings,
  scheduling,
  selected,
  onOutcome,
  warn,
  draft,
}: SurveyRequest): Promise<unknown> {
  const { cwd } = settings;
  const chosen = new Map(selected.map((target) => [target.absolutePath, target]));
  const passesGlobs = step.globs ? globPredicate(step.globs) : (): boolean => true;
  const targetAt = (absolutePath: string): Target =>
    chosen.get(absolutePath) ?? {
      path: relativePath(cwd, absolutePath),
      absolutePath,
      language: languageOf(absolutePath) ?? 'groovy',
    };
  const project = openProject(settings, selected);
  const all = project.files.paths().map(targetAt).sort(byPath);
  const analysis = projectAnalysisFor(step.transform.name, project.index, (path) => relativePath(cwd, path));

  async function scan(question?: unknown, mentions?: Mentions, skip?: readonly string[]): Promise<Survey<unknown>> {
    const skipped = new Set(skip);
    const targets = all.filter(({ path }) => !skipped.has(path));
    const job = { settings, steps: [{ ...step, plan: question }], scan: { mentions }, targets, selected: all };
    const facts: (ScannedFile & { fact: unknown })[] = [];
    const unreadable: (ScannedFile & { error: string })[] = [];
    for (const [position, outcome] of await schedule(job, { ...scheduling, review: undefined })) {
      const target = targets[position] as Target;
      const isSelected = chosen.has(target.absolutePath) && passesGlobs(target.absolutePath) && !outcome.isIgnored;
      const file = { path: target.path, selected: isSelected };
      if (outcome.error !== undefined) unreadable.push({ ...file, error: outcome.error });
      else if (outcome.fact !== undefined) facts.push({ ...file, fact: outcome.fact });
      onOutcome(target, outcome, isSelected);
    }
    return { facts, unreadable, rejected: rejectionsOf(step, settings), analysis, draft, warn, again: scan };
  }

  await startParser();
  const survey = await scan();
  const plan = step.transform.plan ? await step.transform.plan(survey, step.options) : survey.facts;
  project.warnings.forEach(warn);
  return plan;
}
