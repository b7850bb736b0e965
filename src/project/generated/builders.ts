/** What the builders of Lombok and of Groovy share: a member class with a chained setter for each value. */

import { capitalized } from '../../syntax/names.js';
import { bareClass, type ClassData, type ClassHeader, NO_MEMBERS } from '../declared.js';
import type { FieldData, Members, MethodData, TypeRef } from '../declared.js';
import type { LinkedClass } from '../link/linked-class.js';
import { asParameter, type Draft, generated, nameIn, offerField, offerMethod, type Values } from './draft.js';

/** The name of the builder's class; undefined where the annotation names it by a constant. */
export function builderNameOf(owner: LinkedClass, values: Values): string | undefined {
  const pattern = owner.file?.language === 'java' ? owner.file.lombokSettings['builder.className'] : undefined;
  const usual = (pattern ?? '*Builder').replace('*', () => owner.simpleName);
  const name = nameIn(values, 'builderClassName', usual);
  return name === '' ? usual : name;
}

export function isNamedAfterClass(owner: LinkedClass, values: Values): boolean {
  return nameIn(values, 'builderClassName', '') === '' && !!builderNameOf(owner, values)?.includes(owner.simpleName);
}

/**
 * Whether a class may have a generated builder of this name. Every type name in its body is asked for, so this looks
 * only at the header. A builder that a constructor or method asks for is therefore found only by its usual name.
 */
export function mayHaveBuilder(owner: LinkedClass, { annotations }: ClassHeader, name: string): boolean {
  const isNamed = (values: Values): boolean => builderNameOf(owner, values) === name;
  return (
    name === `${owner.simpleName}Builder` ||
    annotations.some((annotation) => annotation.name.endsWith('Builder') && isNamed(annotation.values))
  );
}

export function prefixed(prefix: string, name: string): string {
  return prefix ? prefix + capitalized(name) : name;
}

export function chainedSetter(value: FieldData, prefix: string, builder: TypeRef): MethodData {
  const name = prefixed(prefix, value.name);
  return generated('annotation', value, { name, parameters: [asParameter(value)], returnType: builder });
}

/** A constructor's or method's parameters, as the values that its builder collects. */
export function valuesOf({ parameters, offset }: MethodData): FieldData[] {
  return parameters.map(({ name = '', type, annotations = [] }) => ({
    name,
    type,
    annotations,
    modifiers: [],
    offset,
  }));
}

export function builderClass(name: string, origin: ClassHeader, members: Partial<Members>): ClassData {
  const data = bareClass(name, 'class', { ...NO_MEMBERS, ...members });
  return { ...data, modifiers: ['public', 'static'], offset: origin.offset };
}

/** A builder's class may be written in part, and then gets the members that it lacks. */
export function completeBuilder(draft: Draft): void {
  const members = draft.owner.outer?.generatedClass(draft.header.name)?.members;
  if (!members) return;
  const written = new Set(draft.methods.map(({ name }) => name));
  for (const field of members.fields) offerField(draft, field);
  for (const method of members.methods) if (!written.has(method.name)) offerMethod(draft, method);
  draft.incomplete.members ||= members.incomplete.members;
}
