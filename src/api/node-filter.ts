import type { Node } from './node.js';

/** A predicate, or what fields must be: a text, as in `{ name: 'size' }`, or a filter of their own. */
export type NodeFilter = ((node: Node) => unknown) | { readonly [field: string]: string | RegExp | NodeFilter };

/** An identifier is its own `name`, as in jscodeshift. */
function partOf(node: Node, field: string): Node | null | undefined {
  return field === 'text' || (field === 'name' && node.type.endsWith('identifier') && !node.field(field))
    ? node
    : node.field(field);
}

export function passes(node: Node, filter: NodeFilter): boolean {
  if (typeof filter === 'function') return Boolean(filter(node));
  if (typeof filter !== 'object' || filter === null || filter instanceof RegExp) {
    throw new TypeError(`a filter is a function, or the text of fields as in { name: 'size' }, not ${String(filter)}`);
  }
  return Object.entries(filter).every(([field, wanted]) => {
    const part = partOf(node, field);
    if (!part) return false;
    if (typeof wanted === 'string') return part.text === wanted;
    return wanted instanceof RegExp ? part.text.search(wanted) >= 0 : passes(part, wanted);
  });
}
