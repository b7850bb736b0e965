/** Groovy chooses an overload by the receiver's class at run time, so those of subclasses compete too. */

import {
  argumentsOf,
  because,
  classNameOf,
  erasedName,
  erasure,
  isUnderAnnotation,
  isVirtual,
  linearization,
  type MethodInfo,
  type MethodSet,
  type Node,
  type Obstacle,
  type ProjectAnalysis,
  rawTypeOf,
  receiverOf,
  signatureOf,
  type Type,
  type Types,
} from 'jvmshift';
import { type Context, isRenamed, type Overload, type Renaming } from './renaming.js';

/** The project's methods of the old or the new name that a subclass adds to those that it inherits. */
export function overloadsOf(project: ProjectAnalysis, family: MethodSet, { name, to }: Renaming): Overload[] {
  const paths = new Set([name, to].flatMap((word) => project.index.filesDeclaring(word)));
  const { found } = project.inFiles([...paths], (file) =>
    file.declaredClasses().flatMap(({ info }) =>
      info.methods
        .filter((method) => [name, to].includes(method.name) && isVirtual(method))
        .map((method) => ({
          name: method.name,
          isRenamed: isRenamed({ family }, method),
          signature: signatureOf(method),
          parameters: method.isVarargs ? undefined : method.parameters.map(({ type }) => erasedName(type)),
          supertypes: linearization(info).flatMap((type) => (type.name === info.name ? [] : type.name)),
        })),
    ),
  );
  return found.filter(({ supertypes }) => supertypes.length > 0);
}

/** Undefined for an array or a class that is not found, which may fit anything. */
function typeNamed(name: string | undefined, types: Types): Type | undefined {
  if (name === undefined) return undefined;
  const info = types.classNamed(name);
  return info ? rawTypeOf(info) : /^[a-z]+$/.test(name) ? ({ kind: 'primitive', name } as Type) : undefined;
}

/** The arguments' classes at run time may be narrower than their types. An overload that is wider than the target loses. */
function mayBeChosen({ parameters }: Overload, call: Node, target: MethodInfo, types: Types): boolean {
  if (!parameters || call.type !== 'method_invocation') return true;
  const given = argumentsOf(call);
  if (given.some((argument) => argument.is(['map_item', 'spread_expression']))) return true;
  if (given.length !== parameters.length) return false;
  const pairs = given.map((argument, index) => {
    const [wanted, own] = [typeNamed(parameters[index], types), target.parameters[index]?.type];
    if (!wanted) return { fits: true, isWider: false };
    const type = erasure(argument.staticType);
    const isText = argument.type === 'string_literal' && classNameOf(wanted) === 'java.lang.String';
    const fits = isText || types.isAssignable(type, wanted) !== 'no' || types.isAssignable(wanted, type) !== 'no';
    return { fits, isWider: own !== undefined && types.isSubtypeOf(erasure(own), wanted) === 'yes' };
  });
  const isOverride = target.parameters.every(({ type }, index) => erasedName(type) === parameters[index]);
  return pairs.every(({ fits }) => fits) && (isOverride || !pairs.every(({ isWider }) => isWider));
}

/** An obstacle if the renaming parts a call from a subclass's overload that it may reach, or brings the two together. */
export function whyDispatchChanges(context: Context, call: Node, target: MethodInfo): Obstacle | undefined {
  const { analysis, overloads, to, callsOnly } = context;
  if (call.language !== 'groovy' || !isVirtual(target) || isUnderAnnotation(call, ['CompileStatic'])) return undefined;
  const receiver = receiverOf(call);
  if (receiver?.is(['super', 'object_creation_expression'])) return undefined;
  const classes = receiver
    ? [classNameOf(receiver.staticType) ?? target.owner.name]
    : analysis.enclosingClassesOf(call).map(({ name }) => name);
  const calledName = isRenamed(context, target) ? to : target.name;
  for (const overload of overloads) {
    // A call that is sent to another method is meant to reach that method's overrides.
    if (callsOnly && (overload.isRenamed || overload.name === to)) continue;
    const wasReached = overload.name === target.name;
    const isReached = (overload.isRenamed ? to : overload.name) === calledName;
    if (wasReached === isReached || !classes.some((name) => overload.supertypes.includes(name))) continue;
    if (!mayBeChosen(overload, call, target, analysis.types)) continue;
    const when = wasReached ? 'and would no longer' : 'once the two have one name';
    return because(`Groovy may send this call to ${overload.signature} when it runs, ${when}`, call);
  }
  return undefined;
}
