/** The first round of the scan looks for the old classes. If any is to be renamed, the second asks for consent. */

import {
  type Analysis,
  type Consent,
  describeObstacles,
  type ProjectIndex,
  refuseIfAny,
  type Root,
  type Survey,
  UsageError,
} from 'jvmshift';
import { restrictedNames } from './access.js';
import { type Change, isRenamed, type Plan, type RenamedClass } from './change.js';
import { countFilesIn, declarationOf, newPathOf, pendingPathOf, suggestionFor } from './declaration.js';
import { obstaclesIn } from './obstacles.js';
import { referencesIn } from './references.js';

export interface Fact extends Consent {
  /** The old classes that the file declares, and whose new names are free. */
  readonly renamable?: readonly (RenamedClass & { readonly restrictedNames: readonly string[] })[];
  readonly unmoved?: readonly RenamedClass[];
  /** The `from` that turns out to be the file's package, or one around that. */
  readonly ownPackage?: Change | undefined;
}

export function factOf(root: Root, { types, absolutePath }: Analysis, changes: readonly Change[]): Fact | undefined {
  const path = absolutePath.replaceAll('\\', '/');
  const renamable = changes.flatMap((change) => {
    const declaration = declarationOf(change.from, root, types);
    if (!declaration || types.classNamed(change.to.full)) return [];
    const newPath = newPathOf(path, root, change);
    return { name: change.from.full, absolutePath, newPath, restrictedNames: restrictedNames(declaration, types) };
  });
  const unmoved = changes.flatMap((change) => {
    const newPath = pendingPathOf(path, root, types, change);
    return newPath ? { name: change.from.full, absolutePath, newPath } : [];
  });
  const ownPackage = changes.find(
    ({ from }) => `${root.packageName}.`.startsWith(`${from.full}.`) && !types.classNamed(from.full),
  );
  return renamable.length + unmoved.length > 0 || ownPackage ? { renamable, unmoved, ownPackage } : undefined;
}

/** `renames` are the changes that rename a class of the project. */
export function consentOf(root: Root, analysis: Analysis, renames: readonly Change[]): Consent {
  const concerns = (change: Change): boolean => {
    const { names, imports } = referencesIn(analysis, change);
    return declarationOf(change.from, root, analysis.types) !== undefined || names.length + imports.length > 0;
  };
  return { needsChange: renames.some(concerns), obstacles: obstaclesIn(root, analysis, renames) };
}

/** The packages that lose their last class. */
function emptiedBy(renames: readonly Change[], { analysis }: Survey<Fact, Plan>): string[] {
  const moves = renames.filter(({ from, to }) => from.qualifier !== to.qualifier);
  return [...new Set(moves.map(({ from }) => from.qualifier))].filter((name) => {
    const leaving = moves.filter(({ from }) => from.qualifier === name).length;
    return !moves.some(({ to }) => to.qualifier === name) && countFilesIn(analysis, name, leaving + 1) === leaving;
  });
}

/** A Groovy script is a class by the name of its file, and has no declaration to rename. */
function refuseScript({ from, to }: Change, index: ProjectIndex): void {
  const ending = `/${from.full.replaceAll('.', '/')}.groovy`;
  const script = index.sources.paths().find((path) => path.replaceAll('\\', '/').endsWith(ending));
  if (!script || index.classNamed(to.full, script) || index.classNamed(from.full, script)?.origin !== 'source') return;
  const reason = `it is the class of a script; rename ${from.simple}.groovy and its package, then run this again`;
  refuseIfAny(`${from.full} cannot be renamed to ${to.full}`, [reason]);
}

export async function planOf(survey: Survey<Fact, Plan>, changes: readonly Change[]): Promise<Plan> {
  const own = survey.facts.find(({ fact }) => fact.ownPackage)?.fact.ownPackage;
  if (own) {
    const command = `-t change-package --from ${own.from.full} --to ${own.to.full}`;
    throw new UsageError(`${own.from.full} is a package of this project, and no class; use ${command}`);
  }
  const renamed = survey.facts.flatMap(({ fact }) => fact.renamable ?? []);
  const unmoved = survey.facts.flatMap(({ fact }) => fact.unmoved ?? []);
  const plan = { renamed, unmoved, emptiedPackages: [] };
  const { index } = survey.analysis;
  for (const change of changes.filter((each) => !isRenamed(each, plan))) {
    const { from } = change;
    if (unmoved.some(({ name }) => name === from.full)) continue;
    refuseScript(change, index);
    if (index.filesUsing([from.simple]).length === 0)
      survey.warn(`no file declares or uses ${from.full}${suggestionFor(from, index)}`);
  }
  const renames = changes.filter((change) => isRenamed(change, plan));
  if (renames.length === 0) return plan;
  const what = renames.map(({ from, to }) => `${from.full} cannot be renamed to ${to.full}`).join(' while ');
  const shared = renames.filter((change) =>
    changes.some((other) => other !== change && other.to.full === change.to.full),
  );
  refuseIfAny(
    what,
    shared.map(({ to }) => `two classes would become ${to.full}; rename one of them first`),
  );
  const mentions = renames.flatMap(({ from, to }) => {
    const leaving = from.qualifier === to.qualifier ? [] : renamed.filter(({ name }) => name === from.full);
    const members = leaving.flatMap(({ restrictedNames }) => restrictedNames);
    return [
      from.simple,
      to.simple,
      `${from.simple}Builder`,
      ...members.map((name) => [name, `package ${from.qualifier}`]),
    ];
  });
  refuseIfAny(what, describeObstacles(await survey.again(plan, mentions)));
  return { ...plan, emptiedPackages: emptiedBy(renames, survey) };
}
