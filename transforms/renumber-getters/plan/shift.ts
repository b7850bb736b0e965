import type { FileFacts, Scope, Shiftable } from '../facts.js';
import type { Options } from '../options.js';
import { errorAt, type Planner } from './edits.js';
import { isWithin, noSuchScope } from './scopes.js';

function shift(planner: Planner, site: Shiftable, from: number, { by = 1, base }: Options): void {
  if (site.kind === 'doubtful') {
    if ((site.value ?? from) >= from) planner.note(site.remark.location, site.remark.text);
    return;
  }
  const { index, isEnd } = site;
  const value = index.value - Number(isEnd) >= from ? index.value + by : index.value;
  const lowest = base ?? site.base;
  if (value !== index.value && value < lowest && !index.location.isIgnored) {
    throw errorAt(
      index.location,
      `index ${index.value} would become ${value}, but "${planner.name}" counts from ${lowest}`,
    );
  }
  if (!isEnd && index.value < from && index.value >= Math.max(from + by, 0)) {
    planner.note(
      index.location,
      `is still used at ${index.value}, where index ${index.value - by} moves to; check it by hand`,
    );
  }
  planner.renumber(index, value);
}

/** `--from N --by K`, which knows nothing of items. */
export function planShift(planner: Planner, files: readonly FileFacts[], from: number, options: Options): void {
  const all = files.flatMap(({ receivers = [] }) => receivers);
  const { in: wanted } = options;
  const chosen = wanted === undefined ? all : all.filter(({ scope }) => isWithin(scope, wanted));
  if (wanted !== undefined && chosen.length === 0)
    throw noSuchScope(
      planner.name,
      wanted,
      all.map(({ scope }) => scope),
    );
  const scopes = new Set<Scope | undefined>(chosen.map(({ scope }) => scope));
  const sites = chosen
    .flatMap(({ indexes }) => indexes)
    .filter((site) => site.kind === 'index' || !scopes.has(site.shiftedIn));
  for (const site of sites) shift(planner, site, from, options);
}
