/** `--calls-only`: the uses go to a method that exists already, and both methods stay. */

import {
  because,
  type ClassInfo,
  enclosingMembersOf,
  haveSameParameters,
  type MethodInfo,
  type MethodSet,
  type Obstacle,
  type ReadOnlyAnalysis,
  receiverOf,
  type Reference,
  resolved,
  type SyntaxNode,
} from 'jvmshift';
import { type Context, isRenamed, type Renaming } from './renaming.js';

/** The method of the new name that takes over from `method` in a class. */
function successorOf(file: ReadOnlyAnalysis, info: ClassInfo, method: MethodInfo, to: string): MethodInfo | undefined {
  return file.allMethodsNamed(info, to).find((other) => haveSameParameters(info, method, other));
}

/** The declarations in this file that run when one of these does: themselves, and those that they call, however indirectly. */
function reachedFrom(file: ReadOnlyAnalysis, declarations: readonly SyntaxNode[]): Set<SyntaxNode> {
  const reached = new Set(declarations);
  for (const declaration of reached) {
    for (const call of declaration.descendants(['method_invocation', 'method_reference'])) {
      const target = resolved(file.types.targetOf(call));
      const callee = target && file.declarationOf(target)?.parent;
      if (callee) reached.add(callee);
    }
  }
  return reached;
}

/** Whether a method is written in terms of the family, so that an override of that still takes effect. */
function callsFamily(file: ReadOnlyAnalysis, method: MethodInfo, family: MethodSet): boolean {
  const { found } = file.project.inFiles(method.place ? [method.place.path] : [], (home) => {
    const declaration = home.declarationOf(method)?.parent;
    const reached = [...reachedFrom(home, declaration ? [declaration] : [])];
    const calls = home.referencesTo(family).filter(({ kind, verdict }) => kind === 'call' && verdict === 'yes');
    return calls.some(({ node }) => reached.some((caller) => caller.contains(node))) ? [{}] : [];
  });
  return found.length > 0;
}

/** Why the calls of a method that this class declares cannot go to the new name. */
export function whyNoSuccessor(
  file: ReadOnlyAnalysis,
  method: MethodInfo,
  family: MethodSet,
  { to }: Renaming,
): string | undefined {
  const { owner, modifiers } = method;
  const successor = successorOf(file, owner, method, to);
  const isOverride = file.types.overriddenBy(method).length > 0;
  if (!successor) return isOverride ? undefined : `has no ${to} with the same parameters beside it`;
  if (modifiers.has('static') && !successor.modifiers.has('static')) return `is static, and ${to} is not`;
  const isBypassed =
    isOverride &&
    successor.owner.name !== owner.name &&
    !successor.modifiers.has('abstract') &&
    !callsFamily(file, successor, family);
  return isBypassed ? `would no longer be called, as its class does not override ${to}` : undefined;
}

/** Why a call has to stay as it is: the new method may be written in terms of the old one. */
export function whyCallStays(context: Context, { node }: Reference): Obstacle | undefined {
  const { analysis, name, to } = context;
  const isSuccessor = (method: MethodInfo): boolean =>
    analysis
      .allMethodsNamed(method.owner, name)
      .some((old) => isRenamed(context, old) && haveSameParameters(method.owner, old, method));
  const successors = analysis
    .declaredClasses()
    .flatMap(({ info }) => info.methods.filter((method) => method.name === to && isSuccessor(method)));
  const reached = reachedFrom(
    analysis,
    successors.flatMap((method) => analysis.declarationOf(method)?.parent ?? []),
  );
  if (enclosingMembersOf(node).some((member) => reached.has(member)))
    return because(`${to} runs this call of ${name}, and would call itself; it was left`);
  return receiverOf(node)?.type === 'super' || node.child('super')
    ? because(`this calls the inherited ${name} past its overrides, which ${to} may call again; it was left`)
    : undefined;
}

/** Whether `rival` is the method that a call of `target` is meant to go to, or one that this overrides. */
export function isSuccessorOf({ callsOnly }: Context, target: MethodInfo, rival: MethodInfo): boolean {
  return callsOnly && haveSameParameters(target.owner, target, rival);
}
