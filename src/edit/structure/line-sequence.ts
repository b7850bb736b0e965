import type { Lines, Range } from '../../source/lines.js';
import { MEMBER_LISTS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { indentUnitOf } from '../indentation.js';
import {
  endOfTrailingComments,
  endsInLineComment,
  precedingNode,
  startOfOwnComments,
  startWithComments,
  terminated,
} from './comments.js';
import { isOneLineBody, needsLines, spread } from './one-line-body.js';
import { type Role, roleIn, roleOfText } from './roles.js';
import {
  insertion,
  isDeleted,
  onePerNode,
  replacement,
  type Sequence,
  type Side,
  type Slot,
  type DeletedSpan,
  deletedSpansOf,
} from './sequence.js';
import {
  afterWhiteSpace,
  beforeWhiteSpace,
  blankLinesFrom,
  isWhiteSpace,
  leadAtEndOf,
  lineGap,
  withItsSpace,
} from './spacing.js';

export const NOT_ITEMS = ['shebang', 'formal_parameters', 'switch_label'];

/** Statements, members, the cases of a switch, or the top level of a file. */
export class LineSequence implements Sequence {
  readonly items: readonly SyntaxNode[];
  readonly bounds: Range;
  readonly isOneRun: boolean;
  readonly #container: SyntaxNode;
  readonly #lines: Lines;

  constructor(container: SyntaxNode) {
    const { lines, source } = container.tree;
    this.#container = container;
    this.#lines = lines;
    this.items = container.namedChildren.filter((child) => !child.is(NOT_ITEMS));
    this.isOneRun = isOneLineBody(container);
    this.bounds = container.parent
      ? { start: beforeWhiteSpace(source, container.start), end: lines.startOf(container.endLine + 1) }
      : { start: 0, end: source.length };
  }

  indentationAt(anchor: SyntaxNode | null): string {
    const lines = this.#lines;
    if (anchor && !this.isOneRun) return lines.indentationAt(anchor.start);
    const { parent } = this.#container;
    return parent ? outerIndentation(this.#isInEnum ? parent : this.#container) + indentUnitOf(lines) : '';
  }

  fill(texts: readonly string[]): Edit[] {
    const container = this.#container;
    if (!container.parent) return this.#fillFile(texts);
    const { text: source } = this.#lines;
    const gap = (blankLines: number): string =>
      lineGap(this.#lines, container.end, this.indentationAt(null), blankLines);
    const body =
      gap(this.#isInEnum ? 1 : 0) + this.#join(texts, (left, right) => gap(this.#usualBlankLines(left, right, 0)));
    const closer = container.child('}');
    if (!closer) return [insertion(endOfTrailingComments(container, container.end), body, 'after')];
    const end = beforeWhiteSpace(source, closer.start);
    if (this.#lines.startsLine(closer.start)) return [insertion(end, body, 'after')];
    const closing = lineGap(this.#lines, end, outerIndentation(container));
    return [replacement({ start: end, end: closer.start }, body + closing)];
  }

  plan(slots: readonly Slot[]): Edit[] {
    if (this.isOneRun && slots.some(needsLines)) return this.#spread(slots);
    const deleted = new Set(slots.filter(isDeleted).map(({ index }) => index));
    const areApart = (left: Slot, right: Slot): boolean =>
      !isWhiteSpace(this.#lines.text, this.#endOf(left.node), this.#startOfRemoval(right, deleted));
    const removals = deletedSpansOf(slots, areApart).map((span) => this.#deletion(span, deleted));
    const others = slots.filter((slot) => !isDeleted(slot));
    return [
      ...withoutOverlaps(removals),
      ...others.flatMap((slot) => (slot.isRemoved ? this.#substitute(slot) : [this.#before(slot), this.#after(slot)])),
    ];
  }

  get #isInEnum(): boolean {
    return this.#container.type === 'enum_body_declarations';
  }

  #spread(slots: readonly Slot[]): Edit[] {
    const container = this.#container;
    const roleOf = (piece: SyntaxNode | string): Role =>
      typeof piece === 'string' ? this.#roleOf(piece) : roleIn(container, piece.type);
    return spread(container, this.items, slots, (previous, next) => {
      if (!next) return lineGap(this.#lines, container.start, outerIndentation(container));
      const blankLines = previous ? this.#usualBlankLines(roleOf(previous), roleOf(next), 0) : 0;
      return lineGap(this.#lines, container.start, this.indentationAt(null), blankLines);
    });
  }

  /** A package is an edit of its own, so that imports can come between it and the rest. */
  #fillFile(texts: readonly string[]): Edit[] {
    const { text: source } = this.#lines;
    const gap = (blankLines: number): string => lineGap(this.#lines, 0, '', blankLines);
    const paragraph = (parts: readonly string[]): string =>
      this.#join(parts, (left, right) => gap(this.#usualBlankLines(left, right, 0))) + gap(0);
    const lead = leadAtEndOf(this.#lines);
    const [first = '', ...rest] = texts;
    if (!/^package\s/.test(first)) return [insertion(source.length, lead + paragraph(texts), 'before')];
    return [
      insertion(source.length, lead + paragraph([first]), 'after'),
      insertion(source.length, rest.length > 0 ? gap(0) + paragraph(rest) : '', 'before'),
    ];
  }

  #isDeclaration(node: SyntaxNode): boolean {
    return this.#container.is(MEMBER_LISTS) || node.is([...TYPE_DECLARATIONS, 'method_declaration']);
  }

  /** The end of an item, including a following `;` and trailing comments. */
  #endOf(node: SyntaxNode): number {
    return endOfTrailingComments(node, endWithSemicolon(node));
  }

  /** A Groovy label stays for the next statement, and is removed only with the last statement under it. */
  #startOfRemoval({ node, index }: Slot, deleted: ReadonlySet<number>): number {
    if (this.#isDeclaration(node)) return startOfOwnComments(node, this.#endOf(node), index === this.items.length - 1);
    const item = this.items[index] ?? node;
    if (item === node) return node.start;
    let next = index + 1;
    while (deleted.has(next) && this.items[next]?.type !== 'labeled_statement') next++;
    return (this.items[next]?.type ?? 'labeled_statement') === 'labeled_statement' ? item.start : node.start;
  }

  #deletion([first, last]: DeletedSpan, deleted: ReadonlySet<number>): Edit {
    const { text } = this.#lines;
    const range = { start: this.#startOfRemoval(first, deleted), end: this.#endOf(last.node) };
    const previous = precedingNode(first.node.nodeAt({ start: range.start, end: range.start + 1 }));
    const followsComment = previous?.isComment === true && this.#lines.startsLine(previous.start);
    const followsOthers = first.index > 0 || this.#isInEnum;
    const opensFile = !this.#container.parent && previous === null;
    const isFirst = opensFile || (this.#container.parent !== null && !followsOthers && !followsComment);
    const isLast = last.index === this.items.length - 1 && text[afterWhiteSpace(text, range.end)] !== '/';
    const keepsLabel = previous?.type === ':' && first.node.parent?.type === 'labeled_statement';
    if (keepsLabel) return replacement({ start: range.start, end: afterWhiteSpace(text, range.end) });
    const keepsBlankLine = !isFirst && !isLast && this.#holdsOnlyBlankLine([first, last], range);
    return replacement(
      withItsSpace(this.#lines, range, { isFirst, isLast }),
      keepsBlankLine ? this.#lines.lineBreakAt(range.start) : '',
    );
  }

  /** Whether a blank line inside the span is the only one that separates the code before it from the code after it. */
  #holdsOnlyBlankLine([first, last]: DeletedSpan, { start, end }: Range): boolean {
    const lines = this.#lines;
    if (!lines.startsLine(start) || !lines.endsLine(end)) return false;
    if (blankLinesFrom(lines, start, -1) + blankLinesFrom(lines, end, 1) > 0) return false;
    return this.items.slice(first.index, last.index).some((_, offset) => this.#blankLinesAfter(first.index + offset));
  }

  #substitute(slot: Slot): Edit {
    const { node } = slot;
    const texts = [...slot.before, ...slot.after];
    const range = { start: this.#startOfRemoval(slot, new Set()), end: this.#endOf(node) };
    const start = this.#isDeclaration(node) ? range.start : node.start;
    const followed = !this.#lines.endsLine(range.end);
    const body = this.#startsLine(slot) ? this.#join(texts, this.#gapBeside(slot)) : this.#inline(texts, node);
    return replacement({ start, end: range.end }, followed ? this.#closed(body, node, hasSemicolon(node)) : body);
  }

  #before(slot: Slot): Edit {
    const { node, before } = slot;
    const last = before.at(-1);
    if (last === undefined) return insertion(node.start, '', 'before');
    const onlyPrefixes = before.every((text) => this.#roleOf(text) === 'prefix');
    const offset = onlyPrefixes ? node.start : startWithComments(node, this.#isDeclaration(node));
    if (!this.#startsLine(slot, offset)) {
      const text = this.#closed(this.#inline(before, node), node, !onlyPrefixes);
      return insertion(offset, /\s$/.test(text) ? text : `${text} `, 'before');
    }
    const gap = this.#gapBeside(slot, 'before');
    const text = this.#join(before, gap) + gap(this.#roleOf(last), roleIn(this.#container, node.type));
    const [own, comment] = [this.indentationAt(node), this.#lines.indentationAt(offset)];
    if (own === comment) return insertion(offset, text, 'before');
    // A comment that is indented differently from its item keeps its indentation.
    return insertion(offset - comment.length, own + text.slice(0, text.length - own.length), 'before');
  }

  #after(slot: Slot): Edit {
    const { node, after, index } = slot;
    const [first] = after;
    const end = this.#endOf(node);
    if (first === undefined) return insertion(end, '', 'after');
    const sharesLine = this.items[index + 1]?.line === node.endLine;
    if (end > endWithSemicolon(node) || (this.#startsLine(slot) && !sharesLine)) {
      const gap = this.#gapBeside(slot, 'after');
      const text = gap(roleIn(this.#container, node.type), this.#roleOf(first)) + this.#join(after, gap);
      return insertion(end, this.#lines.endsLine(end) ? text : this.#closed(text, node, false), 'after');
    }
    const separator = node.language === 'groovy' && !hasSemicolon(node) ? '; ' : ' ';
    const text = this.#inline(after, node);
    const closed = this.#lines.endsLine(end) ? text : this.#closed(text, node, hasSemicolon(node) || sharesLine);
    return insertion(end, separator + closed, 'after');
  }

  #startsLine({ node, index }: Slot, offset = node.start): boolean {
    const item = this.items[index] ?? node;
    const start = item === node ? Math.min(offset, startWithComments(node, false)) : item.start;
    return this.#lines.startsLine(offset) || this.#lines.startsLine(start);
  }

  /** Adds the line break or `;` that a text needs when more code follows on its line. */
  #closed(text: string, anchor: SyntaxNode, wantsSemicolon: boolean): string {
    const { language } = anchor;
    if (endsInLineComment(text, language)) return text + lineGap(this.#lines, anchor.end, this.indentationAt(anchor));
    return language === 'groovy' && wantsSemicolon ? terminated(text, language) : text;
  }

  #inline(texts: readonly string[], anchor: SyntaxNode): string {
    const followed = (text: string): string => this.#closed(text, anchor, this.#roleOf(text) !== 'prefix');
    return texts.map((text, index) => (index < texts.length - 1 ? followed(text) : text)).join(' ');
  }

  #join(texts: readonly string[], gap: (left: Role, right: Role) => string): string {
    const roles = texts.map((text) => (texts.length > 1 ? this.#roleOf(text) : 'statement'));
    return texts.map((text, at) => (at > 0 ? gap(roles[at - 1] as Role, roles[at] as Role) : '') + text).join('');
  }

  #roleOf(text: string): Role {
    return roleOfText(this.#container, text);
  }

  /**
   * The white space beside a new item. It has no more blank lines than the gap it is inserted in, so that removing the
   * item again restores the file.
   */
  #gapBeside({ node, index }: Slot, side?: Side): (left: Role, right: Role) => string {
    const leftIndex = side === 'before' ? index - 1 : index;
    const divided = side && this.items[leftIndex + 1] ? this.#blankLinesAfter(leftIndex) : undefined;
    return (left, right) => {
      const blankLines = Math.min(this.#usualBlankLines(left, right, index), divided ?? Infinity);
      return lineGap(this.#lines, node.start, this.indentationAt(node), blankLines);
    };
  }

  #blankLinesAfter(index: number): number | undefined {
    const item = this.items[index];
    return item && blankLinesFrom(this.#lines, this.#endOf(item), 1);
  }

  /** The number of blank lines between two items, copied from the nearest pair of items with the same roles. */
  #usualBlankLines(left: Role, right: Role, near: number): number {
    if (left === 'prefix' || right === 'prefix') return 0;
    if (left !== right && !this.#container.is(MEMBER_LISTS)) return 1;
    if (left === 'statement' || left === 'import') return 0;
    const areFields = left === 'field' && right === 'field';
    const isAlike = (index: number): boolean => {
      const roles = [this.items[index], this.items[index + 1]].map(
        (item) => item && roleIn(this.#container, item.type),
      );
      const isPair = roles.every((role) => role === 'field' || role === 'block');
      return isPair && !this.isOneRun && roles.every((role) => role === 'field') === areFields;
    };
    for (let distance = 0; distance < this.items.length; distance++) {
      const index = [near - 1 - distance, near + distance].find(isAlike);
      if (index !== undefined) return this.#blankLinesAfter(index) ?? 0;
    }
    return areFields ? 0 : 1;
  }
}

function endWithSemicolon(node: SyntaxNode): number {
  const next = node.nextSibling;
  return next?.type === ';' && next.line === node.endLine ? next.end : node.end;
}

function hasSemicolon(node: SyntaxNode): boolean {
  return node.tree.source[endWithSemicolon(node) - 1] === ';';
}

/** The indentation of the construct that a pair of braces belongs to; the `{` may end a continuation line. */
export function outerIndentation(container: SyntaxNode): string {
  const { lines } = container.tree;
  const closer = container.child('}');
  if (closer && lines.startsLine(closer.start)) return lines.indentationAt(closer.start);
  const isOwn = lines.startsLine(container.start) || container.type === 'closure' || !closer;
  const owner = isOwn ? container : (container.parent?.field('name') ?? container.parent ?? container);
  return lines.indentationAt(owner.start);
}

/** Two removals on either side of a comment may both include the same line break. */
function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  return edits.map((edit, index) => ({ ...edit, start: Math.max(edit.start, edits[index - 1]?.end ?? 0) }));
}

export const lineSequenceOf = onePerNode((container) => new LineSequence(container));
