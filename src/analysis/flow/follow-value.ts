/** Follows an object from file to file. */

import type { ProjectIndex } from '../../project/contracts.js';
import { typeName } from '../../project/model/display.js';
import type { Type } from '../../project/model/model.js';
import { entryIn } from '../../source/groups.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, ProjectAnalysis, ValueSearch } from '../contracts.js';
import { mentionsOf } from '../references/targets.js';
import { FileWalk, type Inspect, type Leg, NONE, Visits } from './file-walk.js';
import { BUILDER_ANNOTATIONS } from './holders.js';
import { type Exit, exitKey } from './step.js';
import { entriesOf } from './steps.js';

/**
 * In a library of data structures an object can reach nearly every file, so a search has two limits. A member whose name
 * is in more files than this is looked for only in those that name its class. And after the exits of
 * the first file, the search goes on for this many files.
 */
const MOST_FILES = 30;

/** The files behind an exit, and what following an object through them gave. */
interface Route {
  readonly paths: readonly string[];
  readonly isComplete: boolean;
  /** By the question that was asked, and by the object's type. */
  readonly legs: Map<Inspect<unknown>, Map<string, Leg<unknown>>>;
}

const routes = new WeakMap<ProjectIndex, Map<string, Route>>();

function filesBehind(index: ProjectIndex, exit: Exit): Omit<Route, 'legs'> {
  if (exit.kind === 'built') {
    const annotated = new Set(index.filesUsing(BUILDER_ANNOTATIONS));
    const declaring = annotated.size > 0 ? index.filesDeclaring(exit.name) : [];
    return { paths: declaring.filter((path) => annotated.has(path)), isComplete: true };
  }
  if ('name' in exit) return { paths: index.filesUsing([exit.name]), isComplete: true };
  const { kind, target, owner, onlyIn } = exit;
  if (onlyIn !== undefined) return { paths: [onlyIn], isComplete: true };
  const simpleName = simpleNameOf(owner).replace(/@.*/, '');
  if (kind === 'inherited') return { paths: simpleName ? index.filesExtending([simpleName]) : [], isComplete: true };
  const paths = kind === 'parameter' ? index.filesDeclaring(target.name) : index.filesUsing(mentionsOf(target) ?? []);
  if (paths.length <= MOST_FILES) return { paths, isComplete: true };
  const naming = new Set(simpleName ? index.filesUsing([simpleName]) : []);
  return { paths: paths.filter((path) => naming.has(path)), isComplete: false };
}

function routeOf(index: ProjectIndex, exit: Exit): Route {
  const known = entryIn(routes, index, () => new Map<string, Route>());
  return entryIn(known, exitKey(exit), () => ({ ...filesBehind(index, exit), legs: new Map() }));
}

function follow<Result>(project: ProjectAnalysis, exit: Exit, type: Type, inspect: Inspect<Result>): Leg<Result> {
  const walk = (file: Analysis): Leg<Result>[] => [new FileWalk(file, type, inspect).from(entriesOf(file, exit))];
  const { found: legs, unreadable } = project.inFiles(routeOf(project.index, exit).paths, walk);
  const doubt = unreadable[0] && ({ kind: 'unknown', reason: unreadable[0].error } as const);
  const outcome = legs.find((leg) => leg.outcome.kind === 'found')?.outcome ?? doubt ?? NONE;
  return {
    outcome,
    exits: [...new Map(legs.flatMap((leg) => leg.exits).map((next) => [exitKey(next), next])).values()],
  };
}

/** The nearest files first. The result does not depend on what was remembered. */
function followExits<Result>(
  project: ProjectAnalysis,
  first: readonly Exit[],
  type: Type,
  inspect: Inspect<Result>,
): ValueSearch<Result> {
  const exits = new Map(first.map((exit) => [exitKey(exit), exit]));
  const nearest = new Set(exits.keys());
  let [filesLeft, isComplete] = [MOST_FILES, true];
  for (const [key, exit] of exits) {
    const route = routeOf(project.index, exit);
    const cost = nearest.has(key) ? 0 : route.paths.length;
    isComplete &&= route.isComplete && cost <= filesLeft;
    if (cost > filesLeft) continue;
    filesLeft -= cost;
    const byType = entryIn(route.legs, inspect, () => new Map<string, Leg<unknown>>());
    const leg = entryIn(byType, typeName(type), () => follow(project, exit, type, inspect)) as Leg<Result>;
    if (leg.outcome.kind !== 'none') return leg.outcome;
    for (const next of leg.exits) exits.set(exitKey(next), next);
  }
  const mayReachAnyFile = [...exits.values()].some(({ onlyIn }) => onlyIn === undefined);
  if (mayReachAnyFile && project.index.sources.isSparse?.())
    return { kind: 'unknown', reason: 'a sparse checkout hides some sources' };
  return { kind: 'none', isComplete };
}

/** Follows objects from the expressions of one file. What led nowhere once is not walked again. */
export class ValueFollower {
  readonly #fruitless = new Map<Inspect<unknown>, Map<string, Visits>>();

  constructor(private readonly file: Analysis) {}

  follow<Result>(start: SyntaxNode, type: Type, inspect: Inspect<Result>): ValueSearch<Result> {
    const { project } = this.file;
    const byType = entryIn(this.#fruitless, inspect, () => new Map<string, Visits>());
    const earlier = entryIn(byType, typeName(type), () => new Visits());
    const visits = new Visits(earlier);
    const { outcome, exits } = new FileWalk(this.file, type, inspect, visits).from([
      { kind: 'expression', node: start, via: 'value' },
    ]);
    const result =
      outcome.kind === 'none' ? project.keepingFiles(() => followExits(project, exits, type, inspect)) : outcome;
    if (result.kind !== 'none') return result;
    visits.keep(result.isComplete);
    return { kind: 'none', isComplete: visits.isComplete };
  }
}
