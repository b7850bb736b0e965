import { isLoop } from '../../../syntax/control-flow.js';
import { FUNCTIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Checker, Checks } from '../checker.js';
import { isMember, isSwitchStatement, searchUpwards } from '../rules/surroundings.js';

function isSwitchExpression(node: SyntaxNode): boolean {
  return node.type === 'switch_expression' && !isSwitchStatement(node);
}

/** No jump leaves a function or member, and only `yield` leaves a switch expression. */
function isBarrier(node: SyntaxNode): boolean {
  return node.is(FUNCTIONS) || isSwitchExpression(node) || (isMember(node) && node.parent?.type !== 'program');
}

const barrierAround = searchUpwards(isBarrier);
const nextTarget = searchUpwards(
  (node) => isLoop(node) || node.is(['switch_expression', 'labeled_statement']) || isBarrier(node),
);

/** The loops, switch statements and labeled statements that a jump here can reach, innermost first. */
function* targetsAround(node: SyntaxNode): Generator<SyntaxNode> {
  let target = node.parent && nextTarget(node.parent);
  for (; target && !isBarrier(target); target = target.parent && nextTarget(target.parent)) yield target;
}

function labeled(from: SyntaxNode, label: string): SyntaxNode | undefined {
  return [...targetsAround(from)].find(
    (node) => node.type === 'labeled_statement' && node.namedChildren[0]?.text === label,
  );
}

/** JLS 14.15, 14.16, 14.21: the statement or switch that a `break`, `continue` or `yield` ends or repeats. */
export function targetOfJump(jump: SyntaxNode): SyntaxNode | undefined {
  if (jump.type === 'yield_statement') {
    const barrier = barrierAround(jump);
    return barrier && isSwitchExpression(barrier) ? barrier : undefined;
  }
  const [label, isBreak] = [jump.child('identifier')?.text, jump.type === 'break_statement'];
  if (!label)
    return [...targetsAround(jump)].find((node) => isLoop(node) || (isBreak && node.type === 'switch_expression'));
  let target = labeled(jump, label);
  if (isBreak) return target;
  while (target?.type === 'labeled_statement') target = target.namedChildren[1];
  return target && isLoop(target) ? target : undefined;
}

function checkJump(checker: Checker, jump: SyntaxNode): void {
  const [keyword, label] = [jump.children[0]?.text, jump.type === 'yield_statement' ? null : jump.child('identifier')];
  // Groovy also jumps to the labels of statements that are not around the jump.
  if (targetOfJump(jump) || (checker.context.isGroovy && (label || jump.type === 'yield_statement'))) return;
  const needed = keyword === 'yield' ? 'switch expression' : keyword === 'break' ? 'loop or switch' : 'loop';
  const target = label ? `${keyword === 'break' ? 'statement' : 'loop'} labeled "${label.text}"` : needed;
  const barrier = barrierAround(jump)?.type.match(/^(lambda|closure|switch)/)?.[0];
  checker.error(jump, 'bad-jump', `"${keyword}" has no ${target} around it${barrier ? ` within the ${barrier}` : ''}`);
}

function checkReturn(checker: Checker, statement: SyntaxNode): void {
  if (barrierAround(statement)?.type === 'switch_expression') {
    checker.error(statement, 'bad-jump', '"return" cannot leave a switch expression');
  }
}

/** JLS 14.7. */
function checkLabel(checker: Checker, statement: SyntaxNode): void {
  const label = statement.namedChildren[0] ?? statement;
  const outer = labeled(statement, label.text);
  if (outer) checker.error(label, 'duplicate', `the label "${label.text}" is already in use`, outer.namedChildren[0]);
}

export const JUMP_CHECKS: Checks = [[['break_statement', 'continue_statement', 'yield_statement'], checkJump]];

export const JAVA_JUMP_CHECKS: Checks = [
  ...JUMP_CHECKS,
  ['return_statement', checkReturn],
  ['labeled_statement', checkLabel],
];
