/** `@Delegate`, of Groovy and of Lombok: the class gets a method for each of those of a field's type. */

import { typeName } from '../model/display.js';
import { bindingsOf, erasure, hasWildcards, isInterface, isObject, isRaw, substitute } from '../model/forms.js';
import { gapAbove, linearization, supertypeNamed } from '../model/hierarchy.js';
import type { ClassType, MethodInfo, Type } from '../model/model.js';
import type { DeclarationData, Members, MethodData, TypeRef } from '../declared.js';
import { annotationOn, type Draft, flag, generated, isSelected, type Values } from './draft.js';

interface Delegate {
  readonly origin: DeclarationData;
  readonly type: Type;
  readonly values: Values;
}

/** A class and its written members, which is all that it takes to find its delegates. */
type Written = Pick<Draft, 'owner' | 'header'> & Pick<Members, 'fields' | 'methods'>;

export const GROOVY_DELEGATE = 'groovy.lang.Delegate';
export const LOMBOK_DELEGATES: readonly string[] = ['lombok.experimental.Delegate', 'lombok.Delegate'];

/** Elements that choose the methods by the types that declare them. */
const SELECTING_TYPES = ['includeTypes', 'excludeTypes', 'types'];
/** Neither tool forwards the methods of Object, and every Groovy class has those of GroovyObject itself. */
const NEVER_FORWARDED =
  /^(toString|hashCode|getClass|clone|getMetaClass|notify(All)?)\(\)|^(equals\(java.lang.Object\)|(wait|setMetaClass)\()/;

function delegatesOf(written: Written, annotations: readonly string[]): Delegate[] {
  const holders = [...written.fields, ...written.methods.filter(({ generatedBy }) => !generatedBy)];
  return holders.flatMap((origin) => {
    const values = annotations.map((name) => annotationOn(written, origin, name)).find(Boolean);
    return values
      ? [{ origin, values, type: written.owner.scope.resolve('type' in origin ? origin.type : origin.returnType) }]
      : [];
  });
}

/** A class and its supertypes but Object, with their type arguments as the given type has them. */
function typesAbove(type: Type): ClassType[] {
  const all = type.kind === 'class' && type.info ? linearization(type.info) : [];
  return all.flatMap((each) => (isObject(each) ? [] : (supertypeNamed(type, each.name) ?? [])));
}

function signatureKey(name: string, parameters: readonly Type[]): string {
  return `${name}(${parameters.map((type) => typeName(erasure(type))).join()})`;
}

/** A method as a member of a type. */
function seenIn(owner: ClassType, method: MethodInfo): { key: string; read: (type: Type) => Type } {
  const read = (type: Type): Type => (isRaw(owner) ? erasure(type) : substitute(type, bindingsOf(owner)));
  const parameters = method.parameters.map(({ type }) => read(type));
  return { key: signatureKey(method.name, parameters), read };
}

function forwarding(origin: DeclarationData, method: MethodInfo, read: (type: Type) => Type): MethodData {
  const refOf = (type: Type): TypeRef => ({ kind: 'resolved', type: read(type) });
  return generated('annotation', origin, {
    name: method.name,
    parameters: method.parameters.map(({ name, type }) => ({ name, type: refOf(type) })),
    isVarargs: method.isVarargs,
    returnType: refOf(method.returnType),
    exceptions: method.exceptions.map(refOf),
    deprecation: method.deprecation,
    forwardsTo: method.forwardsTo ?? method,
  });
}

/** The signatures that need no forwarding: the class's own and, in Groovy, those that its superclasses implement. */
function takenSignatures({ owner, methods }: Draft, isGroovy: boolean): Set<string> {
  const own = methods.map(({ name, parameters, typeParameters }) => {
    const scope = owner.scope.withVariables(owner.scope.declare(typeParameters));
    return signatureKey(
      name,
      parameters.map(({ type }) => scope.resolve(type)),
    );
  });
  const superclasses = isGroovy && owner.superclass ? typesAbove(owner.superclass) : [];
  const inherited = superclasses.flatMap((type) =>
    (type.info?.methods ?? [])
      .filter(({ modifiers }) => !['abstract', 'default', 'private'].some((modifier) => modifiers.has(modifier)))
      .map((method) => seenIn(type, method).key),
  );
  return new Set([...own, ...inherited]);
}

function isForwarded({ name, modifiers, deprecation, owner }: MethodInfo, values: Values, isGroovy: boolean): boolean {
  if (!modifiers.has('public') || modifiers.has('static') || owner.name === 'groovy.lang.GroovyObject') return false;
  if (!isGroovy) return true;
  // The methods of an interface that the class is made to implement are needed even if they are deprecated.
  const isNeeded = isInterface(owner) && flag(values, 'interfaces', true);
  return isSelected(values, name) && (!deprecation || isNeeded || flag(values, 'deprecated', false));
}

export function addDelegatedMethods(draft: Draft, isGroovy: boolean): void {
  const delegates = delegatesOf(draft, isGroovy ? [GROOVY_DELEGATE] : LOMBOK_DELEGATES);
  if (delegates.length === 0) return;
  const taken = takenSignatures(draft, isGroovy);
  for (const { origin, type, values } of delegates) {
    const isByTypes = SELECTING_TYPES.some((element) => element in values) || (!isGroovy && 'excludes' in values);
    const owners = isByTypes || hasWildcards(type) ? [] : typesAbove(type);
    draft.incomplete.members ||=
      owners.length === 0 || !!gapAbove(type) || owners.some(({ info }) => info?.incomplete.members);
    for (const owner of owners) {
      for (const method of owner.info?.methods.filter((each) => isForwarded(each, values, isGroovy)) ?? []) {
        const { key, read } = seenIn(owner, method);
        if (!taken.has(key) && !NEVER_FORWARDED.test(key)) draft.methods.push(forwarding(origin, method, read));
        taken.add(key);
      }
    }
  }
}

/** Groovy makes the class implement the delegate's type if that is an interface, and else the interfaces of its class. */
export function delegatedInterfaces(written: Written): Type[] {
  const implemented = delegatesOf(written, [GROOVY_DELEGATE]).filter(({ values }) => flag(values, 'interfaces', true));
  return implemented.flatMap(({ type }) => {
    const info = type.kind === 'class' ? type.info : undefined;
    if (!info || isInterface(info)) return info ? [type] : [];
    const interfaces = typesAbove(type).filter((each) => each.info?.kind === 'interface');
    return interfaces.filter((each) => !each.info?.modifiers.has('sealed'));
  });
}
