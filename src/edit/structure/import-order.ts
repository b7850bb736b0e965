import { type ImportParts, importParts } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Side } from './sequence.js';

/** Where a new import goes. With `isApart`, a blank line separates it from its anchor. */
export interface ImportPlace {
  readonly anchor: SyntaxNode;
  readonly side: Side;
  readonly isApart: boolean;
}

interface ExistingImport {
  readonly node: SyntaxNode;
  readonly parts: ImportParts;
  /** The index of its group of imports. Blank lines separate the groups. */
  readonly group: number;
}

export function importedName({ name, isWildcard }: ImportParts): string {
  return isWildcard ? `${name}.*` : name;
}

/** What follows the word `import`. */
export function importText(parts: ImportParts): string {
  const keyword = parts.isStatic ? 'static ' : parts.isModule ? 'module ' : '';
  return keyword + importedName(parts) + (parts.alias ? ` as ${parts.alias}` : '');
}

export function compareImports(a: ImportParts, b: ImportParts): number {
  const [first, second] = [importedName(a), importedName(b)];
  return Number(a.isStatic) - Number(b.isStatic) || Number(first > second) - Number(first < second);
}

function grouped(imports: readonly SyntaxNode[]): ExistingImport[] {
  let group = 0;
  return imports.map((node, index) => {
    const between = node.tree.source.slice(imports[index - 1]?.end ?? node.start, node.start);
    if (/(?:\r\n?|\n)[ \t]*[\r\n]/.test(between.replaceAll('\r\n', '\n'))) group++;
    return { node, parts: importParts(node), group };
  });
}

/** Whether each group of imports is in alphabetical order, the static ones among themselves. */
export function areSorted(imports: readonly SyntaxNode[]): boolean {
  return grouped(imports).every(({ parts, group }, at, all) => {
    const previous = all[at - 1];
    const isComparable = previous?.group === group && previous.parts.isStatic === parts.isStatic;
    // Tools differ on whether `a.*` comes before or after `a.B`.
    const followsOwnNames = parts.isWildcard && previous?.parts.name.startsWith(`${parts.name}.`);
    return !isComparable || followsOwnNames || compareImports(previous.parts, parts) <= 0;
  });
}

const isPlatform = (name: string): boolean => /^javax?\./.test(name);

/** The number of leading name segments in common. With none, it is -1 if just one name is in `java` or `javax`. */
function similarity(a: string, b: string): number {
  const [first, second] = [a.split('.'), b.split('.')];
  const shared = first.findIndex((part, index) => part !== second[index]);
  if (shared !== 0) return shared < 0 ? first.length : shared;
  return isPlatform(a) === isPlatform(b) ? 0 : -1;
}

function sortedPlace(parts: ImportParts, among: readonly ExistingImport[]): (ImportPlace & ExistingImport) | undefined {
  const previous = among.findLast((other) => compareImports(other.parts, parts) <= 0);
  const neighbour = previous ?? among[0];
  return neighbour && { ...neighbour, anchor: neighbour.node, side: previous ? 'after' : 'before', isApart: false };
}

function apartFrom(others: readonly ExistingImport[], side: Side): ImportPlace | undefined {
  const neighbour = side === 'before' ? others[0] : others.at(-1);
  return neighbour && { anchor: neighbour.node, side, isApart: true };
}

/**
 * Places an import among those with the most similar names, in alphabetical order, and a static import among the static
 * ones. Undefined if the file has no imports.
 */
export function placeAmong(imports: readonly SyntaxNode[], parts: ImportParts): ImportPlace | undefined {
  const all = grouped(imports);
  const alike = all.filter((other) => other.parts.isStatic === parts.isStatic && !other.parts.isModule);
  if (alike.length === 0) return apartFrom(all, parts.isStatic || all[0]?.parts.isModule ? 'after' : 'before');
  const similarities = alike.map((other) => similarity(other.parts.name, parts.name));
  const closest = Math.max(...similarities);
  const hasGroups = alike[0]?.group !== alike.at(-1)?.group;
  const isSorted = alike.every((other, at) => compareImports((alike[at - 1] ?? other).parts, other.parts) <= 0);
  if (isSorted && !hasGroups) return sortedPlace(parts, alike);
  const mostSimilar = alike.filter((_, index) => similarities[index] === closest);
  const place = sortedPlace(parts, closest < 0 && !isSorted ? alike : mostSimilar);
  if (!place || closest >= 0 || !hasGroups) return place;
  // The file keeps the platform's classes apart from others, and has only one of the two kinds so far.
  const own = alike.filter(({ group }) => group === place.group);
  return apartFrom(isSorted ? own : alike, isSorted ? place.side : 'after');
}
