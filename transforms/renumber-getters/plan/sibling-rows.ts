/** A class may read rows in the order of a list that it never names: `String getAge() { return row[1]; }`. */

import { accessorName, integerValue, type ProjectAnalysis } from 'jvmshift';
import { wordsOf } from '../names.js';
import { namedReadsIn } from '../scan/lookalikes.js';
import type { Planner } from './edits.js';
import type { Filling } from './fillings.js';
import { namedPosition } from './getters.js';
import { itemNames, type List, type Move, type Moves } from './list.js';

interface RowRead {
  readonly path: string;
  readonly line: number;
  readonly label: string;
  readonly value: number;
  readonly keys: readonly string[];
}

/** The names of the getters and locals that would go with an item. */
function namesFor(item: string): string[] {
  const [first, ...rest] = wordsOf(item).map((word) => word.toLowerCase());
  const name = first && rest.reduce((joined, word) => joined + word.charAt(0).toUpperCase() + word.slice(1), first);
  return name ? [name, accessorName('get', name), accessorName('is', name)] : [];
}

function rowReadsOutside(project: ProjectAnalysis, list: List): RowRead[] {
  // It takes the names of two items to recognise a row.
  const perItem = itemNames(list).map((item) => new Set(project.index.filesUsing(namesFor(item))));
  const likely = [...new Set(perItem.flatMap((files) => [...files]))]
    .sort()
    .filter((path) => perItem.filter((files) => files.has(path)).length > 1);
  const { found } = project.inFiles(likely, ({ root }) =>
    namedReadsIn(root).flatMap(({ read, subscript, keys }) => {
      const value = integerValue(subscript);
      return value === undefined ? [] : { line: read.line, label: read.text, value, keys };
    }),
  );
  return found.filter(({ path }) => !list.paths.includes(path));
}

/** The reads of a file that follow the list's order, counted from 0 or 1, and whose items move. */
function staleAmong(reads: readonly RowRead[], filling: Filling, move: Move): RowRead[] {
  return [0, 1].flatMap((base) => {
    const agreeing = reads.filter(({ keys, value }) => namedPosition(filling, keys) === value - base);
    const isRow = new Set(agreeing.map(({ value }) => value)).size > 1;
    return isRow ? agreeing.filter(({ value }) => value - base >= move.position) : [];
  });
}

/** Reports them at the list, since nothing in their own files is changed or shows why they matter. */
export function warnOfSiblingRows(project: ProjectAnalysis, planner: Planner, list: List, moves: Moves): void {
  const home = list.kind === 'local' ? undefined : list.declaration?.location;
  if (!home) return;
  const reads = rowReadsOutside(project, list);
  for (const path of new Set(reads.map((read) => read.path))) {
    const own = reads.filter((read) => read.path === path);
    for (const { line, label, value } of [...moves].flatMap(([filling, move]) => staleAmong(own, filling, move))) {
      const text = `has another item at ${value} now, and ${label} at ${path}:${line} seems to go with it`;
      planner.remark(home, `${text}; check it by hand`, false);
    }
  }
}
