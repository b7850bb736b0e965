/** What `instanceof` tells of a Groovy local. It holds at run time, so in dynamic code as much as under `@CompileStatic`. */

import { isObject } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { canCompleteNormally } from '../../syntax/control-flow.js';
import { withParentheses } from '../../syntax/expressions.js';
import { FUNCTIONS, LOOPS, STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { greatestLowerBound } from '../algebra/lattice.js';
import { isSubtype } from '../algebra/subtyping.js';
import type { Context } from '../context.js';
import { childType } from '../expressions.js';
import { assignmentsTo } from '../scopes/assignments.js';
import { usesOfLocal } from '../scopes/variables.js';

interface Range {
  readonly start: number;
  readonly end: number;
}

interface Guard {
  readonly test: SyntaxNode;
  /** The code that runs only after the local has passed the test. */
  readonly ranges: readonly Range[];
}

/** A branch that cannot complete leaves the statements after the `if` to the other. */
function rangesOfBranch(choice: SyntaxNode, value: boolean): Range[] {
  const [taken, other] = (value ? ['consequence', 'alternative'] : ['alternative', 'consequence']).map((name) =>
    choice.field(name),
  );
  const { parent } = choice;
  const isOnlyWayOn =
    choice.type === 'if_statement' && other && !canCompleteNormally(other) && parent?.is(STATEMENT_LISTS);
  return [...(taken ? [taken] : []), ...(isOnlyWayOn && parent ? [{ start: choice.end, end: parent.end }] : [])];
}

/** The code that runs only after a condition has had this value. */
function rangesAfter(condition: SyntaxNode, value: boolean): readonly Range[] {
  const { parent } = condition;
  const operator = parent?.field('operator')?.type;
  if (!parent) return [];
  if (parent.type === 'parenthesized_expression') return rangesAfter(parent, value);
  if (operator === '!') return rangesAfter(parent, !value);
  if (operator === (value ? '&&' : '||')) {
    return [...(parent.field('left') === condition ? parent.fields('right') : []), ...rangesAfter(parent, value)];
  }
  if (parent.field('condition') !== condition) return [];
  if (parent.is(['if_statement', 'ternary_expression'])) return rangesOfBranch(parent, value);
  return value && parent.is(['while_statement', 'for_statement']) ? parent.fields('body') : [];
}

function findGuards(context: Context, declaration: SyntaxNode): Guard[] {
  return usesOfLocal(context, declaration).flatMap((use) => {
    const test = withParentheses(use).parent;
    if (test?.type !== 'instanceof_expression' || !test.field('left')?.contains(use)) return [];
    return [{ test, ranges: rangesAfter(test, test.field('operator')?.type !== '!instanceof') }];
  });
}

/** Whether a write may run after the test and before the use. */
function mayIntervene(write: SyntaxNode, test: SyntaxNode, use: SyntaxNode, declaration: SyntaxNode): boolean {
  const home = declaration.type === 'closure' ? declaration : declaration.closest(FUNCTIONS);
  // A closure may run at any time.
  if ([write, use].some((node) => node.closest(FUNCTIONS) !== home)) return true;
  if (write.end > test.start && write.end <= use.start) return true;
  return [...use.ancestors()].some((loop) => loop.is(LOOPS) && loop.contains(write) && !loop.contains(test));
}

/** The type of a local at one of its uses, given the type that it has everywhere. */
export function narrowedType(context: Context, declaration: SyntaxNode, use: SyntaxNode, general: Type): Type {
  const tests = context
    .once(findGuards, declaration, [])
    .filter(({ ranges }) => ranges.some(({ start, end }) => start <= use.start && use.end <= end))
    .filter(
      ({ test }) => !assignmentsTo(context, declaration).some((write) => mayIntervene(write, test, use, declaration)),
    );
  return tests.reduce((known, { test }) => {
    const tested = childType(context, test, 'right');
    if (known.kind === 'unknown' || known.kind === 'null' || isObject(known)) return tested;
    const isNews = tested.kind !== 'unknown' && known.kind !== 'primitive' && isSubtype(known, tested) !== 'yes';
    return isNews ? greatestLowerBound([tested, known]) : known;
  }, general);
}
