/** The calls of `Assert`, `Assume` and JUnit 3's assertions. */

import {
  argumentsOf,
  memberNameOf,
  methodsNamed,
  type Node,
  possibleTargets,
  qualifierOf,
  quote,
  receiverOf,
  simpleNameOf,
} from 'jvmshift';
import type { Migration, OldUse } from '../migration.js';
import { ASSERT, ASSERTION_CLASSES, ASSUME, isOld, JUPITER } from '../names.js';
import { moveAssumption } from './assumptions.js';
import { equalityFor } from './equality.js';
import { hasMessage, moveMessageLast } from './messages.js';
import { keepConditionBoolean, keepDeltaValid } from './overloads.js';
import { type StaticCalls, staticCallsOf } from './static-calls.js';

const ASSERTIONS = `${JUPITER}.Assertions`;

/** Each assertion with the number of its arguments, not counting a message or a delta. */
const ARITIES = new Map([
  ['fail', 0],
  ...['True', 'False', 'Null', 'NotNull'].map((name) => [`assert${name}`, 1] as const),
  ...['Equals', 'NotEquals', 'ArrayEquals', 'Same', 'NotSame', 'Throws'].map((name) => [`assert${name}`, 2] as const),
]);

export function isAssertion({ owner, name }: OldUse): boolean {
  return ASSERTION_CLASSES.includes(owner) && (name.text === 'fail' || name.text.startsWith('assert'));
}

function moveAssertion(migration: Migration, calls: StaticCalls, { node, owner }: OldUse, name: string): void {
  if (name === 'assertThat') {
    migration.needs.add('hamcrest');
    return calls.redirect(node, 'org.hamcrest.MatcherAssert', name);
  }
  const arity = ARITIES.get(name);
  if (arity === undefined) return;
  if (node.type === 'method_reference') return calls.redirect(node, ASSERTIONS, name);
  const withMessage = hasMessage(migration, node, arity);
  if (withMessage === 'unknown') {
    const reason = `the first argument of ${quote(node)} may be a message or not; fetch the dependencies, or declare its type`;
    return migration.refuse(node, reason, { certain: false });
  }
  const operands = argumentsOf(node).slice(withMessage === 'yes' ? 1 : 0);
  const [first, , delta] = operands;
  if (first && (name === 'assertTrue' || name === 'assertFalse')) keepConditionBoolean(migration, first);
  if (delta) keepDeltaValid(migration, delta, operands.slice(0, 2));
  const isComparison = (name === 'assertEquals' || name === 'assertNotEquals') && operands.length === 2;
  calls.redirect(
    node,
    ASSERTIONS,
    isComparison ? equalityFor(migration, node, name, owner === ASSERT, operands) : name,
  );
  if (withMessage === 'yes') moveMessageLast(migration, node);
}

/** The name of the method, which a Groovy import may have changed. Undefined if it may be another class's. */
function methodNameOf({ symbol }: OldUse): string | undefined {
  const targets = possibleTargets(symbol);
  const isCertain = targets.every((target) => target.kind === 'method' && isOld(target.owner.name));
  return isCertain ? targets[0]?.name : undefined;
}

/** Whether an old static import may give a method of that name. In Java, an import by name shadows those with a `*`. */
function mayBeImported({ imports, types, isGroovy }: Migration, method: string): boolean {
  const statics = imports.filter(({ isStatic }) => isStatic).map(({ name }) => name);
  const byName = statics.filter((name) => simpleNameOf(name) === method);
  if (byName.some(isOld)) return true;
  if (byName.length > 0 && !isGroovy) return false;
  const starred = statics.filter((name) => isOld(name) && name.endsWith('.*'));
  return starred
    .flatMap((name) => types.classNamed(qualifierOf(name)) ?? [])
    .some((info) => methodsNamed(info, method).length > 0);
}

/** A call that was not resolved at all may still depend on one of the old static imports. */
function refuseUnresolved(migration: Migration): void {
  const known = new Set<Node>(migration.allUses.map(({ node }) => node));
  for (const { node } of migration.root.calls()) {
    if (!receiverOf(node) && !known.has(node) && mayBeImported(migration, memberNameOf(node)))
      migration.refuse(node, `${quote(node)} may be a call of JUnit's; write its class before it`, { certain: false });
  }
}

export function moveAssertions(migration: Migration): void {
  const calls = staticCallsOf(migration);
  const isCall = ({ kind }: OldUse): boolean => kind === 'call' || kind === 'method-reference';
  const innermostFirst = migration.unclaimed.filter(isCall).sort((a, b) => a.node.end - b.node.end);
  for (const use of innermostFirst) {
    if (!ASSERTION_CLASSES.includes(use.owner) && use.owner !== ASSUME) continue;
    const name = methodNameOf(use);
    if (name === undefined) {
      const reason = `${quote(use.node)} may call JUnit or another method; fetch the dependencies, or write its class before it`;
      migration.refuse(use.node, reason, { certain: false });
    } else if (use.owner === ASSUME) moveAssumption(migration, calls, use.node, name);
    else moveAssertion(migration, calls, use, name);
  }
  refuseUnresolved(migration);
}
