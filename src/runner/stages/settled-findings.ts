/**
 * A finding is settled if a later step has changed its file, and the step that made it would not make it again. To
 * know that, the step is run once more on the result.
 */

import { UsageError } from '../../source/errors.js';
import { append } from '../../source/groups.js';
import type { Step } from '../pipeline/job.js';
import type { Finding, Region } from '../results/finding.js';
import { RunResults } from '../results/run-results.js';
import { relocate } from '../results/text-changes.js';
import { presentSettings, presentTargets } from './present-state.js';
import { runStages, spansFiles, type Work } from './stages.js';

/** In one file: the findings of a step that may be settled, and what the steps after it have changed. */
interface FileFindings {
  readonly open: readonly Finding[];
  readonly laterRewrites: readonly Finding[];
}

function startsBeforeEndOf(a: Region, b: Region): boolean {
  return (a.line - b.endLine || a.column - b.endColumn) < 0;
}

function covers(outer: Region, inner: Region): boolean {
  const startsFirst = (outer.line - inner.line || outer.column - inner.column) <= 0;
  return startsFirst && (outer.endLine - inner.endLine || outer.endColumn - inner.endColumn) >= 0;
}

function overlap(a: Region, b: Region): boolean {
  return (startsBeforeEndOf(a, b) && startsBeforeEndOf(b, a)) || (covers(a, b) && covers(b, a));
}

function filesToCheck(
  findings: readonly Finding[],
  name: string,
  later: ReadonlySet<string>,
): Map<string, FileFindings> {
  const byPath = new Map<string, Finding[]>();
  for (const finding of findings) append(byPath, finding.path, finding);
  const files = new Map<string, FileFindings>();
  for (const [path, all] of byPath) {
    const ownRewrites = all.filter(({ transform, fixed }) => transform === name && fixed);
    const laterRewrites = all.filter(({ transform, fixed }) => later.has(transform) && fixed);
    // A note that comes with a step's own rewrite is never repeated, so its absence would say nothing.
    const isInDoubt = (finding: Finding): boolean =>
      ownRewrites.length === 0 ||
      (!ownRewrites.some((own) => overlap(own, finding)) && laterRewrites.some((other) => overlap(other, finding)));
    const open = all.filter((finding) => finding.transform === name && !finding.fixed && isInDoubt(finding));
    if (open.length > 0 && laterRewrites.length > 0) files.set(path, { open, laterRewrites });
  }
  return files;
}

/** What the steps say about the changed files now, at their original places. A file that fails is left out. */
async function repeated(
  work: Work,
  steps: readonly Step[],
  results: RunResults,
  paths: ReadonlySet<string>,
): Promise<Map<string, Finding[]>> {
  const selected = presentTargets(work.selected, results);
  const targets = steps.some(spansFiles) ? selected : selected.filter((file) => paths.has(results.firstPathOf(file)));
  const settings = { ...presentSettings(work.settings, results), verify: false };
  const again = new RunResults(targets, results.encodingOf);
  const found = new Map<string, Finding[]>();
  try {
    await runStages(
      { steps, settings, selected, scope: work.scope, scheduling: { cpus: work.scheduling.cpus } },
      targets,
      again,
    );
  } catch (error) {
    if (error instanceof UsageError) return found;
    throw error;
  }
  const byPath = new Map<string, Finding[]>();
  for (const finding of again.findings) append(byPath, finding.path, finding);
  for (const change of results.changes) {
    const { path } = change.movedTo ?? change;
    if (!paths.has(change.path) || change.isCreated || again.hasFailed(path)) continue;
    const [after, before] = [results.textOf(change.after, change), results.textOf(change.before, change)];
    found.set(change.path, relocate(byPath.get(path) ?? [], after, before));
  }
  return found;
}

/** A new finding stands for the old ones at its place: for those with its message, if there are any. */
function notRepeated(open: readonly Finding[], again: readonly Finding[]): Finding[] {
  const standing = new Set(
    again.flatMap((finding) => {
      const near = open.filter((old) => overlap(old, finding) || covers(finding, old) || covers(old, finding));
      const same = near.filter(({ message }) => message === finding.message);
      if (same.length > 0) return same;
      // Where lines were added around it, a finding's place in the original text is only approximate.
      return near.length > 0 ? near : open.filter(({ message }) => message === finding.message);
    }),
  );
  return open.filter((finding) => !standing.has(finding));
}

async function settledOf(work: Work, name: string, results: RunResults): Promise<Finding[]> {
  const { findings } = results;
  const steps = work.steps.filter(({ transform }) => transform.name === name);
  const later = work.steps.slice((steps.at(-1)?.index ?? 0) + 1).map(({ transform }) => transform.name);
  const files = filesToCheck(findings, name, new Set(later));
  if (files.size === 0) return [];
  if (steps.some(spansFiles) && findings.some(({ transform, fixed }) => fixed && transform === name)) {
    // A change across files, such as a rename, leaves nothing for a second run to look for.
    return [...files.values()].flatMap(({ open, laterRewrites }) =>
      open.filter((finding) => laterRewrites.some((rewrite) => covers(rewrite, finding) && overlap(rewrite, finding))),
    );
  }
  const again = await repeated(work, steps, results, new Set(files.keys()));
  return [...again].flatMap(([path, found]) => notRepeated(files.get(path)?.open ?? [], found));
}

export async function dropSettledFindings(work: Work, results: RunResults): Promise<void> {
  for (const name of new Set(work.steps.slice(0, -1).map(({ transform }) => transform.name))) {
    results.dropFindings(new Set(await settledOf(work, name, results)));
  }
}
