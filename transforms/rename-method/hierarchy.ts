import {
  type ClassInfo,
  haveSameParameters,
  linearization,
  type MethodInfo,
  type MethodPattern,
  type Node,
  type Root,
  signatureOf,
  type Types,
} from 'jvmshift';
import { declaredSupertypes, erasedName } from '../classes.js';
import { classesAbove, isOverridable, keyOf, methodsIn } from './members.js';
import type { Renaming } from './renaming.js';

export interface MethodFact {
  readonly key: string;
  readonly signature: string;
  readonly owner: string;
  readonly origin: ClassInfo['origin'];
  /** The pattern names it, in this class or one above. */
  readonly isNamed: boolean;
  readonly overridesNothing: boolean;
  readonly isOverridable: boolean;
  /** Why it must keep its name. */
  readonly obstacle: string | undefined;
}

/** What one class knows of the methods to be renamed. */
export interface ClassFact {
  readonly name: string;
  readonly simpleName: string;
  readonly isFinal: boolean;
  /** The methods of the old name, those together that must have one name. */
  readonly groups: readonly (readonly MethodFact[])[];
  /** The pattern names the class itself. */
  readonly isOwner: boolean;
  /** The class has what the pattern describes, under the new name. */
  readonly isRenamed: boolean;
}

function takesParametersOf(pattern: MethodPattern, { parameters }: MethodInfo): boolean {
  return pattern.matchesParameters(parameters.map(({ type }) => erasedName(type)));
}

export function missingSupertypeOf(info: ClassInfo): string | undefined {
  for (const type of declaredSupertypes(info)) {
    if (type.kind === 'unknown') return type.reason;
    if (type.kind === 'class' && !type.info && type.name !== 'java.lang.Object')
      return `class ${type.name} was not found`;
  }
  return undefined;
}

/** Whether the class implements the pattern's method of a class that is known only by name. */
function implementsMissingOwner(method: MethodInfo, { pattern }: Renaming): boolean {
  const extendsIt = linearization(method.owner).some(({ name, info }) => !info && pattern.matchesOwner(name));
  return extendsIt && isOverridable(method) && takesParametersOf(pattern, method);
}

function obstacleOf(method: MethodInfo, renaming: Renaming, types: Types<Node>): string | undefined {
  const { owner, name, parameters, generatedBy, annotations } = method;
  if (owner.origin !== 'source') return undefined;
  const isAccessor =
    owner.kind === 'record' &&
    parameters.length === 0 &&
    owner.fields.some((field) => field.name === name && !field.modifiers.has('static'));
  if (isAccessor || (generatedBy && generatedBy !== 'default-arguments'))
    return 'is made from a field, which would have to be renamed';
  if (owner.kind === 'annotation' && name === 'value') return 'is the element that annotations set without naming it';
  const missing =
    annotations.includes('java.lang.Override') &&
    !implementsMissingOwner(method, renaming) &&
    missingSupertypeOf(owner);
  if (!missing || types.overriddenBy(method).length > 0) return undefined;
  return `overrides a method outside the project (${missing})`;
}

function clashOf(info: ClassInfo, method: MethodInfo, { to }: Renaming, types: Types<Node>): string | undefined {
  // Where a library has both names, its users are simply moving from one to the other.
  const isInLibrary = (other: MethodInfo): boolean => [method, other].every(({ owner }) => owner.origin !== 'source');
  const rival = methodsIn(info, to, types).find(
    (other) => haveSameParameters(info, method, other) && !isInLibrary(other),
  );
  const where = rival && ![method, rival].some(({ owner }) => owner.name === info.name) ? ` in ${info.name}` : '';
  return rival && `would clash with ${signatureOf(rival)}${where}`;
}

/** An inherited method may implement an interface's that its own class has never heard of, so this looks from below. */
function overrideGroups(info: ClassInfo, methods: readonly MethodInfo[]): MethodInfo[][] {
  const overrides = (a: MethodInfo, b: MethodInfo): boolean =>
    a.owner.name !== b.owner.name && isOverridable(a) && isOverridable(b) && haveSameParameters(info, a, b);
  return methods.map((method) => [method, ...methods.filter((other) => overrides(method, other))]);
}

function factOf(info: ClassInfo, renaming: Renaming, types: Types<Node>): ClassFact {
  const { pattern, name, to } = renaming;
  const owners = classesAbove(info, types).filter((above) => pattern.matchesOwner(above.name));
  const namedAs = (wanted: string): MethodInfo[] =>
    owners.flatMap((owner) => methodsIn(owner, wanted, types)).filter((method) => takesParametersOf(pattern, method));
  const named = new Set(namedAs(name).map(keyOf));
  const describe = (method: MethodInfo): MethodFact => ({
    key: keyOf(method),
    signature: signatureOf(method),
    owner: method.owner.name,
    origin: method.owner.origin,
    isNamed: named.has(keyOf(method)) || implementsMissingOwner(method, renaming),
    overridesNothing: types.overriddenBy(method).length === 0,
    isOverridable: isOverridable(method),
    obstacle: obstacleOf(method, renaming, types) ?? clashOf(info, method, renaming, types),
  });
  const methods = methodsIn(info, name, types);
  const facts = new Map(methods.map((method) => [method, describe(method)]));
  return {
    name: info.name,
    simpleName: info.simpleName,
    isFinal: info.modifiers.has('final') || info.kind === 'record' || info.kind === 'enum',
    groups: overrideGroups(info, methods).map((group) => group.flatMap((method) => facts.get(method) ?? [])),
    isOwner: pattern.matchesOwner(info.name),
    isRenamed: namedAs(to).length > 0,
  };
}

/** The classes of a file that have a bearing on the renaming: local and anonymous ones and a script too. */
export function classFacts(root: Root, renaming: Renaming, types: Types<Node>): ClassFact[] {
  const anonymous = root
    .find('class_body')
    .filter(({ parent }) => parent?.is(['object_creation_expression', 'enum_constant']));
  return [root.node, ...root.types().map(({ node }) => node), ...anonymous]
    .flatMap((node) => types.classOf(node) ?? [])
    .map((info) => factOf(info, renaming, types))
    .filter(({ groups, isOwner }) => groups.length > 0 || isOwner);
}
