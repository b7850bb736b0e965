/** Why a method of the family has to keep its name. */

import {
  because,
  type ClassInfo,
  haveSameParameters,
  isVirtual,
  linearization,
  type MethodInfo,
  type MethodPattern,
  type MethodSet,
  missingSupertypeOf,
  type Obstacle,
  type OverrideFamily,
  type ProjectAnalysis,
  propertyOf,
  type ReadOnlyAnalysis,
  signatureOf,
  simpleNameOf,
  type Types,
} from 'jvmshift';
import { CHOOSING_ANNOTATIONS, obstaclesInAnnotations } from './annotations.js';
import { whyNoSuccessor } from './calls-only.js';
import { whyGeneratedCodeWouldCall } from './generated-readers.js';
import { isRenamed, type Renaming, renamingOf, takesParametersOf } from './renaming.js';

function outsideProject(signature: string): string {
  return `it overrides or is ${signature}, which is outside the project`;
}

/** Whether the class implements the pattern's method of a class that is known only by name. */
function implementsMissingOwner(method: MethodInfo, pattern: MethodPattern): boolean {
  const extendsIt = linearization(method.owner).some(({ name, info }) => !info && pattern.matchesOwner(name));
  return extendsIt && isVirtual(method) && takesParametersOf(pattern, method);
}

function whyNameIsFixed(method: MethodInfo, { pattern }: Renaming, types: Types): string | undefined {
  const { owner, name, parameters, generatedBy, annotations } = method;
  // `@Delegate` makes its method anew, under the new name.
  if (owner.origin !== 'source' || method.forwardsTo) return undefined;
  const isComponent =
    owner.kind === 'record' && owner.fields.some((field) => field.name === name && !field.modifiers.has('static'));
  if ((isComponent && parameters.length === 0) || (generatedBy && generatedBy !== 'default-arguments'))
    return 'is made from a field, which would have to be renamed';
  if (owner.kind === 'annotation' && name === 'value') return 'is the element that annotations set without naming it';
  const overridesUnknown = annotations.includes('java.lang.Override') && types.overriddenBy(method).length === 0;
  const missing = overridesUnknown && !implementsMissingOwner(method, pattern) && missingSupertypeOf(owner);
  return missing ? `overrides a method outside the project (${missing})` : undefined;
}

/** Without its getter, generated code reads the field. That is the same if the getter did no more, and has no override. */
function whyGeneratedCodeNeeds({ calledBy, returnsField, name }: MethodInfo, { keys }: MethodSet): string | undefined {
  const isReplaceable = returnsField !== undefined && returnsField === propertyOf(name)?.name && keys.length === 1;
  return calledBy && !isReplaceable ? `is called by the code that @${simpleNameOf(calledBy)} generates` : undefined;
}

function clashOf(file: ReadOnlyAnalysis, info: ClassInfo, method: MethodInfo, { to }: Renaming): string | undefined {
  // Where a library has both names, its users are simply moving from one to the other.
  const isInLibrary = (other: MethodInfo): boolean => [method, other].every(({ owner }) => owner.origin !== 'source');
  const rival = file
    .allMethodsNamed(info, to)
    .find((other) => haveSameParameters(info, method, other) && !isInLibrary(other));
  const where = rival && ![method, rival].some(({ owner }) => owner.name === info.name) ? ` in ${info.name}` : '';
  return rival && `would clash with ${signatureOf(rival)}${where || '; --calls-only sends the calls there'}`;
}

function obstaclesIn(file: ReadOnlyAnalysis, family: MethodSet, renaming: Renaming): Obstacle[] {
  return file.declaredClasses().flatMap(({ info }) => {
    const supertypes = [...linearization(info).map(({ name }) => name), 'java.lang.Object'];
    const methods = file.allMethodsNamed(info, family.name).filter((method) => isRenamed({ family }, method));
    return methods.flatMap((method) => {
      if (renaming.callsOnly) {
        const cause = method.owner.name === info.name ? whyNoSuccessor(file, method, family, renaming) : undefined;
        return cause ? because(`${signatureOf(method)} ${cause}`) : [];
      }
      if (method.owner.origin !== 'source' && !supertypes.some(renaming.pattern.matchesOwner)) {
        return because(outsideProject(signatureOf(method)));
      }
      const cause =
        whyNameIsFixed(method, renaming, file.types) ??
        whyGeneratedCodeNeeds(method, family) ??
        clashOf(file, info, method, renaming) ??
        whyGeneratedCodeWouldCall(method, renaming.to);
      return cause ? because(`${signatureOf(method)} ${cause}`) : [];
    });
  });
}

/** A method of a library can get a new name only in its users, and only if the pattern asks for just that. */
export function obstaclesTo(project: ProjectAnalysis, family: OverrideFamily, renaming: Renaming): string[] {
  const foreign = family.members.filter(
    ({ origin, isAskedFor }) => origin !== 'source' && (family.isInProject || !isAskedFor),
  );
  if (foreign.length > 0 && !renaming.callsOnly) return foreign.map(({ signature }) => outsideProject(signature));
  const { found } = project.inFiles(family.files, (file) =>
    obstaclesIn(file, family, renamingOf(renaming, file.types)),
  );
  const annotated = renaming.callsOnly ? [] : project.index.filesUsing(CHOOSING_ANNOTATIONS);
  const chosen = project.inFiles(annotated, (file) => obstaclesInAnnotations(file, family)).found;
  return [
    ...found.map(({ reason }) => reason),
    ...chosen.map(({ path, line, reason }) => `${path}:${line}: ${reason}`),
  ];
}
