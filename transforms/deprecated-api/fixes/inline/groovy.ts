/** Groovy has other operators and literals, reads fields through getters, and chooses methods when it runs. */

import { argumentsOf, callTaking, classOf, quote, type SyntaxNode } from 'jvmshift';
import type { Call } from '../call.js';
import { forwardedType, handoverOf } from './conversions.js';
import { NEVER_NULL } from './order.js';
import type { Slot, Template } from './template.js';

/** The code that means the same in Groovy as in Java. */
const PORTABLE = [
  ...['method_invocation', 'object_creation_expression', 'argument_list', 'field_access'],
  ...['identifier', 'type_identifier', 'scoped_type_identifier', 'generic_type', 'type_arguments'],
  ...['this', 'true', 'false', 'null_literal', 'decimal_integer_literal'],
];

/** Groovy answers these for null too, and the first two in its own way for collections, maps and arrays. */
const OWN_METHODS = ['equals', 'toString', 'asBoolean', 'asType', 'getClass', 'is', 'iterator', 'plus'];

function isPortable(node: SyntaxNode, template: Template): boolean {
  if (node.type === 'string_literal') return !node.text.includes('$') && !node.text.startsWith('"""');
  const variable = node.is(['identifier', 'field_access']) ? template.file.variableAt(node) : undefined;
  const isProperty = variable?.kind === 'field' && !variable.modifiers.has('static');
  return node.is(PORTABLE) && !isProperty && node.namedChildren.every((child) => isPortable(child, template));
}

/** Whether the value in the slot may choose another overload than the parameter's type did. */
function isDispatched(slot: Slot, { node, target }: Call, template: Template): boolean {
  if (!callTaking(slot.node) || forwardedType(slot, template)) return false;
  const type = target.parameters[slot.index]?.type;
  if (type?.kind === 'primitive') return false;
  if (!type || !classOf(type)?.modifiers.has('final')) return true;
  // Null has no class, so any overload that takes an object may get it.
  const takesNull = handoverOf(slot, template)?.rivals.some((rival) => rival?.kind !== 'primitive') ?? true;
  return takesNull && !argumentsOf(node)[slot.index]?.is(NEVER_NULL);
}

export function whyGroovyDiffers(call: Call, template: Template): string | undefined {
  const { expression, slots, calls } = template;
  if (!isPortable(expression, template)) return 'its replacement is Java code that may mean something else in Groovy';
  const own = [...calls.values()].find(({ name, modifiers }) => OWN_METHODS.includes(name) && !modifiers.has('static'));
  if (own) return `its replacement calls ${own.name}, which Groovy answers in its own way for some values`;
  const dispatched = slots.find((slot) => isDispatched(slot, call, template));
  return dispatched && `Groovy may choose another overload for ${quote(dispatched.node)} in its replacement`;
}
