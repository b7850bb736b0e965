/**
 * The type of a Groovy local at one of its uses, from the last assignment and from `instanceof`. Both hold at run time,
 * so in dynamic code as much as under `@CompileStatic`.
 */

import { isObject } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { writerOf } from '../../syntax/accesses.js';
import { canCompleteNormally } from '../../syntax/control-flow.js';
import { withParentheses } from '../../syntax/expressions.js';
import { FUNCTIONS, LOOPS, STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { greatestLowerBound, withoutCaptures } from '../algebra/lattice.js';
import { isSubtype } from '../algebra/subtyping.js';
import type { Context } from '../context.js';
import { childType, typeOf } from '../expressions.js';
import { assignmentsTo } from '../scopes/assignments.js';
import { localType, usesOfLocal, writtenType } from '../scopes/variables.js';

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

/** Whether the local may be assigned after `fact` has been evaluated, and before the use. */
function mayChangeAfter(context: Context, declaration: SyntaxNode, fact: SyntaxNode, use: SyntaxNode): boolean {
  const home = declaration.type === 'closure' ? declaration : declaration.closest(FUNCTIONS);
  return assignmentsTo(context, declaration).some((write) => {
    // A closure may run at any time.
    if ([write, use].some((node) => node.closest(FUNCTIONS) !== home)) return true;
    if (write !== fact && write.end > fact.start && write.end <= use.start) return true;
    return [...use.ancestors()].some((loop) => loop.is(LOOPS) && loop.contains(write) && !loop.contains(fact));
  });
}

/** The value that a local without a declared type was last given, if the same one comes on every way to the use. */
function lastValue(context: Context, declaration: SyntaxNode, use: SyntaxNode): Type | undefined {
  const writes = assignmentsTo(context, declaration);
  if (writes.length === 0 || declaration.type === 'closure' || writtenType(context, declaration)) return undefined;
  const last = writes.findLast((write) => write.end <= use.start) ?? declaration.parent;
  const isAssignment = last?.field('operator')?.type === '=' && last.field('left')?.type === 'identifier';
  const value = isAssignment ? last.field('right') : last?.type === 'variable_declarator' ? last.field('value') : null;
  const statement = last?.parent?.is(['expression_statement', 'local_variable_declaration']) ? last.parent : null;
  const comesFirst = statement?.parent?.is(STATEMENT_LISTS) && statement.parent.contains(use);
  if (!last || !value || !comesFirst || mayChangeAfter(context, declaration, last, use)) return undefined;
  const type = withoutCaptures(typeOf(context, value));
  return type.kind === 'null' ? undefined : type;
}

function narrowed(known: Type, tested: Type): Type {
  if (known.kind === 'unknown' || known.kind === 'null' || isObject(known)) return tested;
  const isNews = tested.kind !== 'unknown' && known.kind !== 'primitive' && isSubtype(known, tested) !== 'yes';
  return isNews ? greatestLowerBound([tested, known]) : known;
}

export function localTypeAt(context: Context, declaration: SyntaxNode, use: SyntaxNode): Type {
  if (writerOf(use)?.field('operator')?.type === '=') return localType(context, declaration);
  return context
    .once(findGuards, declaration, [])
    .filter(({ ranges }) => ranges.some(({ start, end }) => start <= use.start && use.end <= end))
    .filter(({ test }) => !mayChangeAfter(context, declaration, test, use))
    .map(({ test }) => childType(context, test, 'right'))
    .reduce(narrowed, lastValue(context, declaration, use) ?? localType(context, declaration));
}
