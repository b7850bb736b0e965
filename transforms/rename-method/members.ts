import { type ClassInfo, linearization, type MethodInfo, type Node, type Types } from 'jvmshift';

/** The same in every thread and file. The forms that Groovy makes of default arguments share their method's. */
export function keyOf(method: MethodInfo): string {
  const { place, owner, parameters, name } = method;
  if (place) return `${place.path}:${place.line}:${place.column} ${name}`;
  return `${owner.name} ${name} ${owner.methods.indexOf(method)}/${parameters.length}`;
}

export function isStatic(method: MethodInfo): boolean {
  return method.modifiers.has('static');
}

export function isOverridable(method: MethodInfo): boolean {
  return !isStatic(method) && !method.modifiers.has('private');
}

export function classesAbove(info: ClassInfo, types: Types<Node>): ClassInfo[] {
  const known = linearization(info).flatMap((type) => type.info ?? []);
  const object = types.classNamed('java.lang.Object');
  return object && !known.some(({ name }) => name === object.name) ? [...known, object] : known;
}

/** JLS 8.4.8. */
function isInherited(method: MethodInfo, heir: ClassInfo): boolean {
  const { modifiers, owner } = method;
  if (owner.name === heir.name) return true;
  if (modifiers.has('private') || (isStatic(method) && owner.kind === 'interface')) return false;
  return modifiers.has('public') || modifiers.has('protected') || owner.packageName === heir.packageName;
}

/** The methods of this name that a class declares or would inherit, also those that it overrides. */
export function methodsIn(info: ClassInfo, name: string, types: Types<Node>): MethodInfo[] {
  return classesAbove(info, types).flatMap(({ methods }) =>
    methods.filter((method) => method.name === name && isInherited(method, info)),
  );
}
