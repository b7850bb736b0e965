/** The places where Groovy reaches a getter or setter through a string or a key that holds the name of its property. */

import type { ClassInfo } from '../../project/model/model.js';
import { callTaking, memberNameNodeOf, memberNameOf, writerOf } from '../../syntax/accesses.js';
import { argumentsOf } from '../../syntax/calls.js';
import { stringValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { BeanProperty } from '../../syntax/properties.js';
import type { Analysis } from '../contracts.js';
import { classOf } from '../type-facts.js';
import { propertyAccesses } from './calls.js';
import { isQuotedIn } from './reference.js';

export interface PropertyLookUp<N> {
  readonly name: N;
  /** The class of the object that is asked, if that is known. */
  readonly owner: ClassInfo | undefined;
}

const FOR_GETTERS = ['getProperty', 'hasProperty', 'getMetaProperty'];
const FOR_SETTERS = ['setProperty', 'hasProperty', 'getMetaProperty'];

/** The class of the object whose member a call, a property access or a bare name asks for. */
function ownerOf<N extends SyntaxNode>({ types }: Analysis<N>, access: N): ClassInfo | undefined {
  const receiver = access.field('object');
  return receiver ? classOf(types.typeOf(receiver)) : types.enclosingClassOf(access);
}

/** The `cart.properties` of `cart.properties.name` is a map of what all the getters return. */
function isMapOfProperties(node: SyntaxNode): boolean {
  return ['properties', 'getProperties'].includes(node.type === 'identifier' ? node.text : memberNameOf(node));
}

/** `cart['name']`, `cart.properties['name']` and `cart.hasProperty('name')`. */
function lookUpBy<N extends SyntaxNode>(file: Analysis<N>, name: N, isSetter: boolean): PropertyLookUp<N>[] {
  const call = callTaking(name);
  if (call) {
    const asks = (isSetter ? FOR_SETTERS : FOR_GETTERS).includes(memberNameOf(call)) && argumentsOf(call)[0] === name;
    return asks ? [{ name, owner: ownerOf(file, call) }] : [];
  }
  const access = name.fieldName === 'index' ? name.parent : null;
  const receiver = access?.field('array');
  if (!access || !receiver || (isSetter && !writerOf(access))) return [];
  return [
    { name, owner: isMapOfProperties(receiver) ? ownerOf(file, receiver) : classOf(file.types.typeOf(receiver)) },
  ];
}

export function propertyLookUpsIn<N extends SyntaxNode>(
  file: Analysis<N>,
  { prefix, name }: BeanProperty,
): PropertyLookUp<N>[] {
  const { root } = file;
  const isSetter = prefix === 'set';
  const literals = isQuotedIn(root, name) ? root.descendants('string_literal') : [];
  const strings = literals.filter((literal) => stringValue(literal) === name);
  const keys = (isSetter ? [] : propertyAccesses(root, name)).flatMap((access) => {
    const [map, key] = [access.field('object'), memberNameNodeOf(access)];
    return map && key && isMapOfProperties(map) ? { name: key, owner: ownerOf(file, map) } : [];
  });
  return [...strings.flatMap((string) => lookUpBy(file, string, isSetter)), ...keys];
}
