import { didYouMean, type Survey, UsageError } from 'jvmshift';
import { type FileFacts, placeOf, type Question } from '../facts.js';
import { getterPrefix } from '../names.js';
import type { Options } from '../options.js';
import { hasItems, listsToInsertInto, listsToRemoveFrom, listsWithin, nearest, refuseIfOpaque } from './choice.js';
import { errorAt, type Plan, Planner } from './edits.js';
import { baseOf, type NamedRead } from './getters.js';
import { planInsertion, planRepeat } from './insertion.js';
import { holds, itemNames, type List, listsOf } from './list.js';
import { planRemoval, stillUsed } from './removal.js';
import { renumberReads } from './renumbering.js';
import { planShift } from './shift.js';

interface Run {
  readonly survey: Survey<FileFacts>;
  readonly options: Options;
  readonly planner: Planner;
  /** The files that may be changed. */
  readonly selected: ReadonlySet<string>;
}

async function noSuchVariable({ survey, options: { list: name } }: Run): Promise<UsageError> {
  const question: Question = { kind: 'variables' };
  const { facts } = await survey.again(question, [name.slice(0, 3), name.slice(-3)]);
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
      reads.filter(({ index }) => !index.spot.isIgnored),
      fillings,
    )
  );
}

function isChangeable({ selected }: Run, { declaration, fillings }: List): boolean {
  const spots = fillings.flatMap(({ slots, loose }) => [
    ...slots.map((slot) => slot?.item.spot),
    ...loose.map(({ spot }) => spot),
  ]);
  return [declaration?.spot, ...spots].some((spot) => spot && selected.has(spot.path));
}

/** Other files may read a list that is not private, through names that cannot be resolved or in text that cannot be read. */
function mindUnknownReaders({ survey, planner }: Run, changed: readonly List[], all: readonly List[]): void {
  if (!changed.some(({ kind }) => kind === 'shared')) return;
  const unread = survey.unreadable.find(({ selected }) => !selected);
  if (unread) {
    const advice = 'mend it, or put a jvmshift-ignore-file comment in it';
    throw new UsageError(`${unread.error}; the file may read "${planner.name}", so ${advice}`);
  }
  for (const { index } of all.filter(({ kind }) => kind === 'unresolved').flatMap(({ reads }) => reads)) {
    planner.note(
      index.spot,
      'cannot be resolved here, and may be the list that changes; check this index by hand',
      false,
    );
  }
}

async function refuseIfCalled({ survey }: Run, dropped: readonly NamedRead[]): Promise<void> {
  const getters = dropped.flatMap(({ owner }) => owner ?? []);
  if (getters.length === 0) return;
  const question: Question = { kind: 'callers', getters };
  // Groovy calls `getTown()` as `town`.
  const words = getters.map(({ name }) => name.slice(getterPrefix(name).length + 1) || name);
  const { facts } = await survey.again(question, words);
  const callers = facts.flatMap(({ fact }) => fact.callers ?? []);
  if (callers[0])
    throw stillUsed(
      callers[0].text,
      callers.map(({ spot }) => placeOf(spot)),
    );
}

/** The anchor may well be held by a list, only by none that the run may change. */
function refuseIfOutOfReach({ options, planner }: Run, changeable: readonly List[], all: readonly List[]): void {
  const anchor = options.after ?? options.before;
  if (anchor === undefined || options.in !== undefined || changeable.some((list) => holds(list, anchor))) return;
  const spot = all.find((list) => holds(list, anchor))?.declaration?.spot;
  if (spot?.isIgnored) throw planner.shielded(spot);
  if (spot)
    throw errorAt(spot, `"${planner.name}" holds ${JSON.stringify(anchor)}, but the file is not among those given`);
}

function insert(run: Run, item: string, tiers: readonly List[][]): List[] {
  const { planner, options } = run;
  const lists = listsToInsertInto(tiers, options);
  for (const list of lists)
    (holds(list, item) ? planRepeat : planInsertion)(planner, list, options, baseFor(run, list));
  return lists.filter((list) => !holds(list, item));
}

function noteAbsence({ planner }: Run, item: string, list: List, others: readonly List[]): void {
  const holder = others.find((other) => holds(other, item))?.declaration;
  const hint = holder ? `; another list does, which --in ${holder.scope} chooses` : didYouMean(item, itemNames(list));
  const text = `does not hold ${JSON.stringify(item)}, so there is nothing to remove${hint}`;
  if (list.declaration) planner.note(list.declaration.spot, text, false);
}

async function remove(run: Run, item: string, tiers: readonly List[][]): Promise<List[]> {
  const candidates = listsToRemoveFrom(tiers);
  const lists = candidates.filter((list) => holds(list, item));
  await refuseIfCalled(
    run,
    lists.flatMap((list) => planRemoval(run.planner, list, item, baseFor(run, list))),
  );
  if (lists.length === 0 && candidates[0]) noteAbsence(run, item, candidates[0], tiers.flat());
  return lists;
}

function repair(run: Run, tiers: readonly List[][]): void {
  const isConcerned = (list: List): boolean =>
    isChangeable(run, list) || list.reads.some(({ index }) => run.selected.has(index.spot.path));
  for (const list of nearest(tiers, hasItems).filter(isConcerned)) {
    renumberReads({ planner: run.planner, list, base: baseFor(run, list), moves: new Map(), repairs: true });
  }
}

/** An edit in a file that the run may not change stops a move. A repair goes on, and the list's file says what is left. */
function withinSelection({ selected, options }: Run, plan: Plan, lists: readonly List[]): Plan {
  const [outside] = [...plan].flatMap(([path, { edits }]) => (selected.has(path) ? [] : edits));
  const problem = `"${options.list}" needs a change here too, but the file is not among those given`;
  if (outside && (options.insert ?? options.remove) !== undefined) throw errorAt(outside.spot, `${problem}; add it`);
  const result = new Map([...plan].filter(([path]) => selected.has(path)));
  for (const [path, { edits, notes }] of plan) {
    const spot = lists.find(({ reads }) => reads.some(({ index }) => index.spot.path === path))?.declaration?.spot;
    if (selected.has(path) || !spot) continue;
    const home = result.get(spot.path) ?? { edits: [], notes: [] };
    const left = [...edits.map((edit) => ({ spot: edit.spot, message: problem, certain: true })), ...notes];
    home.notes.push(...left.map((note) => ({ ...note, spot, message: `${placeOf(note.spot)}: ${note.message}` })));
    result.set(spot.path, home);
  }
  return result;
}

export async function plan(survey: Survey<FileFacts>, options: Options): Promise<Plan> {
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
  const known = all.filter(({ kind, declaration }) => kind !== 'unresolved' && !declaration?.spot.isIgnored);
  const tiers = listsWithin(options.list, known, options.in);
  if (options.insert === undefined) refuseIfOpaque(options.list, tiers.flat());
  const changeable = tiers.map((tier) => tier.filter((list) => isChangeable(run, list)));
  refuseIfOutOfReach(run, changeable.flat(), all);
  if (options.insert !== undefined) mindUnknownReaders(run, insert(run, options.insert, changeable), all);
  else if (options.remove !== undefined) mindUnknownReaders(run, await remove(run, options.remove, changeable), all);
  else repair(run, tiers);
  return withinSelection(
    run,
    run.planner.finish(),
    known.filter((list) => isChangeable(run, list)),
  );
}
