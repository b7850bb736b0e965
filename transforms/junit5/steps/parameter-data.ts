/** The method that gives the rows of a parameterized class. */

import {
  classNameOf,
  type FieldInfo,
  keyOf,
  kinds,
  memberNameOf,
  type Node,
  possibleTargets,
  writerOf,
} from 'jvmshift';
import type { Migration, TestClass, TestMethod } from '../migration.js';
import { BEFORE_CLASS, has } from '../names.js';

/** Whether the data is written out, so that it has at least one row and no great many. */
export function isListed(data: Node | undefined): boolean {
  if (!data || data.descendants([...kinds.LOOPS, 'if_statement', ...kinds.LAMBDAS]).length > 0) return false;
  const isList = (call: Node): boolean => ['asList', 'of'].includes(memberNameOf(call));
  return (
    data.descendants(['array_initializer', 'array_literal']).length > 0 ||
    data.descendants('method_invocation').some(isList)
  );
}

/** Jupiter looks at the declared type, and JUnit 4 at the value. */
function declareResult(migration: Migration, { method, info }: TestMethod): void {
  const type = method.node.field('type');
  const isUntyped =
    info.returnType.kind === 'unknown'
      ? !type || type.text === 'def'
      : classNameOf(info.returnType) === 'java.lang.Object';
  if (!isUntyped) return;
  if (!migration.isGroovy)
    return migration.refuse(
      method.nameNode,
      `Jupiter takes no rows from an Object; declare what ${method.name} returns`,
    );
  method.removeModifier('def');
  if (type) type.replaceWith('Collection');
  else method.nameNode.wrap('Collection ', '');
}

function fieldUsesIn({ allUses }: Migration, code: Node): { field: FieldInfo; isWritten: boolean }[] {
  return allUses.flatMap(({ node, symbol }) => {
    const [field] = code.contains(node) ? possibleTargets(symbol) : [];
    return field?.kind === 'field' ? { field, isWritten: !!writerOf(node) } : [];
  });
}

/** JUnit 4 asks for the rows before it runs `@BeforeClass`, and Jupiter after that. */
function checkOrder(migration: Migration, owner: TestClass, { method }: TestMethod): void {
  const fixtures = migration.methodsOf(owner).filter(({ info }) => has(info, BEFORE_CLASS));
  const ofFixtures = fixtures.flatMap((each) => fieldUsesIn(migration, each.method.node));
  const shared = fieldUsesIn(migration, method.node).find(({ field, isWritten }) =>
    ofFixtures.some((other) => keyOf(other.field) === keyOf(field) && (isWritten || other.isWritten)),
  );
  if (!shared) return;
  const reason = `Jupiter would call ${method.name} after @BeforeClass, and both use ${shared.field.name}; set that in one place before both`;
  migration.refuse(method.nameNode, reason);
}

export function moveDataMethod(migration: Migration, owner: TestClass, data: TestMethod): void {
  declareResult(migration, data);
  checkOrder(migration, owner, data);
}
