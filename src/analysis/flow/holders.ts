/** The project's own classes as holders of an object: those that are collections, and those with generated builders. */

import { linearization } from '../../project/model/hierarchy.js';
import type { ClassInfo, ClassType } from '../../project/model/model.js';
import { memberNameOf } from '../../syntax/accesses.js';
import { argumentsOf } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';
import { resolved } from '../symbols.js';
import { exitTo, shared, type Step, to } from './step.js';
import { intoField } from './variables.js';

const CONTAINERS = ['java.lang.Iterable', 'java.util.Iterator', 'java.util.Enumeration', 'java.util.Map'];

/** The annotations that generate a method which stores its argument in the field that it is named after. */
export const BUILDER_ANNOTATIONS = ['Builder', 'SuperBuilder', 'With', 'Wither'];

/** For a class of the project that is a collection, an iterator or a map, those supertypes with their type arguments. */
export function containerTypesOf(info: ClassInfo | undefined): ClassType[] {
  return info?.origin === 'source' ? linearization(info).filter(({ name }) => CONTAINERS.includes(name)) : [];
}

/** Where a file has an object of a class: where it makes one and, in the class itself, `this` and what that inherits. */
export function instancesOf(file: Analysis, className: string): Step[] {
  const creations = file
    .referencesTo(className)
    .flatMap(({ kind, node }) => (kind === 'new' ? node.closest('object_creation_expression') : []));
  const body = file.declaredClasses().find(({ info }) => info.name === className)?.node;
  const isInherited = (call: SyntaxNode): boolean =>
    (call.field('object')?.is('super') ?? true) && resolved(file.types.targetOf(call))?.owner.origin !== 'source';
  const selves = body
    ? [...body.descendants('this'), ...body.descendants('method_invocation').filter(isInherited)]
    : [];
  return to([...creations, ...selves], 'member');
}

/** The objects of such a class are not told apart, so what one of them holds, all do. */
export function intoInstances(file: Analysis, info: ClassInfo | undefined): Step[] {
  if (!info?.simpleName || containerTypesOf(info).length === 0) return [];
  const exit = { kind: 'instances', name: info.simpleName, owner: info.name, onlyIn: undefined } as const;
  return shared(`instances of ${info.name}`, () => [...instancesOf(file, info.name), ...exitTo(file, exit)]);
}

/** The fields of this name in the classes of a file whose generated members are not all known. */
export function builtFields(file: Analysis, name: string): Step[] {
  return file
    .declaredClasses()
    .flatMap(({ info }) => (info.incomplete.members ? info.fields : []))
    .flatMap((field) => (field.name === name ? intoField(file, field) : []));
}

/** An unresolved `builder.size(x)`, `withSize(x)` or, for Lombok's `@Singular`, `item(x)` may set a field. */
export function intoBuilder(file: Analysis, call: SyntaxNode): Step[] {
  const called = memberNameOf(call);
  if (call.type !== 'method_invocation' || !called || argumentsOf(call).length === 0) return [];
  const bare = called.replace(/^(?:with|set)(\p{Lu})/u, (_, initial: string) => initial.toLowerCase());
  const names = new Set([called, bare, `${bare}s`, `${bare}es`, bare.replace(/y$/, 'ies')]);
  return [...names].flatMap((name) => exitTo(file, { kind: 'built', name, owner: '', onlyIn: undefined }));
}
