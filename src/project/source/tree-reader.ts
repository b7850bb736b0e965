/** Reads declarations from a syntax tree: those of Groovy files, and local and anonymous classes in both languages. */

import { isCalledOrTested } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import { annotationName, annotationsOf, docCommentOf, importParts } from '../../syntax/declarations.js';
import { modifiersOf, packageNameOf, type Parameter, parametersOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, FIELD_DECLARATIONS } from '../../syntax/kinds.js';
import { METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { arrayRef, bareClass, binaryRef, COMPLETE, INCOMPLETE, NO_MEMBERS } from '../declared.js';
import { primitiveRef, unknownRef, writtenRef } from '../declared.js';
import type { AnnotationData, ClassData, ComponentData, FieldData, FileData } from '../declared.js';
import type { Heading, Members, MethodData, TypeRef } from '../declared.js';
import { deprecationInJavadoc } from './javadoc.js';
import { typeParametersOf, typeRefOf, typeRefsIn, withDimensions } from './tree-types.js';

const KINDS: Readonly<Record<string, ClassData['kind']>> = {
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
  trait_declaration: 'trait',
};

function annotationOf(node: SyntaxNode): AnnotationData {
  const elements = (node.field('arguments')?.namedChildren ?? []).map((element) =>
    element.type === 'element_value_pair'
      ? [element.field('key')?.text ?? '', element.field('value')?.text ?? '']
      : ['value', element.text],
  );
  return { name: annotationName(node), values: Object.fromEntries(elements) as Record<string, string> };
}

function headingOf(declaration: SyntaxNode): Heading {
  return {
    modifiers: modifiersOf(declaration).filter((modifier) => modifier !== 'def'),
    annotations: annotationsOf(declaration).map(annotationOf),
    deprecation: deprecationInJavadoc(docCommentOf(declaration)?.text),
  };
}

function nameOf(declaration: SyntaxNode): { name: string; offset: number } {
  const name = declaration.field('name');
  return { name: nameText(name) ?? name?.text ?? '', offset: (name ?? declaration).start };
}

function declaredType(declaration: SyntaxNode, name: string): TypeRef {
  const type = declaration.field('type');
  return type ? typeRefOf(type) : unknownRef(`${name} is declared without a type`);
}

function parameterOf(parameter: Parameter<SyntaxNode>): ComponentData {
  const { node, name, nameNode, typeNode, isVarargs, defaultValue } = parameter;
  const written = typeNode && typeNode.text !== 'var' ? typeRefOf(typeNode) : binaryRef('java/lang/Object');
  const type = arrayRef(withDimensions(written, node.field('dimensions')), isVarargs ? 1 : 0);
  return { ...headingOf(node), name, offset: nameNode.start, type, isVarargs, hasDefault: defaultValue !== null };
}

function returnedName(body: SyntaxNode | null): string | undefined {
  const [statement, second] = body?.namedChildren ?? [];
  const yields = statement?.is(
    body?.language === 'groovy' ? ['return_statement', 'expression_statement'] : 'return_statement',
  );
  const value = yields && !second ? statement?.namedChildren[0] : undefined;
  const isOfThis = value?.type === 'field_access' && value.field('object')?.type === 'this';
  const name = isOfThis ? value.field('field') : value;
  return name?.type === 'identifier' ? name.text : undefined;
}

/** A closure that a method only calls cannot be given a delegate by it. */
function isOnlyCalledIn(body: SyntaxNode | null, { name, typeNode }: Parameter<SyntaxNode>): boolean {
  const mayBeClosure = !typeNode || /^(groovy\.lang\.)?Closure\b/.test(typeNode.text);
  return body?.language === 'groovy' && mayBeClosure && body.occurrences(name).every(isCalledOrTested);
}

function methodOf(declaration: SyntaxNode): MethodData {
  const { name, offset } = nameOf(declaration);
  const body = declaration.field('body');
  const parameters = parametersOf(declaration).map((parameter) => ({
    ...parameterOf(parameter),
    ...(isOnlyCalledIn(body, parameter) && { isOnlyCalled: true }),
  }));
  const returnType = declaration.is(CONSTRUCTOR_DECLARATIONS)
    ? primitiveRef('void')
    : withDimensions(declaredType(declaration, `${name}()`), declaration.field('dimensions'));
  return {
    ...headingOf(declaration),
    name,
    offset,
    typeParameters: typeParametersOf(declaration),
    parameters,
    isVarargs: parameters.at(-1)?.isVarargs ?? false,
    returnType,
    exceptions: typeRefsIn(declaration.child('throws')),
    hasBody: body !== null,
    isCompact: declaration.type === 'compact_constructor_declaration',
    returnedName: returnedName(body),
  };
}

function fieldsOf(declaration: SyntaxNode): FieldData[] {
  const heading = headingOf(declaration);
  return declaration.fields('declarator').map((declarator) => {
    const { name, offset } = nameOf(declarator);
    const type = withDimensions(declaredType(declaration, name), declarator.field('dimensions'));
    return { ...heading, name, offset, type, hasInitializer: declarator.field('value') !== null };
  });
}

function enumConstantOf(constant: SyntaxNode, enumName: string): FieldData {
  const modifiers = ['public', 'static', 'final'];
  return { ...headingOf(constant), ...nameOf(constant), modifiers, type: writtenRef(enumName), hasInitializer: true };
}

/** An error inside a method's body hides no member, but one anywhere else may. */
function hidesMembers(member: SyntaxNode): boolean {
  const error = member.firstError();
  return error !== null && !member.field('body')?.contains(error);
}

function bodyOf(body: SyntaxNode | null, className: string): { classes: ClassData[]; members: Members } {
  const parts = (body?.namedChildren ?? []).flatMap((part) =>
    part.type === 'enum_body_declarations' ? part.namedChildren : [part],
  );
  const only = (types: string | readonly string[]): SyntaxNode[] => parts.filter((part) => part.is(types));
  const constants = only('enum_constant').map((constant) => enumConstantOf(constant, className));
  const isDamaged = !body || (body.firstError() !== null && (parts.some(hidesMembers) || !body.text.endsWith('}')));
  return {
    classes: only(TYPE_DECLARATIONS).map(readClass),
    members: {
      fields: [...constants, ...only(FIELD_DECLARATIONS).flatMap(fieldsOf)],
      methods: only(METHOD_DECLARATIONS).map(methodOf),
      constructors: only(CONSTRUCTOR_DECLARATIONS).map(methodOf),
      components: [],
      incomplete: isDamaged ? INCOMPLETE : COMPLETE,
    },
  };
}

export function readClass(declaration: SyntaxNode): ClassData {
  const { name, offset } = nameOf(declaration);
  const kind = KINDS[declaration.type] ?? 'class';
  const extended = typeRefsIn(declaration.field('superclass') ?? declaration.child('extends_interfaces'));
  const implemented = typeRefsIn(declaration.field('interfaces'));
  const { classes, members } = bodyOf(declaration.field('body'), name);
  return {
    ...headingOf(declaration),
    kind,
    name,
    offset,
    typeParameters: typeParametersOf(declaration),
    superclass: kind === 'class' ? extended[0] : undefined,
    interfaces: kind === 'class' ? implemented : [...extended, ...implemented],
    classes,
    members: { ...members, components: parametersOf(declaration).map(parameterOf) },
  };
}

/** The class of a `new … { }` or of an enum constant with a body. Its supertype is for the caller to add. */
export function readAnonymousClass(body: SyntaxNode): ClassData {
  return { ...bareClass('', 'class', NO_MEMBERS), ...bodyOf(body, ''), offset: body.start };
}

function isScriptField(statement: SyntaxNode): boolean {
  const isField = (annotation: SyntaxNode): boolean => /^(groovy\.transform\.)?Field$/.test(annotationName(annotation));
  return statement.type === 'local_variable_declaration' && annotationsOf(statement).some(isField);
}

function scriptOf(statements: readonly SyntaxNode[], name: string): ClassData {
  const members: Members = {
    ...NO_MEMBERS,
    fields: statements.filter(isScriptField).flatMap(fieldsOf),
    methods: statements.filter((statement) => statement.type === 'method_declaration').map(methodOf),
    incomplete: statements.some(hidesMembers) ? INCOMPLETE : COMPLETE,
  };
  return { ...bareClass(name, 'script', members), offset: 0, superclass: binaryRef('groovy/lang/Script') };
}

/** `scriptName` names the class that Groovy makes of whatever stands outside the file's classes. */
export function readFile(root: SyntaxNode, scriptName: string): FileData {
  const parts = root.namedChildren;
  const notScript = [...TYPE_DECLARATIONS, 'package_declaration', 'import_declaration', 'shebang'];
  const statements = parts.filter((part) => !part.is(notScript));
  return {
    packageName: packageNameOf(root),
    imports: parts.filter((part) => part.type === 'import_declaration').map(importParts),
    classes: parts.filter((part) => part.is(TYPE_DECLARATIONS)).map(readClass),
    script: statements.length > 0 ? scriptOf(statements, scriptName) : undefined,
    isDamaged: root.firstError() !== null,
  };
}
