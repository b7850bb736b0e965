import { nameText } from '../../syntax/calls.js';
import { CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { MethodPattern } from '../../types/method-pattern.js';
import type { EditableNode } from '../editable-node.js';
import { isExpression } from './candidates.js';
import { briefly } from './constraints.js';
import type { Answer } from './search.js';

const CONSTRUCTIONS = ['object_creation_expression', 'explicit_constructor_invocation', 'enum_constant'];

/** Groovy calls `getName()` as `name`, and `getURL()` as `URL`. */
function propertyNames({ exactName = '' }: MethodPattern): string[] {
  const name = /^(?:get|set|is)(\p{Lu}.*)$/u.exec(exactName)?.[1];
  return name ? [name, name.charAt(0).toLowerCase() + name.slice(1)] : [];
}

/** A file that calls the method holds one of these; undefined if wildcards leave that open. */
export function namesOfMethod(method: MethodPattern): string[] | undefined {
  const name = method.isConstructor ? method.owner.split(/[.$]/).at(-1) : method.exactName;
  return name === undefined || name.includes('*') ? undefined : [name, ...propertyNames(method)];
}

function callAround(name: EditableNode): EditableNode[] {
  const { parent } = name;
  const isCalled = parent?.type === 'method_invocation' && parent.field('name') === name;
  return parent && (isCalled || (parent.type === 'method_reference' && parent.end === name.end)) ? [parent] : [];
}

function propertyAround(name: EditableNode): EditableNode[] {
  if (name.parent?.field('field') === name) return [name.parent];
  return isExpression(name) ? [name] : [];
}

/** The calls, references and property uses that may be of the method, going by their names alone. */
export function possibleCalls(method: MethodPattern, root: EditableNode): EditableNode[] {
  if (method.isConstructor) return root.descendants([...CONSTRUCTIONS, 'method_reference']);
  if (method.exactName && root.language === 'java') return root.occurrences(method.exactName).flatMap(callAround);
  const isNamed = (call: EditableNode): boolean => call.field('name') === null || nameText(call.field('name')) !== null;
  const properties = root.language === 'groovy' ? propertyNames(method).flatMap((name) => root.occurrences(name)) : [];
  return [
    ...root.descendants(['method_invocation', 'method_reference']).filter(isNamed),
    ...new Set(properties.flatMap(propertyAround)),
  ];
}

/** Whether a node calls or declares the method of a pattern such as `java.util.List add(..)`, or an override of it. */
export function isOfMethod(node: EditableNode, pattern: string): Answer {
  const { types } = node.document;
  const verdict = types.matchesMethod(node, pattern);
  if (verdict !== 'unknown') return verdict === 'yes';
  const target = types.targetOf(node);
  const reason = target.kind === 'unknown' ? `: ${target.reason}` : '';
  return { doubt: `it is not known whether \`${briefly(node.text)}\` calls ${pattern}${reason}` };
}

/** The class and the method around a node, as in `shop.Cart.total`. An anonymous class counts as part of its method. */
export function enclosingName(node: EditableNode): string {
  const member = [...node.ancestors()].find((outer) => {
    const owner = outer.parent?.type === 'enum_body_declarations' ? outer.parent.parent?.parent : outer.parent?.parent;
    return outer.parent?.type === 'program' || (owner?.is(TYPE_DECLARATIONS) && outer.parent?.type !== 'modifiers');
  });
  const className = node.document.types.enclosingClassOf(member ?? node)?.name ?? '';
  if (member?.is(CONSTRUCTOR_DECLARATIONS)) return `${className}.<init>`;
  return member?.is(METHOD_DECLARATIONS) ? `${className}.${nameText(member.field('name')) ?? ''}` : className;
}
