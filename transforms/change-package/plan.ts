/** The first round of the scan finds the project's packages. A second asks the unselected files whether they use one. */

import {
  type Analysis,
  because,
  type Consent,
  describeObstacles,
  didYouMean,
  type Obstacle,
  type ProjectIndex,
  refuseIfAny,
  type Root,
  simpleNameOf,
  type Survey,
  UsageError,
} from 'jvmshift';
import {
  classIn,
  isAskedFor,
  isWithin,
  type Move,
  newNameOf,
  type PackageFile,
  packagePartOf,
  type Plan,
  type UndeclaredPackage,
} from './move.js';
import { usesIn } from './uses.js';

export interface Fact extends Consent {
  readonly declares?: PackageFile | undefined;
  /** The file's package, if it lies within a `to`. */
  readonly arrivedIn?: string | undefined;
  /** Each `from` that the file declares or uses. */
  readonly concerns?: readonly string[];
  /** The packages of the names in it that go through no class at hand. */
  readonly unresolved?: readonly string[];
}

function obstaclesIn(root: Root, { types }: Analysis, move: Move): Obstacle[] {
  const declaration = root.node.child('package_declaration');
  if (declaration?.isIgnored) return [because('its package declaration is under jvmshift-ignore', declaration)];
  return [...root.types()].flatMap(({ name, node }) => {
    const newName = `${newNameOf(root.packageName, move)}.${name}`;
    const isTaken = node.parent === root.node && types.classNamed(newName)?.origin === 'source';
    return isTaken && !isAskedFor(newName, move) ? because(`there is a ${newName} already`, node) : [];
  });
}

export function factOf(root: Root, analysis: Analysis, moves: readonly Move[]): Fact | undefined {
  const { types, absolutePath } = analysis;
  const { packageName } = root;
  for (const { from } of moves) {
    const isClass = root.types(simpleNameOf(from)).some(({ node }) => types.classOf(node)?.name === from);
    if (isClass) throw new UsageError(`${from} is a class, and no package; use -t change-type --move`);
  }
  const own = moves.find((move) => isAskedFor(packageName, move));
  const uses = moves.flatMap((move) => usesIn(root, types, move).map(({ name }) => ({ name, move })));
  const concerns = moves
    .filter((move) => move === own || uses.some((use) => use.move === move))
    .map(({ from }) => from);
  const isResolved = (name: string): boolean => classIn(name, (each) => types.classNamed(each)) !== undefined;
  const lost = uses.filter(({ name, move }) => !isResolved(name) && !isResolved(newNameOf(name, move)));
  const unresolved = [...new Set(lost.map(({ name }) => packagePartOf(name)))];
  const arrivedIn = moves.some(({ to }) => isWithin(packageName, to)) ? packageName : undefined;
  if (!own) return concerns.length > 0 || arrivedIn ? { concerns, unresolved, arrivedIn } : undefined;
  return {
    concerns,
    unresolved,
    declares: { absolutePath, packageName },
    needsChange: true,
    obstacles: obstaclesIn(root, analysis, own),
  };
}

export function consentOf(root: Root, { types }: Analysis, moves: readonly Move[]): Consent {
  const uses = moves.flatMap((move) => usesIn(root, types, move));
  return { needsChange: uses.some((use) => use.moves === 'yes') };
}

/** A package with a similar name, going by the names of the folders. */
function suggestionFor(from: string, { sources }: ProjectIndex): string {
  const depth = from.split('.').length;
  const names = sources.paths().flatMap((path) => {
    const folders = path
      .slice(sources.root.length + 1)
      .split(/[\\/]/)
      .slice(0, -1);
    return folders.map((_, start) => folders.slice(start, start + depth).join('.'));
  });
  return didYouMean(from, new Set(names.filter((name) => name !== from)));
}

/** Once the project's package has moved, what is left under its old name is not to be taken for a library that moves. */
function packagesOf(move: Move, facts: Survey<Fact>['facts']): string[] {
  const declared = facts
    .flatMap(({ fact }) => fact.declares?.packageName ?? [])
    .filter((name) => isAskedFor(name, move));
  if (declared.length > 0) return declared;
  const arrived = facts.flatMap(({ fact }) => fact.arrivedIn ?? []).filter((name) => isWithin(name, move.to));
  return arrived.map((name) => move.from + name.slice(move.to.length));
}

function undeclaredIn(facts: Survey<Fact>['facts'], packages: readonly string[]): UndeclaredPackage[] {
  const found = new Map<string, UndeclaredPackage>();
  for (const { path, fact } of facts.filter(({ selected }) => selected)) {
    for (const name of fact.unresolved ?? []) {
      const known = found.get(name) ?? { name, path, fileCount: 0 };
      if (!packages.includes(name)) found.set(name, { ...known, fileCount: known.fileCount + 1 });
    }
  }
  return [...found.values()];
}

export async function planOf(survey: Survey<Fact, Plan>, moves: readonly Move[]): Promise<Plan> {
  const { facts, unreadable, analysis } = survey;
  for (const { from } of moves) {
    if (facts.some(({ fact }) => fact.concerns?.includes(from))) continue;
    survey.warn(`no file declares or uses ${from}${suggestionFor(from, analysis.index)}`);
  }
  const files = facts.flatMap(({ fact }) => fact.declares ?? []);
  const packages = [...new Set(moves.flatMap((move) => packagesOf(move, facts)))];
  const plan = { files, packages, undeclared: undeclaredIn(facts, packages) };
  if (files.length === 0) return plan;
  const selected = facts.filter((file) => file.selected).map(({ path }) => path);
  const outside = selected.length < facts.length ? (await survey.again(plan, undefined, selected)).facts : [];
  const what = moves.map(({ from, to }) => `${from} cannot be renamed to ${to}`).join(' while ');
  refuseIfAny(what, describeObstacles({ facts: [...facts, ...outside], unreadable }));
  return plan;
}
