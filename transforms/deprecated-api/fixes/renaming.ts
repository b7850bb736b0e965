/** Calling another method of the same receiver with the same arguments. */

import {
  type ClassInfo,
  classOf,
  erasedName,
  isOverridable,
  memberNameNodeOf,
  type MethodInfo,
  methodsNamed,
  type ProjectIndex,
  receiverOf,
} from 'jvmshift';
import type { Call, Fix } from './call.js';

/** The search for overrides may parse many files, and its answer is the same in each. */
const overrideObstacles = new WeakMap<ProjectIndex, Map<string, string | undefined>>();

function whyOverridden({ target, analysis: { project } }: Call, name: string): string | undefined {
  const pattern = `${target.owner.name} ${name}(${target.parameters.map(() => '*').join(', ')})`;
  const known = overrideObstacles.get(project.index) ?? new Map<string, string | undefined>();
  overrideObstacles.set(project.index, known);
  if (known.has(pattern)) return known.get(pattern);
  const { members, unreadable } = project.overrideFamily(pattern);
  const override = members.find(({ origin, isAskedFor }) => origin === 'source' && !isAskedFor);
  const obstacle = override
    ? `${override.signature} overrides ${name}, so the replacement may behave otherwise`
    : unreadable[0] && `${unreadable[0].path} does not parse, and may override ${name}`;
  known.set(pattern, obstacle);
  return obstacle;
}

/** An override of one of these methods would run before the rewrite and not after it, or the other way round. */
export function whyOverridesMatter(call: Call, names: readonly string[]): string | undefined {
  if (!isOverridable(call.target)) return undefined;
  if (call.node.child('super')) return 'it is called through super';
  return names.map((name) => whyOverridden(call, name)).find(Boolean);
}

/** The methods or constructors of a class among which a call with so many arguments chooses. */
export function overloadsOf(info: ClassInfo, name: string, count: number): MethodInfo[] {
  const overloads = name === info.simpleName ? info.constructors : methodsNamed(info, name);
  return overloads.filter(({ parameters: { length }, isVarargs }) =>
    isVarargs ? count >= length - 1 : count === length,
  );
}

/** Whether a subclass adds an overload for such a call, or narrows the type of its result. */
export function differsInSubclass(below: ClassInfo, above: ClassInfo, name: string, count: number): boolean {
  const resultsIn = (info: ClassInfo): string =>
    overloadsOf(info, name, count)
      .map(({ returnType }) => erasedName(returnType))
      .sort()
      .join();
  return resultsIn(below) !== resultsIn(above);
}

/** The class in which an unqualified call finds a method of this name. */
export function enclosingClassWith({ node, analysis }: Call, name: string): ClassInfo | undefined {
  return analysis.enclosingClassesOf(node).find((info) => methodsNamed(info, name).length > 0);
}

/** The class in which the call looks its method up; undefined for a static import. */
export function receiverClassOf(call: Call): ClassInfo | undefined {
  const receiver = receiverOf(call.node);
  if (!receiver) return enclosingClassWith(call, call.target.name);
  const { types } = call.analysis;
  return classOf(types.uncounted(() => types.typeOf(receiver))) ?? call.target.owner;
}

export function renaming(call: Call, to: string): Fix {
  const { kind, node, target, root } = call;
  const name = kind === 'property' ? null : memberNameNodeOf(node);
  if (!name) return `it is written as a property; call ${to}() instead`;
  const holder = receiverClassOf(call);
  if (!holder) {
    return () => {
      name.replaceWith(node.importStatic(`${target.owner.name}.${to}`));
      root.removeImport(`static ${target.owner.name}.${target.name}`);
    };
  }
  const count = target.parameters.length;
  const isHidden = !receiverOf(node) && enclosingClassWith(call, to) !== holder;
  if (isHidden || differsInSubclass(holder, target.owner, to, count)) {
    return `${to} may mean another method here`;
  }
  return () => name.replaceWith(to);
}
