/** Warnings of names that stand for nothing, which would otherwise just have no effect. */

import { resolve } from 'node:path';
import { whyUnknown } from '../analysis/unknown-names.js';
import { IGNORE_MARKER, ignoredNamesIn } from '../api/suppressions.js';
import { didYouMean } from '../source/errors.js';
import { Lines } from '../source/lines.js';
import type { SourceSet } from '../source/source-set.js';
import { startParser } from '../syntax/parser.js';
import type { Catalog } from './loading/catalog.js';
import type { JobSettings, Step } from './pipeline/job.js';
import { type OpenProject, openProject } from './pipeline/open-project.js';
import type { RunResults } from './results/run-results.js';

/** The commands that ignore comments can name too. */
const COMMANDS = ['find', 'references', 'rewrite'];

/** Only in the files that the run reports on or changes: elsewhere, the name may be that of a transform of another run. */
function misnamedIgnoreComments(
  sources: SourceSet,
  cwd: string,
  known: readonly string[],
  results: RunResults,
): string[] {
  const paths = new Set([...results.findings, ...results.changes].map(({ path }) => path));
  return [...paths].flatMap((path) => {
    const absolutePath = resolve(cwd, path);
    if (!sources.bytes(absolutePath)?.includes(IGNORE_MARKER)) return [];
    const lines = new Lines(sources.text(absolutePath) ?? '');
    return ignoredNamesIn(lines).flatMap(({ line, names }) => {
      const strangers = names.filter((name) => !name.split('/').every((part) => known.includes(part)));
      const typo = strangers.find((name) => didYouMean(name, known) !== '');
      const name = typo ?? (strangers.length === names.length ? strangers[0] : undefined);
      if (name === undefined) return [];
      const advice = didYouMean(name, known) || '; if it is a reason, put -- before it';
      return `${path}:${line}: the ignore comment names "${name}", which is no built-in transform and none of this run${advice}`;
    });
  });
}

async function unknownTargets(project: OpenProject, steps: readonly Step[], from: string): Promise<string[]> {
  // A recipe is written for many projects, so a step may well look for what this one lacks.
  const targets = steps.flatMap(({ transform, options, path }) =>
    path === undefined && typeof transform.looksFor === 'function' ? transform.looksFor(options) : [],
  );
  if (targets.length === 0) return [];
  await startParser();
  return targets.flatMap((target) => whyUnknown(project.index, target, from) ?? []);
}

/** Call it before the changes are written. `isPartial`: the run has only some changed files, and has to be quick. */
export async function likelyMistakes(
  { steps, settings, isPartial }: { steps: readonly Step[]; settings: JobSettings; isPartial: boolean },
  catalog: Catalog,
  results: RunResults,
): Promise<string[]> {
  const [first] = results.targets;
  if (!first) return [];
  const project = openProject(settings, results.targets);
  const known = [
    ...catalog.transformNames,
    ...COMMANDS,
    ...steps.flatMap(({ transform }) => transform.name.split('/')),
  ];
  const hasListed = results.outputs.length > 0;
  return [
    ...misnamedIgnoreComments(project.files, settings.cwd, known, results),
    ...(isPartial || hasListed ? [] : await unknownTargets(project, steps, first.absolutePath)),
  ];
}
