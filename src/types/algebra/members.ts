import {
  bindingsOf,
  erasure,
  isIdentical,
  isInterface,
  isRaw,
  substitute,
  thisType,
  unknown,
} from '../../project/model/forms.js';
import { ancestryOf, depthOf, inheritsFrom, linearization, supertypeNamed } from '../../project/model/hierarchy.js';
import type { ClassInfo, ClassType, FieldInfo, MethodInfo, Type, UnknownType } from '../../project/model/model.js';
import { isSubtype } from './subtyping.js';

const methodTables = new WeakMap<ClassInfo, Map<string, MethodInfo[]>>();
const memberMethods = new WeakMap<ClassInfo, Map<string, readonly MethodInfo[]>>();

export function isStatic(member: FieldInfo | MethodInfo): boolean {
  return member.modifiers.has('static');
}

export function isAbstract(method: MethodInfo): boolean {
  return method.modifiers.has('abstract');
}

export function declaredMethods(info: ClassInfo, name: string): readonly MethodInfo[] {
  let table = methodTables.get(info);
  if (!table) {
    table = new Map();
    for (const method of info.methods) table.set(method.name, [...(table.get(method.name) ?? []), method]);
    methodTables.set(info, table);
  }
  return table.get(name) ?? [];
}

/** A Groovy method with default arguments is one declaration with several signatures. */
export function formsOf(method: MethodInfo): readonly MethodInfo[] {
  const overloads =
    method.kind === 'constructor' ? method.owner.constructors : declaredMethods(method.owner, method.name);
  if (!overloads.some(({ generatedBy }) => generatedBy === 'default-arguments')) return [method];
  return overloads.filter(({ place }) => place?.line === method.place?.line && place?.column === method.place?.column);
}

/** The type of a member of `owner`, as a member of `site`. */
export function memberType(site: Type, owner: ClassInfo, type: Type): Type {
  const seen = supertypeNamed(site, owner.name);
  if (!seen) return type;
  return isRaw(seen) ? erasure(type) : substitute(type, bindingsOf(seen, owner));
}

function isSameErasure(first: Type, second: Type): boolean {
  const [one, other] = [erasure(first), erasure(second)];
  if (one.kind === 'array' && other.kind === 'array') return isSameErasure(one.element, other.element);
  // Two unknown types with the same reason name the same missing class.
  return one.kind === 'unknown' && other.kind === 'unknown' ? one.reason === other.reason : isIdentical(one, other);
}

/** A method's own type variable erases to its bound, which may be a variable of the class. */
function erasedParameter(site: Type, method: MethodInfo, type: Type, depth = 0): Type {
  if (type.kind === 'array') return { kind: 'array', element: erasedParameter(site, method, type.element, depth) };
  const isOwn = type.kind === 'variable' && method.typeParameters.includes(type);
  const bound = isOwn && depth < method.typeParameters.length ? type.bounds[0] : undefined;
  if (bound) return erasedParameter(site, method, bound, depth + 1);
  return type.kind === 'variable' ? memberType(site, method.owner, type) : type;
}

/**
 * The index does not infer the type arguments of `new Base<>() { … }`, so its supertype is raw. JLS 15.9.5 lets its methods
 * only override, so there a type variable of the supertype stands for whatever class the override has in its place.
 */
function overridesByDiamond(method: MethodInfo, inherited: MethodInfo): boolean {
  const { owner } = method;
  const supertypes =
    owner.simpleName === '' && owner.origin === 'source' ? [owner.superclass, ...owner.interfaces] : [];
  if (inherited.owner === owner || !supertypes.some((type) => type?.kind === 'class' && isRaw(type))) return false;
  const fits = (own: Type, declared: Type): boolean => {
    if (own.kind === 'array' && declared.kind === 'array') return fits(own.element, declared.element);
    const isInferred = declared.kind === 'variable' && !inherited.typeParameters.includes(declared);
    return isInferred ? own.kind !== 'primitive' : isSameErasure(own, declared);
  };
  return method.parameters.every(({ type }, index) => fits(type, inherited.parameters[index]?.type ?? type));
}

/** JLS 8.4.2, for two methods of one name as members of `site`. */
export function isOverrideEquivalent(site: Type, first: MethodInfo, second: MethodInfo): boolean {
  if (first.parameters.length !== second.parameters.length) return false;
  const agree = (read: (method: MethodInfo, type: Type) => Type): boolean =>
    first.parameters.every(({ type }, index) =>
      isSameErasure(read(first, type), read(second, second.parameters[index]?.type ?? type)),
    );
  if (agree((_, type) => type) || agree((method, type) => erasedParameter(site, method, type))) return true;
  return overridesByDiamond(first, second) || overridesByDiamond(second, first);
}

function isPackagePrivate({ modifiers }: FieldInfo | MethodInfo): boolean {
  return !modifiers.has('public') && !modifiers.has('protected') && !modifiers.has('private');
}

/** JLS 8.2 and 8.4.8. A Groovy property is inherited through its accessors. */
export function isInheritedBy(info: ClassInfo, member: FieldInfo | MethodInfo): boolean {
  const { owner } = member;
  if (owner.name === info.name || (member.kind === 'field' && member.isProperty)) return true;
  if (member.modifiers.has('private')) return false;
  if (member.kind === 'method' && isStatic(member) && owner.kind === 'interface') return false;
  return !isPackagePrivate(member) || owner.packageName === info.packageName;
}

function returnsNarrower(site: Type, method: MethodInfo, other: MethodInfo): boolean {
  const [narrow, wide] = [method, other].map((each) => memberType(site, each.owner, each.returnType));
  return !!narrow && !!wide && isSubtype(narrow, wide, true) === 'yes' && isSubtype(wide, narrow) === 'no';
}

/**
 * JLS 15.12.2.5: of abstract methods with one signature, any with the most specific return type may be chosen. javac
 * visits classes first and then the deepest interfaces, and prefers the second method that it visits.
 */
function chooseAbstract(site: Type, methods: readonly MethodInfo[]): MethodInfo | undefined {
  const order = ({ owner }: MethodInfo): number => (isInterface(owner) ? -depthOf(owner) : -Number.MAX_SAFE_INTEGER);
  const met = methods.toSorted((first, second) => order(first) - order(second));
  const preferred = [...met.slice(0, 2).reverse(), ...met.slice(2)];
  return preferred.find((method) => !methods.some((other) => returnsNarrower(site, other, method)));
}

/** Of inherited methods with one signature, in linearization order, the one that is the member. */
function winnerOf(site: Type, first: MethodInfo, rivals: readonly MethodInfo[]): MethodInfo {
  if (rivals.length === 1 || !isAbstract(first)) return first;
  // A trait's abstract method is satisfied by whatever the class inherits.
  const inherited = first.owner.kind === 'trait' ? rivals.find((method) => !isAbstract(method)) : undefined;
  if (inherited) return inherited;
  // For javac, an implementation in a superclass rules the interfaces out, even if it is made abstract again.
  const isImplemented = rivals.some((method) => !isAbstract(method) && !isInterface(method.owner));
  if (isImplemented && !isInterface(first.owner)) return first;
  const isOverridden = ({ owner }: MethodInfo): boolean =>
    rivals.some((other) => other.owner.name !== owner.name && inheritsFrom(other.owner, owner.name));
  const standing = rivals.filter((method) => !isOverridden(method));
  const concrete = isInterface(first.owner) ? standing.find((method) => !isAbstract(method)) : undefined;
  return concrete ?? chooseAbstract(site, standing.filter(isAbstract)) ?? first;
}

/** One method for each signature, of methods of one name that `site` declares or inherits. */
export function withoutOverridden(site: Type, methods: readonly MethodInfo[]): MethodInfo[] {
  const groups = new Map<MethodInfo, MethodInfo[]>();
  const hasSignatureOf = (earlier: MethodInfo, method: MethodInfo): boolean =>
    earlier.owner !== method.owner &&
    (isOverrideEquivalent(site, earlier, method) || isOverrideEquivalent(thisType(earlier.owner), earlier, method));
  for (const method of new Set(methods)) {
    const first = [...groups.keys()].find((earlier) => hasSignatureOf(earlier, method)) ?? method;
    groups.set(first, [...(groups.get(first) ?? []), method]);
  }
  return [...groups].map(([first, rivals]) => winnerOf(site, first, rivals));
}

/** The methods of this name that are members of a class: those it declares, and those it inherits. */
export function methodsNamed(info: ClassInfo, name: string): readonly MethodInfo[] {
  let byName = memberMethods.get(info);
  if (!byName) memberMethods.set(info, (byName = new Map<string, readonly MethodInfo[]>()));
  const known = byName.get(name);
  if (known) return known;
  const declared = linearization(info).flatMap((type) => (type.info ? declaredMethods(type.info, name) : []));
  const members = withoutOverridden(
    thisType(info),
    declared.filter((method) => isInheritedBy(info, method)),
  );
  byName.set(name, members);
  return members;
}

/** The field of this name that is a member of a class. One that is not inherited still hides those above it. */
export function fieldNamed(info: ClassInfo, name: string): FieldInfo | undefined {
  const hiders: ClassInfo[] = [];
  for (const { info: owner } of ancestryOf(info).types.values()) {
    const field = owner?.fields.find((candidate) => candidate.name === name);
    if (!field || (!isInterface(field.owner) && hiders.length > 0)) continue;
    if (isInheritedBy(info, field)) return field;
    hiders.push(field.owner);
  }
  return undefined;
}

/** Why a class may have members beyond the known ones. */
export function gapInMembers(info: ClassInfo): UnknownType | undefined {
  const { types, gap } = ancestryOf(info);
  if (gap) return gap;
  for (const type of types.values()) {
    if (type.info?.incomplete.members) return unknown(`an annotation generates members of ${type.name}`);
  }
  return undefined;
}

/** The fields and methods of a class with those it inherits, each as the declaration that wins. */
export function membersOf(info: ClassInfo): { fields: FieldInfo[]; methods: MethodInfo[] } {
  const owners = linearization(info).flatMap((type) => type.info ?? []);
  const fields = owners.flatMap((owner) => owner.fields);
  const methods = owners.flatMap((owner) => owner.methods);
  return {
    fields: fields.filter((field) => fieldNamed(info, field.name) === field),
    methods: methods.filter((method) => methodsNamed(info, method.name).includes(method)),
  };
}

export function canBeOverridden(method: MethodInfo, from: ClassInfo): boolean {
  if (method.kind === 'constructor' || isStatic(method) || method.modifiers.has('private')) return false;
  return !isPackagePrivate(method) || method.owner.packageName === from.packageName;
}

/** The methods that `method` overrides among the given supertypes of its class. */
export function overriddenAmong(method: MethodInfo, supertypes: readonly ClassType[]): MethodInfo[] {
  if (!canBeOverridden(method, method.owner)) return [];
  const site = thisType(method.owner);
  return supertypes
    .flatMap(({ name, info }) => (info && name !== site.name ? declaredMethods(info, method.name) : []))
    .filter((other) => canBeOverridden(other, method.owner) && isOverrideEquivalent(site, method, other));
}
