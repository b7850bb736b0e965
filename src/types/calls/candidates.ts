import { typeName } from '../../project/model/display.js';
import {
  erasure,
  intersection,
  isClass,
  isInterface,
  isObject,
  isRaw,
  notFound,
  OBJECT,
  thisType,
  unknown,
  upperBounds,
} from '../../project/model/forms.js';
import { gapAbove, supertypeNamed } from '../../project/model/hierarchy.js';
import type { ClassInfo, MethodInfo, Type } from '../../project/model/model.js';
import { nameText, rawTypeName } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isAccessibleFrom } from '../algebra/access.js';
import {
  declaredMethods,
  gapInMembers,
  isAbstract,
  isStatic,
  methodsNamed,
  withoutOverridden,
} from '../algebra/members.js';
import type { Context } from '../context.js';
import { childType, typeOf } from '../expressions.js';
import { enclosingClasses } from '../scopes/environment.js';
import { memberClassOf, qualifierOf, sitesOf } from '../scopes/names.js';
import { selvesAt } from '../scopes/self.js';
import { type Callable, callableOn, constructorOn, hasDiamond, noOverloads, type Overloads } from './callables.js';

/** JLS 6.6. `site` is left out where `super` or an anonymous class opens up what is protected. Groovy checks nothing. */
function isAccessible(context: Context, at: SyntaxNode, method: MethodInfo, site: Type | undefined): boolean {
  if (context.isGroovy) return true;
  const classes = (): ClassInfo[] => enclosingClasses(context, at);
  return isAccessibleFrom(method, { packageName: context.scope.packageName, classes, receiver: site }) !== 'no';
}

/** JLS 4.3.2 and 10.7: the results of `getClass` and of an array's `clone` depend on the receiver. */
function withSpecialResult(context: Context, site: Type, callable: Callable): Callable {
  const { name, owner } = callable.method;
  if (owner.name !== OBJECT.name) return callable;
  if (name === 'clone' && site.kind === 'array') return { ...callable, returnType: site, exceptions: [] };
  if (name !== 'getClass') return callable;
  return { ...callable, returnType: context.type('java.lang.Class', { kind: 'wildcard', upper: erasure(site) }) };
}

/** JLS 9.2. As for javac, Object's method wins over an interface's, unless that is the receiver's own. */
function withMethodsOfObject(context: Context, type: Type, name: string, methods: readonly MethodInfo[]): MethodInfo[] {
  const object = type.kind === 'unknown' ? undefined : context.classNamed(OBJECT.name);
  const sites = upperBounds(type);
  const isInterfaceType = sites.every((site) => site.kind === 'class' && site.info && isInterface(site.info));
  const ofObject = (object ? declaredMethods(object, name) : []).filter(
    ({ modifiers }) => !isInterfaceType || modifiers.has('public'),
  );
  if (ofObject.length === 0) return [...methods];
  const comesFirst = (method: MethodInfo): boolean =>
    !isInterface(method.owner) || !isAbstract(method) || (sites.length === 1 && isClass(sites[0], method.owner.name));
  return withoutOverridden(type, [...methods.filter(comesFirst), ...ofObject, ...methods]);
}

/** Every method of this name that is a member of a type, accessible or not. */
export function methodsOn(context: Context, type: Type, name: string, typeArguments: readonly Type[] = []): Overloads {
  const sites = sitesOf(type);
  const classes = sites.flatMap((site) => (site.kind === 'class' && site.info) || []);
  const gap = gapAbove(type) ?? classes.map(gapInMembers).find(Boolean);
  const members = classes.flatMap((info) => methodsNamed(info, name));
  const methods = withMethodsOfObject(
    context,
    type,
    name,
    classes.length > 1 ? withoutOverridden(type, members) : members,
  );
  const captured = intersection(sites);
  const callables = methods.map((method) =>
    withSpecialResult(context, type, callableOn(captured, method, typeArguments)),
  );
  return {
    callables,
    site: type,
    name: `method "${name}" of ${typeName(erasure(type))}`,
    ...(gap && { gap: gap.reason }),
  };
}

export function only(overloads: Overloads, test: (method: MethodInfo) => boolean): Overloads {
  return { ...overloads, callables: overloads.callables.filter(({ method }) => test(method)) };
}

export function accessibleMethodsOn(context: Context, at: SyntaxNode, type: Type, name: string): Overloads {
  const written = at.field('type_arguments') ?? at.child('type_arguments');
  const typeArguments = (written?.namedChildren ?? []).map((argument) => typeOf(context, argument));
  const overloads = methodsOn(context, type, name, typeArguments);
  if (type.kind === 'array') return overloads;
  const viaSuper = at.child('super') !== null || at.namedChildren[0]?.field('field')?.text === 'super';
  return only(overloads, (method) => isAccessible(context, at, method, viaSuper ? undefined : type));
}

export function importedMethods(context: Context, call: SyntaxNode, name: string): Overloads {
  const imports = context.scope.staticImports(name);
  const found = imports.map(({ owner, member, onDemand }) => ({
    onDemand,
    ...only(accessibleMethodsOn(context, call, owner, member), isStatic),
  }));
  const offering = found.filter(({ callables, gap }) => callables.length > 0 || gap);
  // javac looks no further once a single import offers a method, so a missing class on demand then hides nothing.
  const singles = offering.filter(({ onDemand }) => !onDemand);
  const sources = singles.length > 0 ? singles : offering;
  const gap = sources.find((source) => source.gap)?.gap;
  const site = sources.length === 1 ? sources[0]?.site : undefined;
  const callables = offering.flatMap((source) =>
    source.callables.map((each) => ({ ...each, isOnDemand: source.onDemand })),
  );
  const distinct = callables.filter(({ method }, index) => callables.findIndex((c) => c.method === method) === index);
  return { callables: distinct, name: `method "${name}"`, ...(gap && { gap }), ...(site && { site }) };
}

/** JLS 15.12.1: the innermost class that has a method of the name is the only one searched. */
export function methodsInScope(context: Context, call: SyntaxNode, name: string): Overloads {
  let unsure: Overloads | undefined;
  const doubted = (overloads: Overloads): Overloads => {
    if (!unsure?.gap) return overloads;
    const { callables, gap } = overloads;
    return callables.length > 0 || gap
      ? { callables, name: overloads.name, gap: unsure.gap, doubt: unsure.gap }
      : unsure;
  };
  for (const { type } of selvesAt(context, call)) {
    const overloads = methodsOn(context, type, name);
    if (overloads.callables.length > 0) return doubted(overloads);
    if (overloads.gap) unsure ??= overloads;
  }
  return doubted(importedMethods(context, call, name));
}

export function constructorsOf(context: Context, at: SyntaxNode, type: Type, isDiamond: boolean): Overloads {
  if (type.kind !== 'class') return noOverloads(type.kind === 'unknown' ? type.reason : 'the type is not a class');
  const info = isObject(type) ? context.classNamed(type.name) : type.info;
  if (!info) return noOverloads(notFound(type.name).reason, type);
  const isSubclass = !at.is(['object_creation_expression', 'method_reference']) || at.child('class_body') !== null;
  // JLS 15.9.5.1: an anonymous class that implements an interface extends Object.
  const constructors = isInterface(info) ? (context.classNamed(OBJECT.name)?.constructors ?? []) : info.constructors;
  const callables = constructors
    .filter((method) => isAccessible(context, at, method, isSubclass ? undefined : type))
    .map((method) => constructorOn(type, method, isDiamond && isRaw(type)))
    .map((callable) =>
      isDiamond && isInterface(info)
        ? { ...callable, variables: info.typeParameters, returnType: thisType(info) }
        : callable,
    );
  const gap = info.incomplete.constructors ? `an annotation generates constructors of ${info.name}` : undefined;
  return { callables, site: type, name: `constructor of ${info.name}`, ...(gap && { gap }) };
}

/** The class after `new`. In `outer.new Inner()` it is a member of the type of `outer`. */
export function createdType(context: Context, creation: SyntaxNode): Type {
  const [first, written] = [creation.children[0], creation.field('type')];
  if (!first?.isNamed || !written) return childType(context, creation, 'type');
  const [outer] = sitesOf(typeOf(context, first));
  const info = outer?.kind === 'class' && outer.info ? memberClassOf(outer.info, rawTypeName(written)) : undefined;
  if (!outer || !info) return (outer && gapAbove(outer)) ?? notFound(rawTypeName(written));
  const typeArguments = written.child('type_arguments')?.namedChildren.map((type) => typeOf(context, type)) ?? [];
  const enclosing = info.outer && supertypeNamed(outer, info.outer.name);
  return { kind: 'class', name: info.name, arguments: typeArguments, info, ...(enclosing && { outer: enclosing }) };
}

/** The candidates of `new`, `this(…)`, `super(…)` and an enum constant. */
export function constructorCandidates(context: Context, call: SyntaxNode): Overloads {
  if (call.type === 'object_creation_expression') {
    return constructorsOf(context, call, createdType(context, call), hasDiamond(call));
  }
  const [own] = enclosingClasses(context, call);
  const isSuper = call.field('constructor')?.type === 'super';
  const type = own && (isSuper ? own.superclass : thisType(own));
  return constructorsOf(context, call, type ?? unknown('the call stands outside any class'), false);
}

export function methodCandidates(context: Context, call: SyntaxNode): Overloads {
  const [object, name] = [call.field('object'), nameText(call.field('name')) ?? ''];
  if (!object) return methodsInScope(context, call, name);
  const qualifier = qualifierOf(context, call, object);
  if (qualifier.kind === 'unknown') return noOverloads(qualifier.reason);
  return accessibleMethodsOn(context, call, qualifier.type, name);
}
