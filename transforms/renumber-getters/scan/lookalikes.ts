import { enclosingMemberOf, integerValue, kinds, memberNameOf, modifiersOf } from 'jvmshift';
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

function rowReadsIn(context: Context): Lookalike[] {
  return context.root.descendants(['array_access', 'method_invocation']).flatMap((read) => {
    const row = read.field('array') ?? read.field('object');
    const subscript = row && indexOn(row);
    const index = subscript && indexAt(context, subscript);
    if (!index || isListName(context, row)) return [];
    const method = enclosingMemberOf(read);
    if (isOfType(context, row, 'java.util.Map')) return [];
    const local = read.parent?.type === 'variable_declarator' ? read.parent.field('name')?.text : undefined;
    const names = [local ?? [], method.type === 'method_declaration' ? memberNameOf(method) : []].flat();
    return [{ location: index.location, value: index.value, keys: names.flatMap(keysOfMethod), label: read.text }];
  });
}

/** The numbers in this file that may stand for an item without indexing the list. */
export function lookalikesIn(context: Context): Lookalike[] {
  return [...constantsIn(context), ...rowReadsIn(context)];
}
