import { isClass, STRING, thisType } from '../../../project/model/forms.js';
import { gapAbove } from '../../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../../project/model/model.js';
import { annotationName } from '../../../syntax/declarations.js';
import { ANNOTATIONS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { functionTypeOf } from '../../../types/algebra/functional.js';
import { declaredMethods } from '../../../types/algebra/members.js';
import type { Context } from '../../../types/context.js';
import type { Checker, Checks } from '../checker.js';
import { checkAssignable } from '../rules/compatibility.js';
import { isConstant } from '../rules/constants.js';
import { checkClassName, reportMissingMember } from '../rules/missing-names.js';
import { sourceFactsOf } from '../rules/source-facts.js';
import { className, quoted, shortName } from '../wording.js';

/** The JDK's data has no annotations, so these stand in for the `@Target`s of the ones that the compiler itself reads. */
const JDK_TARGETS: Readonly<Record<string, readonly string[]>> = {
  'java.lang.Override': ['METHOD'],
  'java.lang.FunctionalInterface': ['TYPE'],
  'java.lang.SafeVarargs': ['METHOD', 'CONSTRUCTOR'],
};

const VARIABLE = ['LOCAL_VARIABLE', 'TYPE_USE'];
const PARAMETER = ['PARAMETER', 'TYPE_USE'];
const FIELD = ['FIELD', 'TYPE_USE'];

/** JLS 9.6.4.1, 9.7.4: the targets that allow an annotation on each kind of declaration. */
const TARGETS: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(TYPE_DECLARATIONS.map((type) => [type, ['TYPE', 'TYPE_USE']])),
  annotation_type_declaration: ['ANNOTATION_TYPE', 'TYPE', 'TYPE_USE'],
  method_declaration: ['METHOD', 'TYPE_USE'],
  constructor_declaration: ['CONSTRUCTOR', 'TYPE_USE'],
  field_declaration: FIELD,
  constant_declaration: FIELD,
  enum_constant: FIELD,
  formal_parameter: PARAMETER,
  spread_parameter: PARAMETER,
  catch_formal_parameter: PARAMETER,
  local_variable_declaration: VARIABLE,
  enhanced_for_statement: VARIABLE,
  resource: VARIABLE,
};

function targetsAt(annotation: SyntaxNode): readonly string[] | undefined {
  if (annotation.parent?.type === 'annotated_type')
    return annotation.parent.parent?.type === 'type_arguments' ? ['TYPE_USE'] : undefined;
  const declaration = annotation.parent?.type === 'modifiers' ? annotation.parent.parent : null;
  if (!declaration || declaration.parent?.parent?.field('parameters')?.parent?.type === 'record_declaration')
    return undefined;
  const hasNoType = /^(void|var)$/.test(declaration.field('type')?.text ?? '');
  return TARGETS[declaration.type]?.filter((target) => !hasNoType || target !== 'TYPE_USE');
}

function checkTarget(checker: Checker, annotation: SyntaxNode, info: ClassInfo): void {
  const declared = JDK_TARGETS[info.name] ?? info.targets;
  if (declared && targetsAt(annotation)?.some((target) => declared.includes(target)) === false) {
    checker.error(annotation, 'bad-annotation', `@${className(info)} is not allowed on this kind of declaration`);
  }
}

function mayRepeat(info: ClassInfo): boolean {
  if (info.origin === 'jdk') return !info.name.startsWith('java.lang.');
  return info.annotations.some((name) => name.endsWith('Repeatable'));
}

/** JLS 9.7.5. */
function checkSingle(checker: Checker, annotation: SyntaxNode, info: ClassInfo): void {
  if (annotation.parent?.type !== 'modifiers' || mayRepeat(info)) return;
  const isSame = (other: SyntaxNode): boolean =>
    other.is(ANNOTATIONS) && isClass(checker.context.scope.resolveTypeName(annotationName(other), other), info.name);
  const first = annotation.parent.namedChildren.find(isSame);
  if (first !== annotation) checker.error(annotation, 'duplicate', `@${className(info)} is there twice`, first);
}

function checkValue(checker: Checker, value: SyntaxNode, type: Type): void {
  const element = type.kind === 'array' ? type.element : type;
  const isList = value.type === 'element_value_array_initializer';
  if (isList && type.kind !== 'array' && type.kind !== 'unknown') {
    return checker.error(value, 'bad-annotation', `the element takes one ${shortName(type)}, not a list`);
  }
  for (const each of (isList ? value.namedChildren : [value]).filter((part) => !part.is(ANNOTATIONS))) {
    checkAssignable(checker, each, element);
    if ((element.kind === 'primitive' || isClass(element, STRING)) && isConstant(checker.context, each) === 'no') {
      checker.error(each, 'bad-annotation', `${quoted(each)} is not a constant`);
    }
  }
}

/** JLS 9.6.2. */
function checkDefault(checker: Checker, element: SyntaxNode): void {
  const [value, type] = [element.field('value'), checker.context.scope.methodOf(element)?.returnType];
  if (value && type && !checker.context.isGroovy) checkValue(checker, value, type);
}

function requiredElementsOf(context: Context, info: ClassInfo): readonly string[] {
  return info.name === 'java.lang.SuppressWarnings'
    ? ['value']
    : (sourceFactsOf(context, info)?.requiredElements ?? []);
}

/** JLS 9.7.1. */
function checkElements(checker: Checker, annotation: SyntaxNode, info: ClassInfo): void {
  const given = new Set<string>();
  for (const argument of annotation.field('arguments')?.namedChildren ?? []) {
    const isPair = argument.type === 'element_value_pair';
    const [name, value] = isPair ? [argument.field('key')?.text ?? '', argument.field('value')] : ['value', argument];
    const [element] = declaredMethods(info, name);
    if (given.has(name)) checker.error(argument, 'duplicate', `the element "${name}" is given twice`);
    else if (!element) reportMissingMember(checker, argument, thisType(info), name, 'method');
    else if (value) checkValue(checker, value, element.returnType);
    given.add(name);
  }
  const missing = requiredElementsOf(checker.context, info).find((name) => !given.has(name));
  if (missing) checker.error(annotation, 'bad-annotation', `@${className(info)} needs a value for "${missing}"`);
}

/** JLS 9.6.4.9. */
function checkFunctional(checker: Checker, annotation: SyntaxNode): void {
  const info = checker.context.scope.classOf(annotation.parent?.parent ?? annotation);
  if (!info || gapAbove(thisType(info)) || functionTypeOf(thisType(info))) return;
  checker.error(annotation, 'bad-annotation', `${className(info)} is no functional interface`);
}

/** JLS 9.6.4.7. */
function checkSafeVarargs(checker: Checker, annotation: SyntaxNode): void {
  const method = checker.context.scope.methodOf(annotation.parent?.parent ?? annotation);
  const isClosed =
    method?.kind === 'constructor' || ['static', 'final', 'private'].some((each) => method?.modifiers.has(each));
  if (method && !(isClosed && method.isVarargs))
    checker.error(annotation, 'bad-annotation', '@SafeVarargs needs "..." on a method that cannot be overridden');
}

function checkAnnotation(checker: Checker, annotation: SyntaxNode): void {
  const type = checkClassName(checker, annotation.field('name') ?? annotation, annotationName(annotation));
  const info = type?.kind === 'class' ? type.info : undefined;
  // Groovy's annotations may be aliases, take closures and move between a property's parts.
  if (!info || (checker.context.isGroovy && !JDK_TARGETS[info.name])) return;
  if (checker.context.isGroovy) return checkTarget(checker, annotation, info);
  if (info.kind !== 'annotation')
    return checker.error(annotation, 'bad-annotation', `${className(info)} is no annotation`);
  checkTarget(checker, annotation, info);
  checkSingle(checker, annotation, info);
  checkElements(checker, annotation, info);
  if (info.name === 'java.lang.FunctionalInterface') checkFunctional(checker, annotation);
  if (info.name === 'java.lang.SafeVarargs') checkSafeVarargs(checker, annotation);
}

export const ANNOTATION_CHECKS: Checks = [
  [ANNOTATIONS, checkAnnotation],
  ['annotation_type_element_declaration', checkDefault],
];
