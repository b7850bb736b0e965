import type { Lines, Range } from '../../source/lines.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { indentUnitOf } from '../indentation.js';
import { parenthesized } from './bare-lists.js';
import {
  endOfComments,
  endOfTrailingComments,
  leadingComments,
  isDocComment,
  startOfOwnComments,
  startWithComments,
} from './comments.js';
import { outerIndentation } from './line-sequence.js';
import { type ListShape, shapeOf } from './list-shapes.js';
import {
  insertion,
  isDeleted,
  onePerNode,
  replacement,
  type Sequence,
  type Slot,
  type DeletedSpan,
  deletedSpansOf,
} from './sequence.js';
import {
  afterSpaces,
  afterWhiteSpace,
  beforeWhiteSpace,
  blankLinesFrom,
  isWhiteSpace,
  lineGap,
  withItsSpace,
} from './spacing.js';

/** Arguments, parameters, elements, enum constants, declarators, types: items with commas or the like between them. */
class SeparatedList implements Sequence {
  readonly items: readonly SyntaxNode[];
  readonly bounds: Range;
  readonly isOneRun: boolean;
  readonly dependent?: SyntaxNode;
  readonly #list: SyntaxNode;
  readonly #shape: ListShape;
  readonly #lines: Lines;

  constructor(list: SyntaxNode) {
    const shape = shapeOf(list);
    this.#list = list;
    this.#shape = shape;
    this.#lines = list.tree.lines;
    this.items = shape.items;
    this.bounds = { start: shape.holder.start, end: this.#lines.startOf(shape.holder.endLine + 1) };
    this.isOneRun = shape.bare !== undefined || list.type === 'annotation_argument_list';
    if (shape.dependent) this.dependent = shape.dependent;
  }

  indentationAt(anchor: SyntaxNode | null): string {
    const lines = this.#lines;
    if (!anchor)
      return lines.indentationAt(this.#list.start) + (this.#list.type === 'enum_body' ? indentUnitOf(lines) : '');
    const second = anchor === this.items[0] && !this.#startsLine(anchor) ? this.items[1] : undefined;
    return lines.indentationAt((second && this.#startsLine(second) ? second : anchor).start);
  }

  fill(texts: readonly string[]): Edit[] {
    const list = this.#list;
    if (list.type === 'enum_body') return this.#firstConstants(texts);
    const text = texts.join(this.#separator + ' ');
    const { interior } = this.#shape;
    if (!interior) return [insertion(list.start, `${text} `, 'before', list)];
    const colon = list.type === 'map_literal' ? list.child(':') : null;
    if (colon) return [replacement(colon, text)];
    const isEmpty = isWhiteSpace(this.#lines.text, interior.start, interior.end);
    return [isEmpty ? replacement(interior, text) : insertion(interior.start, `${text} `, 'after')];
  }

  plan(slots: readonly Slot[]): Edit[] {
    const deleted = new Set(slots.filter(isDeleted).map(({ index }) => index));
    const isEmptied = deleted.size === this.items.length;
    if (isEmptied && this.#shape.emptied) return [this.#shape.emptied];
    let [first, last] = [0, this.items.length - 1];
    while (deleted.has(first)) first++;
    while (deleted.has(last)) last--;
    // In a list that is laid out in rows, a removal in the middle keeps the line break between two rows.
    const areApart = (left: Slot, right: Slot): boolean =>
      !isWhiteSpace(this.#lines.text, this.#endOf(left.node), this.#startOf(right)) ||
      (first < left.index && right.index < last && this.#startsLine(right.node) && !this.#startsLine(left.node));
    const spans = deletedSpansOf(slots, areApart);
    const kept = slots.filter((slot) => !isDeleted(slot));
    const edits = [
      ...(isEmptied ? this.#emptied(spans) : this.#removals(spans, last, kept)),
      ...kept.flatMap((slot) => this.#insertions(slot, slot.index === last)),
    ];
    return this.#named(parenthesized(this.#shape, edits, slots), slots);
  }

  get #separator(): string {
    const { separator } = this.#shape;
    return separator === ',' || separator === ';' ? separator : ` ${separator}`;
  }

  #separatorAfter(item: SyntaxNode | undefined): SyntaxNode | undefined {
    let next = item?.nextSibling;
    while (next?.isComment) next = next.nextSibling;
    return next?.type === this.#shape.separator ? next : undefined;
  }

  get #hasTrailingSeparator(): boolean {
    return !this.#shape.dependent && this.#separatorAfter(this.items.at(-1)) !== undefined;
  }

  #startsLine(item: SyntaxNode): boolean {
    return this.#lines.startsLine(item.start) || this.#lines.startsLine(startWithComments(item, false));
  }

  #startOf({ node, index }: Slot): number {
    return startOfOwnComments(node, this.#endOf(node), index === this.items.length - 1);
  }

  /** The end of an item, including the block comments that follow it on its line. */
  #endOfCode(item: SyntaxNode): number {
    let last = item;
    while (last.nextSibling?.type === 'block_comment' && last.nextSibling.line === last.endLine)
      last = last.nextSibling;
    return last.end;
  }

  /**
   * The end of an item, including its separator. A trailing comment counts only for the list's or the line's first
   * item.
   */
  #endOf(item: SyntaxNode): number {
    const end = this.#separatorAfter(item)?.end ?? this.#endOfCode(item);
    return item === this.items[0] || this.#startsLine(item) ? endOfTrailingComments(item, end) : end;
  }

  #emptied(spans: readonly DeletedSpan[]): Edit[] {
    const { interior } = this.#shape;
    const { text } = this.#lines;
    const ranges = spans.map(([first, last]) => ({ start: this.#startOf(first), end: this.#endOf(last.node) }));
    const [whole] = ranges;
    const colon = this.#list.type === 'map_literal' ? ':' : '';
    const isAll = (range: Range, inside: Range): boolean =>
      isWhiteSpace(text, inside.start, range.start) && isWhiteSpace(text, range.end, inside.end);
    if (interior && whole && isAll(whole, interior)) return [replacement(interior, colon)];
    const edges = { isFirst: true, isLast: false };
    const removals = ranges.map((range) => replacement(withItsSpace(this.#lines, range, edges)));
    return interior && colon ? [insertion(interior.start, colon, 'after'), ...removals] : removals;
  }

  /**
   * `last` is the index of the last item that is kept. Its separator is removed, unless the list had a trailing one.
   */
  #removals(spans: readonly DeletedSpan[], last: number, kept: readonly Slot[]): Edit[] {
    const { text } = this.#lines;
    const ranges = spans.map((span) => this.#deletion(span));
    const lastKept = this.items[last];
    const separator = this.#hasTrailingSeparator ? undefined : this.#separatorAfter(lastKept);
    const tail = spans.findIndex(([first]) => first.index > last);
    const span = spans[tail];
    const leadsOn = kept.some((slot) => slot.index === last && this.#goesBelowComment(slot));
    if (!lastKept || !separator || !span || leadsOn) return ranges.map((range) => replacement(range));
    const start = isWhiteSpace(text, this.#endOfCode(lastKept), separator.start)
      ? this.#endOfCode(lastKept)
      : separator.start;
    const end = this.#endOf(span[1].node);
    const keepsLines =
      this.#lines.endsLine(end) && this.#startsLine(span[0].node) && this.#lines.endsLine(separator.end);
    const isAdjacent = !keepsLines && isWhiteSpace(text, separator.end, this.#startOf(span[0]));
    const changed = isAdjacent ? ranges.with(tail, { start, end }) : [{ start, end: separator.end }, ...ranges];
    return changed.map((range) => replacement(range));
  }

  #deletion([first, last]: DeletedSpan): Range {
    const lines = this.#lines;
    const range = { start: this.#startOf(first), end: this.#endOf(last.node) };
    const edges = { isFirst: first.index === 0, isLast: last.index === this.items.length - 1 };
    const next = afterWhiteSpace(lines.text, range.end);
    const pullsNextUp =
      edges.isFirst &&
      !lines.startsLine(range.start) &&
      (this.#shape.bare !== undefined || next === this.items[last.index + 1]?.start);
    return pullsNextUp ? { start: range.start, end: next } : withItsSpace(lines, range, edges);
  }

  /** What follows a separator beside this item: a new line where the items have one each, else their usual space. */
  #gapBeside({ node, index }: Slot): string {
    const lines = this.#lines;
    const [previous, next] = [this.items[index - 1], this.items[index + 1]];
    const hasOwnLine = next ? this.#startsLine(next) && (!previous || this.#startsLine(node)) : this.#startsLine(node);
    if (hasOwnLine) {
      const gaps = [previous, next && node].flatMap((item) =>
        item ? blankLinesFrom(lines, this.#endOf(item), 1) : [],
      );
      return lineGap(lines, node.start, this.indentationAt(node), gaps.length > 0 ? Math.min(...gaps) : 0);
    }
    const end = this.#separatorAfter(next && !this.#startsLine(next) ? node : previous)?.end;
    const isFollowed = end !== undefined && !lines.endsLine(end) && lines.text[afterSpaces(lines.text, end)] !== '/';
    return isFollowed ? lines.text.slice(end, afterSpaces(lines.text, end)) : ' ';
  }

  /** New items after one that has a comment at the end of its line start on the next line. */
  #goesBelowComment(slot: Slot): boolean {
    const end = this.#separatorAfter(slot.node)?.end ?? slot.node.end;
    const isTrailed = endOfTrailingComments(slot.node, end) > end;
    return !slot.isRemoved && slot.after.length > 0 && isTrailed && /^[\r\n]/.test(this.#gapBeside(slot));
  }

  /** The separator with the spaces before it, for a list whose commas are aligned in columns. */
  #paddedSeparatorOf(item: SyntaxNode): string {
    const end = this.#separatorAfter(item)?.end ?? item.end;
    return /^[ \t]+,$/.exec(this.#lines.text.slice(item.end, end))?.[0] ?? this.#separator;
  }

  #insertions(slot: Slot, isLast: boolean): Edit[] {
    const { node, before, after } = slot;
    const { holder } = this.#shape;
    const gap = this.#gapBeside(slot);
    const joint = this.#paddedSeparatorOf(node) + gap;
    if (slot.isRemoved) {
      const start = (leadingComments(node, true).findLast(isDocComment) ?? node).start;
      return [replacement({ start, end: node.end }, [...before, ...after].join(joint))];
    }
    const isOwnLine = /^[\r\n]/.test(gap);
    const first = leadingComments(node, true).find(
      (comment) => isOwnLine || isDocComment(comment) || comment.endLine === node.line,
    );
    const leading = insertion((first ?? node).start, [...before, ''].join(joint), 'before', holder);
    if (!this.#goesBelowComment(slot))
      return [leading, insertion(this.#endOfCode(node), ['', ...after].join(joint), 'after', holder)];
    const separator = this.#separatorAfter(node);
    const text = gap + after.join(joint) + (isLast && !this.#hasTrailingSeparator ? '' : this.#separator);
    return [
      leading,
      insertion(node.end, separator ? '' : this.#separator, 'after', holder),
      insertion(endOfComments(this.#lines.text, separator?.end ?? node.end), text, 'after'),
    ];
  }

  /** JLS 9.7.3: only a single element may leave out `value =`. */
  #named(edits: Edit[], [slot]: readonly Slot[]): Edit[] {
    const isUnnamed = this.#list.type === 'annotation_argument_list' && slot?.node.type !== 'element_value_pair';
    return slot && isUnnamed && !slot.isRemoved ? [...edits, insertion(slot.node.start, 'value = ', 'before')] : edits;
  }

  #firstConstants(texts: readonly string[]): Edit[] {
    const list = this.#list;
    const gap = lineGap(this.#lines, list.start, this.indentationAt(null));
    const text = gap + texts.join(`,${gap}`);
    const members = list.child('enum_body_declarations');
    const next = members?.child(';') === members?.children[0] ? (members ?? list.child('}')) : null;
    if (!next) return [insertion(list.start + 1, text + lineGap(this.#lines, list.start, ''), 'after')];
    const start = beforeWhiteSpace(this.#lines.text, next.start);
    return [
      replacement(
        { start, end: next.start },
        members ? text : text + lineGap(this.#lines, list.start, outerIndentation(list)),
      ),
    ];
  }
}

export const separatedListOf = onePerNode<Sequence>((list) => new SeparatedList(list));
