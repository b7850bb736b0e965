import { type Node, unparenthesized } from 'jvmshift';
import { resultOwnerOf, soleStatement } from '../trees.js';

/** What a branch does with a value. A `result` is Groovy's return without the keyword. */
export type Outcome =
  | { readonly kind: 'return' | 'yield' | 'result'; readonly statement: Node; readonly value: Node }
  | { readonly kind: 'assignment'; readonly statement: Node; readonly value: Node; readonly target: Node };

export function outcomeOf(branch: Node | null): Outcome | undefined {
  const statement = soleStatement(branch);
  const value = statement?.namedChildren[0];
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

/** Whether two branches hand their values out by the same door. */
export function leaveAlike(first: Outcome, second: Outcome): boolean {
  const exitOf = ({ kind, statement }: Outcome): string | undefined => {
    if (kind !== 'result') return kind;
    return resultOwnerOf(statement) && 'return';
  };
  return first.kind !== 'assignment' && exitOf(first) !== undefined && exitOf(first) === exitOf(second);
}

const JUMPS = ['return_statement', 'throw_statement', 'yield_statement', 'break_statement', 'continue_statement'];

/** Whether a branch plainly cannot complete normally. */
export function endsInJump(branch: Node | null): boolean {
  let last = branch ?? undefined;
  while (last?.type === 'block') last = last.namedChildren.at(-1);
  return last?.is(JUMPS) ?? false;
}
