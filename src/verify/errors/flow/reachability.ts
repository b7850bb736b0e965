import { canCompleteNormally, statementsIn } from '../../../syntax/control-flow.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import { isConstant } from '../rules/constants.js';
import { headOf, isMember } from '../rules/surroundings.js';
import { targetOfJump } from './jumps.js';

const CONDITIONAL_LOOPS = ['while_statement', 'do_statement', 'for_statement'];

function mayBeEndless(context: Context, loop: SyntaxNode): boolean {
  const condition = loop.field('condition');
  return !!condition && !unparenthesized(condition).is(['true', 'false']) && isConstant(context, condition) !== 'no';
}

function continuesOtherLoop(loop: SyntaxNode): boolean {
  return statementsIn(loop, 'continue_statement').some((jump) => targetOfJump(jump) !== loop);
}

/** `canCompleteNormally` says yes wherever the answer needs the value of a constant or the way of each jump. */
export function certainlyCompletes(context: Context, body: SyntaxNode): boolean {
  if (!canCompleteNormally(body)) return false;
  const loops = CONDITIONAL_LOOPS.flatMap((type) => statementsIn(body, type));
  if (loops.some((loop) => mayBeEndless(context, loop))) return false;
  if (loops.some((loop) => loop.type === 'do_statement' && continuesOtherLoop(loop))) return false;
  return statementsIn(body, 'finally_clause').every((clause) => clause.namedChildren.every(canCompleteNormally));
}

/** JLS 8.4.7. */
function checkReturns(checker: Checker, method: SyntaxNode): void {
  const body = method.field('body');
  if (!body || method.field('type')?.type === 'void_type' || !certainlyCompletes(checker.context, body)) return;
  const message = `"${headOf(method).text}" can end without returning a value`;
  checker.error(body.children.at(-1) ?? body, 'missing-return', message, body);
}

/** JLS 14.22. */
function checkReachable(checker: Checker, list: SyntaxNode): void {
  const statements = list.children.filter((part) => (part.isNamed || part.type === ';') && !part.isComment);
  const index = statements.findIndex((statement, at) => at < statements.length - 1 && !canCompleteNormally(statement));
  const [last, unreachable] = [statements[index], statements[index + 1]];
  if (last && unreachable) {
    checker.error(unreachable, 'unreachable', `the statement on line ${unreachable.line} can never run`, last);
  }
}

function checkLoopRuns(checker: Checker, loop: SyntaxNode): void {
  const [condition, body] = [loop.field('condition'), loop.field('body')];
  if (body && condition && unparenthesized(condition).type === 'false') {
    checker.error(body, 'unreachable', 'the body of the loop can never run', condition);
  }
}

/** JLS 8.6, 8.7. */
function checkInitializerEnds(checker: Checker, block: SyntaxNode): void {
  const isInitializer = isMember(block) || block.parent?.type === 'static_initializer';
  if (isInitializer && !canCompleteNormally(block) && statementsIn(block, 'return_statement').length === 0) {
    checker.error(block, 'unreachable', 'an initializer must be able to reach its end');
  }
}

export const REACHABILITY_CHECKS: Checks = [
  ['method_declaration', checkReturns],
  [['block', 'constructor_body', 'switch_block_statement_group'], checkReachable],
  [['while_statement', 'for_statement'], checkLoopRuns],
  ['block', checkInitializerEnds],
];
