import {
  argumentsOf,
  because,
  type ClassInfo,
  classOf,
  fieldNamed,
  keyOf,
  type MethodInfo,
  methodsNamed,
  type Node,
  type Obstacle,
  quote,
  rawTypeOf,
  resolved,
} from 'jvmshift';
import type { Context } from '../context.js';
import { isSimple } from './arguments.js';
import type { Route, WrapperCall } from './wrapper.js';

/** How the inner method is reached from a call. */
export interface Access {
  /** The class in which it is looked up. */
  readonly site: ClassInfo;
  /** What is written after the call's own receiver, or for a class in place of it. */
  readonly through: { readonly kind: 'receiver' } | { readonly kind: 'field' | 'class'; readonly name: string };
}

/** JLS 15.12.1: a bare name is looked up in the innermost class that has a method of that name. */
function classWithMethod(context: Context, node: Node, name: string): ClassInfo | undefined {
  return context.analysis.enclosingClassesOf(node).find((info) => methodsNamed(info, name).length > 0);
}

function receiverClassOf(context: Context, { node, wrapper }: WrapperCall): ClassInfo | undefined {
  const object = node.field('object');
  return object ? classOf(context.types.typeOf(object)) : classWithMethod(context, node, wrapper.name);
}

function namesClass(context: Context, object: Node): boolean {
  return (
    object.is(['identifier', 'field_access']) &&
    !context.analysis.variableAt(object) &&
    context.types.resolveTypeName(object.text, object) !== undefined
  );
}

function classAccess(context: Context, { node, wrapper }: WrapperCall, name: string): Access | Obstacle {
  const [site, object] = [context.types.classNamed(name), node.field('object')];
  if (!site || context.analysis.isAccessible(site, node) !== 'yes') return because(`${name} is not accessible here`);
  if (object && object.type !== 'this' && !namesClass(context, object)) {
    return because(`${wrapper.inner.name} is static, so ${quote(object)} would no longer be evaluated`);
  }
  const current = object ? classOf(context.types.typeOf(object)) : classWithMethod(context, node, wrapper.inner.name);
  return { site, through: current?.name === name ? { kind: 'receiver' } : { kind: 'class', name } };
}

function fieldAccess(
  context: Context,
  node: Node,
  holder: ClassInfo,
  { name, owner }: Route & { kind: 'field' },
): Access | Obstacle {
  const field = fieldNamed(holder, name);
  const site = field && classOf(field.type);
  const { analysis } = context;
  const inaccessible = because(`the field "${name}" is not accessible here`);
  if (!field || !site || field.owner.name !== owner) return inaccessible;
  const through = node.field('object')?.staticType;
  if ([field, site].some((member) => analysis.isAccessible(member, node, { through }) !== 'yes')) return inaccessible;
  // A local, or the field of a class further in, may hide it.
  const nearest = analysis.enclosingClassesOf(node).find((info) => fieldNamed(info, name));
  const isHidden = nearest !== holder || resolved(analysis.variableNamed(name, node))?.kind === 'local';
  if (!through && isHidden) return inaccessible;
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
  const isInner = (method: MethodInfo): boolean => keyOf(method) === wrapper.inner.id;
  const inner = methodsNamed(access.site, wrapper.inner.name).find(
    (method) => isInner(method) || context.types.overriddenBy(method).some(isInner),
  );
  const isOnThis = access.through.kind === 'receiver' && (node.field('object')?.type ?? 'this') === 'this';
  const isAccessible =
    inner && (isOnThis || context.analysis.isAccessible(inner, node, { through: rawTypeOf(access.site) }) === 'yes');
  return isAccessible ? undefined : because(`${wrapper.inner.name} is not accessible here`);
}
