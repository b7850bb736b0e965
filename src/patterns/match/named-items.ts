/** An annotation's pairs and Groovy's named arguments, whose order means nothing. */

import type { SyntaxNode } from '../../syntax/node.js';
import { Shape } from '../parse/shape.js';
import type { Term } from '../parse/term.js';

export const ANNOTATION_ARGUMENTS = 'annotation_argument_list';
export const PAIR = 'element_value_pair';
/** JLS 9.7.3: the element that `@A(x)` sets. */
export const DEFAULT_ELEMENT = 'value';

export function isNamedItem(item: Shape | Term): boolean {
  return (item.kind === PAIR || item.kind === 'map_item') && !('variable' in item && item.variable);
}

/** A spread map or a computed key may repeat a name, and then the later one wins. */
export function hasUnorderedItems({ kind, parts }: Shape): boolean {
  const hasPlainName = (item: Shape): boolean => ['name', 'string_literal'].includes(item.parts[0]?.kind ?? '');
  return (kind === ANNOTATION_ARGUMENTS || kind === 'argument_list') && parts.filter(isNamedItem).every(hasPlainName);
}

/** Whether a node is the `x` of `@A(x)`. */
export function isUnnamedValue(node: SyntaxNode | undefined): boolean {
  return node?.parent?.type === ANNOTATION_ARGUMENTS && node.type !== PAIR;
}

export function withItems<N extends SyntaxNode>(list: Shape<N>, parts: readonly Shape<N>[]): Shape<N> {
  return new Shape(list.kind, list.value, list.nodes, { parts }, list.holder);
}

/** `@A(x)` as `@A(value = x)` or the reverse, if the terms have the other form. */
export function spelledLike<N extends SyntaxNode>(terms: readonly Term[], list: Shape<N>): Shape<N> {
  const [only, another] = list.parts;
  if (list.kind !== ANNOTATION_ARGUMENTS || !only || another) return list;
  if (only.kind !== PAIR) {
    if (!terms.some(isNamedItem)) return list;
    const parts = [new Shape<N>('name', DEFAULT_ELEMENT, []), new Shape<N>('token', '=', []), only];
    return withItems(list, [new Shape(PAIR, '', only.nodes, { parts })]);
  }
  const wantsValue = terms.length === 1 && terms.every((term) => !isNamedItem(term) && !term.variable?.isRest);
  return wantsValue && only.parts[0]?.value === DEFAULT_ELEMENT ? withItems(list, only.parts.slice(-1)) : list;
}
