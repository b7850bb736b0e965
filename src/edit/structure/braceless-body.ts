import type { Range } from '../../source/lines.js';
import { STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { indentUnitOf } from '../indentation.js';
import { endOfTrailingComments, terminated } from './comments.js';
import { needsLines } from './one-line-body.js';
import { insertion, isDeleted, onePerNode, replacement, type Sequence, type Slot } from './sequence.js';
import { isWhiteSpace, lineGap } from './spacing.js';

const CONTROL_STATEMENTS = [
  'if_statement',
  'while_statement',
  'do_statement',
  'for_statement',
  'enhanced_for_statement',
];

/** Whether the node is the one statement that an `if`, a loop or a `case … ->` governs. */
export function isBracelessBody(node: SyntaxNode): boolean {
  const { parent } = node;
  if (parent?.type === 'switch_rule') return parent.namedChildren.length === 2 && parent.namedChildren[1] === node;
  return (
    parent?.is(CONTROL_STATEMENTS) === true && ['body', 'consequence', 'alternative'].includes(node.fieldName ?? '')
  );
}

/** JLS 15.28.1: in a block, the value of a rule needs `yield`. */
function yieldsValue(body: SyntaxNode): boolean {
  if (body.language !== 'java' || body.type !== 'expression_statement' || body.parent?.type !== 'switch_rule')
    return false;
  const expression = body.closest('switch_expression');
  const holders = [...STATEMENT_LISTS, 'labeled_statement', 'expression_statement'];
  return expression !== null && !expression.parent?.is(holders) && !isBracelessBody(expression);
}

function tokenBefore(node: SyntaxNode): SyntaxNode {
  let previous = node.previousSibling;
  while (previous?.isComment) previous = previous.previousSibling;
  return previous ?? node;
}

/**
 * The body of an `if`, a loop or a `case … ->` that has no braces. It gets them when a statement is added or it is
 * removed.
 */
class BracelessBody implements Sequence {
  readonly items: readonly SyntaxNode[];
  readonly bounds: Range;
  readonly isOneRun = true;
  readonly #body: SyntaxNode;
  readonly #header: SyntaxNode;
  readonly #outerIndentation: string;

  constructor(body: SyntaxNode) {
    const { lines } = body.tree;
    this.items = [body];
    this.#body = body;
    this.#header = tokenBefore(body);
    this.bounds = { start: this.#header.end, end: lines.startOf(body.endLine + 1) };
    this.#outerIndentation = lines.indentationAt(
      (this.#header.type === 'else' ? this.#header : (body.parent ?? body)).start,
    );
  }

  indentationAt(): string {
    const { lines } = this.#body.tree;
    const { start } = this.#body;
    return lines.startsLine(start) ? lines.indentationAt(start) : this.#outerIndentation + indentUnitOf(lines);
  }

  fill(): Edit[] {
    throw new Error('a body without braces is never empty');
  }

  plan([slot]: readonly Slot[]): Edit[] {
    if (!slot) return [];
    if (isDeleted(slot)) return [this.#emptied()];
    const { tree, start } = this.#body;

    const isSpread = tree.lines.startsLine(start) || needsLines(slot);
    return isSpread ? this.#onLines(slot) : this.#onOneLine(slot);
  }

  #emptied(): Edit {
    const body = this.#body;
    if (!isWhiteSpace(body.tree.source, this.#header.end, body.start)) return replacement(body, '{}');
    const end = body.tree.lines.startsLine(body.start) ? endOfTrailingComments(body, body.end) : body.end;
    return replacement({ start: this.#header.end, end }, ' {}');
  }

  #onOneLine({ before, after, isRemoved }: Slot): Edit[] {
    const body = this.#body;
    const close = (text: string): string => (body.language === 'groovy' ? terminated(text, 'groovy') : text);
    const run = (texts: readonly string[]): string =>
      texts.map((text, index) => (index < texts.length - 1 ? close(text) : text)).join(' ');
    if (isRemoved) return [replacement(body, `{ ${run([...before, ...after])} }`)];
    const separator = body.language === 'groovy' && !body.text.endsWith(';') ? '; ' : ' ';
    return [
      insertion(body.start, `{ ${run([...before, yieldsValue(body) ? 'yield ' : ''])}`, 'before'),
      this.#closing(body.end, `${after.length > 0 ? separator + run(after) : ''} }`),
    ];
  }

  #onLines({ before, after, isRemoved }: Slot): Edit[] {
    const body = this.#body;
    const { lines, source } = body.tree;
    const gap = lineGap(lines, body.start, this.indentationAt());
    const end = endOfTrailingComments(body, body.end);
    const brace = `${lineGap(lines, body.end, this.#outerIndentation)}}`;
    const isAdjacent = !lines.startsLine(body.start) && isWhiteSpace(source, this.#header.end, body.start);
    const opening = isAdjacent
      ? replacement({ start: this.#header.end, end: body.start }, ` {${gap}`)
      : insertion(this.#header.end, ' {', 'after');
    const joining = this.#joinedToKeyword(end);
    if (isRemoved)
      return [opening, replacement({ start: body.start, end }, [...before, ...after].join(gap) + brace), ...joining];
    return [
      opening,
      insertion(body.start, [...before, yieldsValue(body) ? 'yield ' : ''].join(gap), 'before'),
      this.#closing(end, ['', ...after].join(gap) + brace),
      ...joining,
    ];
  }

  /** The brace is part of the governing statement, so it comes before whatever is inserted after that. */
  #closing(offset: number, text: string): Edit {
    return { ...insertion(offset, text, 'after'), owner: this.#body.parent ?? this.#body };
  }

  /** Moves an `else` or `while` from the next line to the line of the new closing brace. */
  #joinedToKeyword(end: number): Edit[] {
    const { tree } = this.#body;
    const keyword = this.#body.parent?.children.find(({ start }) => start >= end);
    const follows = keyword?.is(['else', 'while']) && isWhiteSpace(tree.source, end, keyword.start);
    return keyword && follows && tree.lines.startsLine(keyword.start)
      ? [replacement({ start: end, end: keyword.start }, ' ')]
      : [];
  }
}

export const bracelessBodyOf = onePerNode<Sequence>((body) => new BracelessBody(body));
