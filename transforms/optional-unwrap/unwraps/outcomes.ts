import { type Node, resultOwnerOf, unparenthesized } from 'jvmshift';
import { soleStatement } from '../statements.js';

/** What a branch does with a value. A `result` is Groovy's return without the keyword. */
export type Outcome = {
  readonly statement: Node;
  /** For Groovy's bare `return`, which gives null, the statement itself. */
  readonly value: Node;
  /** The declaration of a local before the statement, if the branch has one. */
  readonly declaration?: Node;
} & ({ readonly kind: 'return' | 'yield' | 'result' } | { readonly kind: 'assignment'; readonly target: Node });

export function outcomeOf(branch: Node | null): Outcome | undefined {
  const [declaration, last, third] = branch?.type === 'block' ? branch.namedChildren : [];
  if (!last || third || declaration?.type !== 'local_variable_declaration')
    return outcomeOfStatement(soleStatement(branch));
  const outcome = outcomeOfStatement(last);
  return outcome && { ...outcome, declaration };
}

function outcomeOfStatement(statement: Node | undefined): Outcome | undefined {
  const isBareReturn = statement?.language === 'groovy' && statement.type === 'return_statement';
  const value = statement?.namedChildren[0] ?? (isBareReturn ? statement : undefined);
  if (!statement || !value) return undefined;
  if (statement.type === 'return_statement') return { kind: 'return', statement, value };
  if (statement.type === 'yield_statement') return { kind: 'yield', statement, value };
  if (statement.type !== 'expression_statement') return undefined;
  const expression = unparenthesized(value);
  if (expression.type !== 'assignment_expression') {
    return statement.language === 'groovy' ? { kind: 'result', statement, value } : undefined;
  }
  const [target, assigned] = [expression.field('left'), expression.field('right')];
  const isPlain = expression.field('operator')?.text === '=' && target?.type !== 'variable_tuple';
  return isPlain && target && assigned ? { kind: 'assignment', statement, value: assigned, target } : undefined;
}

/** Whether both branches give their value to the same method, closure or switch. */
export function leaveAlike(first: Outcome, second: Outcome): boolean {
  const [owner, other] = [first, second].map(({ kind, statement }) =>
    kind === 'assignment' ? undefined : resultOwnerOf(statement),
  );
  return owner !== undefined && owner === other;
}
