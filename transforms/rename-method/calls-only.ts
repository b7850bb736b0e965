/** `--calls-only`: the uses go to a method that exists already, and both methods stay. */

import {
  because,
  type ClassInfo,
  destinationOf,
  erasure,
  haveSameParameters,
  isSameType,
  type MethodInfo,
  type MethodSet,
  type Node,
  type Obstacle,
  type ProjectAnalysis,
  type ReadOnlyAnalysis,
  receiverOf,
  type Reference,
  resolved,
  type SyntaxNode,
  type Type,
  typeName,
} from 'jvmshift';
import { calleeOf, methodsRunBy, methodsRunning } from './call-graph.js';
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

/** The keys of the methods that the new method, or an override of it, may run. */
export function methodsRunBySuccessors(project: ProjectAnalysis, family: MethodSet, { name, to }: Renaming): string[] {
  const { found } = project.inFiles(project.index.filesDeclaring(to), (file) => {
    const isSuccessor = (method: MethodInfo): boolean =>
      file
        .allMethodsNamed(method.owner, name)
        .some((old) => isRenamed({ family }, old) && haveSameParameters(method.owner, old, method));
    const methods = file.declaredClasses().flatMap(({ info }) => info.methods);
    return methods.filter((method) => method.name === to && isSuccessor(method)).map(calleeOf);
  });
  return methodsRunBy(project, found);
}

/** Whether the code around a call means the same when its result has the type `now` instead of `before`. */
function takesResultAlike({ analysis }: Context, call: Node, before: Type, now: Type): boolean {
  const { types } = analysis;
  const { kind, node } = destinationOf(call);
  // Groovy's `def` says nothing of the result.
  const isUntyped = call.language === 'groovy' && [before, now].some((type) => type.kind === 'unknown');
  if (kind === 'unused' || isUntyped || isSameType(before, now)) return true;
  const isNarrowerClass =
    now.kind !== 'primitive' && before.kind !== 'primitive' && types.isSubtypeOf(now, before) === 'yes';
  if (kind === 'argument') {
    const taker = resolved(types.targetOf(node));
    if (!taker) return false;
    const namesakes =
      taker.kind === 'method' ? analysis.allMethodsNamed(taker.owner, taker.name) : taker.owner.constructors;
    const isOverloaded = namesakes.some((other) => !haveSameParameters(taker.owner, taker, other));
    if (isOverloaded) return false;
  }
  const expected = types.expectedTypeOf(call);
  const isConvertedBack =
    expected !== undefined && isSameType(expected, before) && types.isAssignable(now, before) === 'yes';
  return isNarrowerClass || isConvertedBack;
}

function whyResultDiffers(context: Context, call: Node): Obstacle | undefined {
  const { analysis, name, to } = context;
  const target = resolved(analysis.types.targetOf(call));
  const successor = target && successorOf(analysis, target.owner, target, to);
  if (!target || !successor) return undefined;
  const [before, now] = [erasure(target.returnType), erasure(successor.returnType)];
  if (takesResultAlike(context, call, before, now)) return undefined;
  return because(
    `${to} returns ${typeName(now)} where ${name} returns ${typeName(before)}, which may matter here; it was left`,
  );
}

/** Why a call has to stay as it is: the new method may be written in terms of the old one, or give another type. */
export function whyCallStays(context: Context, { node }: Reference): Obstacle | undefined {
  const { analysis, name, to, runBySuccessors } = context;
  if (receiverOf(node)?.type === 'super' || node.child('super'))
    return because(`this calls the inherited ${name} past its overrides, which ${to} may call again; it was left`);
  return methodsRunning(analysis, node).some((key) => runBySuccessors.includes(key))
    ? because(`${to} may run this call of ${name}, and would call itself; it was left`)
    : whyResultDiffers(context, node);
}

/** Whether `rival` is the method that a call of `target` is meant to go to, or one that this overrides. */
export function isSuccessorOf({ callsOnly }: Context, target: MethodInfo, rival: MethodInfo): boolean {
  return callsOnly && haveSameParameters(target.owner, target, rival);
}
