import { typeName } from '../../project/model/display.js';
import { OBJECT, thisType } from '../../project/model/forms.js';
import { linearization } from '../../project/model/hierarchy.js';
import { declaredMethods, isOverrideEquivalent, membersOf } from '../../types/algebra/members.js';
import type { ClassInfo, FieldInfo, MethodInfo, ParameterInfo, Type } from '../../project/model/model.js';
import { classNameOf, type Subject } from '../subject.js';
import { placeKey, type WrittenMembers, writtenMembersOf } from './members.js';
import type { MemberOutline, ParameterOutline } from './model.js';

type Member = FieldInfo | MethodInfo;

/** A base class is parsed once, however many classes extend it. */
const writtenByClass = new WeakMap<ClassInfo, WrittenMembers | undefined>();

function writtenIn(owner: ClassInfo, subject: Subject): WrittenMembers | undefined {
  if (!writtenByClass.has(owner)) writtenByClass.set(owner, subject.readDeclaration(owner, writtenMembersOf));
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

/** For a member that no source spells out: one from a class file, or one that an annotation generates. */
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

/** A property stands for its accessors, and a method with default arguments for its shorter forms. */
function declarationOf(member: Member, written: WrittenMembers | undefined): MemberOutline | undefined {
  const isFromAnnotation = member.kind !== 'field' && member.generatedBy === 'annotation';
  return member.place && !isFromAnnotation ? written?.get(placeKey(member.place)) : undefined;
}

function rivalsIn(owner: ClassInfo, winner: Member, info: ClassInfo): Member[] {
  if (winner.kind === 'field') {
    return owner.fields.filter((field) => field.name === winner.name && (field.isProperty || isShared(field)));
  }
  const isRival = (method: MethodInfo): boolean =>
    isShared(method) && isOverrideEquivalent(thisType(info), winner, method);
  return declaredMethods(owner, winner.name).filter(isRival);
}

function isShared({ modifiers }: Member): boolean {
  return !modifiers.has('private');
}

/** The class's own members and those it inherits, each with what it wins over. `Object`'s own are left out. */
export function withInherited(info: ClassInfo, own: WrittenMembers, subject: Subject): MemberOutline[] {
  const owners = linearization(info).flatMap((type) => type.info ?? []);
  const { fields, methods } = membersOf(info);
  const winners = [...fields, ...methods];

  function outlinesFrom(owner: ClassInfo): MemberOutline[] {
    const members = winners.filter((member) => member.owner === owner);
    const written = owner === info ? own : members.length > 0 ? writtenIn(owner, subject) : undefined;
    const losers = new Map<MemberOutline, Set<string>>(
      owner === info ? [...own.values()].map((it) => [it, new Set()]) : [],
    );
    for (const member of members) {
      const outline = declarationOf(member, written) ?? (owner === info ? undefined : indexedOutline(member));
      if (!outline) continue;
      const beaten = owners.filter((other) => other !== owner && rivalsIn(other, member, info).length > 0);
      losers.set(outline, new Set([...(losers.get(outline) ?? []), ...beaten.map(({ name }) => name)]));
    }
    const inheritedFrom = owner === info ? null : subject.originOf(owner);
    return [...losers].map(([outline, names]) => ({ ...outline, inheritedFrom, overrides: [...names] }));
  }

  return owners.filter((owner) => owner === info || owner.name !== OBJECT.name).flatMap(outlinesFrom);
}
