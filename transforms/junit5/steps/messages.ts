/** An assertion's message, which JUnit 4 takes first and Jupiter last. */

import {
  argumentsOf,
  Call,
  classNameOf,
  code,
  isSelector,
  kinds,
  memberNameOf,
  type Node,
  nodesIn,
  possibleTargets,
  quote,
  receiverOf,
  type Verdict,
} from 'jvmshift';
import type { Migration } from '../migration.js';
import { moveFirstArgumentLast } from './argument-order.js';

/** How the names of methods start that give a result and change their object too. */
const CONSUMING = /^(next|previous|poll|pop|take|read|remove|put|add|getAnd|(in|de)crement)/;

function isText({ types }: Migration, argument: Node): Verdict {
  const type = argument.staticType;
  if (type.kind === 'null' || argument.type === 'string_literal') return 'yes';
  return type.kind === 'primitive' ? 'no' : types.isSubtypeOf(type, 'java.lang.CharSequence');
}

/** With one argument more than `arity`, a comparison has a message or a delta. */
export function hasMessage(migration: Migration, call: Node, arity: number): Verdict {
  const [first, ...others] = argumentsOf(call);
  if (argumentsOf(call).some(({ type }) => type === 'spread_expression')) return 'unknown';
  if (!first || others.length < arity) return 'no';
  if (others.length > arity || !memberNameOf(call).endsWith('Equals')) return 'yes';
  const targets = possibleTargets(migration.types.targetOf(call)).filter(
    ({ parameters }) => parameters.length === arity + 1,
  );
  const answers = new Set(
    targets.map(({ parameters: [each] }) => each && classNameOf(each.type) === 'java.lang.String'),
  );
  if (answers.size === 1) return answers.has(true) ? 'yes' : 'no';
  return others.some((other) => isText(migration, other) === 'yes') ? 'yes' : isText(migration, first);
}

function namesIn(nodes: readonly Node[]): string[] {
  const names = nodes.flatMap((node) => nodesIn(node, 'identifier'));
  return names.filter((name) => !isSelector(name)).map(({ text }) => text);
}

/** The names of the variables whose value or object an expression is seen to change. */
function changedIn(expression: Node): string[] {
  const consuming = nodesIn(expression, 'method_invocation').filter((call) => CONSUMING.test(memberNameOf(call)));
  const written = nodesIn(expression, kinds.WRITES).flatMap((write) => write.namedChildren[0] ?? []);
  return namesIn([...written, ...consuming.flatMap((call) => receiverOf(call) ?? [])]);
}

function dependsOnOrder(message: Node, others: readonly Node[]): boolean {
  const overlap = (changed: string[], used: string[]): boolean => changed.some((name) => used.includes(name));
  return overlap(changedIn(message), namesIn(others)) || overlap(others.flatMap(changedIn), namesIn([message]));
}

/** Declares a local before the statement, and gives its name. */
export function evaluateBefore(migration: Migration, statement: Node, base: string, value: Node): string {
  const name = migration.newLocal(base, statement);
  statement.insertBefore(code`String ${name} = ${value}`);
  return name;
}

export function moveMessageLast(migration: Migration, node: Node): void {
  const [message, ...others] = argumentsOf(node) as [Node, ...Node[]];
  // `null` would fit both a String and a Supplier.
  if (message.type === 'null_literal') return message.remove();
  if (others.length === 0) return;
  if (!dependsOnOrder(message, others)) return moveFirstArgumentLast(node);
  const statement = node.parent;
  if (statement?.type !== 'expression_statement')
    return migration.refuse(node, `${quote(message)} must be evaluated first; put it in a variable`);
  new Call(node).addArgument(evaluateBefore(migration, statement, 'message', message));
  message.remove();
}
