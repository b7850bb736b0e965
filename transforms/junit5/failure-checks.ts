/** Code that looks into an assertion's failure would notice Jupiter, whose failures have other classes and words. */

import { callTaking, destinationOf, memberNameOf, type Node, receiverOf } from 'jvmshift';
import type { Migration } from './migration.js';
import { isFailureClass } from './names.js';

const ERROR = 'AssertionError';
const MESSAGE_GETTERS = ['getMessage', 'getLocalizedMessage', 'toString', 'message'];

function isPassedToCheck(node: Node): boolean {
  const call = node.closest(['assert_statement', 'argument_list']);
  const check = call?.type === 'argument_list' ? call.parent : call;
  if (!check) return false;
  return (
    check.type === 'assert_statement' || /^(assert|check|verify)/.test(memberNameOf(check)) || isPassedToCheck(check)
  );
}

/** The body of a `try` whose `catch (AssertionError e)` checks `e` or its message. */
function bodyCheckedBy(migration: Migration, clause: Node): Node | undefined {
  const name = clause.child('catch_formal_parameter')?.field('name');
  const variable = name && migration.analysis.variableAt(name);
  const isChecked = (use: Node): boolean => {
    const { parent } = use;
    const readsMessage = !!parent && receiverOf(parent) === use && MESSAGE_GETTERS.includes(memberNameOf(parent));
    return readsMessage ? !use.closest('throw_statement') : isPassedToCheck(use);
  };
  return variable && migration.types.usesOf(variable).some(isChecked)
    ? (clause.parent?.field('body') ?? undefined)
    : undefined;
}

function codeCheckedAt(migration: Migration, name: Node): Node | undefined {
  const clause = name.closest('catch_formal_parameter')?.parent;
  if (clause) return bodyCheckedBy(migration, clause);
  const literal = name.parent?.type === 'class_literal' ? name.parent : name;
  const call = callTaking(literal);
  if (call?.type !== 'method_invocation') return undefined;
  const method = call.closest('method_declaration') ?? undefined;
  if (memberNameOf(call) === 'expect') return method?.occurrences('expectMessage').length ? method : undefined;
  return memberNameOf(call) === 'assertThrows' && destinationOf(call).kind !== 'unused'
    ? (call.field('arguments') ?? call)
    : undefined;
}

/** The code whose failures the file looks into. */
export function inspectedCodeIn(migration: Migration): Node[] {
  const { root, uses } = migration;
  if (uses.some(({ owner }) => isFailureClass(owner))) return [root.node];
  return root.node.occurrences(ERROR).flatMap((name) => codeCheckedAt(migration, name) ?? []);
}
