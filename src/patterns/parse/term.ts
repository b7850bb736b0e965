import type { Range } from '../../source/lines.js';
import { MEMBER_LISTS, STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { variableIn } from './placeholders.js';
import { separatorOf, type Shape } from './shape.js';
import { type Variable, variableOf } from './variables.js';

/** A node of a parsed pattern or template: a `Shape` in which any part may be a variable. */
export interface Term {
  readonly kind: string;
  readonly value: string;
  readonly parts: readonly Term[];
  readonly extras: readonly Term[];
  readonly variable: Variable | undefined;
  /** Whether it stands where a statement or a member does. */
  readonly isStatement: boolean;
  /** Undefined for a part that has no text, such as an omitted type. */
  readonly range: Range | undefined;
  /** Valid until the fragment's tree is disposed of. */
  readonly node: SyntaxNode | undefined;
}

/** Terms are processed recursively, so their depth is limited. */
export const DEEPEST_TERM = 200;

const STATEMENT_FIELDS = ['consequence', 'alternative', 'body'];

export function standsInList(node: SyntaxNode): boolean {
  let { parent } = node;
  // A label in Groovy, as in Spock, heads all the statements after it.
  while (parent?.type === 'labeled_statement' && node.language === 'groovy') parent = parent.parent;
  const isItem = node.type !== 'formal_parameters' && node.type !== 'switch_label' && node.nextSibling?.type !== ':';
  return isItem && (parent?.is([...STATEMENT_LISTS, ...MEMBER_LISTS]) ?? false);
}

/** Whether a node stands where a statement or a member does. */
export function isStatement(node: SyntaxNode): boolean {
  if (node.type === 'expression_statement' || standsInList(node)) return true;
  const { parent } = node;
  if (parent?.type === 'switch_rule') return node.type !== 'switch_label';
  if (parent?.type === 'labeled_statement') return node.end === parent.end;
  const isControlled = parent !== null && /^(if|while|do|for|enhanced_for)_statement$/.test(parent.type);
  return isControlled && STATEMENT_FIELDS.includes(node.fieldName ?? '');
}

/** The statement that a node is, or that consists of it. */
export function statementOf<N extends SyntaxNode>(node: N): N | undefined {
  if (isStatement(node)) return node;
  return node.parent?.type === 'expression_statement' ? node.parent : undefined;
}

function variableAt({ kind, nodes: [node] }: Shape, text: string): Variable | undefined {
  // `int $X;` captures a name, though nothing else is in its declarator.
  const isWrapper = kind === 'callee' || kind === 'variable_declarator' || kind === 'string_literal';
  const isList = separatorOf(kind) !== undefined && kind !== 'switch_block_statement_group';
  const written = node && !isWrapper && !isList ? variableIn(text.slice(node.start, node.end)) : undefined;
  return written === undefined ? undefined : variableOf(written);
}

/**
 * `text` is what the shape's tree was parsed from, with its variables as they were written. Undefined if the shape
 * is too deep, or has a `$$$` that is no item of a list.
 */
export function termOf(shape: Shape, text: string, depth = 0): Term | undefined {
  if (depth > DEEPEST_TERM) return undefined;
  const { kind, value, nodes } = shape;
  const variable = variableAt(shape, text);
  const [parts = [], extras = []] = variable
    ? []
    : [shape.parts, shape.extras].map((shapes) => shapes.map((part) => termOf(part, text, depth + 1)));
  const isValid = (part: Term | undefined): part is Term =>
    part !== undefined && !(part.variable?.isRest && !separatorOf(kind));
  if (!parts.every(isValid) || !extras.every(isValid)) return undefined;
  const [first, last] = [nodes[0], nodes.at(-1)];
  const node = first === last && kind !== 'callee' ? first : undefined;
  const range = first && last && { start: first.start, end: last.end };
  return { kind, value, parts, extras, variable, isStatement: node !== undefined && isStatement(node), range, node };
}

/** The terms and all within them, outer ones first. */
export function allTerms(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) => [term, ...allTerms(term.extras), ...allTerms(term.parts)]);
}
