/** Puts the end of a test into `assertThrows`. */

import {
  argumentsOf,
  classOf,
  type Code,
  code,
  firstObstacle,
  type Node,
  nodesIn,
  type Obstacle,
  resolved,
  type Type,
} from 'jvmshift';
import type { Migration } from '../migration.js';
import { ASSUME, JUPITER } from '../names.js';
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

/** The parts of an expression that cannot fail. */
const HARMLESS = [
  ...['identifier', 'this', 'true', 'false', 'class_literal', 'array_initializer', 'parenthesized_expression'],
  ...['array_literal', 'map_literal', 'map_item', 'unary_expression'],
];

function cannotFail(migration: Migration, expression: Node): boolean {
  if (expression.type === 'object_creation_expression') {
    const made = resolved(migration.types.targetOf(expression))?.owner;
    const isBasic = made?.packageName === 'java.util' || made?.packageName === 'java.lang';
    return isBasic && argumentsOf(expression).length === 0 && !expression.child('class_body');
  }
  if (expression.type === 'string_literal') return !expression.child('string_interpolation');
  if (expression.type === 'identifier') return !!migration.analysis.variableAt(expression);
  if (expression.type === 'class_literal') return true;
  if (expression.type === 'array_creation_expression')
    return expression.fields('value').some((value) => cannotFail(migration, value));
  const isHarmless = expression.is(HARMLESS) || expression.type.endsWith('_literal');
  return isHarmless && expression.namedChildren.every((part) => cannotFail(migration, part));
}

/** A checked exception comes only from code that declares it, or one of its supertypes or subtypes. */
function cannotThrowChecked({ types, isGroovy }: Migration, statement: Node, expected: Type | undefined): boolean {
  const areApart = (a: Type, b: Type): boolean => types.isSubtypeOf(a, b) === 'no' && types.isSubtypeOf(b, a) === 'no';
  const unchecked = ['java.lang.RuntimeException', 'java.lang.Error'].flatMap(
    (name) => types.resolveTypeName(name, statement) ?? [],
  );
  if (isGroovy || !expected || !classOf(expected) || !unchecked.every((type) => areApart(type, expected))) return false;
  return types.checkedExceptionsOf(statement).every((thrown) => areApart(thrown, expected));
}

function cannotThrow(migration: Migration, statement: Node, expected: Type | undefined): boolean {
  if (nodesIn(statement, 'return_statement').length > 0) return false;
  const values = statement.fields('declarator').flatMap((declarator) => declarator.field('value') ?? []);
  const isHarmless =
    statement.type === 'local_variable_declaration' && values.every((value) => cannotFail(migration, value));
  return isHarmless || cannotThrowChecked(migration, statement, expected);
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
  const assumes = (statement: Node): boolean =>
    migration.uses.some(({ owner, node }) => owner === ASSUME && statement.contains(node));
  const earliest = statements.findLastIndex(assumes) + 1;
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
