import { endsInLineComment } from '../../edit/structure/comments.js';
import { commentText } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import type { PatternMatch } from '../match/search.js';
import type { Captures } from '../match/unify.js';
import { standsInList, statementOf } from '../parse/term.js';
import { Obstacle } from './fitting.js';
import type { Printer } from './printer.js';
import { codeOfRun, currentText, rangeOf } from './runs.js';
import { inserting, replacing, type Step } from './steps.js';

export const NO_PLACE_FOR_COMMENT = "it shares its line with other code, so the replacement's comment has no place";

/** The first and the last node of a match, or the statements that they are. */
function endsOf({ nodes }: PatternMatch): [EditableNode, EditableNode] {
  const [first, last = first] = [nodes[0], nodes.at(-1)];
  return [statementOf(first) ?? first, statementOf(last) ?? last];
}

/** The comments before and after a template's code go around the match. */
export function commentsAround(match: PatternMatch, printer: Printer, newComments: readonly SyntaxNode[]): Step[] {
  const { range, terms } = printer.template;
  const span = rangeOf(terms.flatMap((term) => term.range ?? [])) ?? range;
  const [first, last] = endsOf(match);
  const { lines } = first.tree;
  const textOf = (start: number, end: number): string =>
    newComments.some((comment) => start <= comment.start && comment.end <= end)
      ? currentText(printer.range({ start, end }))
      : '';
  const [before, after] = [textOf(range.start, span.start), textOf(span.end, range.end)];
  if (
    (before.includes('\n') && !lines.startsLine(first.start)) ||
    (/\/\/|\n/.test(after) && !lines.endsLine(last.end))
  ) {
    throw new Obstacle(NO_PLACE_FOR_COMMENT);
  }
  return [
    ...(before ? [inserting(first, first.start, before, 'before')] : []),
    ...(after ? [inserting(last, last.end, after, 'after')] : []),
  ];
}

/** For a template that is nothing but comments. */
export function commentInPlaceOf(match: PatternMatch, text: string, captures: Captures): Step[] {
  const [first, last] = endsOf(match);
  if (!standsInList(first)) throw new Obstacle('a comment alone cannot stand here');
  if (endsInLineComment(text, 'groovy') && !last.tree.lines.endsLine(last.end)) {
    throw new Obstacle(NO_PLACE_FOR_COMMENT);
  }
  const filled = text.replace(/\$(?:\$\$)?([A-Z]\w*)/g, (written, name: string) => {
    const capture = captures.get(name);
    return capture ? commentText(currentText(codeOfRun(capture))) : written;
  });
  return [replacing(first, { start: first.start, end: last.end }, filled)];
}
