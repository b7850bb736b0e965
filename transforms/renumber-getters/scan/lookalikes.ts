import { enclosingMemberOf, integerValue, kinds, memberNameOf, modifiersOf, type SyntaxNode } from 'jvmshift';
import type { Lookalike } from '../facts.js';
import { keysOfConstant, keysOfMethod } from '../names.js';
import { type Context, isListName, isOfType, locationOf } from './context.js';
import { indexAt, indexOn } from './indexes.js';

function constantsIn(context: Context): Lookalike[] {
  const fields = context.root
    .descendants(kinds.FIELD_DECLARATIONS)
    .filter((field) => field.type === 'constant_declaration' || modifiersOf(field).includes('final'));
  return fields
    .flatMap((field) => field.fields('declarator'))
    .flatMap((declarator) => {
      const [name, initializer] = [declarator.field('name')?.text, declarator.field('value')];
      const value = initializer ? integerValue(initializer) : undefined;
      if (!name || value === undefined) return [];
      return [{ location: locationOf(context, declarator), value, keys: keysOfConstant(name), label: name }];
    });
}

interface NamedRead<N> {
  readonly read: N;
  readonly row: N;
  readonly subscript: N;
  /** The keys of the items that its method, or the local that it initializes, may be named after. */
  readonly keys: readonly string[];
}

/** The reads by an index, of anything. */
export function namedReadsIn<N extends SyntaxNode>(root: N): NamedRead<N>[] {
  return root.descendants(['array_access', 'method_invocation']).flatMap((read) => {
    const row = read.field('array') ?? read.field('object');
    const subscript = row && indexOn(row);
    if (!subscript) return [];
    const method = enclosingMemberOf(read);
    const local = read.parent?.type === 'variable_declarator' ? read.parent.field('name')?.text : undefined;
    const names = [local ?? [], method.type === 'method_declaration' ? memberNameOf(method) : []].flat();
    return { read, row, subscript, keys: names.flatMap(keysOfMethod) };
  });
}

function rowReadsIn(context: Context): Lookalike[] {
  return namedReadsIn(context.root).flatMap(({ read, row, subscript, keys }) => {
    const index = indexAt(context, subscript);
    if (!index || isListName(context, row) || isOfType(context, row, 'java.util.Map')) return [];
    return { location: index.location, value: index.value, keys, label: read.text };
  });
}

/** The numbers in this file that may stand for an item without indexing the list. */
export function lookalikesIn(context: Context): Lookalike[] {
  return [...constantsIn(context), ...rowReadsIn(context)];
}
