/**
 * What a file declares, as far as other code can depend on it. Types are resolved and generated members are included,
 * so a changed import or Lombok annotation shows, and a parameter's name or an ordinary annotation does not.
 */

import { typeName } from '../../project/model/display.js';
import type { ClassInfo, Declaration, FieldInfo, MethodInfo, TypeVariable } from '../../project/model/model.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { singleAbstractMethod } from '../../types/algebra/functional.js';
import { declaredMethods, fieldNamed } from '../../types/algebra/members.js';
import type { Context } from '../../types/context.js';
import { contextOf } from '../../types/file-types.js';
import { finalFieldValue } from '../../types/scopes/variables.js';
import { isConstant } from '../errors/rules/constants.js';
import { sourceFactsOf } from '../errors/rules/source-facts.js';
import { annotationNamed, membersIn, usesLombok } from '../errors/rules/surroundings.js';
import type { OpenVersion } from './versions.js';

export interface Signature {
  /** A `class` is only its name. Its `type` is what code can do with its values. */
  readonly kind: 'class' | 'type' | 'constructor' | 'method' | 'field';
  readonly name: string;
  /** The class that it is, or is a member of. */
  readonly owner: ClassInfo;
  /** Its modifiers and types, with canonical names. */
  readonly text: string;
  /** Whether code in other files may be affected by it. */
  readonly isVisible: boolean;
}

/** The package counts for what is not public, since it decides who has access. */
function modifiersText({ modifiers }: Declaration, owner: ClassInfo): string {
  const isPublic = modifiers.has('public') && owner.modifiers.has('public');
  return [...[...modifiers].sort(), ...(isPublic ? [] : [`in(${owner.packageName})`])].join(' ');
}

function variablesText(variables: readonly TypeVariable[]): string {
  return `<${variables.map(({ name, bounds }) => [name, ...bounds.map(typeName)].join(' & ')).join(', ')}>`;
}

function functionText({ typeParameters, parameters, isVarargs, returnType, exceptions }: MethodInfo): string {
  const list = parameters.map(({ type }) => typeName(type)).join(', ') + (isVarargs ? ' varargs' : '');
  return `${variablesText(typeParameters)} (${list}) ${typeName(returnType)} throws ${exceptions.map(typeName).join(', ')}`;
}

/** What an enum, an annotation or a sealed class declares beyond what the index keeps. */
function factsText(context: Context, info: ClassInfo, node: SyntaxNode): string {
  const hasFacts = info.kind === 'enum' || info.kind === 'annotation' || info.modifiers.has('sealed');
  const facts = hasFacts ? sourceFactsOf(context, info) : undefined;
  if (!facts) return '';
  if (info.kind === 'enum') return facts.constants.join(', ');
  if (info.kind !== 'annotation') return facts.subclassNames.join(', ');
  const elements = info.methods.map(({ name, returnType }) => `${typeName(returnType)} ${name}`);
  return JSON.stringify([elements, facts.requiredElements, info.targets, annotationNamed(node, 'Repeatable')?.text]);
}

function typeText(context: Context, info: ClassInfo, node: SyntaxNode): string {
  const supertypes = [info.superclass ?? [], info.interfaces].flat().map(typeName);
  const lambdaTarget = info.kind === 'interface' ? singleAbstractMethod(info) : undefined;
  // These annotations may generate what the index does not model.
  const generators = usesLombok(info) || node.language === 'groovy' ? info.annotations : [];
  return [
    `${modifiersText(info, info)} ${info.kind} ${variablesText(info.typeParameters)}`,
    supertypes.join(', '),
    lambdaTarget ? `${lambdaTarget.name}${functionText(lambdaTarget)}` : '',
    // A try statement calls it without naming it.
    declaredMethods(info, 'close').map(functionText).join(', '),
    factsText(context, info, node),
    generators.join(', '),
  ].join('; ');
}

/** Constructors depend on whether a final field has a value, and switches and annotations on that of a constant. */
function fieldText(context: Context, field: FieldInfo): string {
  const value = finalFieldValue(context, field);
  const valueText = value && (isConstant(context, value) === 'no' ? 'assigned' : value.text);
  return `${modifiersText(field, field.owner)} ${typeName(field.type)} = ${valueText ?? ''}`;
}

function hidesField({ owner, name }: FieldInfo): boolean {
  const supertypes = [owner.superclass ?? [], owner.interfaces].flat();
  return supertypes.some((type) => type.kind === 'class' && !!type.info && !!fieldNamed(type.info, name));
}

function signaturesOf(context: Context, owner: ClassInfo, node: SyntaxNode): Signature[] {
  // Groovy code may use what is private.
  const isVisible = ({ modifiers }: Declaration): boolean => !modifiers.has('private') || context.isGroovy;
  const ofClass = { name: owner.simpleName, owner, isVisible: true };
  const ofMethods = [...owner.constructors, ...owner.methods].map((method) => ({
    kind: method.kind,
    name: method.name,
    owner,
    text: `${modifiersText(method, owner)} ${functionText(method)}`,
    isVisible: isVisible(method),
  }));
  const ofFields = owner.fields.map((field) => ({
    kind: field.kind,
    name: field.name,
    owner,
    text: fieldText(context, field),
    isVisible: isVisible(field) || hidesField(field),
  }));
  return [
    { ...ofClass, kind: 'class', text: '' },
    { ...ofClass, kind: 'type', text: typeText(context, owner, node) },
    ...ofMethods,
    ...ofFields,
  ];
}

function classesAmong(members: readonly SyntaxNode[]): SyntaxNode[] {
  return members
    .filter((member) => member.is(TYPE_DECLARATIONS))
    .flatMap((node) => [node, ...classesAmong(membersIn(node.field('body') ?? node))]);
}

/** Those of the file's classes, member classes and script. Local classes are part of the member around them. */
export function signaturesIn({ root, types }: OpenVersion): Signature[] {
  const context = contextOf(types);
  return [root, ...classesAmong(root.namedChildren)].flatMap((node) => {
    const info = context.scope.classOf(node);
    return info ? signaturesOf(context, info, node) : [];
  });
}
