import { callTaking, operatorOf } from '../../syntax/accesses.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { resultOwnerOf } from '../../syntax/results.js';

/** Where the value of an expression goes next. The comment on each kind says what `node` is. */
export interface Destination<N = SyntaxNode> {
  readonly kind:
    /** The parentheses or cast that has the same value. */
    | 'same'
    /** The conditional, `?:` or switch that may have it. */
    | 'alternative'
    /** The variable or property that is initialized or assigned with it. */
    | 'variable'
    /** The array, list or map that gets it as an element. */
    | 'element'
    /** The loop variable, tuple or spread that takes its elements. */
    | 'elements'
    /** The call or `new`. */
    | 'argument'
    /** The call, field access, subscript or method reference. */
    | 'receiver'
    /** The method, lambda, closure or script. */
    | 'result'
    /** The operator or statement that uses it up. */
    | 'operand'
    /** The statement that discards it. */
    | 'unused'
    | 'unknown';
  readonly node: N;
}

const CONSUMERS = [
  'unary_expression',
  'update_expression',
  'range_expression',
  'string_interpolation',
  'dimensions_expr',
  'assert_statement',
  'throw_statement',
  'if_statement',
  'while_statement',
  'do_statement',
  'for_statement',
  'synchronized_statement',
  'switch_expression',
  'switch_label',
  'guard',
];

function stored<N extends SyntaxNode>(target: N): Destination<N> {
  if (target.type === 'variable_tuple') return { kind: 'elements', node: target };
  const array = target.type === 'array_access' ? target.field('array') : null;
  return array ? { kind: 'element', node: array } : { kind: 'variable', node: target };
}

function throughOperator<N extends SyntaxNode>(value: N, expression: N): Destination<N> {
  const operator = expression.language === 'groovy' ? operatorOf(expression) : undefined;
  const left = expression.field('left');
  if (operator === '<<' && left && left !== value) return { kind: 'element', node: left };
  return { kind: operator === '?:' ? 'alternative' : 'operand', node: expression };
}

function fromStatement<N extends SyntaxNode>(statement: N): Destination<N> {
  const owner = resultOwnerOf(statement);
  if (!owner) return { kind: 'unused', node: statement };
  return { kind: owner.type === 'switch_expression' ? 'alternative' : 'result', node: owner };
}

export function destinationOf<N extends SyntaxNode>(value: N): Destination<N> {
  const { parent, fieldName } = value;
  const call = callTaking(value);
  if (call) return { kind: 'argument', node: call };
  const toParent = (kind: Destination['kind']): Destination<N> => ({ kind, node: parent ?? value });
  const name = parent?.field('name');
  switch (parent?.type) {
    case 'parenthesized_expression':
    case 'cast_expression':
    case 'array_creation_expression':
      return toParent('same');
    case 'ternary_expression':
      return toParent(fieldName === 'condition' ? 'operand' : 'alternative');
    case 'binary_expression':
      return throughOperator(value, parent);
    case 'assignment_expression':
      return fieldName === 'right' ? stored(parent.field('left') ?? parent) : toParent('operand');
    case 'variable_declarator':
    case 'formal_parameter':
    case 'resource':
    case 'instanceof_expression':
      if (name) return stored(name);
      return toParent(parent.field('pattern') ? 'unknown' : 'operand');
    case 'enhanced_for_statement':
      return { kind: 'elements', node: name ?? parent };
    case 'spread_expression':
      return toParent('elements');
    case 'array_initializer':
    case 'array_literal':
    case 'map_item':
    case 'map_literal':
      return toParent('element');
    case 'array_access':
      return toParent(fieldName === 'array' ? 'receiver' : 'operand');
    case 'method_invocation':
    case 'field_access':
    case 'method_reference':
      return toParent('receiver');
    case 'lambda_expression':
      return toParent('result');
    case 'return_statement':
    case 'yield_statement':
    case 'expression_statement':
      return fromStatement(parent);
    default:
      return toParent(parent?.is(CONSUMERS) ? 'operand' : 'unknown');
  }
}
