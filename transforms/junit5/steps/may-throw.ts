/** What the statements of a test may throw, which decides where `assertThrows` starts. */

import { argumentsOf, classOf, erasure, type Node, nodesIn, resolved, type Type } from 'jvmshift';
import type { Migration } from '../migration.js';
import { ASSUME } from '../names.js';
import { calleesIn, reachedFrom } from './callees.js';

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

/** Unboxing can fail, and so can the cast that Groovy puts in an assignment. */
function needsNoConversion({ types, analysis }: Migration, declarator: Node, value: Node): boolean {
  const declared = analysis.variableAt(declarator.field('name') ?? declarator)?.type;
  if (declared?.kind === 'primitive') return value.staticType.kind === 'primitive';
  if (value.language === 'java' || (declarator.parent?.field('type')?.text ?? 'def') === 'def') return true;
  return !!declared && types.isSubtypeOf(value.staticType, erasure(declared)) === 'yes';
}

export function cannotThrow(migration: Migration, statement: Node, expected: Type | undefined): boolean {
  if (nodesIn(statement, 'return_statement').length > 0) return false;
  const isSafe = (declarator: Node): boolean => {
    const value = declarator.field('value');
    return !value || (cannotFail(migration, value) && needsNoConversion(migration, declarator, value));
  };
  const isHarmless = statement.type === 'local_variable_declaration' && statement.fields('declarator').every(isSafe);
  return isHarmless || cannotThrowChecked(migration, statement, expected);
}

/** Whether code makes an assumption: itself, or through the methods of files that have some. */
export function mayAssume(migration: Migration, code: Node): boolean {
  const assuming = migration.analysis.project.index.filesUsing(['Assume']);
  const direct = calleesIn(code, migration.allUses);
  return reachedFrom(migration, direct, assuming).some(({ owner }) => owner === ASSUME);
}
