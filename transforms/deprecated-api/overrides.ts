/** The overrides that javac warns of. It leaves out those that it has dealt with in a superclass. */

import { type Analysis, classNameOf, type ClassInfo, haveSameParameters, type MethodInfo } from 'jvmshift';
import type { Use } from './uses.js';

function isInterface({ kind }: ClassInfo): boolean {
  return kind === 'interface' || kind === 'trait';
}

/** Nearest first. A static method hides another in the same way. */
function overriddenOrHiddenBy(method: MethodInfo, analysis: Analysis): MethodInfo[] {
  if (!method.modifiers.has('static')) return analysis.types.overriddenBy(method);
  return analysis
    .allMethodsNamed(method.owner, method.name)
    .filter((other) => other.owner !== method.owner && haveSameParameters(method.owner, method, other));
}

/** javac compares the interfaces with their type arguments, so a generic one never counts as named. */
function namesInterface(info: ClassInfo, wanted: ClassInfo): boolean {
  return wanted.typeParameters.length === 0 && info.interfaces.some((type) => classNameOf(type) === wanted.name);
}

function checkedAmong(overridden: readonly MethodInfo[], { owner }: MethodInfo): MethodInfo[] {
  const inherited = overridden.find((other) => !isInterface(other.owner));
  return overridden.filter((other) =>
    isInterface(other.owner) ? !inherited || namesInterface(owner, other.owner) : other === inherited,
  );
}

export function findOverrides(analysis: Analysis, isWanted: (name: string) => boolean): Use[] {
  return analysis.root.descendants('method_declaration').flatMap((node) => {
    const name = node.field('name');
    const method = name && isWanted(name.text) ? analysis.types.methodOf(node) : undefined;
    if (!name || !method) return [];
    return checkedAmong(overriddenOrHiddenBy(method, analysis), method).map((target): Use => ({
      kind: 'override',
      node,
      name,
      symbol: { kind: 'resolved', target },
    }));
  });
}
