/** Puts the end of a test into `assertThrows`. */

import { type Code, code, firstObstacle, type Node, type Obstacle, type Type } from 'jvmshift';
import type { Migration } from '../migration.js';
import { JUPITER } from '../names.js';
import { cannotThrow, mayAssume } from './may-throw.js';
import { staticCallsOf } from './static-calls.js';

export interface Expectation {
  /** The statements that may throw, up to the end of the method. */
  readonly statements: readonly Node[];
  /** The code of the exception's `Class`. */
  readonly exceptionClass: Code;
  readonly exceptionType: Type | undefined;
  /** The start of a declaration that takes the exception, and the statements that then check it. */
  readonly checks?: { readonly declaration: string; readonly statements: readonly Code[] };
}

function whyNoLambda({ analysis }: Migration, statements: readonly Node[]): Obstacle | undefined {
  const declared = statements.flatMap((statement) =>
    statement.fields('declarator').flatMap((each) => each.field('name') ?? []),
  );
  return firstObstacle(statements, (statement) =>
    analysis.whyNoLambda(statement, declared, { mayThrow: true, mayReturn: true }),
  );
}

/** Those that go into the lambda: all from the first that may throw, or from earlier if it needs their variables. */
function throwingPart(migration: Migration, { statements, exceptionType }: Expectation): readonly Node[] | Obstacle {
  // In the lambda, an assumption that does not hold would count as the wrong exception.
  const earliest = statements.findLastIndex((statement) => mayAssume(migration, statement)) + 1;
  let start = earliest;
  while (start < statements.length - 1 && cannotThrow(migration, statements[start] as Node, exceptionType)) start++;
  while (start > earliest && whyNoLambda(migration, statements.slice(start))) start--;
  const part = statements.slice(start);
  return whyNoLambda(migration, part) ?? part;
}

/** A single expression needs no braces. */
function soleExpressionOf([first, second]: readonly Node[]): Node | undefined {
  const expression = !second && first?.type === 'expression_statement' ? first.namedChildren[0] : undefined;
  return expression?.is('assignment_expression') ? undefined : expression;
}

function withTrailingComment(statements: readonly Node[]): readonly Node[] {
  const last = statements.at(-1);
  const comment = last?.nextSibling;
  return comment?.isComment && comment.line === last?.endLine ? [...statements, comment] : statements;
}

function callOf(migration: Migration, at: Node, exceptionClass: Code, body: Node | readonly Node[]): Code {
  const name = staticCallsOf(migration).nameFor(`${JUPITER}.Assertions`, 'assertThrows', at);
  const block = 'length' in body ? code`{\n    ${body}\n}` : undefined;
  if (migration.isGroovy) return code`${name}(${exceptionClass}) ${block ?? code`{ ${body} }`}`;
  return code`${name}(${exceptionClass}, () -> ${block ?? body})`;
}

/** `at` is where an obstacle is reported. */
export function wrapInAssertThrows(migration: Migration, at: Node, expectation: Expectation): void {
  const { exceptionClass, checks } = expectation;
  const part = throwingPart(migration, expectation);
  if ('reason' in part)
    return migration.refuse(at, `the code cannot go into assertThrows, as ${part.reason}`, { certain: part.certain });
  const expression = soleExpressionOf(part);
  const replaced = expression ? part : withTrailingComment(part);
  const [first, last] = [replaced[0], replaced.at(-1)];
  if (!first || !last)
    return migration.refuse(at, 'no code follows that could throw the exception; write assertThrows by hand');
  const call = callOf(migration, first, exceptionClass, expression ?? replaced);
  const end = migration.isGroovy ? '' : ';';
  const lines = checks ? [code`${checks.declaration} = ${call}`, ...checks.statements] : [call];
  first.replaceThrough(
    last,
    lines.map((line) => code`${line}${end}`).reduce((all, next) => code`${all}\n${next}`),
  );
}
