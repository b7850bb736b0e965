import { refuseIfAny } from 'jvmshift';
import { placeOf } from '../facts.js';
import type { Options } from '../options.js';
import type { Plan } from './edits.js';

/** If uses are left that may be stale, `--complete` refuses the run. Without it, the run's last line says so. */
export function withCaveat(plan: Plan, { list, from, complete }: Options): Plan {
  const files = [...plan.values()];
  if (from === undefined && files.every(({ edits }) => edits.length === 0)) return plan;
  const stale = files.flatMap(({ notes }) => notes).filter(({ isStale, location }) => isStale && !location.isIgnored);
  if (stale.length === 0) return plan;
  if (complete) {
    const reasons = stale.map(({ location, message }) => `${placeOf(location)}: ${message}`);
    refuseIfAny(`"${list}" cannot be renumbered completely`, reasons);
  }
  const uses = stale.length === 1 ? `1 use of "${list}" was` : `${stale.length} uses of "${list}" were`;
  const caveat = `${uses} not renumbered and may be stale: check the findings, or refuse such a run with --complete`;
  return new Map([...plan].map(([path, file]) => [path, { ...file, caveat }]));
}
