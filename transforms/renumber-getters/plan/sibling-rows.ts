/**
 * A class may read or write rows in the order of a list that it never names: `String getAge() { return row[1]; }`, or
 * `new Object[] {name, age}`.
 */

import { accessorName, integerValue, type ProjectAnalysis } from 'jvmshift';
import { isInside } from '../facts.js';
import { wordsOf } from '../names.js';
import { namedReadsIn } from '../scan/lookalikes.js';
import { type WrittenRow, writtenRowsIn } from '../scan/rows.js';
import type { Planner } from './edits.js';
import type { Filling } from './fillings.js';
import { namedPosition } from './getters.js';
import { itemNames, type List, type Move, type Moves } from './list.js';

interface RowRead {
  readonly line: number;
  readonly label: string;
  readonly value: number;
  readonly keys: readonly string[];
}

interface FileRows {
  readonly path: string;
  readonly reads: readonly RowRead[];
  readonly written: readonly WrittenRow[];
}

/** The names of the getters and locals that would go with an item. */
function namesFor(item: string): string[] {
  const [first, ...rest] = wordsOf(item).map((word) => word.toLowerCase());
  const name = first && rest.reduce((joined, word) => joined + word.charAt(0).toUpperCase() + word.slice(1), first);
  return name ? [name, accessorName('get', name), accessorName('is', name)] : [];
}

/** It takes the names of two items to recognise a row. */
function filesNamingItems({ index }: ProjectAnalysis, list: List): string[] {
  const perItem = itemNames(list).map((item) => new Set(index.filesUsing(namesFor(item))));
  return [...new Set(perItem.flatMap((files) => [...files]))]
    .sort()
    .filter((path) => perItem.filter((files) => files.has(path)).length > 1);
}

/** What each of those files reads by a literal index, and the rows that it writes. */
function rowsOfFiles(project: ProjectAnalysis, list: List): readonly FileRows[] {
  const { found } = project.inFiles(filesNamingItems(project, list), ({ root }) => {
    const reads = namedReadsIn(root).flatMap(({ read, subscript, keys }) => {
      const value = integerValue(subscript);
      return value === undefined ? [] : { line: read.line, label: read.text, value, keys };
    });
    return [{ reads, written: writtenRowsIn(root) }];
  });
  return found;
}

/** The reads of a file that follow the list's order, counted from 0 or 1, and whose items move. */
function staleAmong(reads: readonly RowRead[], filling: Filling, move: Move): RowRead[] {
  return [0, 1].flatMap((base) => {
    const agreeing = reads.filter(({ keys, value }) => namedPosition(filling, keys) === value - base);
    const isRow = new Set(agreeing.map(({ value }) => value)).size > 1;
    return isRow ? agreeing.filter(({ value }) => value - base >= move.position) : [];
  });
}

/** A value for each item, of which two, and at least half, are named after the item at their place. */
function isRowOf(filling: Filling, path: string, row: WrittenRow): boolean {
  const { cells } = row;
  const location = { ...row, path, isIgnored: false };
  const isListItself = filling.slots.some((slot) => slot && isInside(slot.item.location, location));
  const agreeing = cells.filter((keys, position) => namedPosition(filling, keys) === position);
  return !isListItself && cells.length === filling.slots.length && agreeing.length >= Math.max(2, cells.length / 2);
}

/** In a file that uses the list, the reads have been judged already. */
function staleReads({ path, reads }: FileRows, list: List, moves: Moves): string[] {
  if (list.paths.includes(path)) return [];
  return [...moves]
    .flatMap(([filling, move]) => staleAmong(reads, filling, move))
    .map(({ line, label, value }) => `has another item at ${value} now, and ${label} at ${path}:${line}`);
}

/** A file in which the list has a finding will be looked at anyway. */
function staleRows({ path, written }: FileRows, list: List, moves: Moves): string[] {
  if (list.hazards.some(({ location }) => location.path === path)) return [];
  return written
    .filter((row) => [...moves.keys()].some((filling) => isRowOf(filling, path, row)))
    .map(({ line, label }) => `has other items now, and the row ${label} at ${path}:${line}`);
}

/** Reports them at the list, since nothing in their own files is changed or shows why they matter. */
export function warnOfSiblingRows(project: ProjectAnalysis, planner: Planner, list: List, moves: Moves): void {
  const home = list.kind === 'local' ? undefined : list.declaration?.location;
  if (!home) return;
  for (const file of rowsOfFiles(project, list)) {
    for (const text of [...staleReads(file, list, moves), ...staleRows(file, list, moves)])
      planner.remark(home, `${text} seems to go with it; check it by hand`, false);
  }
}
