import { isCommandCall } from '../../syntax/calls.js';
import { needsParentheses } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from '../match/candidates.js';
import { standsInList } from '../parse/term.js';
import { masked } from '../parse/variables.js';
import { literalTemplate } from './template.js';

/** Why one match is left as it is. The message goes into a finding. */
export class Obstacle extends Error {}

export const OVERLAP = 'it overlaps another rewrite; run again for what is left';

/** The precedence of some new code, given as a node of the same kind; `enclosed` for code in parentheses. */
export type Form = SyntaxNode | 'enclosed';

const forms = new WeakMap<SyntaxNode, Form>();

/** Records the form of a node's replacement, so that an enclosing match can move it without parsing the new text. */
export function recordForm(node: SyntaxNode, form: Form): void {
  forms.set(node, form);
}

/** The form of an expression after the edits made in it. */
export function formOf(node: EditableNode): Form {
  const { editor } = node;
  const isWrapped = [node.start, node.end].some((offset) =>
    editor.editsAround({ start: offset, end: offset }).some(({ owner }) => owner === node),
  );
  if (!isWrapped && !editor.isEdited(node)) return node;
  const form = isWrapped ? undefined : forms.get(node);
  if (form === 'enclosed' || form?.tree.isDisposed === false) return form;
  return literalTemplate(node.toString(), node.language, ['expression'])?.terms[0]?.node ?? node;
}

/** JLS 14.8. */
const STATEMENT_EXPRESSIONS = [
  'assignment_expression',
  'update_expression',
  'method_invocation',
  'object_creation_expression',
  'switch_expression',
];
const ASSIGNABLE = ['identifier', 'field_access', 'array_access', 'parenthesized_expression'];

export function checkStatementExpression(form: Form, statement: SyntaxNode): void {
  // It would be read as a block, or as an argument of the line before.
  if (form !== 'enclosed' && form.is('closure')) throw new Obstacle('a closure alone is no statement');
  const isValue = statement.parent?.type === 'switch_rule';
  if (statement.language === 'java' && !isValue && (form === 'enclosed' || !form.is(STATEMENT_EXPRESSIONS))) {
    throw new Obstacle('the result would be no statement in Java');
  }
}

function checkPlace(form: SyntaxNode, place: SyntaxNode): void {
  const { parent } = place;
  if (!parent) return;
  const isAssigned =
    parent.is('update_expression') || (parent.is('assignment_expression') && parent.start === place.start);
  if (isAssigned && !form.is(ASSIGNABLE)) throw new Obstacle('it is assigned to, and the result could not be');
  const isReceiver =
    parent.is(['method_invocation', 'field_access', 'method_reference']) && parent.start === place.start;
  if (form.is('super') && !isReceiver) throw new Obstacle('`super` is no value that could be moved');
  if (form.is('array_initializer') && !parent.is(['variable_declarator', 'array_initializer'])) {
    throw new Obstacle('an array initializer is no value that could be moved');
  }
  const isChained =
    isReceiver && place.language === 'groovy' && !parent.field('operator') && place.is('method_invocation');
  if (isChained && !form.is('method_invocation')) throw new Obstacle('it is a link of a command chain');
  const isName = parent.is(['scoped_identifier', 'scoped_type_identifier'])
    ? place.start > parent.start
    : place.type === 'identifier' && !isExpression(place) && !parent.is(['import_declaration', 'package_declaration']);
  if (isName && !form.is(['identifier', 'type_identifier', 'string_literal'])) {
    const mayBeQualified =
      parent.is(['annotation', 'marker_annotation']) && form.is(['field_access', 'scoped_identifier']);
    if (!mayBeQualified) throw new Obstacle('only a name can stand there');
  }
}

/** Whether code of this form needs parentheses at `place`. Throws an `Obstacle` if it cannot stand there at all. */
export function needsEnclosing(form: Form, place: SyntaxNode): boolean {
  if (form === 'enclosed') return false;
  checkPlace(form, place);
  return needsParentheses(form, place);
}

/** In Groovy, a line that starts with an operator goes on from the one before only within brackets. */
export function breaksBeforeOperator(text: string): boolean {
  if (!/[\r\n]/.test(text)) return false;
  let depth = 0;
  for (const [token] of masked(text).matchAll(/[()[\]{}]|(?<=[\w$")\]}]\s*)[\r\n]\s*(?=[-+/%&|^<>=!([]|\*(?!\.))/g)) {
    if (depth === 0 && /^\s/.test(token)) return true;
    if (!/^\s/.test(token)) depth += '([{'.includes(token) ? 1 : -1;
  }
  return false;
}

export function isInBrackets({ parent }: SyntaxNode): boolean {
  return /^[([]$/.test(parent?.children[0]?.type ?? '') && parent?.type !== 'cast_expression';
}

export function mayHoldCommand(place: SyntaxNode): boolean {
  return isCommandCall(place) || (place.parent?.is(['expression_statement', 'parenthesized_expression']) ?? true);
}

/** `f -1` subtracts, `f [1]` indexes and `f (a).b` calls `f(a)`. */
export function canStartCommandArguments(text: string): boolean {
  return /^(?:[\p{L}\p{N}_'"]|\$(?!\/))/u.test(text);
}

function isFollowedByElse(place: SyntaxNode): boolean {
  for (let node = place; node.parent; node = node.parent) {
    if (node.end < node.parent.end) return node.fieldName === 'consequence';
  }
  return false;
}

/**
 * Whether a single statement needs braces at `place`: a declaration does, and so does one that would capture a
 * following `else`.
 */
export function needsBraces(statement: SyntaxNode, place: SyntaxNode): boolean {
  if (standsInList(place) || statement.is('block')) return false;
  if (place.parent?.type === 'switch_rule') return !statement.is(['expression_statement', 'throw_statement']);
  const mayEndInIf = /^(if|while|for|enhanced_for|labeled)_statement$/.test(statement.type);
  return statement.type.endsWith('_declaration') || (mayEndInIf && isFollowedByElse(place));
}
