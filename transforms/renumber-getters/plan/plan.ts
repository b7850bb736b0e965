import { didYouMean, spellingsOf, type Survey, UsageError } from 'jvmshift';
import { type FileFacts, placeOf, type Question } from '../facts.js';
import type { Options } from '../options.js';
import {
  hasItems,
  listsToInsertInto,
  listsToRemoveFrom,
  listsWithin,
  nearest,
  refuseIfNoItemIsKnown,
} from './choice.js';
import { withCaveat } from './completeness.js';
import { errorAt, type Plan, Planner } from './edits.js';
import { baseOf, type NamedRead } from './getters.js';
import { planInsertion, planRepeat } from './insertion.js';
import { holds, itemNames, type List, listsOf } from './list.js';
import { planRemoval, stillUsed } from './removal.js';
import { renumberReads } from './renumbering.js';
import { withinSelection } from './selection.js';
import { planShift } from './shift.js';
import { warnOfSiblingRows } from './sibling-rows.js';

interface Run {
  readonly survey: Survey<FileFacts, Question>;
  readonly options: Options;
  readonly planner: Planner;
  /** The files that may be changed. */
  readonly selected: ReadonlySet<string>;
}

async function noSuchVariable({ survey, options: { list: name } }: Run): Promise<UsageError> {
  const { facts } = await survey.again({ kind: 'variables' }, [name.slice(0, 3), name.slice(-3)]);
  const names = facts.flatMap(({ fact }) => fact.variables ?? []).filter((other) => other !== name);
  const unread = survey.unreadable[0] ? ` that could be read (${survey.unreadable[0].error})` : '';
  return new UsageError(
    `--list ${name}: there is no list of that name in the files${unread}${didYouMean(name, names)}`,
  );
}

function baseFor({ options }: Run, { reads, fillings }: List): number {
  return (
    options.base ??
    baseOf(
      options.list,
      reads.filter(({ index }) => !index.location.isIgnored),
      fillings,
      (options.insert ?? options.remove) === undefined,
    )
  );
}

function isChangeable({ selected }: Run, { declaration, fillings }: List): boolean {
  const locations = fillings.flatMap(({ slots, unplaced }) => [
    ...slots.map((slot) => slot?.item.location),
    ...unplaced.map(({ location }) => location),
  ]);
  return [declaration?.location, ...locations].some((location) => location && selected.has(location.path));
}

/** Other files may read a list that is not private, through names that cannot be resolved or in text that cannot be read. */
function checkUnknownReaders({ survey, planner }: Run, changed: readonly List[], all: readonly List[]): void {
  const isShared = changed.some(({ kind }) => kind === 'shared');
  const homes = changed.flatMap(({ kind, declaration }) => (kind === 'private' && declaration?.location.path) || []);
  const unread = isShared && survey.unreadable.find(({ selected }) => !selected);
  if (unread) {
    const advice = 'mend it, or put a jvmshift-ignore-file comment in it';
    throw new UsageError(`${unread.error}; the file may read "${planner.name}", so ${advice}`);
  }
  const uses = all
    .filter(({ kind }) => kind === 'unresolved')
    .flatMap(({ reads, computed, hazards }) => [...reads.map(({ index }) => index), ...computed, ...hazards]);
  for (const { location } of uses.filter((use) => isShared || homes.includes(use.location.path))) {
    planner.note(location, 'cannot be resolved here, and may be the list that changes; check this use by hand', false);
  }
}

/** The list may be a field of a class that is not in the project. */
function refuseIfInherited({ options }: Run, all: readonly List[]): void {
  const [missing] = all.flatMap(({ missingSupertype }) => missingSupertype ?? []);
  if (!missing || all.some((list) => list.kind !== 'unresolved' && hasItems(list))) return;
  const problem = `"${options.list}" may be declared in a supertype, and ${missing.text}, so its items are not known`;
  throw errorAt(missing.location, `${problem}; add that source with --root, or use --from N`);
}

async function refuseIfCalled({ survey }: Run, dropped: readonly NamedRead[]): Promise<void> {
  const getters = dropped.flatMap(({ owner }) => owner ?? []);
  if (getters.length === 0) return;
  const words = getters.flatMap(({ name }) => spellingsOf(name, 'groovy'));
  const { facts } = await survey.again({ kind: 'callers', getters }, words);
  const callers = facts.flatMap(({ fact }) => fact.callers ?? []);
  if (callers[0])
    throw stillUsed(
      callers[0].text,
      callers.map(({ location }) => placeOf(location)),
    );
}

/** Refuses if the only lists that hold the anchor are in files that the run may not change. */
function refuseIfNotSelected({ options, planner }: Run, changeable: readonly List[], all: readonly List[]): void {
  const anchor = options.after ?? options.before;
  if (anchor === undefined || options.in !== undefined || changeable.some((list) => holds(list, anchor))) return;
  const location = all.find((list) => holds(list, anchor))?.declaration?.location;
  if (location?.isIgnored) throw planner.ignoredAt(location);
  if (location)
    throw errorAt(location, `"${planner.name}" holds ${JSON.stringify(anchor)}, but the file is not among those given`);
}

function insert(run: Run, item: string, tiers: readonly List[][]): List[] {
  const { planner, options } = run;
  const lists = listsToInsertInto(tiers, options);
  for (const list of lists) {
    if (holds(list, item)) planRepeat(planner, list, options, baseFor(run, list));
    else
      warnOfSiblingRows(run.survey.analysis, planner, list, planInsertion(planner, list, options, baseFor(run, list)));
  }
  return lists.filter((list) => !holds(list, item));
}

function noteAbsence({ planner }: Run, item: string, list: List, others: readonly List[]): void {
  const holder = others.find((other) => holds(other, item))?.declaration;
  const hint = holder ? `; another list does, which --in ${holder.scope} chooses` : didYouMean(item, itemNames(list));
  const text = `does not hold ${JSON.stringify(item)}, so there is nothing to remove${hint}`;
  if (list.declaration) planner.remark(list.declaration.location, text, false);
}

async function remove(run: Run, item: string, tiers: readonly List[][]): Promise<List[]> {
  const candidates = listsToRemoveFrom(tiers);
  const lists = candidates.filter((list) => holds(list, item));
  const dropped = lists.flatMap((list) => {
    const { moves, reads } = planRemoval(run.planner, list, item, baseFor(run, list));
    warnOfSiblingRows(run.survey.analysis, run.planner, list, moves);
    return reads;
  });
  await refuseIfCalled(run, dropped);
  if (lists.length === 0 && candidates[0]) noteAbsence(run, item, candidates[0], tiers.flat());
  return lists;
}

function repair(run: Run, tiers: readonly List[][]): void {
  const isConcerned = (list: List): boolean =>
    isChangeable(run, list) || list.reads.some(({ index }) => run.selected.has(index.location.path));
  for (const list of nearest(tiers, hasItems).filter(isConcerned)) {
    renumberReads({ planner: run.planner, list, base: baseFor(run, list), moves: new Map(), repairs: true });
  }
}

async function planEdits(survey: Survey<FileFacts, Question>, options: Options): Promise<Plan> {
  const chosen = survey.facts.filter(({ selected }) => selected);
  const run = {
    survey,
    options,
    planner: new Planner(options.list),
    selected: new Set(chosen.map(({ path }) => path)),
  };
  if (options.from !== undefined) {
    if (chosen.length === 0) throw await noSuchVariable(run);
    planShift(
      run.planner,
      chosen.map(({ fact }) => fact),
      options.from,
      options,
    );
    return run.planner.finish();
  }
  const all = listsOf(survey.facts.flatMap(({ fact }) => fact.lists ?? []));
  if (all.length === 0) throw await noSuchVariable(run);
  refuseIfInherited(run, all);
  const known = all.filter(({ kind, declaration }) => kind !== 'unresolved' && !declaration?.location.isIgnored);
  const tiers = listsWithin(options.list, known, options.in);
  if (options.insert === undefined) refuseIfNoItemIsKnown(options.list, tiers.flat());
  const changeable = tiers.map((tier) => tier.filter((list) => isChangeable(run, list)));
  refuseIfNotSelected(run, changeable.flat(), all);
  if (options.insert !== undefined) checkUnknownReaders(run, insert(run, options.insert, changeable), all);
  else if (options.remove !== undefined) checkUnknownReaders(run, await remove(run, options.remove, changeable), all);
  else repair(run, tiers);
  const lists = known.filter((list) => isChangeable(run, list));
  return withinSelection(run.planner.finish(), lists, run.selected, options);
}

export async function plan(survey: Survey<FileFacts, Question>, options: Options): Promise<Plan> {
  return withCaveat(await planEdits(survey, options), options);
}
