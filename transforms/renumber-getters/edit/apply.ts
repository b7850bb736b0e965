import type { Node } from 'jvmshift';
import type { Location } from '../facts.js';
import type { Options } from '../options.js';
import type { Edit, FilePlan } from '../plan/edits.js';
import type { Context } from '../scan/context.js';
import { renumbered } from './comments.js';
import { addGetter } from './getters.js';
import { addItem, removeItem } from './items.js';
import { numberLike } from './text.js';

/** Finds each node from the one before, which in a deep expression is much closer than the root. */
function* withNodes<Entry extends { readonly location: Location }>(
  root: Node,
  entries: readonly Entry[],
): Generator<[Entry, Node]> {
  let node = root;
  for (const entry of entries) yield [entry, (node = node.nodeAt(entry.location))];
}

function make(context: Context, edit: Edit, node: Node, item: string): void {
  switch (edit.kind) {
    case 'number':
      return node.replaceWith(numberLike(node, edit.value), edit.message);
    case 'comment':
      return node.replaceWith(renumbered(node, edit.value), `the comment says ${edit.value}, as the index does`);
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
  const removed = edits.filter(({ kind }) => kind === 'remove getter');
  const goesWithGetter = (edit: Edit): boolean =>
    removed.some((getter) => getter !== edit && root.nodeAt(getter.location).contains(edit.location));
  const makeAll = (): void => {
    for (const [edit, node] of withNodes(root, edits)) if (!goesWithGetter(edit)) make(context, edit, node, item ?? '');
  };
  const main =
    edits.find(({ kind, location }) => kind !== 'number' && kind !== 'comment' && !location.isIgnored) ?? edits[0];
  if (item === undefined || !main) makeAll();
  else {
    const action = insert === undefined ? 'removed from' : 'inserted into';
    root
      .nodeAt(main.location)
      .change(`${JSON.stringify(item)} is ${action} "${list}", and its indexes follow`, makeAll);
  }
  for (const [{ message, certain }, node] of withNodes(root, notes)) node.report(message, { certain });
}
