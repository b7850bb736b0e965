import { writerOf } from '../../syntax/accesses.js';
import { canCompleteNormally, isLoop, statementsIn, targetOfBreak } from '../../syntax/control-flow.js';
import { STATEMENT_LISTS, TRY_STATEMENTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Context } from '../context.js';
import { holderOf, isDeclaredFinal, usesOfLocal } from './variables.js';

function findAssignments(context: Context, declaration: SyntaxNode): SyntaxNode[] {
  return usesOfLocal(context, declaration).flatMap((use) => writerOf(use) ?? []);
}

export function assignmentsTo(context: Context, declaration: SyntaxNode): readonly SyntaxNode[] {
  return context.once(findAssignments, declaration, []);
}

function areAlternatives(parent: SyntaxNode, from: SyntaxNode): boolean {
  if (parent.is(['if_statement', 'ternary_expression'])) return from !== parent.field('condition');
  return from.type === 'switch_rule';
}

/** The enclosing statements that the jumps in a statement end: for `continue`, the body of each enclosing loop. */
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

/** Whether any of the writes can run after `first`, within the life of a variable. It errs towards yes. */
function canBeFollowed(first: SyntaxNode, writes: readonly SyntaxNode[], declaration: SyntaxNode): boolean {
  const others = writes.filter((write) => write !== first);
  if (others.some((write) => first.contains(write))) return true;
  const pending = new Set([first]);
  for (const node of pending) {
    const { parent } = node;
    if (!parent) continue;
    const hasLater = others.some((write) => write.start >= node.end && parent.contains(write));
    if (hasLater && !areAlternatives(parent, node)) return true;
    if (parent.contains(declaration)) continue;
    if (isLoop(parent) || parent.is(['closure', 'lambda_expression'])) return true;
    const last = parent.is(STATEMENT_LISTS) ? parent.namedChildren.at(-1) : undefined;
    const jumpsAway = !!last && !canCompleteNormally(last) && !isHandledLater(parent, others);
    for (const next of jumpsAway ? jumpTargets(parent) : [parent]) pending.add(next);
  }
  return false;
}

/** A catch or finally clause may run after any statement of its try block. */
function isHandledLater(statement: SyntaxNode, writes: readonly SyntaxNode[]): boolean {
  const guards = [...statement.ancestors()].filter((node) => node.is(TRY_STATEMENTS));
  const guard = guards.at(-1);
  return (
    !!guard && writes.some((write) => guard.contains(write) && !!write.closest(['catch_clause', 'finally_clause']))
  );
}

/** JLS 4.12.4: a variable without an initializer may be assigned wherever it is definitely unassigned. */
export function isEffectivelyFinal(context: Context, declaration: SyntaxNode): boolean {
  if (declaration.type !== 'closure' && isDeclaredFinal(declaration)) return true;
  const writes = assignmentsTo(context, declaration);
  if (writes.length === 0) return true;
  const isBlank = holderOf(declaration).type === 'local_variable_declaration' && !declaration.parent?.field('value');
  if (!isBlank || writes.some((write) => write.field('operator')?.type !== '=')) return false;
  return !writes.some((write) => canBeFollowed(write, writes, declaration));
}
