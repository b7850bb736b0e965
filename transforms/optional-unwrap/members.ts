import { type ClassInfo, erasure, type FieldInfo, type MethodInfo, type Node, type Type } from 'jvmshift';
import type { Context } from './context.js';

export function outermost(info: ClassInfo): ClassInfo {
  let top = info;
  while (top.outer) top = top.outer;
  return top;
}

export function classOf(type: Type): ClassInfo | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.info : undefined;
}

export function classNameOf(type: Type): string | undefined {
  const erased = erasure(type);
  return erased.kind === 'class' ? erased.name : undefined;
}

/** JLS 6.6.1, without what `protected` grants to subclasses. */
export function isVisible(modifiers: ReadonlySet<string>, owner: ClassInfo, from: ClassInfo): boolean {
  if (modifiers.has('public')) return true;
  if (modifiers.has('private')) return outermost(owner).name === outermost(from).name;
  return owner.packageName === from.packageName;
}

export function isOverridable({ modifiers, owner }: MethodInfo): boolean {
  if (['final', 'private', 'static'].some((modifier) => modifiers.has(modifier))) return false;
  return !owner.modifiers.has('final') && owner.kind !== 'record';
}

export function calledMethod({ types }: Pick<Context, 'types'>, node: Node): MethodInfo | undefined {
  const resolution = types.targetOf(node);
  return resolution.kind === 'resolved' ? resolution.target : undefined;
}

/** The variable that a name stands for, or may stand for unless an unknown class declares one too. */
export function variableAt(
  { types }: Pick<Context, 'types'>,
  name: Node,
): ReturnType<Context['types']['localsAt']>[number] | FieldInfo | undefined {
  const resolution = types.variableOf(name);
  return resolution.kind === 'resolved' ? resolution.target : resolution.candidates[0];
}

/** The body of a method that this file declares. */
export function bodyOf({ root, types, file }: Context, method: MethodInfo): Node | undefined {
  if (method.place?.path !== file.absolutePath) return undefined;
  const declarations = root.node.occurrences(method.name).flatMap(({ parent }) => parent ?? []);
  const declaration = declarations.find(
    (node) => node.type === 'method_declaration' && types.methodOf(node) === method,
  );
  return declaration?.field('body') ?? undefined;
}
