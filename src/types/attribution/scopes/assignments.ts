import { withParentheses } from '../../../syntax/expressions.js';
import { STATEMENT_LISTS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import type { Context } from '../context.js';
import { canCompleteNormally, isLoop, statementsIn, targetOfBreak } from './flow.js';
import { holderOf, isDeclaredFinal, usesOfLocal } from './variables.js';

/** The assignment, increment or decrement that writes to an expression. */
export function writerOf(expression: SyntaxNode): SyntaxNode | undefined {
  const outer = withParentheses(expression);
  const target = outer.parent?.type === 'variable_tuple' ? outer.parent : outer;
  const { parent } = target;
  const isAssigned = parent?.type === 'assignment_expression' && parent.field('left') === target;
  return isAssigned || parent?.type === 'update_expression' ? parent : undefined;
}

export function assignmentsTo(context: Context, declaration: SyntaxNode): SyntaxNode[] {
  return usesOfLocal(context, declaration).flatMap((use) => writerOf(use) ?? []);
}

function areAlternatives(parent: SyntaxNode, from: SyntaxNode): boolean {
  if (parent.is(['if_statement', 'ternary_expression'])) return from !== parent.field('condition');
  return from.type === 'switch_rule';
}

/** The statements that the jumps in a statement complete: for `continue`, the body of any loop that it may mean. */
function jumpTargets(statement: SyntaxNode): SyntaxNode[] {
  const within = (type: string): SyntaxNode[] => statementsIn(statement, type);
  const targets = [
    ...within('break_statement').map(targetOfBreak),
    ...within('continue_statement').flatMap((jump) =>
      [...jump.ancestors()].filter(isLoop).map((loop) => loop.field('body')),
    ),
    ...within('yield_statement').map((jump) => jump.closest('switch_expression')),
  ];
  return targets.flatMap((target) => (target?.contains(statement) ? [target] : []));
}

/** Whether `second` can run after `first`, within the life of a variable. It errs towards yes. */
function canFollow(first: SyntaxNode, second: SyntaxNode, declaration: SyntaxNode): boolean {
  const pending = new Set([first]);
  for (const node of pending) {
    const { parent } = node;
    if (!parent) continue;
    const holdsSecond = parent.contains(second) && !node.contains(second);
    if (holdsSecond && second.start >= node.start && !areAlternatives(parent, node)) return true;
    if (parent.contains(declaration)) continue;
    if (parent.contains(second) && (isLoop(parent) || parent.is(['closure', 'lambda_expression']))) return true;
    const last = parent.is(STATEMENT_LISTS) ? parent.namedChildren.at(-1) : undefined;
    const isGuarded = parent.closest(['try_statement', 'try_with_resources_statement'])?.contains(second);
    if (!last || canCompleteNormally(last) || isGuarded) pending.add(parent);
    else for (const target of jumpTargets(parent)) pending.add(target);
  }
  return false;
}

/** JLS 4.12.4: a variable without an initializer may be assigned wherever it is definitely unassigned. */
export function isEffectivelyFinal(context: Context, declaration: SyntaxNode): boolean {
  if (declaration.type !== 'closure' && isDeclaredFinal(declaration)) return true;
  const writes = assignmentsTo(context, declaration);
  if (writes.length === 0) return true;
  const isBlank = holderOf(declaration).type === 'local_variable_declaration' && !declaration.parent?.field('value');
  if (!isBlank || writes.some((write) => write.field('operator')?.type !== '=')) return false;
  const isNested = (first: SyntaxNode, second: SyntaxNode): boolean => first !== second && first.contains(second);
  return !writes.some((first) =>
    writes.some((second) => isNested(first, second) || canFollow(first, second, declaration)),
  );
}
