import { BOOLEAN, isPrimitive, upperBounds } from '../../../project/model/forms.js';
import { supertypeNamed } from '../../../project/model/hierarchy.js';
import { TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { typeOf } from '../../../types/expressions.js';
import { STATEMENT_EXPRESSIONS } from '../../../types/java/lambdas.js';
import { elementType, writtenType } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { checkAssignable, isAssignable, whyUnknown } from '../rules/compatibility.js';
import { bodyAround, isSwitchStatement } from '../rules/surroundings.js';
import { distinctNames, quoted, shortName } from '../wording.js';

/** JLS 14.8. */
function checkIsStatement(checker: Checker, expression: SyntaxNode): void {
  if (expression.is(STATEMENT_EXPRESSIONS) || expression.type === 'local_variable_declaration') return;
  if (expression.type === 'switch_expression' && isSwitchStatement(expression)) return;
  checker.error(expression, 'not-a-statement', `${quoted(expression)} cannot stand as a statement`);
}

function checkExpressionStatement(checker: Checker, statement: SyntaxNode): void {
  const choice = statement.parent?.type === 'switch_rule' ? statement.closest('switch_expression') : null;
  if (choice && !isSwitchStatement(choice)) return;
  for (const expression of statement.namedChildren) checkIsStatement(checker, expression);
}

function checkForClauses(checker: Checker, loop: SyntaxNode): void {
  for (const part of [...loop.fields('init'), ...loop.fields('update')]) checkIsStatement(checker, part);
}

/** JLS 14.5: only a block holds declarations. */
function checkBodies(checker: Checker, statement: SyntaxNode): void {
  for (const body of ['body', 'consequence', 'alternative'].flatMap((field) => statement.fields(field))) {
    if (body.type === 'local_variable_declaration' || body.is(TYPE_DECLARATIONS)) {
      checker.error(body, 'not-a-statement', 'a declaration needs braces around it here');
    }
  }
}

function checkCondition(checker: Checker, statement: SyntaxNode): void {
  const condition = statement.is(['assert_statement', 'guard'])
    ? statement.namedChildren[0]
    : statement.field('condition');
  if (condition) checkAssignable(checker, condition, BOOLEAN);
}

/** JLS 14.17. The results of a lambda are checked with the lambda. */
function checkReturn(checker: Checker, statement: SyntaxNode): void {
  const { context } = checker;
  const [owner, value] = [bodyAround(statement), statement.namedChildren[0]];
  if (!owner || owner.type === 'lambda_expression') return;
  if (!owner.is(['method_declaration', 'constructor_declaration'])) {
    return checker.error(statement, 'bad-return', 'an initializer or compact constructor cannot return');
  }
  const name = owner.field('name')?.text;
  const isVoid = owner.type === 'constructor_declaration' || owner.field('type')?.type === 'void_type';
  const target = value && expectedTypeOf(context, value);
  if (value && isVoid) checker.error(statement, 'bad-return', `"${name}" has no result, so it cannot return a value`);
  else if (value && target) checkAssignable(checker, value, target);
  else if (!value && !isVoid) checker.error(statement, 'bad-return', `"${name}" must return a value`);
}

/** JLS 14.14.2. */
function checkForEach(checker: Checker, loop: SyntaxNode): void {
  const { context } = checker;
  const [value, name] = [loop.field('value'), loop.field('name')];
  if (!value || !name) return;
  const container = typeOf(context, value);
  const element = elementType(container);
  const declared = writtenType(context, name) ?? element;
  const isIterable =
    upperBounds(container).some(({ kind }) => kind === 'array') || supertypeNamed(container, 'java.lang.Iterable');
  const reason = isIterable ? whyUnknown(element, declared) : whyUnknown(container);
  if (reason) return checker.unchecked(value, reason);
  if (!isIterable) return checker.error(value, 'incompatible-types', `${shortName(container)} is no array or Iterable`);
  if (isAssignable(context, element, declared) !== 'no') return;
  const [given, wanted] = distinctNames(element, declared);
  checker.error(
    value,
    'incompatible-types',
    `the elements of ${quoted(value)} have the type ${given}, not ${wanted}`,
    name,
  );
}

function checkThrow(checker: Checker, statement: SyntaxNode): void {
  const throwable = checker.context.type('java.lang.Throwable');
  for (const value of statement.namedChildren) checkAssignable(checker, value, throwable);
}

function checkLock(checker: Checker, statement: SyntaxNode): void {
  const lock = statement.child('parenthesized_expression');
  const type = lock && typeOf(checker.context, lock);
  if (lock && (type?.kind === 'primitive' || type?.kind === 'null')) {
    checker.error(lock, 'incompatible-types', `"synchronized" needs an object, not ${shortName(type)}`);
  }
}

/** JLS 14.20.3. */
function checkResource(checker: Checker, resource: SyntaxNode): void {
  const { context } = checker;
  const variable = resource.field('name') ?? resource.namedChildren[0] ?? resource;
  const type = typeOf(context, variable);
  if (supertypeNamed(type, 'java.lang.AutoCloseable') || isPrimitive(type, 'void')) return;
  const reason = whyUnknown(type);
  if (reason) checker.unchecked(resource, reason);
  else checker.error(resource, 'incompatible-types', `${shortName(type)} is not AutoCloseable`);
}

const CONDITIONALS = ['if_statement', 'while_statement', 'do_statement', 'for_statement'];

export const STATEMENT_CHECKS: Checks = [
  ['expression_statement', checkExpressionStatement],
  ['for_statement', checkForClauses],
  [[...CONDITIONALS, 'enhanced_for_statement'], checkBodies],
  [[...CONDITIONALS, 'assert_statement', 'guard'], checkCondition],
  ['return_statement', checkReturn],
  ['enhanced_for_statement', checkForEach],
  ['throw_statement', checkThrow],
  ['synchronized_statement', checkLock],
  ['resource', checkResource],
];
