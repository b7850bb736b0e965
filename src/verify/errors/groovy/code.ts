import { isInterface } from '../../../project/model/forms.js';
import { inheritsFrom } from '../../../project/model/hierarchy.js';
import type { ClassInfo, FieldInfo } from '../../../project/model/model.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { LAMBDAS } from '../../../syntax/kinds.js';
import { gapInMembers, isStatic } from '../../../types/algebra/members.js';
import { createdType } from '../../../types/calls/candidates.js';
import type { Context } from '../../../types/context.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import { expressionNamedBy, holderOf, isDeclaredFinal } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { reportAssignedFinal } from '../flow/definite-assignment.js';
import { declarationOfField, reportAssignedField } from '../flow/finals.js';
import { bodyAround, hasModifier, headOf, writtenBy } from '../rules/surroundings.js';
import { className } from '../wording.js';

function hasValueFromStart(declaration: SyntaxNode): boolean {
  return holderOf(declaration).type === 'formal_parameter' || !!declaration.parent?.field('value');
}

/** Spock rewrites the fields of its specifications, and a missing superclass may be one. */
function mayBeTransformed(info: ClassInfo): boolean {
  return !!gapInMembers(info) || inheritsFrom(info, 'spock.lang.Specification');
}

/** The compiler binds a name to a field of its class even in a closure, whatever the delegate has. */
function assignedField(context: Context, target: SyntaxNode): FieldInfo | undefined {
  const meaning = meaningOf(context, target);
  if (meaning.kind === 'local' || (target.type !== 'identifier' && target.field('object')?.type !== 'this'))
    return undefined;
  const [own] = enclosingClasses(context, target);
  const name = (target.field('field') ?? target).text;
  return own?.kind === 'class' ? own.fields.find((field) => field.name === name) : undefined;
}

/** Without type checking, the compiler sees only the assignments that a class makes to its own final fields. */
function checkFieldWrite(checker: Checker, target: SyntaxNode): void {
  const { context } = checker;
  const field = assignedField(context, target);
  if (!field?.modifiers.has('final') || mayBeTransformed(field.owner)) return;
  // In a closure, `this.name` looks for a property's setter when it runs.
  if (field.isProperty && target.type !== 'identifier' && target.closest(LAMBDAS)) return;
  const declaration = declarationOfField(context, field);
  if (declaration && isDeclaredFinal(declaration) && bodyAround(target)?.is(['method_declaration', ...LAMBDAS]))
    reportAssignedField(checker, target, field);
}

function checkWrite(checker: Checker, write: SyntaxNode): void {
  const target = writtenBy(write);
  if (!isName(target)) return;
  const meaning = meaningOf(checker.context, target);
  if (meaning.kind === 'local') {
    const { declaration } = meaning;
    if (declaration.type === 'closure' || holderOf(declaration).type === 'enhanced_for_statement') return;
    if (isDeclaredFinal(declaration) && hasValueFromStart(declaration))
      reportAssignedFinal(checker, target, target.text, declaration);
  } else if (write.type === 'assignment_expression') checkFieldWrite(checker, target);
}

function checkStaticContext(checker: Checker, name: SyntaxNode): void {
  const { context } = checker;
  const method = bodyAround(name);
  if (method?.type !== 'method_declaration' || !hasModifier(method, 'static') || expressionNamedBy(name) !== name)
    return;
  const meaning = meaningOf(context, name);
  if (meaning.kind !== 'field' || isStatic(meaning.field) || meaning.field.owner.kind !== 'class') return;
  if (!method.field('body')?.contains(name) || meaning.accessor?.methods.some(isStatic)) return;
  checker.error(name, 'static-context', `the instance field "${name.text}" cannot be used in static code`);
}

function checkCreation(checker: Checker, creation: SyntaxNode): void {
  const type = createdType(checker.context, creation);
  const info = type.kind === 'class' ? type.info : undefined;
  if (info && !creation.child('class_body') && (isInterface(info) || info.modifiers.has('abstract'))) {
    checker.error(creation, 'bad-creation', `${className(info)} is abstract, so "new" cannot create it`);
  }
}

function checkReturn(checker: Checker, statement: SyntaxNode): void {
  const [method, value] = [bodyAround(statement), statement.namedChildren[0]];
  if (method?.type !== 'method_declaration' || !value) return;
  if (method.field('type')?.text !== 'void' || value.type === 'null_literal') return;
  checker.error(statement, 'bad-return', `"${headOf(method).text}" has no result, so it cannot return a value`);
}

export const GROOVY_CODE_CHECKS: Checks = [
  [['assignment_expression', 'update_expression'], checkWrite],
  ['identifier', checkStaticContext],
  ['object_creation_expression', checkCreation],
  ['return_statement', checkReturn],
];
