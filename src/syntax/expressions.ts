import { isCommandCall } from './calls.js';
import type { SyntaxNode } from './node.js';

/** The expression inside any parentheses. */
export function unparenthesized<N extends SyntaxNode>(node: N): N {
  let inner = node;
  while (inner.type === 'parenthesized_expression' && inner.namedChildren[0]) inner = inner.namedChildren[0];
  return inner;
}

/** The expression with the parentheses around it, but not those that belong to an `if`, `while` or `switch`. */
export function withParentheses<N extends SyntaxNode>(node: N): N {
  let outer = node;
  while (outer.parent?.type === 'parenthesized_expression' && !isStatementHead(outer.parent)) outer = outer.parent;
  return outer;
}

function isStatementHead(parentheses: SyntaxNode): boolean {
  const heads = ['if_statement', 'while_statement', 'do_statement', 'switch_expression', 'synchronized_statement'];
  return parentheses.parent?.is(heads) ?? false;
}

/** Whether two nodes are the same tokens, whatever their layout and comments. */
export function isSameCode(first: SyntaxNode, second: SyntaxNode): boolean {
  if (first.text === second.text) return true;
  const others = second.tokens();
  for (const token of first.tokens()) {
    const other = others.next();
    if (other.done || other.value.text !== token.text) return false;
  }
  return others.next().done === true;
}

/** The levels of precedence, from the lowest to the highest, with Groovy's operators among them. */
const LEVELS = [
  'command',
  'assignment',
  'ternary ?:',
  '==>',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '=~ ==~',
  '== != <=> === !==',
  '< > <= >= in !in instanceof as',
  '<< >> >>> range',
  '+ -',
  '* / %',
  'unary',
  '**',
  'not',
  'postfix',
  'primary',
].map((level) => level.split(' '));

function level(operator: string): number {
  return LEVELS.findIndex((operators) => operators.includes(operator));
}

function operatorOf(node: SyntaxNode): string {
  if (isCommandCall(node)) return 'command';
  const isGroovy = node.language === 'groovy';
  switch (node.type) {
    case 'assignment_expression':
    case 'lambda_expression':
      return 'assignment';
    case 'ternary_expression':
      return 'ternary';
    case 'binary_expression':
      return node.field('operator')?.text ?? 'command';
    case 'instanceof_expression':
      return 'instanceof';
    case 'range_expression':
      return 'range';
    case 'cast_expression':
      return node.child('as') ? 'as' : 'unary';
    case 'unary_expression':
      return isGroovy && /^[!~]/.test(node.text) ? 'not' : 'unary';
    case 'update_expression':
      return node.children[0]?.isNamed ? 'postfix' : 'unary';
    case 'switch_expression':
    case 'array_creation_expression':
      return 'postfix';
    case 'field_access':
      return isGroovy && !node.field('operator') ? 'command' : 'primary';
    default:
      return 'primary';
  }
}

/** The lowest precedence that can stand at `place` without parentheses. */
function levelWantedAt(place: SyntaxNode): number {
  const { parent, fieldName } = place;
  if (!parent) return 0;
  const own = level(operatorOf(parent));
  if (fieldName === 'object' || fieldName === 'array') return isCommandCall(place) ? 0 : level('primary');
  switch (parent.type) {
    case 'binary_expression': {
      const groupsRight = ['?:', '==>'].includes(operatorOf(parent));
      return (fieldName === 'left') === groupsRight ? own + 1 : own;
    }
    case 'ternary_expression':
      return fieldName === 'condition' ? own + 1 : own;
    case 'range_expression':
      return own + 1;
    case 'instanceof_expression':
    case 'cast_expression':
    case 'unary_expression':
      return own;
    case 'update_expression':
    case 'method_reference':
    case 'spread_expression':
      return level('primary');
    case 'object_creation_expression':
      return place.start === parent.start ? level('primary') : 0;
    case 'expression_statement':
    case 'parenthesized_expression':
    case 'program':
      return 0;
    default:
      return isCommandCall(place) ? 0 : level('assignment');
  }
}

/** Whether `expression` needs parentheses to stand where `place` stands. They may be of different trees. */
export function needsParentheses(expression: SyntaxNode, place: SyntaxNode): boolean {
  if (level(operatorOf(expression)) < levelWantedAt(place)) return true;
  const sign = /^[+-]/.exec(expression.tree.source.charAt(expression.start))?.[0];
  if (!sign) return false;
  // `a -` + `-b` would read as a decrement, and `(Integer) -b` as a subtraction (JLS 15.16).
  const isCastOperand = place.parent?.type === 'cast_expression' && place.end === place.parent.end;
  return isCastOperand || place.tree.source[place.start - 1] === sign;
}

/** Whether an expression can take `.member` without parentheses. */
export function isPrimary(expression: SyntaxNode): boolean {
  return operatorOf(expression) === 'primary';
}
