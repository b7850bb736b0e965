import type { Edit } from '../edit.js';
import type { ListShape } from './list-shapes.js';
import { insertion, isDeleted, replacement, type Slot } from './sequence.js';

/**
 * The text with which the list starts once it is edited: an item, or a comment that a removal leaves in first place.
 */
function newStart({ items, holder }: ListShape, edits: readonly Edit[], slots: readonly Slot[]): string | undefined {
  const index = items.findIndex((_, at) => !slots.some((slot) => slot.index === at && isDeleted(slot)));
  const slot = slots.find((candidate) => candidate.index === index);
  const removal =
    index > 0 ? edits.find(({ start, end }) => start <= (items[0]?.start ?? 0) && start < end) : undefined;
  if (removal && holder.tree.source[removal.end] === '/') return '/';
  return (
    slot?.before[0] ?? (slot?.isRemoved ? slot.after[0] : undefined) ?? (index > 0 ? items[index]?.text : undefined)
  );
}

/** Adds parentheses to a command call's arguments or a lambda's parameter, where the edits make them necessary. */
export function parenthesized(shape: ListShape, edits: readonly Edit[], slots: readonly Slot[]): Edit[] {
  const { bare, holder, items } = shape;
  const last = items.findLast((node) => !slots.some((slot) => slot.node === node && isDeleted(slot)));
  if (!bare || !last) return [...edits];
  const growth = slots.map(({ before, after, isRemoved }) => before.length + after.length - Number(isRemoved));
  const count = growth.reduce((sum, added) => sum + added, items.length);
  if (!bare.needsParentheses(newStart(shape, edits, slots) ?? '', count)) return [...edits];
  const { opening } = bare;
  const opener = opening.start < opening.end ? replacement(opening, '(') : insertion(opening.start, '(', 'after');
  const final = edits.findLast(({ end, text }) => end >= last.end && text !== '');
  if (!final) return [opener, ...edits, insertion(last.end, ')', 'after', holder)];
  return [opener, ...edits.map((edit) => (edit === final ? { ...edit, text: `${edit.text})` } : edit))];
}
