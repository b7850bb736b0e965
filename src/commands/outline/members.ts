import type { Position } from '../../source/lines.js';
import { nameText } from '../../syntax/calls.js';
import { annotationName, annotationsOf, modifiersOf, type Parameter, parametersOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, FIELD_DECLARATIONS, METHOD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { FieldOutline, MemberOutline, MethodOutline, ParameterOutline } from './model.js';
import { declaredType, headingOf, spanOf, typesIn } from './written.js';

/** The outlines of members, with their bodies, keyed by the position of the name, as the index records it. */
export type WrittenMembers = ReadonlyMap<string, MemberOutline>;

type Entry = readonly [key: string, outline: MemberOutline];

export function placeKey({ line, column }: Position): string {
  return `${line}:${column}`;
}

function hasAnnotation(declaration: SyntaxNode, qualifiedName: string): boolean {
  return annotationsOf(declaration).some((annotation) =>
    `.${qualifiedName}`.endsWith(`.${annotationName(annotation)}`),
  );
}

function parameterOutline({ node, name, typeNode, defaultValue, isVarargs }: Parameter<SyntaxNode>): ParameterOutline {
  const type = declaredType(typeNode, node);
  return { name, type, default: defaultValue?.text ?? null, varargs: isVarargs, ...headingOf(node) };
}

function methodEntry(declaration: SyntaxNode, kind: MethodOutline['kind'], body = declaration.field('body')): Entry {
  const name = declaration.field('name');
  const { modifiers, annotations } = headingOf(declaration);
  const outline: MethodOutline = {
    kind,
    name: nameText(name) ?? name?.text ?? '',
    modifiers: declaration.type === 'static_initializer' ? ['static'] : modifiers,
    annotations,
    typeParameters: typesIn(declaration.child('type_parameters')),
    returnType: declaredType(declaration.field('type'), declaration),
    parameters: parametersOf(ownerOfParameters(declaration)).map(parameterOutline),
    throws: typesIn(declaration.child('throws')),
    default: declaration.field('value')?.text ?? null,
    ...spanOf(declaration),
    body: body?.text ?? null,
  };
  return [placeKey(name ?? declaration), outline];
}

/** JLS 8.10.4: a compact constructor's parameters are the record's components. */
function ownerOfParameters(declaration: SyntaxNode): SyntaxNode {
  const isCompact = declaration.type === 'compact_constructor_declaration';
  return (isCompact ? declaration.closest('record_declaration') : null) ?? declaration;
}

/** In a Groovy class, what has no access modifier is a property. */
function fieldKind(declaration: SyntaxNode): FieldOutline['kind'] {
  if (declaration.language !== 'groovy' || declaration.type !== 'field_declaration') return 'field';
  const hasAccess = modifiersOf(declaration).some((modifier) => /^(public|protected|private)$/.test(modifier));
  return hasAccess || hasAnnotation(declaration, 'groovy.transform.PackageScope') ? 'field' : 'property';
}

function fieldEntries(declaration: SyntaxNode): Entry[] {
  const kind = fieldKind(declaration);
  const heading = headingOf(declaration);
  return declaration.fields('declarator').map((declarator, index, all) => {
    const name = declarator.field('name') ?? declarator;
    const type = declaredType(declaration.field('type'), declarator);
    const span = spanOf(index === 0 ? declaration : declarator, index === all.length - 1 ? declaration : declarator);
    const body = declarator.field('value')?.text ?? null;
    return [placeKey(name), { kind, name: name.text, ...heading, type, ...span, body }];
  });
}

function enumConstantEntry(constant: SyntaxNode): Entry {
  const name = constant.field('name') ?? constant;
  const type = constant.closest('enum_declaration')?.field('name')?.text ?? null;
  const body = constant.child('class_body')?.text ?? null;
  const heading = headingOf(constant);
  return [placeKey(name), { kind: 'enum-constant', name: name.text, ...heading, type, ...spanOf(constant), body }];
}

function componentEntry(component: Parameter<SyntaxNode>): Entry {
  const { node, name, nameNode, typeNode, isVarargs, defaultValue } = component;
  const written = declaredType(typeNode, node);
  const type = isVarargs ? `${written ?? 'Object'}[]` : written;
  const body = defaultValue?.text ?? null;
  return [placeKey(nameNode), { kind: 'record-component', name, ...headingOf(node), type, ...spanOf(node), body }];
}

function entriesOf(member: SyntaxNode): Entry[] {
  if (member.is(METHOD_DECLARATIONS)) return [methodEntry(member, 'method')];
  if (member.is(CONSTRUCTOR_DECLARATIONS)) return [methodEntry(member, 'constructor')];
  if (member.is(FIELD_DECLARATIONS)) return fieldEntries(member);
  switch (member.type) {
    case 'enum_body_declarations':
      return member.namedChildren.flatMap(entriesOf);
    case 'enum_constant':
      return [enumConstantEntry(member)];
    case 'static_initializer':
      return [methodEntry(member, 'initializer', member.child('block'))];
    case 'block':
      return [methodEntry(member, 'initializer', member)];
    default:
      return [];
  }
}

/** A Groovy script's variables are local unless they have `@Field`. Those of a compact Java file are all fields. */
function scriptEntriesOf(statement: SyntaxNode): Entry[] {
  if (statement.type === 'method_declaration') return [methodEntry(statement, 'method')];
  if (statement.type !== 'local_variable_declaration') return [];
  const isField = statement.language === 'java' || hasAnnotation(statement, 'groovy.transform.Field');
  return isField ? fieldEntries(statement) : [];
}

/** For a type declaration, the body of an anonymous class, or the root of a script. */
export function writtenMembersOf(node: SyntaxNode): WrittenMembers {
  if (!node.parent) return new Map(node.namedChildren.flatMap(scriptEntriesOf));
  const body = node.field('body') ?? node;
  return new Map([...parametersOf(node).map(componentEntry), ...body.namedChildren.flatMap(entriesOf)]);
}
