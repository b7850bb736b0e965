import { modifiersOf, parametersOf } from '../../syntax/declarations.js';
import { FIELD_DECLARATIONS, FUNCTIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { FieldInfo, Type } from '../../project/model/model.js';
import { boxed } from '../algebra/conversions.js';
import { arrayOf, isInterface, mentions, NULL, OBJECT, unknown, upperBounds } from '../../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import { capture, leastUpperBound, withoutCaptures } from '../algebra/lattice.js';
import { isStatic, memberType } from '../algebra/members.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { closureParameterType } from '../groovy/closures.js';
import { reassignedType } from '../groovy/locals.js';
import { lambdaParameterTypes } from '../java/lambdas.js';
import { assignmentsTo } from './assignments.js';
import { isScriptField } from './environment.js';
import { meaningOf } from './names.js';

const DECLARING_BY_NAME = [
  'variable_declarator',
  'formal_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'instanceof_expression',
  'enum_constant',
];
/** Nodes whose own identifiers are labels, packages, or the names of things that are no variables. */
const NOT_USING = [
  'labeled_statement',
  'break_statement',
  'continue_statement',
  'scoped_identifier',
  'import_declaration',
  'package_declaration',
  'record_pattern',
  'receiver_parameter',
];

export function isDeclaration(identifier: SyntaxNode): boolean {
  const { parent } = identifier;
  if (!parent) return false;
  if (parent.is(['type_pattern', 'record_pattern_component', 'inferred_parameters'])) return true;
  if (parent.type === 'lambda_expression') return parent.field('parameters') === identifier;
  if (parent.type === 'variable_tuple') return parent.parent?.type === 'variable_declarator';
  return parent.is(DECLARING_BY_NAME) && parent.field('name') === identifier;
}

/** The expression that an identifier is, or is the last name of; null where it names anything but a value or type. */
export function expressionNamedBy(identifier: SyntaxNode): SyntaxNode | null {
  const { parent } = identifier;
  if (!parent || identifier.type !== 'identifier' || parent.is(NOT_USING) || isDeclaration(identifier)) return null;
  if (parent.type === 'field_access') return parent.field('field') === identifier ? parent : identifier;
  if (parent.type === 'method_reference') return parent.namedChildren[0] === identifier ? identifier : null;
  return parent.field('name') === identifier || parent.field('key') === identifier ? null : identifier;
}

/** The field that an identifier declares. */
export function declaredField(context: Context, identifier: SyntaxNode): FieldInfo | undefined {
  const { parent } = identifier;
  const holder = parent?.parent?.type === 'spread_parameter' ? parent.parent : parent;
  if (!holder?.parent) return undefined;
  const isComponent = holder.parent.parent?.type === 'record_declaration';
  const isField = holder.parent.is(FIELD_DECLARATIONS) || isScriptField(holder.parent);
  return isField || isComponent || holder.type === 'enum_constant' ? context.scope.fieldOf(holder) : undefined;
}

export function isSameField(first: FieldInfo | undefined, second: FieldInfo): boolean {
  return first?.name === second.name && first.owner.name === second.owner.name;
}

/** The initializer of a final field, if this file has it. */
export function finalFieldValue(context: Context, field: FieldInfo): SyntaxNode | undefined {
  if (field.place?.path !== context.scope.path || !field.modifiers.has('final')) return undefined;
  const declaration = context.scope.tree.root
    .occurrences(field.name)
    .find((name) => isDeclaration(name) && isSameField(declaredField(context, name), field));
  return declaration?.parent?.field('value') ?? undefined;
}

function dimensionsOf(node: SyntaxNode | null): number {
  return node?.field('dimensions')?.children.filter((token) => token.type === '[').length ?? 0;
}

/** The node that has the modifiers and the type of the variable that an identifier declares. */
export function holderOf(declaration: SyntaxNode): SyntaxNode {
  const parent = declaration.parent ?? declaration;
  return parent.type === 'variable_declarator' ? (parent.parent ?? parent) : parent;
}

export function isDeclaredFinal(declaration: SyntaxNode): boolean {
  const holder = holderOf(declaration);
  return modifiersOf(holder).includes('final') || holder.child('final') !== null;
}

function typeNodeOf(declaration: SyntaxNode): SyntaxNode | null {
  const holder = holderOf(declaration);
  if (holder.type === 'instanceof_expression') return holder.field('right');
  if (!holder.is(['type_pattern', 'record_pattern_component', 'spread_parameter'])) return holder.field('type');
  return holder.namedChildren.find((part) => /type(_identifier)?$/.test(part.type)) ?? null;
}

/** The type written in a variable's declaration; undefined for `var`, `def`, Lombok's `val` and none. */
export function writtenType(context: Context, declaration: SyntaxNode): Type | undefined {
  const holder = holderOf(declaration);
  const caught = holder.type === 'catch_formal_parameter' ? caughtTypes(context, holder) : undefined;
  if (caught) return leastUpperBound(caught);
  const typeNode = typeNodeOf(declaration);
  const extra = dimensionsOf(declaration.parent) + Number(holder.type === 'spread_parameter');
  if (!typeNode || typeNode.text === 'var') return extra > 0 ? arrayOf(OBJECT, extra) : undefined;
  const type = context.scope.resolveType(typeNode);
  return type.kind === 'class' && type.name === 'lombok.val' ? undefined : arrayOf(type, extra);
}

export function caughtTypes(context: Context, parameter: SyntaxNode): Type[] {
  const alternatives = parameter.child('catch_type')?.namedChildren;
  return alternatives?.map((type) => context.scope.resolveType(type)) ?? [context.type('java.lang.Exception')];
}

/** The type of the elements of an array or an `Iterable`. */
export function elementType(container: Type): Type {
  const array = upperBounds(container).find((bound) => bound.kind === 'array');
  if (array) return array.element;
  const iterable = upperBounds(container)
    .map((bound) => supertypeNamed(capture(bound), 'java.lang.Iterable'))
    .find(Boolean);
  return iterable
    ? (iterable.arguments[0] ?? OBJECT)
    : (gapAbove(container) ?? unknown('the value is not an Iterable'));
}

/** JLS 18.5.5, as far as the type of the matched value gives the record's type arguments directly. */
function matchedRecord(context: Context, pattern: SyntaxNode): Type {
  const written = pattern.namedChildren[0] ?? pattern;
  const type = written.type === 'identifier' ? context.scope.resolveTypeName(written.text, pattern) : undefined;
  const record = type ?? context.scope.resolveType(written);
  if (record.kind !== 'class' || !record.info || record.arguments.length > 0) return capture(record);
  const value = matchedValue(context, pattern);
  const { typeParameters } = record.info;
  const generic = value.kind === 'class' && supertypeNamed({ ...record, arguments: typeParameters }, value.name);
  const argumentFor = (parameter: Type): Type =>
    (generic ? value.arguments[generic.arguments.indexOf(parameter)] : undefined) ??
    (generic && !mentions(generic, [parameter])
      ? { kind: 'wildcard' }
      : unknown(`the type arguments of the pattern ${record.name} are not written`));
  return capture({ ...record, arguments: typeParameters.map(argumentFor) });
}

function matchedValue(context: Context, pattern: SyntaxNode): Type {
  const { parent } = pattern;
  if (parent?.type !== 'record_pattern_body' || !parent.parent) {
    const test = pattern.closest(['instanceof_expression', 'switch_expression']);
    return typeOf(context, test?.field('left') ?? test?.field('condition') ?? pattern);
  }
  const record = matchedRecord(context, parent.parent);
  const info = record.kind === 'class' && record.info && !isInterface(record.info) ? record.info : undefined;
  const component = info?.fields.filter((field) => !isStatic(field))[parent.namedChildren.indexOf(pattern)];
  if (!component) return gapAbove(record) ?? unknown('the record has no such component');
  return memberType(record, component.owner, component.type);
}

function parameterType(context: Context, owner: SyntaxNode, declaration: SyntaxNode): Type {
  const index = parametersOf(owner).findIndex(({ nameNode }) => nameNode === declaration);
  if (context.isGroovy) return closureParameterType(context, owner, Math.max(index, 0));
  return lambdaParameterTypes(context, owner)[index] ?? unknown('the lambda does not fit its target');
}

function inferredType(context: Context, declaration: SyntaxNode): Type {
  const holder = holderOf(declaration);
  const value = declaration.parent?.field('value');
  if (holder.type === 'record_pattern_component') return withoutCaptures(matchedValue(context, holder));
  if (holder.type === 'enhanced_for_statement' && value) {
    const element = withoutCaptures(elementType(typeOf(context, value)));
    return context.isGroovy ? boxed(context, element) : element;
  }
  if (holder.is(['local_variable_declaration', 'resource']) && value) return withoutCaptures(typeOf(context, value));
  const isParameter = holder.is(['lambda_expression', 'inferred_parameters']) || holder.parent?.is('formal_parameters');
  const owner = isParameter ? declaration.closest(FUNCTIONS) : null;
  if (owner?.is(['lambda_expression', 'closure'])) return parameterType(context, owner, declaration);
  return unknown(`"${declaration.text}" has no declared type`);
}

function findLocalType(context: Context, declaration: SyntaxNode): Type {
  const isImplicit = declaration.type === 'closure';
  const written = isImplicit ? undefined : writtenType(context, declaration);
  if (written) return written;
  if (context.assumption?.declaration === declaration) return context.assumption.type;
  const writes = context.isGroovy ? assignmentsTo(context, declaration) : [];
  const isBlank = declaration.parent?.type === 'variable_declarator' && !declaration.parent.field('value');
  if (isBlank && writes.length > 0) return reassignedType(context, declaration, NULL, writes);
  const initial = isImplicit ? closureParameterType(context, declaration, 0) : inferredType(context, declaration);
  return writes.length > 0 ? reassignedType(context, declaration, initial, writes) : initial;
}

export function localName(declaration: SyntaxNode): string {
  return declaration.type === 'closure' ? 'it' : declaration.text;
}

export function localType(context: Context, declaration: SyntaxNode): Type {
  return context.once(findLocalType, declaration, unknown('the type of a variable depends on itself'));
}

function findUses(context: Context, declaration: SyntaxNode): SyntaxNode[] {
  const scopes = [...FUNCTIONS, 'block', 'constructor_body', 'class_body', 'record_declaration', 'program'];
  const scope = declaration.type === 'closure' ? declaration : declaration.closest(scopes);
  return (scope?.occurrences(localName(declaration)) ?? []).filter((identifier) => {
    // Groovy reads `f()` as a call of the closure in the local `f`.
    const isCalled =
      context.isGroovy && identifier.parent?.field('name') === identifier && isBareCall(identifier.parent);
    if (!isCalled && expressionNamedBy(identifier) !== identifier) return false;
    const meaning = meaningOf(context, identifier);
    const meant = meaning.kind === 'unknown' ? meaning.candidate : meaning;
    return meant?.kind === 'local' && meant.declaration === declaration;
  });
}

function isBareCall(node: SyntaxNode): boolean {
  return node.type === 'method_invocation' && !node.field('object');
}

/** The identifiers that use a local, including those where a field of a missing superclass might shadow it. */
export function usesOfLocal(context: Context, declaration: SyntaxNode): SyntaxNode[] {
  return context.once(findUses, declaration, []);
}
