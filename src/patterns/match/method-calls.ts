import { nameText } from '../../syntax/calls.js';
import { CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { EditableNode } from '../editable-node.js';
import { briefly } from './constraints.js';
import type { Answer } from './search.js';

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
