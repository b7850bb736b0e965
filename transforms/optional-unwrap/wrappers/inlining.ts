import {
  argumentsOf,
  type ClassInfo,
  type Code,
  code,
  type FieldInfo,
  kinds,
  membersOf,
  type MethodInfo,
  type Node,
  type Type,
} from 'jvmshift';
import { join } from '../comments.js';
import type { Context } from '../context.js';
import { classOf, isComplete, isSameType, isVisible, methodsNamed, variableAt } from '../members.js';
import { because, firstObstacle, type Obstacle, quote, unsure } from '../obstacle.js';
import { toNull } from '../optionals.js';
import { isUnderAnnotation, navigationOf } from '../trees.js';
import { idOf, type Wrapper } from './wrapper.js';

/** A call whose target is a wrapper. */
export interface WrapperCall {
  readonly node: Node;
  readonly wrapper: Wrapper;
  readonly method: MethodInfo;
}

/** How the inner method is reached from a call. */
export interface Access {
  /** The class in which it is looked up. */
  readonly site: ClassInfo;
  /** What is written after the call's own receiver, or for a class in place of it. */
  readonly through: { readonly kind: 'receiver' } | { readonly kind: 'field' | 'class'; readonly name: string };
}

const SIMPLE = /^(identifier|this|true|false|(?!array|map).*_literal)$/;

function isSimple(argument: Node): boolean {
  return SIMPLE.test(argument.type) && !argument.child('string_interpolation');
}

function classesAround({ types }: Context, node: Node): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}

/** JLS 15.12.1: a bare name is looked up in the innermost class that has a method of that name. */
function classWithMethod(context: Context, node: Node, name: string): ClassInfo | undefined {
  return classesAround(context, node).find((info) => methodsNamed(info, name).length > 0);
}

function receiverClassOf(context: Context, { node, wrapper }: WrapperCall): ClassInfo | undefined {
  const object = node.field('object');
  return object ? classOf(context.types.typeOf(object)) : classWithMethod(context, node, wrapper.name);
}

function namesClass(context: Context, object: Node): boolean {
  return /^[\w$.]+$/.test(object.text) && object.type !== 'this' && !variableAt(context, object);
}

function classAccess(context: Context, { node, wrapper }: WrapperCall, name: string): Access | Obstacle {
  const [site, object] = [context.types.classNamed(name), node.field('object')];
  const [from] = classesAround(context, node);
  if (!site || !from || !isVisible(site.modifiers, site, from)) return because(`${name} is not accessible here`);
  if (object && object.type !== 'this' && !namesClass(context, object)) {
    return because(`${wrapper.inner.name} is static, so ${quote(object)} would no longer be evaluated`);
  }
  const current = object ? classOf(context.types.typeOf(object)) : classWithMethod(context, node, wrapper.inner.name);
  return { site, through: current?.name === name ? { kind: 'receiver' } : { kind: 'class', name } };
}

function fieldAccess(
  context: Context,
  call: WrapperCall,
  holder: ClassInfo,
  route: { name: string; owner: string },
): Access | Obstacle {
  const { node } = call;
  const fieldOf = (info: ClassInfo): FieldInfo | undefined =>
    membersOf(info).fields.find(({ name }) => name === route.name);
  const [field, around] = [fieldOf(holder), classesAround(context, node)];
  const site = field && classOf(field.type);
  const isHidden =
    !node.field('object') &&
    (around.find(fieldOf) !== holder || context.types.localsAt(node).some(({ name }) => name === route.name));
  if (
    !site ||
    field.owner.name !== route.owner ||
    isHidden ||
    !around[0] ||
    !isVisible(field.modifiers, field.owner, around[0]) ||
    !isVisible(site.modifiers, site, around[0])
  ) {
    return because(`the field "${route.name}" is not accessible here`);
  }
  if (!field.modifiers.has('final') && !argumentsOf(node).every(isSimple)) {
    return because(`"${route.name}" would be read before the arguments are evaluated, not after`);
  }
  return { site, through: { kind: 'field', name: route.name } };
}

function accessOf(context: Context, call: WrapperCall): Access | Obstacle {
  const { node, wrapper } = call;
  const { route, inner } = wrapper;
  if (route.kind === 'class') return classAccess(context, call, route.name);
  const holder = receiverClassOf(context, call);
  if (!holder) return because(`${inner.name} is not accessible here`);
  if (route.kind === 'field') return fieldAccess(context, call, holder, route);
  const isHidden = !node.field('object') && classWithMethod(context, node, inner.name) !== holder;
  return isHidden
    ? because(`${inner.name} means another method here, or none`)
    : { site: holder, through: { kind: 'receiver' } };
}

function whyInaccessible(context: Context, { node, wrapper }: WrapperCall, access: Access): Obstacle | undefined {
  const isInner = (method: MethodInfo): boolean => idOf(method) === wrapper.inner.id;
  const inner = methodsNamed(access.site, wrapper.inner.name).find(
    (method) => isInner(method) || context.types.overriddenBy(method).some(isInner),
  );
  const [from] = classesAround(context, node);
  const isOnThis = access.through.kind === 'receiver' && (node.field('object')?.type ?? 'this') === 'this';
  const isAccessible = inner && from && (isOnThis || isVisible(inner.modifiers, inner.owner, from));
  return isAccessible ? undefined : because(`${wrapper.inner.name} is not accessible here`);
}

/** The wrapper's parameters converted the arguments, and their types chose among the inner method's overloads. */
function whyArgumentsDiffer(
  { types }: Context,
  { node, wrapper, method }: WrapperCall,
  { site }: Access,
): Obstacle | undefined {
  const { inner } = wrapper;
  const overloads = methodsNamed(site, inner.name);
  const rivals = overloads.filter(
    ({ isVarargs, parameters }) => isVarargs || parameters.length === wrapper.arguments.length,
  );
  const isOverloaded = wrapper.arguments.length > 0 && (rivals.length > 1 || !isComplete(site));
  const overloading = because(`the arguments may choose another overload of ${inner.name}`);
  if (isOverloaded && (node.language === 'groovy' || method.isVarargs || overloads.length > inner.overloads))
    return overloading;
  return firstObstacle(wrapper.arguments, (passed) => {
    if (passed.kind === 'literal' || !(isOverloaded || passed.isConverted)) return undefined;
    const [argument, declared] = [argumentsOf(node)[passed.index], method.parameters[passed.index]?.type];
    if (argument && declared && isSameType(types.typeOf(argument), declared)) return undefined;
    return isOverloaded
      ? overloading
      : because(`${inner.name} takes other types, and may convert the arguments differently`);
  });
}

function passesInOrder({ wrapper, method }: WrapperCall): boolean {
  const indexes = wrapper.arguments.flatMap((passed) => (passed.kind === 'parameter' ? [passed.index] : []));
  return indexes.length === method.parameters.length && indexes.every((index, place) => index === place);
}

function keepsArguments(call: WrapperCall): boolean {
  return passesInOrder(call) && call.wrapper.arguments.length === call.method.parameters.length;
}

function whyArgumentsCannotMove(call: WrapperCall): Obstacle | undefined {
  const { node, method } = call;
  const given = argumentsOf(node);
  if (keepsArguments(call)) return undefined;
  if (
    method.isVarargs ||
    given.length !== method.parameters.length ||
    given.some((each) => each.is(['map_item', 'spread_expression']))
  ) {
    return because('the arguments do not match the parameters one for one');
  }
  const effect = passesInOrder(call) ? undefined : given.find((argument) => !isSimple(argument));
  if (effect) return because(`${quote(effect)} would be evaluated in another order, or another number of times`);
  return node.field('arguments')?.child(kinds.COMMENTS)
    ? because('a comment among the arguments would lose its place')
    : undefined;
}

function whyCallIsSpecial({ node, wrapper }: WrapperCall): Obstacle | undefined {
  if ([...node.tokens()].some((token) => token.isIgnored)) return because('a jvmshift-ignore comment shields it');
  if (node.child('super')) return because('through super, an override of the inner method would be passed by');
  if (node.field('type_arguments')) return because('it has explicit type arguments');
  if (!['.', '?.'].includes(navigationOf(node)) || (node.field('object') && !node.child(['.', '?.']))) {
    return because('it is a spread call or part of a command chain');
  }
  const isStatic = node.language === 'java' || isUnderAnnotation(node, ['CompileStatic', 'TypeChecked']);
  return wrapper.isDynamic && isStatic ? unsure('the wrapper leaves out types that this code needs') : undefined;
}

function isRaw(type: Type): boolean {
  return type.kind === 'class' && type.arguments.length === 0 && !!type.info?.typeParameters.length;
}

/** JLS 4.8, 15.12.2.6: a call on or with a raw type gives a raw Optional, whose value is an Object. */
function whyResultIsErased({ types }: Context, { node }: WrapperCall): Obstacle | undefined {
  const object = node.field('object');
  const isValue = object && (object.type !== 'identifier' || variableAt({ types }, object));
  const operands = node.language === 'java' ? [...(isValue ? [object] : []), ...argumentsOf(node)] : [];
  const raw = operands.find((operand) => isRaw(types.typeOf(operand)));
  return raw && because(`${quote(raw)} has a raw type, which would erase the type of the Optional`);
}

/** How to inline a call, or why not. */
export function inliningOf(context: Context, call: WrapperCall): Access | Obstacle {
  const access = whyCallIsSpecial(call) ?? accessOf(context, call);
  if ('reason' in access) return access;
  return (
    whyInaccessible(context, call, access) ??
    whyResultIsErased(context, call) ??
    whyArgumentsCannotMove(call) ??
    whyArgumentsDiffer(context, call, access) ??
    access
  );
}

function innerArguments({ node, wrapper }: WrapperCall): Code {
  const given = argumentsOf(node);
  const passed = wrapper.arguments.map((each) =>
    each.kind === 'literal' ? each.text[node.language] : code`${given[each.index] ?? ''}`,
  );
  return join(passed.flatMap((each, index) => (index === 0 ? [each] : [', ', each])));
}

export function inline({ root }: Context, call: WrapperCall, { through }: Access): void {
  const { node, wrapper } = call;
  const [object, name, list] = [node.field('object'), node.field('name') ?? node, node.field('arguments')];
  const navigation = navigationOf(node);
  node.change(`this call of ${wrapper.name} is inlined`, () => {
    const className = through.kind === 'class' ? node.importType(through.name) : undefined;
    if (className && object) object.replaceWith(className);
    if (className) root.removeImport(wrapper.owner);
    const qualifier = through.kind === 'field' ? through.name : !object && className;
    const callee = `${qualifier ? qualifier + navigation : ''}${wrapper.inner.name}`;
    const ending = toNull(wrapper.flavour, navigation);
    if (keepsArguments(call) && (!list || list.child('('))) {
      name.replaceWith(callee);
      node.wrap('', String(ending));
    } else {
      const inner = keepsArguments(call) ? code`${argumentsOf(node)}` : innerArguments(call);
      name.replaceThrough(node, code`${callee}(${inner})${ending}`);
    }
  });
}
