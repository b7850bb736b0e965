/** Calls and properties under `@CompileStatic` and `@TypeChecked`. */

import { isClass, STRING, upperBounds } from '../../../project/model/forms.js';
import { outermostOf, supertypeNamed } from '../../../project/model/hierarchy.js';
import type { Type } from '../../../project/model/model.js';
import { writerOf } from '../../../syntax/accesses.js';
import { nameText } from '../../../syntax/calls.js';
import { LAMBDAS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { accessorName, getterNames } from '../../../syntax/properties.js';
import { boxed } from '../../../types/algebra/conversions.js';
import { type Argument, isType, type Overloads } from '../../../types/calls/callables.js';
import { constructorCandidates, importedMethods, methodsOn } from '../../../types/calls/candidates.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { classLiteralType } from '../../../types/expressions.js';
import { fitsNone, groovyArguments, isLocalAt, methodsOfValue, receiverOf } from '../../../types/groovy/calls.js';
import { isCompiledStatically } from '../../../types/groovy/compile-static.js';
import { dispatch } from '../../../types/groovy/dispatch.js';
import { CLOSURE, GSTRING } from '../../../types/groovy/expressions.js';
import { isOfGroovy } from '../../../types/groovy/extensions.js';
import { enclosingClasses } from '../../../types/scopes/environment.js';
import { fieldOn, isName, meaningOf } from '../../../types/scopes/names.js';
import { isInStaticCode, selvesAt } from '../../../types/scopes/self.js';
import { expressionNamedBy } from '../../../types/scopes/variables.js';
import type { Checker, Checks } from '../checker.js';
import { reportInaccessibleMethod, reportNoOverload } from '../code/calls.js';
import { reportInaccessible, whyMoreMembers } from '../code/names.js';
import { reportAssignedField } from '../flow/finals.js';
import { mayAccess } from '../rules/access.js';
import { classesOf, memberNamesOf, reportMissingMember } from '../rules/missing-names.js';
import { whyNeedsInstance } from './static-calls.js';
import { checkedTypesOf, GROOVY_OBJECT, isTypeChecked } from './type-checked.js';

/** A property of these may be an entry, a property of their elements, or one of a class or delegate. */
const HAVE_ANY_PROPERTY = [
  'java.util.Map',
  'java.lang.Iterable',
  'java.util.Iterator',
  'java.util.Enumeration',
  CLOSURE,
];

/** Some versions of the type checker accept any property of a class that declares one of these. */
const PROPERTY_HOOKS = ['get', 'set', 'getProperty', 'setProperty', 'propertyMissing'];

/** A script has a base class and a binding, and a trait may have a `@SelfType`. */
function isOpenEnded(type: Type): boolean {
  return upperBounds(type).some((bound) => bound.kind === 'class' && /^(script|trait)$/.test(bound.info?.kind ?? ''));
}

/** Groovy's compiler adds these to an enum, and the index does not. */
const ENUM_BOUNDS = ['MIN_VALUE', 'MAX_VALUE'];

function withGroovyObject(context: Context, types: readonly Type[]): readonly Type[] {
  const isInGroovy = types.flatMap(classesOf).some(({ place }) => place?.language === 'groovy');
  return isInGroovy ? [...types, context.type(GROOVY_OBJECT)] : types;
}

function receiverTypesOf(context: Context, use: SyntaxNode): readonly Type[] | undefined {
  const withClass = (type: Type): Type[] => [type, classLiteralType(context, type)];
  const object = use.field('object');
  if (!object || object.type === 'this') {
    // A closure may have a delegate.
    if (!object && use.closest(LAMBDAS)) return undefined;
    const selves = [...selvesAt(context, use)].map(({ type }) => type);
    if (selves.some(isOpenEnded) || (object && !checkedTypesOf(context, object))) return undefined;
    return isInStaticCode(use) ? selves.flatMap(withClass) : selves;
  }
  const receiver = receiverOf(context, use);
  if (receiver?.kind === 'type') return withClass(receiver.type);
  const types = use.field('operator')?.type.startsWith('*') ? undefined : checkedTypesOf(context, object);
  // A value of `Class<A>` has the static members of `A`.
  if (!types || types.some((type) => isClass(type, 'java.lang.Class') || isOpenEnded(type))) return undefined;
  return types.flatMap((type) => (isClass(type, GSTRING) ? [type, context.type(STRING)] : boxed(context, type)));
}

/** All the types in which the type checker may look a member up, the likeliest first; none if one is not known in full. */
function sitesOf(checker: Checker, use: SyntaxNode): readonly Type[] {
  const types = receiverTypesOf(checker.context, use) ?? [];
  const gap = types.map(whyMoreMembers).find(Boolean);
  if (gap) checker.unchecked(use, gap);
  return gap ? [] : types;
}

function hasProperty(context: Context, use: SyntaxNode, site: Type, name: string): boolean {
  if (ENUM_BOUNDS.includes(name) && supertypeNamed(site, 'java.lang.Enum')) return true;
  const accessors = [...getterNames(name), accessorName('set', name)];
  const isRecordOrAnnotation = classesOf(site).some(({ kind }) => kind === 'record' || kind === 'annotation');
  if (isRecordOrAnnotation) accessors.push(name);
  return (
    !!fieldOn(site, name) || accessors.some((each) => methodsOfValue(context, use, site, each).callables.length > 0)
  );
}

/** An argument fits by its type here, and not by the class that it has at run time. */
function typedArguments(context: Context, call: SyntaxNode): Argument[] | undefined {
  return groovyArguments(context, call)?.map((argument) => {
    const [type, other] = (isType(argument) ? undefined : checkedTypesOf(context, argument)) ?? [];
    return type && !other && !whyMoreMembers(type) ? type : argument;
  });
}

function takesNone(context: Context, overloads: Overloads, args: readonly Argument[]): boolean {
  const parameters = overloads.callables.flatMap((callable) => callable.parameters);
  if (overloads.gap || parameters.some((type) => isClass(type, GROOVY_OBJECT))) return false;
  return fitsNone(dispatch(context, overloads, args));
}

function checkOverloads(checker: Checker, call: SyntaxNode, name: string): void {
  const { context } = checker;
  const [sites, args] = [sitesOf(checker, call), typedArguments(context, call)];
  const isBare = !call.field('object');
  if (!sites[0] || !args) return;
  // The call may be one of a closure that a variable holds.
  const holders = isBare ? [...sites, ...context.scope.staticImports(name).map(({ owner }) => owner)] : sites;
  if ((isBare && isLocalAt(context, call, name)) || holders.some((site) => mayHoldClosure(context, site, name))) return;
  const all = withGroovyObject(context, sites).map((site) => methodsOfValue(context, call, site, name));
  if (isBare) all.push(importedMethods(context, call, name));
  if (!all.every((overloads) => takesNone(context, overloads, args))) return;
  if (all.some(({ callables }) => callables.some(({ method }) => isOfGroovy(method))))
    return checker.unchecked(call, `the overloads of "${name}" differ between Groovy's versions`);
  const named = all.find(({ callables }) => callables.length > 0);
  if (named) reportNoOverload(checker, call, named, args);
  else if (!isBare) reportMissingMember(checker, call, sites[0], name, 'method');
  else
    checker.undeclared(call, {
      name,
      kind: 'method',
      declared: () => memberNamesOf(sites.flatMap(classesOf), 'method'),
    });
}

function mayHoldClosure(context: Context, site: Type, name: string): boolean {
  const field = fieldOn(site, name);
  const getters = methodsOn(context, site, accessorName('get', name)).callables;
  const types = [...(field?.kind === 'field' ? [field.type] : []), ...getters.map(({ returnType }) => returnType)];
  return types.some((type) => type.kind !== 'primitive' && !isClass(type, STRING));
}

function checkCall(checker: Checker, call: SyntaxNode): void {
  const { context } = checker;
  const name = nameText(call.field('name'));
  if (!name || !isTypeChecked(call)) return;
  const cause = whyNeedsInstance(context, call);
  if (cause) return checker.error(call, 'static-context', cause);
  const selection = selectionOf(context, call);
  const method = selection.kind === 'resolved' ? selection.callable.method : undefined;
  // Only a private method is out of reach for Groovy's type checker.
  if (method?.modifiers.has('private') && method.owner.kind !== 'trait' && !mayAccess(context, call, method))
    reportInaccessibleMethod(checker, call, method);
  else checkOverloads(checker, call, name);
}

/** A sole map may set properties instead, and an inner class may be given its outer instance. */
function checkCreation(checker: Checker, creation: SyntaxNode): void {
  const { context } = checker;
  const args = isTypeChecked(creation) ? typedArguments(context, creation) : undefined;
  if (!args) return;
  const overloads = constructorCandidates(context, creation);
  const info = overloads.site?.kind === 'class' ? overloads.site.info : undefined;
  const [first] = args;
  const mayBeMap = args.length === 1 && !!first && (!isType(first) || !!supertypeNamed(first, 'java.util.Map'));
  if (!info || mayBeMap || (info.outer && !info.modifiers.has('static'))) return;
  if (takesNone(context, overloads, args)) reportNoOverload(checker, creation, overloads, args);
}

function hasAnyProperty(context: Context, site: Type): boolean {
  if (site.kind === 'array' || HAVE_ANY_PROPERTY.some((name) => supertypeNamed(site, name))) return true;
  const hooks = PROPERTY_HOOKS.flatMap((name) => methodsOn(context, site, name).callables);
  return hooks.some(({ method }) => method.parameters.length > 0 && method.owner.name !== GROOVY_OBJECT);
}

/** A name at the start of a dotted one, or with a capital, may be that of a package or class in a missing jar. */
function mayNameClass(use: SyntaxNode): boolean {
  const isQualifier = use.parent?.type === 'field_access' && use.parent.field('object') === use;
  return use.type === 'identifier' && (isQualifier || /^\p{Lu}/u.test(use.text));
}

function checkMissingProperty(checker: Checker, use: SyntaxNode, name: string): void {
  const { context } = checker;
  const isBare = use.type === 'identifier';
  if (mayNameClass(use) || (isBare && context.scope.staticImports(name).length > 0)) return;
  const sites = sitesOf(checker, use);
  const mayHaveIt = (site: Type): boolean => hasAnyProperty(context, site) || hasProperty(context, use, site, name);
  if (!sites[0] || withGroovyObject(context, sites).some(mayHaveIt)) return;
  if (!isBare) reportMissingMember(checker, use, sites[0], name, 'field');
  else
    checker.undeclared(use, {
      name,
      kind: 'variable',
      declared: () => memberNamesOf(sites.flatMap(classesOf), 'field'),
    });
}

function checkProperty(checker: Checker, node: SyntaxNode): void {
  const { context } = checker;
  if (!isTypeChecked(node) || !isName(node) || (node.type === 'identifier' && expressionNamedBy(node) !== node)) return;
  const meaning = meaningOf(context, node);
  const name = nameText(node.field('field') ?? node);
  if (meaning.kind === 'unknown' && name && !/^(this|super)$/.test(name))
    return checkMissingProperty(checker, node, name);
  if (meaning.kind !== 'field' || meaning.accessor || node.type === 'identifier') return;
  const { field } = meaning;
  const [site, other] = node.field('object')?.is(['this', 'super']) ? [] : sitesOf(checker, node);
  if (!site || hasAnyProperty(context, site) || (other && !isClass(other, 'java.lang.Class'))) return;
  if (enclosingClasses(context, node).some((info) => info.name === outermostOf(field.owner).name)) return;
  if (field.modifiers.has('final') && writerOf(node)?.type === 'assignment_expression')
    reportAssignedField(checker, node, field);
  else if (field.modifiers.has('private') && isCompiledStatically(node)) reportInaccessible(checker, node, field);
}

export const TYPED_MEMBER_CHECKS: Checks = [
  ['method_invocation', checkCall],
  ['object_creation_expression', checkCreation],
  [['identifier', 'field_access'], checkProperty],
];
