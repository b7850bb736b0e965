/** Where Jupiter's `assertEquals` would compare two values in another way. */

import { classNameOf, type Node, quote, resolved, type Type, typeName } from 'jvmshift';
import type { Migration } from '../migration.js';

function isObjectArray(type: Type): boolean {
  return type.kind === 'array' && type.element.kind !== 'primitive';
}

function mayBeObjectArray(type: Type): boolean {
  return type.kind === 'unknown' || isObjectArray(type);
}

function mayCompareGString(types: readonly Type[]): boolean {
  const names = types.map((type) => classNameOf(type));
  return (
    names.includes('groovy.lang.GString') ||
    (names.includes('java.lang.String') && types.some(({ kind }) => kind === 'unknown'))
  );
}

/** The name of the assertion that does what a call with these two operands did. */
export function equalityFor(
  migration: Migration,
  call: Node,
  name: string,
  isJUnit4: boolean,
  operands: readonly Node[],
): string {
  const types = operands.map(({ staticType }) => staticType);
  const compared = resolved(migration.types.targetOf(call))?.parameters.at(-1)?.type;
  const arePrimitivesBoxed = compared?.kind === 'class' && types.every(({ kind }) => kind === 'primitive');
  if (arePrimitivesBoxed && new Set(types.map((type) => typeName(type))).size > 1 && !migration.isGroovy) {
    migration.refuse(
      call,
      `${quote(call)} compares boxes of two types, and Jupiter would compare numbers; cast one operand`,
    );
  } else if (!isJUnit4 && migration.isGroovy && mayCompareGString(types)) {
    migration.refuse(
      call,
      `JUnit 3 would turn a GString in ${quote(call)} into a String, and Jupiter does not; call toString()`,
    );
  } else if (isJUnit4 && name === 'assertEquals' && compared && typeName(compared) === 'double') {
    migration.refuse(
      call,
      `${quote(call)} always fails in JUnit 4, and Jupiter would compare the numbers; add a delta`,
    );
  } else if (isJUnit4 && name === 'assertEquals') {
    // JUnit 4 has an overload that compares the elements of two arrays of objects.
    if (compared?.kind === 'array' || types.every(isObjectArray)) return 'assertArrayEquals';
    const isOpen = !compared && types.every(mayBeObjectArray);
    if (isOpen && types.some(isObjectArray)) return 'assertArrayEquals';
    if (isOpen && !migration.isGroovy) {
      const reason = `${quote(call)} may compare arrays, as its types are not known; fetch the dependencies and run again`;
      migration.refuse(call, reason, { certain: false });
    }
  }
  return name;
}
