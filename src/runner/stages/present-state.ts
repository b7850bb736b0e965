/** The project as the earlier steps of a run have left it, which is what the next step is given. */

import { languageOf } from '../../syntax/language.js';
import { byPath, type Target } from '../files/select.js';
import type { JobSettings } from '../pipeline/job.js';
import { statusOf } from '../results/changed-files.js';
import type { RunResults } from '../results/run-results.js';

export function presentSettings(settings: JobSettings, { changes, histories }: RunResults): JobSettings {
  if (changes.length === 0) return { ...settings, histories: new Map(histories) };
  const overlay = new Map(settings.project.overlay);
  const removed = new Set<string>();
  const origins = new Map<string, string>();
  for (const { absolutePath, after, movedTo, isDeleted } of changes) {
    if (movedTo ?? isDeleted) {
      overlay.delete(absolutePath);
      removed.add(absolutePath);
    }
    if (movedTo) origins.set(movedTo.absolutePath, absolutePath);
    if (!isDeleted) overlay.set(movedTo?.absolutePath ?? absolutePath, after);
  }
  return { ...settings, project: { ...settings.project, overlay, removed, origins }, histories: new Map(histories) };
}

/** The targets at their present paths, without the deleted ones and with the source files that were created. */
export function presentTargets(targets: readonly Target[], { changes }: RunResults): readonly Target[] {
  const relocated = changes.filter((change) => statusOf(change) !== 'changed');
  if (relocated.length === 0) return targets;
  const gone = new Set(relocated.map(({ absolutePath }) => absolutePath));
  const arrived = relocated.flatMap((change) => {
    const { path, absolutePath } = change.movedTo ?? change;
    const language = languageOf(absolutePath);
    return language && !change.isDeleted ? { path, absolutePath, language } : [];
  });
  return [...targets.filter(({ absolutePath }) => !gone.has(absolutePath)), ...arrived].sort(byPath);
}
