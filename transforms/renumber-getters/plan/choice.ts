import { didYouMean, UsageError } from 'jvmshift';
import { placeOf } from '../facts.js';
import type { Options } from '../options.js';
import { holds, itemNames, type List, notFixed } from './list.js';
import { isExactly, isWithin, noSuchScope } from './scopes.js';

/** The lists that `--in` means: those declared right there, else those filled inside it, else those it reads. */
export function listsWithin(name: string, lists: readonly List[], wanted: string | undefined): readonly List[][] {
  if (wanted === undefined) return [[...lists]];
  const tiers = [
    lists.filter(({ declaration }) => declaration && isExactly(declaration.scope, wanted)),
    lists.filter(({ filledIn }) => filledIn.some((scope) => isWithin(scope, wanted))),
    lists.filter(({ usedIn }) => usedIn.some((scope) => isWithin(scope, wanted))),
  ];
  if (tiers.some((tier) => tier.length > 0)) return tiers;
  throw noSuchScope(
    name,
    wanted,
    lists.flatMap(({ usedIn }) => usedIn),
  );
}

/** The fitting lists of the first group that has any. */
export function nearest(tiers: readonly List[][], fits: (list: List) => boolean): List[] {
  return tiers.map((tier) => tier.filter(fits)).find((tier) => tier.length > 0) ?? [];
}

function noSuchAnchor({ list: name, after, before }: Options, lists: readonly List[]): UsageError {
  const anchor = after ?? before;
  const problem = `no list named "${name}" holds ${anchor === undefined ? 'an item to go by' : JSON.stringify(anchor)}`;
  const names = [...new Set(lists.flatMap(itemNames))];
  const tail = lists.flatMap(({ fillings }) => fillings).find((filling) => filling.tail)?.tail;
  const shown = names.slice(0, 10).map((item) => JSON.stringify(item));
  const hint =
    didYouMean(anchor ?? '', names) ||
    (tail && `; at ${placeOf(tail.location)} it ${tail.text}, so use --from N`) ||
    (shown.length > 0 ? `; there are ${shown.join(', ')}${names.length > shown.length ? ', …' : ''}` : '');
  return new UsageError(problem + hint);
}

/** A local that shadows one of the fields is another list, which only `--in` or an anchor of its own chooses. */
function withoutShadows(lists: readonly List[]): List[] {
  const classes = lists.flatMap(({ kind, declaration }) => (kind === 'local' ? [] : (declaration?.scope ?? [])));
  return lists.filter(
    ({ kind, declaration }) => kind !== 'local' || !classes.some((scope) => declaration?.scope.startsWith(`${scope}.`)),
  );
}

export function hasItems({ fillings }: List): boolean {
  return fillings.some(({ slots, unplaced }) => slots.length > 0 || unplaced.some(({ names }) => names.length > 0));
}

export function listsToInsertInto(tiers: readonly List[][], options: Options): List[] {
  const anchor = options.after ?? options.before;
  const lists = withoutShadows(nearest(tiers, anchor === undefined ? hasItems : (list) => holds(list, anchor)));
  if (lists.length === 0) throw noSuchAnchor(options, tiers.flat());
  return lists;
}

/** The list is not chosen by the item, or a second run would remove the item from the next list that has it. */
export function listsToRemoveFrom(tiers: readonly List[][]): List[] {
  return withoutShadows(nearest(tiers, hasItems));
}

/** If no item is known, nothing can be checked, and a run that passed would be misleading. */
export function refuseIfNoItemIsKnown(name: string, lists: readonly List[]): void {
  const tail = lists.flatMap(({ fillings }) => fillings).find((filling) => filling.tail)?.tail;
  if (tail && !lists.some(hasItems)) throw notFixed(name, tail);
}
