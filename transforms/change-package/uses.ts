import type { Node, Root, Types, Verdict } from 'jvmshift';
import { isAskedFor, type Move, movesName, newNameOf, packagePartOf, type Plan } from './move.js';

/** An import, or a qualified name, that starts with `from`. */
export interface Use {
  readonly name: string;
  readonly moves: Verdict;
  readonly rewrite: (message: string) => void;
  readonly report: (message: string) => void;
}

export function usesIn(root: Root, types: Types<Node>, move: Move): Use[] {
  const imports = [...root.imports()].map((imported) => {
    const name = imported.name.replace(/\.\*$/, '');
    return { name, place: imported, rewrite: (message: string) => imported.rename(newNameOf(name, move), message) };
  });
  const names = root.packageReferences(move.from).map((place) => {
    return { name: place.qualifiedName, place, rewrite: (message: string) => place.replaceWith(move.to, message) };
  });
  return [...imports, ...names]
    .filter(({ name }) => isAskedFor(name, move))
    .map(({ name, place, rewrite }) => ({
      name,
      moves: movesName(name, move, (each) => types.classNamed(each)),
      rewrite,
      report: (message) => place.report(message, { certain: false }),
    }));
}

/** Gives one finding for each package, at its first use in the project. */
export function reportUndeclared(uses: readonly Use[], path: string, { undeclared }: Plan): void {
  const unknown = uses.filter(({ moves }) => moves === 'unknown');
  for (const packageName of new Set(unknown.map(({ name }) => packagePartOf(name)))) {
    const { path: firstPath = path, fileCount = 1 } = undeclared.find(({ name }) => name === packageName) ?? {};
    if (firstPath !== path) continue;
    const left =
      fileCount > 1 ? `this name was left, like all of its names in ${fileCount} files` : 'this name was left';
    unknown
      .find(({ name }) => packagePartOf(name) === packageName)
      ?.report(`no source of the project is in ${packageName}, so ${left}; --whole changes it too`);
  }
}
