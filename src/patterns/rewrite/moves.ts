import { Code, type CodePart } from '../../edit/code.js';
import { covers, overlaps } from '../../edit/edit.js';
import { needsParentheses } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';
import { ANNOTATION_ARGUMENTS, PAIR } from '../match/named-items.js';
import { type Capture, nodesOf } from '../match/unify.js';
import { isStatement, standsInList, statementOf } from '../parse/term.js';
import {
  breaksBeforeOperator,
  checkStatementExpression,
  type Form,
  formOf,
  isInBrackets,
  needsBraces,
  needsEnclosing,
  Obstacle,
  OVERLAP,
} from './fitting.js';
import { takesSemicolon } from './restyle.js';
import { codeOfRun, currentText, extentOf } from './runs.js';

export interface Printed {
  readonly code: Code;
  readonly form?: Form;
}

/** On one line if the statements are. */
export function inBraces(statements: Code): Code {
  if (!/\n|\/\//.test(currentText(statements))) return new Code(['{ ', statements, ' }']);
  const indented = statements.pieces.map((piece) =>
    typeof piece === 'string' ? piece.replaceAll('\n', '\n    ') : piece,
  );
  return new Code(['{\n    ', ...indented, '\n}']);
}

function inParentheses(code: Code): Printed {
  return { code: new Code(['(', code, ')']), form: 'enclosed' };
}

/** Code of this form, in parentheses if it needs them at `place`. */
export function enclosed(code: Code, form: Form, place: SyntaxNode): Printed {
  return needsEnclosing(form, place) ? inParentheses(code) : { code, form };
}

/** Drops the parentheses that the old position needed and the new one does not. */
function withoutSpareParentheses(node: EditableNode, place: SyntaxNode): EditableNode {
  const inner = node.type === 'parenthesized_expression' && node.children.length === 3 ? node.children[1] : undefined;
  if (!inner || node.editor.isEdited(node)) return node;
  return needsParentheses(inner, node) && !needsParentheses(inner, place) ? inner : node;
}

export function movedExpression(captured: EditableNode, place: SyntaxNode): Printed {
  if (isStatement(captured) && !isExpression(captured)) throw new Obstacle('a statement would stand for an expression');
  if (captured.type === 'map_item' && !place.parent?.is(['argument_list', 'map_literal'])) {
    throw new Obstacle('a named argument would stand for a value');
  }
  if (captured.type === PAIR && place.parent?.type !== ANNOTATION_ARGUMENTS) {
    throw new Obstacle("an annotation's pair would stand for a value");
  }
  const isGone = (statement: EditableNode): boolean =>
    statement.editor.editsAround(captured).some((edit) => overlaps(edit, captured) && !covers(captured, edit));
  if (captured.parent?.type === 'expression_statement' && isGone(captured.parent)) throw new Obstacle(OVERLAP);
  const node = withoutSpareParentheses(captured, place);
  const isBroken = node.language === 'groovy' && !isInBrackets(place) && breaksBeforeOperator(node.text);
  return isBroken ? inParentheses(new Code([node])) : enclosed(new Code([node]), formOf(node), place);
}

/** A run as it is written. `following` is the code after its new place, which a line comment must not swallow. */
export function movedRun(capture: Capture, following: string): Code {
  const isOpen = extentOf(capture).at(-1)?.type === 'line_comment' && !/^[ \t]*\n/.test(following);
  return new Code([codeOfRun(capture), isOpen ? '\n' : '']);
}

function asStatement(node: EditableNode, place: SyntaxNode): CodePart[] {
  const statement = statementOf(node);
  if (statement) return [statement];
  checkStatementExpression(formOf(node), place);
  return [node, node.language === 'java' ? ';' : ''];
}

/** Whether the captured code needs braces in a position that takes one statement. */
function isBlockOfItsOwn(capture: Capture, place: SyntaxNode): boolean {
  const extent = extentOf(capture);
  if (extent.length > 1 || extent[0]?.isComment) return true;
  const statement = extent[0] && statementOf(extent[0]);
  if (!statement || statement.is('block')) return false;
  // An edit may have made several statements of one.
  return needsBraces(statement, place) || (standsInList(statement) && statement.editor.isEdited(statement));
}

/** Captured statements, or expressions that are to become statements. */
export function movedStatements(capture: Capture, place: SyntaxNode, following: string): Code {
  const nodes = nodesOf(capture);
  const areValues = nodes.some((node) => !isStatement(node) && isExpression(node));
  const values = (): Code => new Code(nodes.flatMap((node) => ['\n', ...asStatement(node, place)]).slice(1));
  if (!standsInList(place) && isBlockOfItsOwn(capture, place))
    return inBraces(areValues ? values() : codeOfRun(capture));

  const code = areValues ? values() : movedRun(capture, following);
  const last = extentOf(capture).at(-1);
  const sharesLine = !/^[ \t]*(?:[\n}]|else\b|\/\/)/.test(following);
  if (last?.language !== 'groovy' || last.isComment || !sharesLine || currentText(code).endsWith(';')) return code;
  return areValues || takesSemicolon(last) || !last.text.endsWith('}') ? new Code([code, ';']) : code;
}
