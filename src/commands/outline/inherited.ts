import { typeName } from '../../project/model/display.js';
import { OBJECT, thisType } from '../../project/model/forms.js';
import { linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, FieldInfo, MethodInfo, ParameterInfo, Type } from '../../project/model/model.js';
import { declaredMethods, isOverrideEquivalent, membersOf } from '../../types/algebra/members.js';
import { classNameOf, type InspectedFile } from '../inspected-file.js';
import { placeKey, type WrittenMembers, writtenMembersOf } from './members.js';
import type { MemberOutline, ParameterOutline } from './model.js';

type Member = FieldInfo | MethodInfo;

/** A base class is parsed once, however many classes extend it. */
const writtenByClass = new WeakMap<ClassInfo, WrittenMembers | undefined>();

function writtenIn(owner: ClassInfo, inspected: InspectedFile): WrittenMembers | undefined {
  if (!writtenByClass.has(owner)) writtenByClass.set(owner, inspected.readDeclaration(owner, writtenMembersOf));
  return writtenByClass.get(owner);
}

function nameOf(type: Type): string | null {
  if (type.kind !== 'unknown') return typeName(type);
  const name = classNameOf(type);
  return name === type.reason ? null : name;
}

function indexedParameter({ name, type }: ParameterInfo, varargs: boolean): ParameterOutline {
  const written = varargs && type.kind === 'array' ? type.element : type;
  return { name: name ?? null, type: nameOf(written), default: null, varargs, modifiers: [], annotations: [] };
}

/** For a member that has no source: one from a class file, or one that an annotation generates. */
function indexedOutline(member: Member): MemberOutline {
  const { name, place } = member;
  const heading = { name, modifiers: [...member.modifiers], annotations: member.annotations.map((type) => `@${type}`) };
  const rest = { line: place?.line ?? null, column: place?.column ?? null, endLine: null, endColumn: null, body: null };
  if (member.kind === 'field') {
    return { kind: member.isProperty ? 'property' : 'field', ...heading, type: nameOf(member.type), ...rest };
  }
  const { parameters, isVarargs } = member;
  return {
    kind: 'method',
    ...heading,
    typeParameters: member.typeParameters.map(typeName),
    returnType: nameOf(member.returnType),
    parameters: parameters.map((parameter) =>
      indexedParameter(parameter, isVarargs && parameter === parameters.at(-1)),
    ),
    throws: member.exceptions.flatMap((type) => nameOf(type) ?? []),
    default: null,
    ...rest,
  };
}

/**
 * The declaration of a member: for an accessor the property, and for a shorter overload the method with default
 * arguments.
 */
function declarationOf(member: Member, written: WrittenMembers | undefined): MemberOutline | undefined {
  const isFromAnnotation = member.generatedBy === 'annotation';
  return member.place && !isFromAnnotation ? written?.get(placeKey(member.place)) : undefined;
}

function overriddenIn(owner: ClassInfo, winner: Member, info: ClassInfo): Member[] {
  if (winner.kind === 'field') {
    return owner.fields.filter((field) => field.name === winner.name && (field.isProperty || isInheritable(field)));
  }
  const isOverridden = (method: MethodInfo): boolean =>
    isInheritable(method) && isOverrideEquivalent(thisType(info), winner, method);
  return declaredMethods(owner, winner.name).filter(isOverridden);
}

function isInheritable({ modifiers }: Member): boolean {
  return !modifiers.has('private');
}

/** The class's own members and those it inherits, each with the ones it overrides or hides. `Object`'s are left out. */
export function withInherited(info: ClassInfo, own: WrittenMembers, inspected: InspectedFile): MemberOutline[] {
  const owners = linearization(info).flatMap((type) => type.info ?? []);
  const { fields, methods } = membersOf(info);
  const winners = [...fields, ...methods];

  function outlinesFrom(owner: ClassInfo): MemberOutline[] {
    const members = winners.filter((member) => member.owner === owner);
    const written = owner === info ? own : members.length > 0 ? writtenIn(owner, inspected) : undefined;
    const losers = new Map<MemberOutline, Set<string>>(
      owner === info ? [...own.values()].map((it) => [it, new Set()]) : [],
    );
    for (const member of members) {
      const outline = declarationOf(member, written) ?? (owner === info ? undefined : indexedOutline(member));
      if (!outline) continue;
      const beaten = owners.filter((other) => other !== owner && overriddenIn(other, member, info).length > 0);
      losers.set(outline, new Set([...(losers.get(outline) ?? []), ...beaten.map(({ name }) => name)]));
    }
    const inheritedFrom = owner === info ? null : inspected.originOf(owner);
    return [...losers].map(([outline, names]) => ({ ...outline, inheritedFrom, overrides: [...names] }));
  }

  return owners.filter((owner) => owner === info || owner.name !== OBJECT.name).flatMap(outlinesFrom);
}
