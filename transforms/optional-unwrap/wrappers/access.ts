import { argumentsOf, type ClassInfo, type FieldInfo, membersOf, type MethodInfo, type Node } from 'jvmshift';
import { classesAround } from '../../classes.js';
import type { Context } from '../context.js';
import { classOf, isVisible, methodsNamed, variableAt } from '../members.js';
import { because, type Obstacle, quote } from '../obstacle.js';
import { isSimple } from './arguments.js';
import { idOf, type Route, type WrapperCall } from './wrapper.js';

/** How the inner method is reached from a call. */
export interface Access {
  /** The class in which it is looked up. */
  readonly site: ClassInfo;
  /** What is written after the call's own receiver, or for a class in place of it. */
  readonly through: { readonly kind: 'receiver' } | { readonly kind: 'field' | 'class'; readonly name: string };
}

/** JLS 15.12.1: a bare name is looked up in the innermost class that has a method of that name. */
function classWithMethod(context: Context, node: Node, name: string): ClassInfo | undefined {
  return classesAround(node, context.types).find((info) => methodsNamed(info, name).length > 0);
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
  const [from] = classesAround(node, context.types);
  if (!site || !from || !isVisible(site.modifiers, site, from)) return because(`${name} is not accessible here`);
  if (object && object.type !== 'this' && !namesClass(context, object)) {
    return because(`${wrapper.inner.name} is static, so ${quote(object)} would no longer be evaluated`);
  }
  const current = object ? classOf(context.types.typeOf(object)) : classWithMethod(context, node, wrapper.inner.name);
  return { site, through: current?.name === name ? { kind: 'receiver' } : { kind: 'class', name } };
}

function fieldNamed(info: ClassInfo, name: string): FieldInfo | undefined {
  return membersOf(info).fields.find((field) => field.name === name);
}

/** Whether the field's bare name would mean a local, or the field of a class further in. */
function isHidden(context: Context, node: Node, holder: ClassInfo, name: string): boolean {
  const nearest = classesAround(node, context.types).find((info) => fieldNamed(info, name));
  return nearest !== holder || context.types.localsAt(node).some((local) => local.name === name);
}

function fieldAccess(
  context: Context,
  node: Node,
  holder: ClassInfo,
  { name, owner }: Route & { kind: 'field' },
): Access | Obstacle {
  const field = fieldNamed(holder, name);
  const [site, from] = [field && classOf(field.type), context.types.enclosingClassOf(node)];
  const inaccessible = because(`the field "${name}" is not accessible here`);
  if (!field || !site || !from || field.owner.name !== owner) return inaccessible;
  if (!isVisible(field.modifiers, field.owner, from) || !isVisible(site.modifiers, site, from)) return inaccessible;
  if (!node.field('object') && isHidden(context, node, holder, name)) return inaccessible;
  if (!field.modifiers.has('final') && !argumentsOf(node).every(isSimple)) {
    return because(`"${name}" would be read before the arguments are evaluated, not after`);
  }
  return { site, through: { kind: 'field', name } };
}

export function accessOf(context: Context, call: WrapperCall): Access | Obstacle {
  const { node, wrapper } = call;
  const { route, inner } = wrapper;
  if (route.kind === 'class') return classAccess(context, call, route.name);
  const holder = receiverClassOf(context, call);
  if (!holder) return because(`${inner.name} is not accessible here`);
  if (route.kind === 'field') return fieldAccess(context, node, holder, route);
  const isShadowed = !node.field('object') && classWithMethod(context, node, inner.name) !== holder;
  return isShadowed
    ? because(`${inner.name} means another method here, or none`)
    : { site: holder, through: { kind: 'receiver' } };
}

export function whyInaccessible(
  context: Context,
  { node, wrapper }: WrapperCall,
  access: Access,
): Obstacle | undefined {
  const isInner = (method: MethodInfo): boolean => idOf(method) === wrapper.inner.id;
  const inner = methodsNamed(access.site, wrapper.inner.name).find(
    (method) => isInner(method) || context.types.overriddenBy(method).some(isInner),
  );
  const [from] = classesAround(node, context.types);
  const isOnThis = access.through.kind === 'receiver' && (node.field('object')?.type ?? 'this') === 'this';
  const isAccessible = inner && from && (isOnThis || isVisible(inner.modifiers, inner.owner, from));
  return isAccessible ? undefined : because(`${wrapper.inner.name} is not accessible here`);
}
