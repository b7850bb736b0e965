import type { Options } from '../options.js';
import type { Edit, FilePlan } from '../plan/edits.js';
import type { Context } from '../scan/context.js';
import { addGetter } from './getters.js';
import { addItem, removeItem } from './items.js';
import { numberLike } from './text.js';

function make(context: Context, edit: Edit, item: string): void {
  const node = context.root.nodeAt(edit.spot);
  switch (edit.kind) {
    case 'number':
      return node.replaceWith(numberLike(node, edit.value), edit.message);
    case 'add item':
      return addItem(context, edit, item);
    case 'add getter':
      return addGetter(context, edit, item);
    case 'remove item':
      return removeItem(context, edit);
    case 'remove getter':
      return node.remove();
    case 'remove constant':
      return (node.parent?.fields('declarator').length === 1 ? node.parent : node).remove();
  }
}

/** An insertion or removal is one change with all its renumbering; each repaired or shifted index is its own. */
export function apply(context: Context, { edits, notes }: FilePlan, { list, insert, remove }: Options): void {
  const { root } = context;
  const item = insert ?? remove;
  const goesWithGetter = ({ kind, spot }: Edit): boolean =>
    kind !== 'remove getter' &&
    edits.some(
      (other) => other.kind === 'remove getter' && other.spot.start <= spot.start && spot.end <= other.spot.end,
    );
  const makeAll = (): void => {
    for (const edit of edits) if (remove === undefined || !goesWithGetter(edit)) make(context, edit, item ?? '');
  };
  const main = edits.find(({ kind, spot }) => kind !== 'number' && !spot.isIgnored) ?? edits[0];
  if (item === undefined || !main) makeAll();
  else {
    const action = insert === undefined ? 'removed from' : 'inserted into';
    root.nodeAt(main.spot).change(`${JSON.stringify(item)} is ${action} "${list}", and its indexes follow`, makeAll);
  }
  for (const { spot, message, certain } of notes) root.nodeAt(spot).report(message, { certain });
}
