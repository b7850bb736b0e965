import { isPrimitive } from '../../../project/model/forms.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { typeOf } from '../../../types/expressions.js';
import { isName } from '../../../types/scopes/names.js';
import { usesOfLocal } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { checkAssignable, FUNCTION_EXPRESSIONS } from '../rules/compatibility.js';
import { tooNew } from '../rules/missing-names.js';
import { writtenBy } from '../rules/surroundings.js';
import { quoted, shortName } from '../wording.js';

function checkAgainstTarget(checker: Checker, value: SyntaxNode): void {
  const target = expectedTypeOf(checker.context, value);
  if (target) checkAssignable(checker, value, target);
}

function checkInitializer(checker: Checker, declarator: SyntaxNode): void {
  for (const value of declarator.fields('value')) checkAgainstTarget(checker, value);
}

function checkArrayInitializer(checker: Checker, initializer: SyntaxNode): void {
  const target = expectedTypeOf(checker.context, initializer);
  if (!target || target.kind === 'unknown') return;
  if (target.kind !== 'array') {
    return checker.error(
      initializer,
      'incompatible-types',
      `${shortName(target)} is not an array, so it takes no "{…}"`,
    );
  }
  for (const element of initializer.namedChildren) checkAssignable(checker, element, target.element);
}

function checkWrite(checker: Checker, write: SyntaxNode): void {
  const target = writtenBy(write);
  if (!isName(target) && target.type !== 'array_access') {
    return checker.error(target, 'not-a-variable', `${quoted(target)} is not a variable, so it cannot be assigned`);
  }
  if (write.field('operator')?.type === '=')
    for (const value of write.fields('right')) checkAgainstTarget(checker, value);
}

/** JLS 14.4.1. */
function whyNotInferred(checker: Checker, declarator: SyntaxNode): string | undefined {
  const { context } = checker;
  const [name, written] = [declarator.field('name'), declarator.field('value')];
  if (declarator.field('dimensions')) return 'brackets after the name';
  if (!written) return 'no initializer';
  const value = unparenthesized(written);
  if (value.type === 'array_initializer') return 'an array initializer';
  if (value.is(FUNCTION_EXPRESSIONS)) return 'a lambda or method reference';
  const type = typeOf(context, value);
  if (type.kind === 'null') return 'null';
  if (isPrimitive(type, 'void')) return 'a call that has no value';
  const isCircular = type.kind === 'unknown' && name && usesOfLocal(context, name).some((use) => value.contains(use));
  return isCircular ? 'an initializer that uses the variable' : undefined;
}

function mayBeVar(holder: SyntaxNode): boolean {
  if (holder.type === 'formal_parameter') return holder.parent?.parent?.type === 'lambda_expression';
  return holder.is(['local_variable_declaration', 'resource', 'enhanced_for_statement', 'record_pattern_component']);
}

function checkVar(checker: Checker, type: SyntaxNode): void {
  const { context } = checker;
  const holder = type.parent;
  if (type.text !== 'var' || !holder || holder.type === 'scoped_type_identifier') return;
  const needed = holder.type === 'formal_parameter' ? 11 : 10;
  if (context.scope.release < 10 && context.scope.resolveTypeName('var', type)) return;
  if (!mayBeVar(holder)) return checker.error(type, 'bad-var', '"var" is only for local variables');
  if (context.scope.release < needed) return checker.error(type, 'newer-syntax', tooNew(context, '"var"', needed));
  const declarators = holder.type === 'resource' ? [holder] : holder.fields('declarator');
  if (declarators.length > 1) return checker.error(type, 'bad-var', '"var" declares only one variable at a time');
  const cause = declarators[0] && whyNotInferred(checker, declarators[0]);
  if (cause) checker.error(type, 'bad-var', `"var" cannot infer a type with ${cause}`);
}

export const VARIABLE_CHECKS: Checks = [
  [['variable_declarator', 'resource'], checkInitializer],
  ['array_initializer', checkArrayInitializer],
  [['assignment_expression', 'update_expression'], checkWrite],
  ['type_identifier', checkVar],
];
