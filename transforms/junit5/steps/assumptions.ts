/** Jupiter has only `assumeTrue` and `assumeFalse`, so the other assumptions become conditions. */

import { argumentsOf, type Code, code, isPrimary, type Node, receiverOf } from 'jvmshift';
import type { Migration } from '../migration.js';
import { JUPITER } from '../names.js';
import { moveMessageLast } from './messages.js';
import { keepConditionBoolean } from './overloads.js';
import type { StaticCalls } from './static-calls.js';

const ASSUMPTIONS = `${JUPITER}.Assumptions`;

function operand(node: Node): Code {
  return isPrimary(node) ? code`${node}` : code`(${node})`;
}

function withMessage(condition: Code, message: Node | undefined): Code {
  return message ? code`${condition}, ${message}` : condition;
}

/** The arguments of the `assumeTrue` that stands for an assumption. */
function conditionOf(name: string, given: readonly Node[]): Code | undefined {
  const [last, previous] = given.toReversed();
  if (!last) return undefined;
  switch (name) {
    case 'assumeNoException':
      return withMessage(code`${operand(last)} == null`, previous);
    case 'assumeThat':
      return previous && withMessage(code`${operand(last)}.matches(${previous})`, given.at(-3));
    case 'assumeNotNull':
      // A single array stands for its elements.
      if (!previous && ['array', 'unknown'].includes(last.staticType.kind)) return undefined;
      return given.map((each) => code`${operand(each)} != null`).reduce((all, next) => code`${all} && ${next}`);
    default:
      return undefined;
  }
}

export function moveAssumption(migration: Migration, calls: StaticCalls, call: Node, name: string): void {
  const given = call.type === 'method_invocation' ? argumentsOf(call) : [];
  if (name === 'assumeTrue' || name === 'assumeFalse') {
    calls.redirect(call, ASSUMPTIONS, name);
    for (const condition of given.slice(-1)) keepConditionBoolean(migration, condition);
    if (given.length === 2) moveMessageLast(migration, call);
    return;
  }
  const condition = conditionOf(name, given);
  if (!condition) return;
  const receiver = receiverOf(call);
  const method = receiver
    ? `${migration.nameFor(ASSUMPTIONS, call)}.assumeTrue`
    : calls.nameFor(ASSUMPTIONS, 'assumeTrue', call);
  migration.claim(receiver, call.field('name'));
  call.replaceWith(code`${method}(${condition})`);
}
