/** Which expressions give a method, a closure or a switch its value. */

import { statementsIn } from './control-flow.js';
import { FUNCTIONS, LAMBDAS, STATEMENT_LISTS, TRY_STATEMENTS, TYPE_DECLARATIONS } from './kinds.js';
import type { SyntaxNode } from './node.js';

/** In Groovy, the value of one of these is that of the last statement that runs in it. */
const PASSING_RESULTS = [
  'block',
  'if_statement',
  'labeled_statement',
  'catch_clause',
  'synchronized_statement',
  'switch_expression',
  'switch_block',
  'switch_rule',
  'switch_block_statement_group',
  ...TRY_STATEMENTS,
];

/** Whether a node is a switch whose value is used, and not a switch statement. */
export function isSwitchValue(node: SyntaxNode): boolean {
  const { parent } = node;
  if (node.type !== 'switch_expression' || !parent) return false;
  if (node.fieldName === 'body') return parent.type === 'lambda_expression';
  return node.fieldName === 'value' || !parent.is([...STATEMENT_LISTS, 'if_statement', 'labeled_statement']);
}

function isLastToRun(statement: SyntaxNode): boolean {
  let { next } = statement;
  if (statement.parent?.type === 'switch_block_statement_group') {
    return next ? next.type === 'break_statement' : !statement.parent.next;
  }
  while (next?.is(['method_declaration', ...TYPE_DECLARATIONS])) next = next.next;
  return !next;
}

function implicitOwnerOf<N extends SyntaxNode>(statement: N): N | undefined {
  let node = statement;
  for (let { parent } = node; parent; node = parent, { parent } = node) {
    if (parent.is(STATEMENT_LISTS) && !isLastToRun(node)) return undefined;
    if (parent.type === 'method_declaration') return parent.field('type')?.type === 'void_type' ? undefined : parent;
    if (parent.is(['program', ...LAMBDAS]) || isSwitchValue(parent)) return parent;
    if (!parent.is(PASSING_RESULTS)) return undefined;
  }
  return undefined;
}

/**
 * The method, lambda, closure, script or switch that gets its value from a statement: by `return`, by `yield`, as the
 * expression of a switch rule, or in Groovy because the statement is the last to run.
 */
export function resultOwnerOf<N extends SyntaxNode>(statement: N): N | undefined {
  if (statement.type === 'return_statement') return statement.closest([...FUNCTIONS, 'program']) ?? undefined;
  if (statement.type === 'yield_statement') return [...statement.ancestors()].find(isSwitchValue);
  if (statement.language === 'groovy') return implicitOwnerOf(statement);
  const isRule = statement.type === 'expression_statement' && statement.parent?.type === 'switch_rule';
  const choice = isRule ? statement.closest('switch_expression') : null;
  return choice && isSwitchValue(choice) ? choice : undefined;
}

/** The expressions that may give a method, lambda, closure, script or switch its value, in source order. */
export function resultsOf<N extends SyntaxNode>(owner: N): N[] {
  const body = owner.field('body');
  if (owner.type === 'lambda_expression' && body && body.type !== 'block') return [body];
  return ['return_statement', 'yield_statement', 'expression_statement']
    .flatMap((type) => statementsIn(body ?? owner, type))
    .filter((statement) => resultOwnerOf(statement) === owner)
    .flatMap((statement) => statement.namedChildren)
    .sort((a, b) => a.start - b.start);
}
