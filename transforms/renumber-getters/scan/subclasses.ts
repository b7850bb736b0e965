import { type ClassInfo, inheritsFrom, type MethodInfo, missingSupertypeOf } from 'jvmshift';
import type { Context } from './context.js';

/** Gives a reason against a change. `methodsNamed` has the class's inherited and overridden methods too. */
export type ClassCheck = (info: ClassInfo, methodsNamed: (name: string) => readonly MethodInfo[]) => string | undefined;

/** The first reason that a class or one of the project's subclasses of it gives, anonymous ones too. */
export function checkWithSubclasses({ analysis }: Context, owner: ClassInfo, check: ClassCheck): string | undefined {
  const own = check(owner, (name) => analysis.allMethodsNamed(owner, name));
  if (own !== undefined || owner.kind === 'script' || owner.modifiers.has('final')) return own;
  const subtypes = analysis.project.subtypesOf(owner).found.filter(({ verdict }) => verdict === 'yes');
  const paths = [...new Set(subtypes.map(({ absolutePath }) => absolutePath))];
  const { found } = analysis.project.inFiles(paths, (file) =>
    file.declaredClasses().flatMap(({ info }) => {
      const reason = inheritsFrom(info, owner.name) && check(info, (name) => file.allMethodsNamed(info, name));
      return reason ? [{ reason }] : [];
    }),
  );
  return found[0]?.reason;
}

/** Why a class may have supertypes that are not known. A script's is Groovy's own. */
export function unknownSupertypeOf(info: ClassInfo): string | undefined {
  return info.kind === 'script' ? undefined : missingSupertypeOf(info);
}
