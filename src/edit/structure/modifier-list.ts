import type { Range } from '../../source/lines.js';
import { ANNOTATIONS, FIELD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { endOfTrailingComments, endsInLineComment } from './comments.js';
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
import { afterWhiteSpace, beforeSpaces, isWhiteSpace, lineGap } from './spacing.js';

/** JLS 8.1.1, 8.3.1, 8.4.3 and 9.4, with Groovy's `def` next to the name. */
export const MODIFIER_ORDER: readonly string[] = (
  'public protected private abstract default static final sealed non-sealed transient volatile synchronized native ' +
  'strictfp def'
).split(' ');

/** In Groovy these need a modifier or a type to be parsed as declarations. */
const NEED_MODIFIER_OR_TYPE = [...FIELD_DECLARATIONS, 'method_declaration', 'local_variable_declaration'];
const ANNOTATED_INLINE = [
  'formal_parameter',
  'spread_parameter',
  'catch_formal_parameter',
  'resource',
  'enhanced_for_statement',
];

const isAnnotation = (text: string): boolean => text.startsWith('@');

/** Annotations as they were asked for, then keywords in their customary order. */
function inOrder(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort((a, b) => MODIFIER_ORDER.indexOf(a) - MODIFIER_ORDER.indexOf(b));
}

/** Moves an insertion after an item into the slot of the next item, if that one is removed. */
function intoRemovedSlots(slots: readonly Slot[]): Slot[] {
  const passesOn = (slot: Slot | undefined, next: Slot | undefined): boolean =>
    !!slot && !!next && !slot.isRemoved && next.isRemoved && slot.index + 1 === next.index;
  return slots.map((slot, at) => {
    const previous = slots[at - 1];
    if (previous && passesOn(previous, slot)) return { ...slot, before: [...previous.after, ...slot.before] };
    return passesOn(slot, slots[at + 1]) ? { ...slot, after: [] } : slot;
  });
}

/** The annotations and keywords of a declaration, which may have none yet. */
class ModifierList implements Sequence {
  readonly items: readonly SyntaxNode[];
  readonly bounds: Range;
  readonly isOneRun = true;
  readonly #declaration: SyntaxNode;

  constructor(declaration: SyntaxNode) {
    const written =
      declaration.child('modifiers')?.children ?? declaration.children.filter((child) => child.is(ANNOTATIONS));
    this.#declaration = declaration;
    this.items = written.filter((part) => !part.isComment);
    this.bounds = { start: declaration.start, end: this.#head.end };
  }

  /** The first node after the modifiers. */
  get #head(): SyntaxNode {
    const declaration = this.#declaration;
    const isHead = (child: SyntaxNode): boolean =>
      !child.isComment && !child.is(['modifiers', 'for', '(', ...ANNOTATIONS]);
    return declaration.children.find(isHead) ?? declaration;
  }

  indentationAt(): string {
    return this.#declaration.tree.lines.indentationAt(this.#declaration.start);
  }

  fill(texts: readonly string[]): Edit[] {
    return [insertion(this.#head.start, this.#followed(texts, this.#head), 'before', this.#declaration)];
  }

  plan(asked: readonly Slot[]): Edit[] {
    const slots = intoRemovedSlots(asked);
    const { source } = this.#declaration.tree;
    const areApart = (left: Slot, right: Slot): boolean =>
      !isWhiteSpace(source, this.#endOf(left.node), right.node.start);
    const spans = deletedSpansOf(slots, areApart);
    const removals = spans.map((span) => replacement(this.#withSpace(span, slots)));
    const addsDef = slots.filter(isDeleted).length === this.items.length && this.#needsDef;
    return [
      ...removals,
      ...(addsDef ? [insertion(this.#head.start, 'def ', 'before')] : []),
      ...slots.filter((slot) => !isDeleted(slot)).flatMap((slot) => this.#insertions(slot)),
    ];
  }

  get #needsDef(): boolean {
    const declaration = this.#declaration;
    return declaration.is(NEED_MODIFIER_OR_TYPE) && !declaration.field('type') && !declaration.field('type_parameters');
  }

  #endOf(item: SyntaxNode): number {
    return this.#declaration.tree.lines.startsLine(item.start) ? endOfTrailingComments(item, item.end) : item.end;
  }

  #withSpace([first, last]: DeletedSpan, slots: readonly Slot[]): Range {
    const { lines, source } = this.#declaration.tree;
    const [start, end] = [first.node.start, this.#endOf(last.node)];
    const followsKept =
      first.index > 0 && !slots.some(({ index, isRemoved }) => index === first.index - 1 && isRemoved);
    const endsSharedLine = followsKept && !lines.startsLine(start) && lines.endsLine(end);
    return endsSharedLine ? { start: beforeSpaces(source, start), end } : { start, end: afterWhiteSpace(source, end) };
  }

  #insertions({ node, index, before, after, isRemoved }: Slot): Edit[] {
    const next = afterWhiteSpace(node.tree.source, endOfTrailingComments(node, node.end));
    if (isRemoved) {
      const texts = [...before, ...after];
      const text = this.#followed(texts, node);
      const keepsGap = texts.every((each) => isAnnotation(each) === node.is(ANNOTATIONS) && !each.includes('//'));
      return [keepsGap ? replacement(node, text.trimEnd()) : replacement({ start: node.start, end: next }, text)];
    }
    return [
      insertion(node.start, this.#followed(before, node), 'before', this.#declaration),
      insertion(next, this.#followed(after, this.items[index + 1] ?? this.#head), 'after'),
    ];
  }

  /**
   * Joins the texts, each followed by a space or a line break. An annotation that starts a line gets the line to
   * itself.
   */
  #followed(texts: readonly string[], next: SyntaxNode): string {
    const { tree, language } = this.#declaration;
    const annotation = this.items.find((item) => item.is(ANNOTATIONS));
    const othersAreInline = annotation?.endLine === this.#head.line;
    const takesLines = tree.lines.startsLine(next.start) && !othersAreInline && !this.#declaration.is(ANNOTATED_INLINE);
    const gap = lineGap(tree.lines, next.start, tree.lines.indentationAt(next.start));
    const endsLine = (text: string): boolean => (takesLines && isAnnotation(text)) || endsInLineComment(text, language);
    return inOrder(texts)
      .map((text) => text + (endsLine(text) ? gap : ' '))
      .join('');
  }
}

export const modifierListOf = onePerNode<Sequence>((declaration) => new ModifierList(declaration));
