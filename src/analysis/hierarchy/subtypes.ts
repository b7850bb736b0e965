/** What lies below a class, which only a search of the project tells. */

import { thisType } from '../../project/model/forms.js';
import { gapAbove, inheritsFrom, isFinalClass } from '../../project/model/hierarchy.js';
import type { ClassInfo } from '../../project/model/model.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { Analysis, ProjectAnalysis, ProjectFile, ProjectSearch, Subtype } from '../contracts.js';

/**
 * Asks the files in `start`, and then those that extend a class which `namesBelow` gives for the answers so far, until
 * no more turn up. A subclass of a subclass need not name the class at the top.
 */
export function searchDownward<Found extends object>(
  project: ProjectAnalysis,
  start: readonly string[],
  ask: (file: Analysis) => readonly Found[],
  namesBelow: (found: readonly Found[]) => readonly string[],
): ProjectSearch<Found> {
  const found: (ProjectFile & Found)[] = [];
  const unreadable: ProjectSearch<Found>['unreadable'][number][] = [];
  const [askedFiles, askedNames] = [new Set<string>(), new Set(['']) /* an anonymous class has no subclass */];
  for (let paths = [...new Set(start)]; ;) {
    const round = project.inFiles(paths, ask);
    for (const path of paths) askedFiles.add(path);
    for (const answer of round.found) found.push(answer);
    for (const file of round.unreadable) unreadable.push(file);
    const names = [...new Set(namesBelow(found))].filter((name) => !askedNames.has(name));
    if (names.length === 0) return { found, unreadable };
    for (const name of names) askedNames.add(name);
    paths = project.index.filesExtending(names).filter((path) => !askedFiles.has(path));
  }
}

function subtypesIn(file: Analysis, supertype: string): Subtype[] {
  const wanted = file.types.classNamed(supertype);
  return file.declaredClasses().flatMap(({ node, info }): Subtype[] => {
    const { name, simpleName } = info;
    if (name === supertype) return [];
    if (inheritsFrom(info, supertype)) return [{ name, simpleName, line: node.line, verdict: 'yes' }];
    // A class that is missing comes from a library, and so extends none of the project's.
    const mayInherit = wanted?.origin !== 'source' && gapAbove(thisType(info), wanted);
    return mayInherit ? [{ name, simpleName, line: node.line, verdict: 'unknown' }] : [];
  });
}

export function subtypesOf(project: ProjectAnalysis, supertype: ClassInfo | string): ProjectSearch<Subtype> {
  const { index } = project;
  const name = typeof supertype === 'string' ? supertype : supertype.name;
  // The name of a local class ends in its position.
  const simpleName = simpleNameOf(name).replace(/@.*/, '');
  const ask = (file: Analysis): Subtype[] => subtypesIn(file, name);
  if (name.includes('@')) return project.inFiles(simpleName ? index.filesDeclaring(simpleName) : [], ask);
  const seenFrom = (path: string): ClassInfo | undefined => index.classNamed(name, path);
  const info = typeof supertype === 'string' ? index.filesDeclaring(simpleName).map(seenFrom).find(Boolean) : supertype;
  if (info && isFinalClass(info)) return { found: [], unreadable: [] };
  // A library's class may be inherited through another of the library's, whose name no search can foresee.
  if (info?.origin !== 'source') return project.inFiles(index.sources.paths(), ask);
  const own = info.place ? [info.place.path] : [];
  return searchDownward(project, own, ask, (found) => [simpleName, ...found.map((subtype) => subtype.simpleName)]);
}
