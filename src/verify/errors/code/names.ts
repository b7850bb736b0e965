import { upperBounds } from '../../../project/model/forms.js';
import { gapAbove, inheritsFrom } from '../../../project/model/hierarchy.js';
import type { FieldInfo, Type } from '../../../project/model/model.js';
import { writerOf } from '../../../syntax/accesses.js';
import { FIELD_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { fieldNamed, gapInMembers, isStatic } from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import { enclosingClasses, framesAt } from '../../../types/scopes/environment.js';
import { importedField, isName, type Meaning, meaningOf, qualifierOf } from '../../../types/scopes/names.js';
import { expressionNamedBy } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { accessOf, mayAccess, mayAccessClass } from '../rules/access.js';
import { isConstant } from '../rules/constants.js';
import { classesOf, memberNamesOf, reportMissingClass, reportMissingMember } from '../rules/missing-names.js';
import { classesAround, isStaticMember, memberAround, whyNoInstance } from '../rules/surroundings.js';
import { className, quoted } from '../wording.js';
import { checkReceiver } from './receivers.js';

/** Whether a name stands before a dot or `::`, where it may be a type. */
function isQualifier(name: SyntaxNode): boolean {
  const { parent } = name;
  return !!parent?.is(['field_access', 'method_invocation', 'method_reference']) && parent.namedChildren[0] === name;
}

export function reportInaccessible(checker: Checker, node: SyntaxNode, field: FieldInfo): void {
  checker.error(node, 'inaccessible', `"${field.name}" is ${accessOf(field)} in ${className(field.owner)}`);
}

/** A field that a supertype declares, but does not hand down. */
function hiddenField(sites: readonly Type[], name: string): FieldInfo | undefined {
  return sites.flatMap(classesOf).flatMap(({ fields }) => fields.filter((field) => field.name === name))[0];
}

function whyNameMayExist(context: Context, node: SyntaxNode, name: string): string | undefined {
  const inherited = enclosingClasses(context, node).map(gapInMembers).find(Boolean);
  const others = [inherited, importedField(context, name), context.scope.resolveTypeName(name, node)];
  for (const other of others) if (other?.kind === 'unknown') return other.reason;
  return undefined;
}

function variablesAt(context: Context, node: SyntaxNode): string[] {
  const locals = [...framesAt(context, node)].flatMap((frame) => (frame.kind === 'local' ? [frame.name] : []));
  const classes = [...classesAround(context, node)].flatMap(({ type }) => classesOf(type));
  return [...locals, ...memberNamesOf(classes, 'field')];
}

/** A dotted name whose first part is no variable and no class, and that leads to no class as a package either. */
function reportPath(checker: Checker, node: SyntaxNode, path: string): void {
  const { context } = checker;
  const parts = path.split('.');
  const [name = ''] = parts;
  const reason = whyNameMayExist(context, node, name);
  if (reason) return checker.unchecked(node, reason);
  const qualifiers = isQualifier(node) ? parts : parts.slice(0, -1);
  const classAt = qualifiers.findIndex((part) => /^\p{Lu}/u.test(part));
  if (classAt >= 0) return reportMissingClass(checker, node, parts.slice(0, classAt + 1).join('.'));
  const hidden = hiddenField(
    [...classesAround(context, node)].map(({ type }) => type),
    name,
  );
  if (hidden) return reportInaccessible(checker, node, hidden);
  checker.undeclared(node, { name, kind: 'variable', declared: () => variablesAt(context, node) });
}

function checkUnknownName(checker: Checker, node: SyntaxNode, { path, reason }: Meaning & { kind: 'unknown' }): void {
  const goesOn = node.parent?.type === 'field_access' && isName(node.parent) && isQualifier(node);
  if (path === undefined) checker.unchecked(node, reason);
  else if (!goesOn) reportPath(checker, node, path);
}

function checkTypeName(checker: Checker, node: SyntaxNode, type: Type): void {
  const info = type.kind === 'class' ? type.info : undefined;
  if (info && !isQualifier(node)) checker.error(node, 'not-a-value', `${quoted(node)} is a class, not a value`);
  else if (info && !mayAccessClass(checker.context, node, info)) {
    checker.error(node, 'inaccessible', `the class ${className(info)} is ${accessOf(info)}`);
  }
}

/** JLS 8.3.3. */
function checkDeclaredBefore(checker: Checker, name: SyntaxNode, field: FieldInfo): void {
  const { context } = checker;
  const member = memberAround(name);
  if (!member?.is([...FIELD_DECLARATIONS, 'block', 'static_initializer', 'enum_constant'])) return;
  if (isStaticMember(member) !== isStatic(field) || writerOf(name)?.field('operator')?.type === '=') return;
  if (enclosingClasses(context, name)[0]?.name !== field.owner.name || !field.place) return;
  const { line, column } = field.place;
  const isLater = line > name.line || (line === name.line && column > name.column);
  const isOwn = member
    .fields('declarator')
    .some((each) => each.contains(name) && each.field('name')?.text === field.name);
  if ((isLater || isOwn) && !member.child('modifiers')?.contains(name)) {
    checker.error(name, 'forward-reference', `"${field.name}" is read before its declaration`);
  }
}

/** JLS 6.5.6.1, 8.3: another field of the name that is inherited or imported just as well. */
function rivalOf(context: Context, name: SyntaxNode, field: FieldInfo): FieldInfo | undefined {
  const info = enclosingClasses(context, name).find((each) => fieldNamed(each, field.name));
  if (info?.name === field.owner.name) return undefined;
  const imports = context.scope.staticImports(field.name);
  const owners = imports.every(({ onDemand }) => onDemand) ? imports.map(({ owner }) => owner) : [];
  const sources = info ? [info.superclass, ...info.interfaces] : owners;
  const fields = sources.flatMap(
    (type) => (type?.kind === 'class' && type.info && fieldNamed(type.info, field.name)) || [],
  );
  return fields.find(
    (other) =>
      other.owner.name !== field.owner.name &&
      accessOf(other) === 'public' &&
      accessOf(field) === 'public' &&
      isStatic(other),
  );
}

/** JLS 8.9.2: an enum's constants are created before its static fields. */
function checkNotInEnumConstruction(checker: Checker, name: SyntaxNode, field: FieldInfo): void {
  const member = field.owner.kind === 'enum' && isStatic(field) ? memberAround(name) : undefined;
  if (!member?.is(['constructor_declaration', 'block', 'field_declaration']) || isStaticMember(member)) return;
  if (enclosingClasses(checker.context, name)[0] !== field.owner || isConstant(checker.context, name) !== 'no') return;
  checker.error(
    name,
    'forward-reference',
    `the static field "${field.name}" has no value yet when a constant is created`,
  );
}

function checkSimpleField(checker: Checker, name: SyntaxNode, field: FieldInfo): void {
  const rival = rivalOf(checker.context, name, field);
  if (rival)
    checker.error(
      name,
      'ambiguous-name',
      `"${field.name}" may be that of ${className(field.owner)} or of ${className(rival.owner)}`,
    );
  checkDeclaredBefore(checker, name, field);
  checkNotInEnumConstruction(checker, name, field);
  if (isStatic(field)) return;
  for (const around of classesAround(checker.context, name)) {
    if (!fieldNamed(around.info, field.name)) continue;
    const place = whyNoInstance(around);
    if (place) checker.error(name, 'static-context', `the instance field "${field.name}" cannot be used ${place}`);
    return;
  }
}

function checkIdentifier(checker: Checker, name: SyntaxNode): void {
  if (name.parent?.type === 'switch_label' || expressionNamedBy(name) !== name) return;
  if (name.text === 'this' || name.text === 'super') return;
  const meaning = meaningOf(checker.context, name);
  if (meaning.kind === 'unknown') checkUnknownName(checker, name, meaning);
  else if (meaning.kind === 'type') checkTypeName(checker, name, meaning.type);
  else if (meaning.kind === 'field') checkSimpleField(checker, name, meaning.field);
}

/** Why a type may have members beyond the known ones. */
export function whyMoreMembers(type: Type): string | undefined {
  const classes = upperBounds(type).flatMap((bound) => (bound.kind === 'class' && bound.info) || []);
  return (gapAbove(type) ?? classes.map(gapInMembers).find(Boolean))?.reason;
}

function checkMissingField(checker: Checker, node: SyntaxNode, site: Type, name: string): void {
  const reason = whyMoreMembers(site);
  if (reason) return checker.unchecked(node, reason);
  const hidden = hiddenField([site], name);
  if (hidden) reportInaccessible(checker, node, hidden);
  else reportMissingMember(checker, node, site, name, 'field');
}

function checkFieldAccess(checker: Checker, node: SyntaxNode): void {
  const { context } = checker;
  const [object, name] = [node.field('object'), node.field('field')];
  if (!object || !name || !isName(node) || !checkReceiver(checker, object)) return;
  const meaning = meaningOf(context, node);
  const qualifier = qualifierOf(context, node, object);
  if (meaning.kind === 'type') return checkTypeName(checker, node, meaning.type);
  if (qualifier.kind === 'unknown')
    return meaning.kind === 'unknown' ? checkUnknownName(checker, node, meaning) : undefined;
  if (meaning.kind === 'unknown') return checkMissingField(checker, node, qualifier.type, name.text);
  if (meaning.kind !== 'field') return;
  const { field } = meaning;
  if (!mayAccess(context, node, field, node.child('super') ? undefined : qualifier.type)) {
    reportInaccessible(checker, node, field);
  } else if (qualifier.kind === 'type' && !isStatic(field) && !field.owner.incomplete.members) {
    checker.error(node, 'static-context', `"${field.name}" is not static, so it needs an instance`);
  }
}

/** JLS 15.8.3, 15.8.4, 15.11.2. */
function checkSelf(checker: Checker, keyword: SyntaxNode): void {
  const { context } = checker;
  const { parent } = keyword;
  if (!parent || parent.is(['wildcard', 'receiver_parameter']) || parent.field('constructor') === keyword) return;
  const first = parent.is(['field_access', 'method_invocation', 'method_reference'])
    ? parent.namedChildren[0]
    : undefined;
  const named = first && first !== keyword && isName(first) ? meaningOf(context, first) : undefined;
  const info = named?.kind === 'type' && named.type.kind === 'class' ? named.type.info : undefined;
  if (named && !info) return;
  const classes = [...classesAround(context, keyword)];
  const isMeant = (around: (typeof classes)[number]): boolean =>
    !info || around.info.name === info.name || (keyword.type === 'super' && inheritsFrom(around.info, info.name));
  const around = classes.find(isMeant);
  const place = around && whyNoInstance(around);
  if (place) checker.error(keyword, 'static-context', `"${keyword.text}" cannot be used ${place}`);
  if (info && !around) checker.error(parent, 'static-context', `${className(info)} is not an enclosing class`);
}

export const NAME_CHECKS: Checks = [
  ['identifier', checkIdentifier],
  ['field_access', checkFieldAccess],
  [['this', 'super'], checkSelf],
];
