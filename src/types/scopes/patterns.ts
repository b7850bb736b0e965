import type { SyntaxNode } from '../../syntax/node.js';
import type { Context } from '../context.js';
import { canCompleteNormally, isLeftByBreak } from '../../syntax/control-flow.js';

/** The pattern variables that a condition introduces (JLS 6.3.1), as the identifiers that declare them. */
export interface Introduced {
  readonly whenTrue: readonly SyntaxNode[];
  readonly whenFalse: readonly SyntaxNode[];
}

const NOTHING: Introduced = { whenTrue: [], whenFalse: [] };

/** The identifiers that the patterns in a node declare. */
export function patternVariables(pattern: SyntaxNode): SyntaxNode[] {
  if (pattern.is(['type_pattern', 'record_pattern_component'])) {
    return pattern.namedChildren.slice(-1).filter((name) => name.type === 'identifier');
  }
  const holdsPatterns = pattern.is(['switch_label', 'pattern', 'record_pattern', 'record_pattern_body']);
  return holdsPatterns ? pattern.namedChildren.flatMap(patternVariables) : [];
}

function join(first: readonly SyntaxNode[], second: readonly SyntaxNode[]): readonly SyntaxNode[] {
  return second.length > 0 ? [...first, ...second] : first;
}

function negated({ whenTrue, whenFalse }: Introduced): Introduced {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

function findIntroduced(context: Context, condition: SyntaxNode): Introduced {
  const operator = condition.field('operator')?.type;
  if (condition.type === 'instanceof_expression') {
    const declared = [...condition.fields('name'), ...condition.fields('pattern').flatMap(patternVariables)];
    return operator === '!instanceof' ? { whenTrue: [], whenFalse: declared } : { whenTrue: declared, whenFalse: [] };
  }
  if (condition.is(['parenthesized_expression', 'guard'])) return introducedBy(context, condition.namedChildren[0]);
  if (operator === '!') return negated(introducedBy(context, condition.field('operand')));
  if (operator !== '&&' && operator !== '||') return NOTHING;
  const [left, right] = [
    introducedBy(context, condition.field('left')),
    introducedBy(context, condition.field('right')),
  ];
  return operator === '&&'
    ? { whenTrue: join(left.whenTrue, right.whenTrue), whenFalse: [] }
    : { whenTrue: [], whenFalse: join(left.whenFalse, right.whenFalse) };
}

function findInstanceof(_: Context, root: SyntaxNode): boolean {
  return root.tree.source.includes('instanceof');
}

export function introducedBy(context: Context, condition: SyntaxNode | null | undefined): Introduced {
  if (!condition || !context.once(findInstanceof, context.scope.tree.root, true)) return NOTHING;
  return context.once(findIntroduced, condition, NOTHING);
}

/** JLS 6.3.2: the pattern variables that a statement leaves in scope for those after it. */
export function introducedAfter(context: Context, statement: SyntaxNode): readonly SyntaxNode[] {
  const { whenTrue, whenFalse } = introducedBy(context, statement.field('condition'));
  if (whenTrue.length + whenFalse.length === 0) return [];
  if (statement.type !== 'if_statement') return isLeftByBreak(statement) ? [] : whenFalse;
  const [then, otherwise] = ['consequence', 'alternative'].map((name) =>
    statement.fields(name).every(canCompleteNormally),
  );
  if (then === otherwise) return [];
  return then ? whenTrue : whenFalse;
}
