import { argumentsOf, nameText } from '../../syntax/calls.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { propertyOf } from '../../syntax/properties.js';
import { boxed } from '../algebra/conversions.js';
import { isClass, STRING, unknown } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { isStatic } from '../algebra/members.js';
import {
  type Argument,
  callableOn,
  noChoice,
  noOverloads,
  type Overloads,
  type Selection,
} from '../calls/callables.js';
import {
  accessibleMethodsOn,
  constructorCandidates,
  constructorsOf,
  importedMethods,
  methodsInScope,
  only,
} from '../calls/candidates.js';
import { CONSTRUCTOR_CALLS } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { classLiteralType } from '../expressions.js';
import { soleTarget } from '../java/references.js';
import { framesAt } from '../scopes/environment.js';
import { isName, meaningOf, type Qualifier, qualifierOf } from '../scopes/names.js';
import { isInStaticCode, selvesAt } from '../scopes/self.js';
import { elementType, expressionNamedBy } from '../scopes/variables.js';
import { delegatesAt, gapInDelegate } from './closures.js';
import { dispatch } from './dispatch.js';
import { GSTRING } from './expressions.js';
import { extendsObject, extensionsOn, withExtensions } from './extensions.js';
import { CLOSURE_PROPERTIES } from './properties.js';

/** The arguments as the method gets them, with the named ones as one Map in front; undefined with a spread among them. */
export function groovyArguments(context: Context, call: SyntaxNode): Argument[] | undefined {
  const written = argumentsOf(call);
  if (written.some((argument) => argument.type === 'spread_expression')) return undefined;
  const positional = written.filter((argument) => argument.type !== 'map_item');
  return positional.length < written.length ? [context.type('java.util.LinkedHashMap'), ...positional] : positional;
}

/** The index in `groovyArguments` of an argument as written. */
export function groovyPosition(call: SyntaxNode, argument: SyntaxNode): number {
  const written = argumentsOf(call);
  const positional = written.filter((each) => each.type !== 'map_item');
  return positional.indexOf(argument) + Number(positional.length < written.length);
}

/** What a call is made on; with `*.`, each element. */
export function receiverOf(context: Context, call: SyntaxNode): Qualifier | undefined {
  const object = call.field('object');
  const qualifier = object ? qualifierOf(context, call, object) : undefined;
  if (qualifier?.kind !== 'value') return qualifier;
  const isSpread = call.field('operator')?.type === '*.';
  return { kind: 'value', type: boxed(context, isSpread ? elementType(qualifier.type) : qualifier.type) };
}

function callsNothing(reason: string): Selection {
  return { ...noChoice(reason), isClosed: true };
}

export function isLocalAt(context: Context, node: SyntaxNode, name: string): boolean {
  for (const frame of framesAt(context, node, name)) if (frame.kind === 'local') return true;
  return false;
}

function unqualifiedCandidates(context: Context, call: SyntaxNode, name: string): Overloads {
  const inScope = methodsInScope(context, call, name);
  // A static import is bound at compile time, unless the class has a method of the name.
  const imported = importedMethods(context, call, name);
  const isImported = inScope.callables.every(({ method }) => imported.callables.some((each) => each.method === method));
  if (isImported && (imported.callables.length > 0 || (imported.site && imported.gap))) return imported;
  for (const delegate of delegatesAt(context, call)) {
    const { type, isFirst } = delegate;
    const overloads = methodsOfValue(context, call, type, name);
    // What Groovy adds to every object, the closure has itself.
    const isOffered = type.kind !== 'unknown' && overloads.callables.some(({ method }) => !extendsObject(method));
    if (isOffered && isFirst) return overloads;
    const gap = isOffered ? `the closure's delegate has a method "${name}" too` : gapInDelegate(delegate, call)?.reason;
    const callables = [...inScope.callables, ...(isOffered ? overloads.callables : [])];
    if (gap) return { callables, name: inScope.name, gap, doubt: gap };
  }
  const [self] = selvesAt(context, call);
  if (!self || call.closest(LAMBDAS)) return inScope;
  const site = isInStaticCode(call) ? classLiteralType(context, self.type) : self.type;
  return withExtensions(inScope, extensionsOn(context, site, name));
}

export function methodsOfValue(context: Context, at: SyntaxNode, type: Type, name: string): Overloads {
  return withExtensions(accessibleMethodsOn(context, at, type, name), extensionsOn(context, type, name));
}

function qualifiedCandidates(context: Context, node: SyntaxNode, qualifier: Qualifier, name: string): Overloads {
  if (qualifier.kind === 'unknown') return noOverloads(qualifier.reason);
  const { kind, type } = qualifier;
  if (type.kind === 'unknown') return noOverloads(type.reason);
  if (kind === 'value') return methodsOfValue(context, node, type, name);
  const overloads = accessibleMethodsOn(context, node, type, name);
  if (node.type === 'method_reference') return withExtensions(overloads, extensionsOn(context, type, name));
  const statics = withExtensions(only(overloads, isStatic), extensionsOn(context, type, name, true));
  if (statics.callables.length > 0 || statics.gap) return statics;
  // A class's name is also its Class object. Frameworks give classes static methods such as `findAll`, though.
  const ofClass = only(
    methodsOfValue(context, node, classLiteralType(context, type), name),
    (method) => !extendsObject(method),
  );
  return ofClass.callables.length > 0 ? ofClass : statics;
}

export function fitsNone(selection: Selection): boolean {
  return selection.kind === 'unknown' && selection.candidates.length === 0;
}

/** The method that is called on a value. A GString passes the calls that it does not understand on to its String. */
export function selectOn(
  context: Context,
  at: SyntaxNode,
  type: Type,
  name: string,
  args: readonly Argument[],
): Selection {
  const selection = dispatch(context, methodsOfValue(context, at, type, name), args);
  const isPassedOn = isClass(type, GSTRING) && fitsNone(selection);
  return isPassedOn ? selectOn(context, at, context.type(STRING), name, args) : selection;
}

/**
 * Whether a closure would take a bare call or property itself, if that went to a method of this name. It does so with
 * its own methods and those that Groovy adds to every object, before it asks its owner or its delegate.
 */
export function closureAnswers(context: Context, use: SyntaxNode, methodName: string): boolean {
  const isCall = use.type === 'method_invocation';
  if (!isCall && CLOSURE_PROPERTIES.includes(propertyOf(methodName)?.name ?? '')) return true;
  const overloads = methodsOfValue(context, use, context.type('groovy.lang.Closure'), methodName);
  const args = isCall ? groovyArguments(context, use) : [];
  if (!args) return overloads.callables.length > 0;
  // A null argument fits any parameter, so only their number tells.
  const anyValues = args.map(() => unknown('the argument may be null'));
  return !fitsNone(dispatch(context, overloads, anyValues));
}

function selectByArguments(context: Context, call: SyntaxNode, overloads: Overloads): Selection {
  const args = groovyArguments(context, call);
  return args ? dispatch(context, overloads, args) : soleTarget(overloads, 'the number of arguments is not known');
}

function selectMethod(context: Context, call: SyntaxNode): Selection {
  if (!call.field('name')) return noChoice('the value that is called is not known');
  const name = nameText(call.field('name'));
  if (name === null) return noChoice('the name of the method is computed at run time');
  const qualifier = receiverOf(context, call);
  if (!qualifier && isLocalAt(context, call, name))
    return callsNothing(`"${name}" is a variable, whose value is called`);
  const args = groovyArguments(context, call);
  if (qualifier?.kind === 'value' && qualifier.type.kind !== 'unknown' && args)
    return selectOn(context, call, qualifier.type, name, args);
  const overloads = qualifier
    ? qualifiedCandidates(context, call, qualifier, name)
    : unqualifiedCandidates(context, call, name);
  return selectByArguments(context, call, overloads);
}

/** Where no constructor takes a Map, named arguments are set as properties after the one without parameters. */
function selectConstructor(context: Context, call: SyntaxNode): Selection {
  const overloads = constructorCandidates(context, call);
  const selection = selectByArguments(context, call, overloads);
  const written = argumentsOf(call);
  const isOnlyMap =
    written.every(({ type }) => type === 'map_item') || (written.length === 1 && written[0]?.type === 'map_literal');
  return fitsNone(selection) && !overloads.gap && isOnlyMap ? dispatch(context, overloads, []) : selection;
}

/** A method pointer dispatches on each call, so it has a target only where the name has no overloads. */
function selectPointer(context: Context, node: SyntaxNode): Selection {
  const [qualifier, name] = [receiverOf(context, node), nameText(node.field('name'))];
  if (!qualifier || name === null) return noChoice('the name of the method is computed at run time');
  const isConstructor = name === 'new' && qualifier.kind === 'type';
  const overloads = isConstructor
    ? constructorsOf(context, node, qualifier.type, false)
    : qualifiedCandidates(context, node, qualifier, name);
  return soleTarget(overloads, `"${name}" is overloaded, and the pointer may call any of them`);
}

function selectAccessor(context: Context, node: SyntaxNode): Selection {
  const name = node.type === 'identifier' ? expressionNamedBy(node) : node;
  if (name !== node || !isName(node)) return callsNothing(`a ${node.type} is not a call`);
  const meaning = meaningOf(context, node);
  const meant = meaning.kind === 'unknown' ? meaning.candidate : meaning;
  const accessor = meant?.kind === 'field' || meant?.kind === 'value' ? meant.accessor : undefined;
  const callables = accessor?.methods.map((method) => callableOn(accessor.site, method)) ?? [];
  if (meaning.kind === 'unknown') {
    const qualifier = node.type === 'field_access' ? receiverOf(context, node) : undefined;
    return noChoice(meaning.reason, qualifier && qualifier.kind !== 'unknown' ? qualifier.type : undefined, callables);
  }
  if (!accessor) return callsNothing('no getter or setter is called here');
  return soleTarget({ callables, site: accessor.site, name: 'setter' }, 'the setter is overloaded');
}

export function selectInGroovy(context: Context, node: SyntaxNode): Selection {
  if (node.type === 'method_invocation') return selectMethod(context, node);
  if (node.type === 'method_reference') return selectPointer(context, node);
  return node.is(CONSTRUCTOR_CALLS) ? selectConstructor(context, node) : selectAccessor(context, node);
}
