import type { FieldInfo } from '../../../project/model/model.js';
import { writerOf } from '../../../syntax/accesses.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isStatic } from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import { assignmentsTo } from '../../../types/scopes/assignments.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import {
  declaredField,
  expressionNamedBy,
  holderOf,
  isDeclaration,
  isDeclaredFinal,
  isSameField,
} from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { bodyAround, classesAround, isStaticMember, searchUpwards, writtenBy } from '../rules/surroundings.js';
import { className } from '../wording.js';
import { blankLocalsBeside, isBlankLocal, reportAssignedFinal } from './definite-assignment.js';

const guardAround = searchUpwards((node) => node.type === 'guard');

/** JLS 4.12.4, 14.20: resources and the parameters of a multi-catch are final without saying so. */
function isFinalLocal(declaration: SyntaxNode): boolean {
  const holder = holderOf(declaration);
  const isMultiCatch = (holder.child('catch_type')?.namedChildren.length ?? 0) > 1;
  return isDeclaredFinal(declaration) || holder.type === 'resource' || isMultiCatch;
}

/** The identifier that declares a field, if this file has it. */
export function declarationOfField(context: Context, field: FieldInfo): SyntaxNode | undefined {
  const { path, tree } = context.scope;
  if (field.place?.path !== path) return undefined;
  const start = tree.lines.startOf(field.place.line) + field.place.column - 1;
  const name = tree.root.nodeAt({ start, end: start + field.name.length });
  return isDeclaration(name) && isSameField(declaredField(context, name), field) ? name : undefined;
}

/** JLS 8.3.1.2. Whether it is the first assignment is a matter of flow. */
function mayInitialize(context: Context, target: SyntaxNode, field: FieldInfo): boolean {
  const body = bodyAround(target);
  if (!body?.is(['constructor_declaration', 'field_declaration', 'block', 'static_initializer'])) return false;
  const isUnqualified = target.type === 'identifier' || target.field('object')?.type === 'this';
  const isOwn =
    enclosingClasses(context, target)[0]?.name === field.owner.name && isStaticMember(body) === isStatic(field);
  const holder = declarationOfField(context, field)?.parent;
  return isUnqualified && isOwn && !holder?.field('value') && holder?.type !== 'enum_constant';
}

export function reportAssignedField(checker: Checker, target: SyntaxNode, field: FieldInfo): void {
  const declaration = declarationOfField(checker.context, field);
  if (declaration) reportAssignedFinal(checker, target, field.name, declaration);
  else checker.error(target, 'final-assigned', `"${field.name}" is final in ${className(field.owner)}`);
}

function checkWrite(checker: Checker, write: SyntaxNode): void {
  const { context } = checker;
  const target = writtenBy(write);
  const meaning = isName(target) ? meaningOf(context, target) : undefined;
  if (meaning?.kind === 'value') checker.error(target, 'final-assigned', "an array's length cannot be assigned");
  if (meaning?.kind === 'local' && isFinalLocal(meaning.declaration) && !isBlankLocal(meaning.declaration)) {
    reportAssignedFinal(checker, target, target.text, meaning.declaration);
  }
  if (
    meaning?.kind === 'field' &&
    meaning.field.modifiers.has('final') &&
    !mayInitialize(context, target, meaning.field)
  ) {
    reportAssignedField(checker, target, meaning.field);
  }
}

/** The write that keeps a local from being effectively final (JLS 4.12.4). */
function reassignmentOf(context: Context, declaration: SyntaxNode): SyntaxNode | undefined {
  if (isFinalLocal(declaration)) return undefined;
  if (!isBlankLocal(declaration)) return assignmentsTo(context, declaration)[0];
  return blankLocalsBeside(context, declaration).laterWrites.find((use) => use.declaration === declaration)?.node;
}

/** What needs a local to be effectively final where it is used, if anything does. */
function capturerOf(use: SyntaxNode, declaration: SyntaxNode): string | undefined {
  const [body, home] = [bodyAround(use), bodyAround(declaration)];
  const isParameterOfRecord = home?.type === 'record_declaration' && body?.type === 'compact_constructor_declaration';
  if (body !== home && !isParameterOfRecord) return body?.type === 'lambda_expression' ? 'a lambda' : 'an inner class';
  if (use.parent?.type === 'resource' && use.parent.namedChildren.length === 1) return 'a try-with-resources statement';
  return guardAround(use)?.contains(declaration) === false ? 'a guard' : undefined;
}

function isReadInOwnInitializer(context: Context, use: SyntaxNode, declaration: SyntaxNode): boolean {
  const declarator = declaration.parent;
  if (declarator?.type !== 'variable_declarator' || !declarator.contains(use) || writerOf(use)) return false;
  return !assignmentsTo(context, declaration).some((write) => declarator.contains(write));
}

function isBeyondStaticClass(context: Context, use: SyntaxNode, declaration: SyntaxNode): boolean {
  const between = [...classesAround(context, use)].filter(({ node }) => !node.contains(declaration));
  return between.some(({ info, isStatic }) => isStatic || info.modifiers.has('static'));
}

/** JLS 6.5.6.1, 8.1.3, 15.27.2. */
function checkUseOfLocal(checker: Checker, use: SyntaxNode): void {
  const { context } = checker;
  const meaning = expressionNamedBy(use) === use ? meaningOf(context, use) : undefined;
  if (meaning?.kind !== 'local') return;
  const { declaration } = meaning;
  if (isReadInOwnInitializer(context, use, declaration)) {
    return checker.error(use, 'unassigned', `"${use.text}" is read in its own initializer`, declaration);
  }
  const capturer = capturerOf(use, declaration);
  const write = capturer && reassignmentOf(context, declaration);
  if (write) {
    const message = `"${use.text}" is assigned on line ${write.line}, so ${capturer} cannot use it`;
    checker.error(use, 'captured-variable', message, write);
  } else if (capturer && isBeyondStaticClass(context, use, declaration)) {
    checker.error(use, 'static-context', `the local variable "${use.text}" cannot be used in static code`, declaration);
  }
}

export const FINAL_CHECKS: Checks = [
  [['assignment_expression', 'update_expression'], checkWrite],
  ['identifier', checkUseOfLocal],
];
