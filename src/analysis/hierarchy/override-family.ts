import { signatureOf } from '../../project/model/display.js';
import { thisType } from '../../project/model/forms.js';
import { isFinalClass, linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, MethodInfo } from '../../project/model/model.js';
import { UsageError } from '../../source/errors.js';
import { simpleNameOf } from '../../syntax/names.js';
import { propertyOf } from '../../syntax/properties.js';
import { isOverrideEquivalent } from '../../types/algebra/members.js';
import { type MethodPattern, parseMethodPattern, simpleOwnerOf } from '../../types/method-pattern.js';
import type { Analysis, FamilyMember, OverrideFamily, ProjectAnalysis, ProjectFile } from '../contracts.js';
import { patternOf } from '../references/targets.js';
import { keyOf } from '../symbols.js';
import { erasedName } from '../type-facts.js';
import { searchDownward } from './subtypes.js';
import { classesAbove, isVirtual } from './supertypes.js';

interface Member extends FamilyMember {
  readonly owner: string;
  readonly isVirtual: boolean;
  /** The pattern for it, if it overrides no other method. */
  readonly pattern: string | undefined;
}

/** What one class has of the methods with the family's name. */
interface Holder {
  readonly name: string;
  readonly simpleName: string;
  readonly isFinal: boolean;
  /** The pattern names this very class. */
  readonly isOwner: boolean;
  /** Each method with those that it overrides, or implements, as a member of this class. */
  readonly groups: readonly (readonly Member[])[];
}

const DELEGATE = /@\s*(?:[\w.]+\.)?Delegate\b/;

/** Whether a method of a class is one of those whose family is wanted. */
type Question = (info: ClassInfo, method: MethodInfo) => boolean;

/** A pattern names the methods of its class, also those which that class inherits or which is known only by name. */
function questionFor(file: Analysis, pattern: MethodPattern): Question {
  const takesParameters = ({ parameters }: MethodInfo): boolean =>
    pattern.matchesParameters(parameters.map(({ type }) => erasedName(type)));
  const implementsMissingOwner = (method: MethodInfo): boolean =>
    isVirtual(method) && linearization(method.owner).some(({ name, info }) => !info && pattern.matchesOwner(name));
  const isMemberOfOwner = (info: ClassInfo, method: MethodInfo): boolean =>
    classesAbove(file, info).some(
      (above) => pattern.matchesOwner(above.name) && file.allMethodsNamed(above, method.name).includes(method),
    );
  return (info, method) => takesParameters(method) && (isMemberOfOwner(info, method) || implementsMissingOwner(method));
}

/** An inherited method may implement an interface that only the subclass has, so the groups are made from below. */
function groupsIn(file: Analysis, info: ClassInfo, name: string, isAskedFor: Question): Member[][] {
  const methods = file.allMethodsNamed(info, name);
  const members = methods.map((method): Member => ({
    key: keyOf(method),
    signature: signatureOf(method.forwardsTo ?? method),
    origin: (method.forwardsTo ?? method).owner.origin,
    isAskedFor: isAskedFor(info, method),
    owner: method.owner.name,
    isVirtual: isVirtual(method),
    pattern: file.types.overriddenBy(method).length === 0 ? patternOf(method) : undefined,
  }));
  const belongTogether = (a: MethodInfo, b: MethodInfo): boolean =>
    a === b ||
    (a.owner.name !== b.owner.name && isVirtual(a) && isVirtual(b) && isOverrideEquivalent(thisType(info), a, b));
  return methods.map((method) => members.filter((_, index) => belongTogether(method, methods[index] ?? method)));
}

/** The members that are asked for, and all that share a group with one of the family. */
function membersAmong(holders: readonly Holder[]): Member[] {
  const groups = holders.flatMap((holder) => holder.groups);
  const keys = new Set(groups.flat().flatMap(({ key, isAskedFor }) => (isAskedFor ? key : [])));
  for (let count = 0; count < keys.size;) {
    count = keys.size;
    const joined = groups.filter((group) => group.some(({ key }) => keys.has(key)));
    for (const { key } of joined.flat()) keys.add(key);
  }
  return groups.flat().filter(({ key }) => keys.has(key));
}

function holding<Class extends Holder>(holders: readonly Class[], members: readonly Member[]): Class[] {
  const held = new Set(members);
  return holders.filter(({ groups }) => groups.some((group) => group.some((member) => held.has(member))));
}

/** The simple names of the classes whose subclasses inherit a member. */
function namesBelow(holders: readonly Holder[]): string[] {
  const inherited = membersAmong(holders).filter((member) => member.isVirtual);
  return [
    ...holding(holders, inherited).flatMap(({ simpleName, isFinal }) => (isFinal ? [] : simpleName)),
    ...inherited.flatMap(({ origin, owner }) => (origin === 'source' ? [] : simpleNameOf(owner))),
  ];
}

function familyOf(
  holders: readonly (ProjectFile & Holder)[],
  name: string,
  { owner, parameters }: MethodPattern,
): Omit<OverrideFamily, 'unreadable'> {
  const all = membersAmong(holders);
  const owners = holders.flatMap((holder) => (holder.isOwner ? holder.name : []));
  // A simple name is written out where it means one class of the project.
  const fullOwner = new Set(owners).size === 1 && !/[*@]/.test(owner + owners[0]) ? owners[0] : owner;
  const members = new Map<string, FamilyMember>();
  for (const { key, signature, origin, isAskedFor } of all) {
    if (!members.get(key)?.isAskedFor) members.set(key, { key, signature, origin, isAskedFor });
  }
  return {
    kind: 'methods',
    name,
    keys: [...members.keys()],
    patterns: [
      ...new Set([`${fullOwner} ${name}(${parameters.join(', ')})`, ...all.flatMap(({ pattern }) => pattern ?? [])]),
    ],
    isInProject: owners.length > 0,
    members: [...members.values()],
    files: [...new Set(holding(holders, all).map(({ absolutePath }) => absolutePath))].sort(),
  };
}

export function overrideFamily(project: ProjectAnalysis, method: MethodInfo | string): OverrideFamily {
  const text = typeof method === 'string' ? method : patternOf(method);
  const written = parseMethodPattern(text);
  const name = written.exactName;
  if (name === undefined) throw new UsageError(`"${text}" must name one method, not ${written.name}`);
  const key = typeof method === 'string' ? undefined : keyOf(method);

  function holdersIn(file: Analysis): Holder[] {
    const pattern = parseMethodPattern(text, file.types);
    const isAskedFor: Question = key ? (_, candidate) => keyOf(candidate) === key : questionFor(file, pattern);
    return file.declaredClasses().map(({ info }) => ({
      name: info.name,
      simpleName: info.simpleName,
      isFinal: isFinalClass(info) || info.kind === 'enum',
      isOwner: typeof method === 'string' ? pattern.matchesOwner(info.name) : info.name === method.owner.name,
      groups: groupsIn(file, info, name ?? '', isAskedFor),
    }));
  }

  const { index } = project;
  const owner = simpleOwnerOf(written);
  const owners = owner === undefined ? [] : [owner];
  // A generated accessor is declared by its field.
  const declaring = [name, ...owners, propertyOf(name)?.name ?? []]
    .flat()
    .flatMap((word) => index.filesDeclaring(word));
  // A method that `@Delegate` makes may implement an interface or be overridden, and its file need not name it.
  const delegating = index.filesUsing(['Delegate']).filter((path) => DELEGATE.test(index.sources.text(path) ?? ''));
  const { found, unreadable } = searchDownward(project, [...declaring, ...delegating], holdersIn, (holders) => [
    ...owners,
    ...namesBelow(holders),
  ]);
  return { ...familyOf(found, name, written), unreadable };
}
