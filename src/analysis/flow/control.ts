/** Whether, and how often, code runs. */

import type { Verdict } from '../../project/model/model.js';
import { callTaking, memberNameOf, operatorOf } from '../../syntax/accesses.js';
import { canCompleteNormally as completesByItsForm, statementsIn } from '../../syntax/control-flow.js';
import { nodesIn } from '../../syntax/enclosing.js';
import { DEFERRED, FUNCTIONS, LOOPS, TRY_STATEMENTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isSwitchValue } from '../../syntax/results.js';
import { isDeclaredFinal } from '../../types/scopes/variables.js';
import type { Analysis } from '../contracts.js';

const CONDITIONS: ReadonlyMap<string, string> = new Map([
  ['if_statement', 'inside an if'],
  ['ternary_expression', 'under a condition'],
  ['switch_expression', 'inside a switch'],
  ...LOOPS.map((type) => [type, 'inside a loop'] as const),
  ...TRY_STATEMENTS.map((type) => [type, 'inside a try'] as const),
  ['assert_statement', 'inside an assert'],
  ['lambda_expression', 'inside a lambda'],
  ['closure', 'inside a closure'],
  ['class_body', 'inside a nested class'],
]);
const JUMPS = ['return_statement', 'yield_statement', 'break_statement', 'continue_statement'];

/** The closure of `with { … }` or `tap { … }`, which runs once and at once, with the receiver as its delegate. */
export function isDelegatingClosure(node: SyntaxNode): boolean {
  const call = node.type === 'closure' ? callTaking(node) : null;
  return call?.type === 'method_invocation' && ['with', 'tap'].includes(memberNameOf(call));
}

function conditionOn(child: SyntaxNode, parent: SyntaxNode): string | undefined {
  if (parent.type === 'binary_expression') {
    const isSkippable = ['&&', '||', '?:'].includes(operatorOf(parent) ?? '') && parent.field('right') === child;
    return isSkippable ? 'under a condition' : undefined;
  }
  if (parent.type === 'labeled_statement' && child.descendants('break_statement').length > 0) return 'near a break';
  const isDoubleBrace = parent.type === 'class_body' && child.type === 'block';
  return isDoubleBrace || isDelegatingClosure(parent) ? undefined : CONDITIONS.get(parent.type);
}

/** Why a node may not run exactly once each time that the code at `beginning` does: "inside a loop". */
export function whyNotRunOnce(node: SyntaxNode, beginning: SyntaxNode): string | undefined {
  for (let child = node; child.parent && !child.parent.contains(beginning); child = child.parent) {
    if (child.type === 'method_declaration' && !child.closest(FUNCTIONS)) break;
    const condition = conditionOn(child, child.parent);
    if (condition) return condition;
  }
  return undefined;
}

function isTargetOf(jump: SyntaxNode, node: SyntaxNode): boolean {
  if (jump.type === 'return_statement') return false;
  if (jump.type === 'yield_statement') return isSwitchValue(node);
  const label = jump.child('identifier')?.text;
  if (label) return node.type === 'labeled_statement' && node.namedChildren[0]?.text === label;
  return node.is(LOOPS) || (jump.type === 'break_statement' && node.type === 'switch_expression');
}

/** The `return`, `yield`, `break` and `continue` statements that leave some code, in source order. */
export function jumpsOutOf<N extends SyntaxNode>(code: N): N[] {
  return nodesIn(code, JUMPS).filter((jump) => {
    for (let node = jump; node !== code && node.parent; node = node.parent) {
      if (node.parent.is(DEFERRED) || isTargetOf(jump, node.parent)) return false;
    }
    return true;
  });
}

/** JLS 15.29: a condition made of literals and final variables may be a constant, which makes its loop endless. */
function mayBeConstant<N extends SyntaxNode>(file: Analysis<N>, condition: N): boolean {
  if (nodesIn(condition, ['method_invocation', 'array_access', 'assignment_expression', 'null_literal']).length > 0)
    return false;
  return nodesIn(condition, 'identifier').every((name) => {
    const variable = file.variableAt(name);
    return (
      !variable || (variable.kind === 'local' ? isDeclaredFinal(variable.declaration) : variable.modifiers.has('final'))
    );
  });
}

export function canCompleteNormally<N extends SyntaxNode>(file: Analysis<N>, statement: N): Verdict {
  if (!completesByItsForm(statement)) return 'no';
  const loops = [statement, ...LOOPS.flatMap((type) => statementsIn(statement, type))].filter((node) => node.is(LOOPS));
  const conditions = loops
    .flatMap((loop) => loop.fields('condition'))
    .filter(({ text }) => !/^\W*(true|false)\W*$/.test(text));
  return conditions.some((condition) => mayBeConstant(file, condition)) ? 'unknown' : 'yes';
}
