/** The fields that hold rules, and the calls on them. */

import {
  accessorName,
  argumentsOf,
  classNameOf,
  type Field,
  type FieldInfo,
  memberNameOf,
  type Node,
  possibleTargets,
  receiverOf,
} from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { CLASS_RULE, has, RULE } from '../names.js';

export interface Rule {
  readonly owner: TestClass;
  readonly field: Field;
  readonly annotation: Node;
  readonly value: Node;
  readonly isStatic: boolean;
  /** In this file. */
  readonly uses: readonly Node[];
}

export interface RuleUse {
  /** The field's name, or an access of it. */
  readonly node: Node;
  readonly field: FieldInfo;
}

export interface RuleCall {
  /** The call, or Groovy's property. */
  readonly node: Node;
  readonly receiver: Node;
  readonly method: string;
  readonly arguments: readonly Node[];
}

/** Each use of a field that holds a rule, which a superclass may declare. */
export function ruleUsesIn({ allUses }: Migration): RuleUse[] {
  return allUses.flatMap(({ node, symbol }) => {
    const [field] = possibleTargets(symbol);
    return field?.kind === 'field' && (has(field, RULE) || has(field, CLASS_RULE)) ? { node, field } : [];
  });
}

/** The calls on the rules of a class, inner ones first. Any other use of such a rule is refused. */
export function callsOnRules(migration: Migration, ruleClass: string): RuleCall[] {
  const uses = ruleUsesIn(migration).filter(({ field }) => classNameOf(field.type) === ruleClass);
  return uses.reverse().flatMap(({ node: receiver, field }) => {
    const node = receiver.parent;
    if (node?.is(['method_invocation', 'field_access']) && receiverOf(node) === receiver) {
      const isCall = node.type === 'method_invocation';
      const method = isCall ? memberNameOf(node) : accessorName('get', memberNameOf(node));
      return { node, receiver, method, arguments: isCall ? argumentsOf(node) : [] };
    }
    migration.refuse(receiver, `the rule ${field.name} is handed to other code; call its methods in the test itself`);
    return [];
  });
}

export function isPlainCreation(value: Node): boolean {
  return value.type === 'object_creation_expression' && argumentsOf(value).length === 0 && !value.child('class_body');
}

/** Makes the field one of another class, which is assigned before each test. */
export function redeclare(migration: Migration, { field, value }: Rule, className: string): void {
  const type = field.node.field('type');
  migration.claim(type);
  type?.replaceWith(migration.nameFor(className, type));
  field.removeModifier('final');
  migration.remove(value);
}
