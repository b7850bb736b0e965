/** Where Groovy's type checker runs, under `@CompileStatic` and `@TypeChecked`, and the types that it sees there. */

import { isClass, isObject } from '../../../project/model/forms.js';
import { isFinalClass } from '../../../project/model/hierarchy.js';
import type { Type } from '../../../project/model/model.js';
import { annotationsOf } from '../../../syntax/declarations.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import { ANNOTATIONS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { typeOf } from '../../../types/expressions.js';
import { BIG_DECIMAL } from '../../../types/groovy/expressions.js';
import { assignmentsTo } from '../../../types/scopes/assignments.js';
import { isName, meaningOf } from '../../../types/scopes/names.js';
import { writtenType } from '../../../types/scopes/variables.js';
import { annotationNamed, memberAround, searchUpwards } from '../rules/surroundings.js';

/** Each class that is written in Groovy implements this without saying so. */
export const GROOVY_OBJECT = 'groovy.lang.GroovyObject';

function markerOf(declaration: SyntaxNode): SyntaxNode | undefined {
  if (annotationsOf(declaration).length === 0) return undefined;
  const names = ['CompileDynamic', 'CompileStatic', 'TypeChecked'];
  return names.map((name) => annotationNamed(declaration, name)).find(Boolean);
}

const deciderOf = searchUpwards((node) => node.is(TYPE_DECLARATIONS) || node.is(ANNOTATIONS) || !!markerOf(node));

/** An argument may switch the checks off or extend them, and so may any `@CompileDynamic`. */
export function isTypeChecked(node: SyntaxNode): boolean {
  const declaration = deciderOf(node);
  const marker = declaration && markerOf(declaration);
  return !!marker && !annotationNamed(declaration, 'CompileDynamic') && !marker.field('arguments');
}

function spellingOf(expression: SyntaxNode): string {
  return unparenthesized(expression).text.replace(/^this\.|\s|\?/g, '');
}

function findTested(_: Context, member: SyntaxNode): string[] {
  const tests = member.descendants(['instanceof_expression', 'switch_expression', 'switch_statement']);
  return tests.flatMap((test) => test.namedChildren.slice(0, 1).map(spellingOf));
}

/** Whether an `instanceof` or a `switch` anywhere in the member may narrow the type of an expression. */
function mayBeNarrowed(context: Context, expression: SyntaxNode): boolean {
  const member = memberAround(expression) ?? expression;
  return context.once(findTested, member, []).includes(spellingOf(expression));
}

/** Whether the type arguments of a value are written in its declaration, and so are not left to inference. */
function hasWrittenType(context: Context, value: SyntaxNode | null | undefined): boolean {
  if (!value || !isName(value) || checkedTypesOf(context, value)?.length !== 1) return false;
  const meaning = meaningOf(context, value);
  return (
    meaning.kind !== 'local' || (meaning.declaration.type !== 'closure' && !!writtenType(context, meaning.declaration))
  );
}

/** What gives its elements to the variable of a loop or to the parameter of a closure. */
function sourceOfElements(declaration: SyntaxNode): SyntaxNode | null | undefined {
  if (declaration.parent?.type === 'enhanced_for_statement') return declaration.parent.field('value');
  const closure = declaration.type === 'closure' ? declaration : declaration.closest('closure');
  return closure?.parent?.field('object');
}

/** A local has the type of the value that it was last given, even if it is declared with a wider one. */
function typesOfLocal(context: Context, declaration: SyntaxNode, type: Type): readonly Type[] | undefined {
  const isDeclarator = declaration.parent?.type === 'variable_declarator' && declaration.type !== 'closure';
  const isTyped = declaration.type !== 'closure' && !!writtenType(context, declaration);
  if (!isDeclarator && !isTyped && !hasWrittenType(context, sourceOfElements(declaration))) return undefined;
  const writes = assignmentsTo(context, declaration);
  if (writes.some((write) => write.field('operator')?.type !== '=' || write.field('left')?.type !== 'identifier'))
    return undefined;
  const values = [
    ...(isDeclarator ? declaration.parent.fields('value') : []),
    ...writes.flatMap((write) => write.fields('right')),
  ].filter((value) => value.type !== 'null_literal');
  const types = values.map((value) => checkedTypesOf(context, value));
  if (!types.every((each) => each !== undefined)) return undefined;
  return [
    type,
    ...types.flat().filter((each) => each.kind !== 'class' || type.kind !== 'class' || each.name !== type.name),
  ];
}

/** Whether the type of a call or a property is the one that its declaration gives, whatever is inferred. */
function hasDeclaredType(context: Context, use: SyntaxNode): boolean {
  const receiver = use.field('object');
  const isOfClass = !!receiver && isName(receiver) && meaningOf(context, receiver).kind === 'type';
  if (receiver && !isOfClass && checkedTypesOf(context, receiver)?.length !== 1) return false;
  const selection = selectionOf(context, use);
  const meaning = isName(use) ? meaningOf(context, use) : undefined;
  const callable = selection.kind === 'resolved' ? selection.callable : undefined;
  const declared = meaning?.kind === 'field' ? meaning.field.type : callable?.method.returnType;
  if (declared?.kind !== 'variable') return !!declared;
  return !callable?.variables.includes(declared) && hasWrittenType(context, receiver);
}

function findCheckedTypes(context: Context, expression: SyntaxNode): readonly Type[] | undefined {
  const type = typeOf(context, expression);
  if (type.kind === 'primitive' || (type.kind === 'class' && type.info && isFinalClass(type.info))) return [type];
  if (isClass(type, BIG_DECIMAL) && expression.type === 'binary_expression') return [type];
  if ((type.kind !== 'class' && type.kind !== 'array') || mayBeNarrowed(context, expression)) return undefined;
  const meaning = isName(expression) ? meaningOf(context, expression) : undefined;
  if (meaning?.kind === 'local') return typesOfLocal(context, meaning.declaration, type);
  // Some versions of Groovy look into a method that returns Object for what it really returns, and all narrow the Number of `a.mod(b)`.
  if (expression.type === 'method_invocation' && (isObject(type) || isClass(type, 'java.lang.Number')))
    return undefined;
  if (meaning || expression.type === 'method_invocation')
    return hasDeclaredType(context, expression) ? [type] : undefined;
  if (expression.type === 'array_access')
    return hasWrittenType(context, expression.namedChildren[0]) ? [type] : undefined;
  return /^(this|cast_expression|\w+_creation_expression|\w+_literal)$/.test(expression.type) ? [type] : undefined;
}

/**
 * The types that the type checker may give an expression, of which `typeOf` is the first. Undefined where its flow typing or
 * its inference may find a type that ours does not.
 */
export function checkedTypesOf(context: Context, expression: SyntaxNode): readonly Type[] | undefined {
  return context.once(findCheckedTypes, unparenthesized(expression), undefined);
}
