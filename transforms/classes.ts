import {
  type ClassInfo,
  type ClassType,
  erasure,
  linearization,
  type Node,
  type Type,
  typeName,
  type Types,
} from 'jvmshift';

/** The class around a node, then those around that. */
export function classesAround(node: Node, types: Types<Node>): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}

export function outermost(info: ClassInfo): ClassInfo {
  return info.outer ? outermost(info.outer) : info;
}

/** What a class and all above it extend or implement, whether it was found or not. */
export function declaredSupertypes(info: ClassInfo): Type[] {
  return linearization(info).flatMap((type) => [type.info?.superclass ?? [], type.info?.interfaces ?? []].flat());
}

export function rawTypeOf(info: ClassInfo): ClassType {
  return { kind: 'class', name: info.name, arguments: [], info };
}

/** A type as a method pattern names it. */
export function erasedName(type: Type): string | undefined {
  return type.kind === 'unknown' ? undefined : typeName(erasure(type));
}
