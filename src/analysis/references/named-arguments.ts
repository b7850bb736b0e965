import { inheritsFrom } from '../../project/model/hierarchy.js';
import type { ClassInfo, Type } from '../../project/model/model.js';
import { callTaking } from '../../syntax/accesses.js';
import { argumentsOf, nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorName } from '../../syntax/properties.js';
import { methodsNamed } from '../../types/algebra/members.js';
import { coercedTypeOf, hasConstructorTaking } from '../coercions.js';
import type { Analysis } from '../contracts.js';
import { resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import type { Judgement } from './reference.js';

export interface PropertyArgument<N> {
  /** The `name: value`. */
  readonly node: N;
  readonly key: N;
  /** The class whose property is set; undefined if it was not found. */
  readonly owner: ClassInfo | undefined;
  /** False where a generated constructor takes the map, and assigns the field. */
  readonly callsSetter: boolean;
}

/** In `new Order(cart: [name: …])`, the inner map is converted to the type of `cart`. */
function typeOfPropertySetBy<N extends SyntaxNode>(file: Analysis<N>, entry: N | null): Type | undefined {
  const name = entry?.type === 'map_item' && nameText(entry.field('key'));
  const owner = name && objectMadeFrom(file, entry)?.owner;
  if (!name || !owner) return undefined;
  const setters = methodsNamed(owner, accessorName('set', name));
  return setters.length === 1 ? setters[0]?.parameters[0]?.type : undefined;
}

/** The object that is made from a map's entries: by `new`, by `as`, or by assignment to a declared class. */
function objectMadeFrom<N extends SyntaxNode>(
  file: Analysis<N>,
  entry: N,
): Omit<PropertyArgument<N>, 'node' | 'key'> | undefined {
  const { types } = file;
  const map = entry.parent?.type === 'map_literal' ? entry.parent : undefined;
  const call = callTaking(map ?? entry);
  if (call?.type === 'object_creation_expression' && (!map || argumentsOf(call).length === 1)) {
    const constructor = resolved(types.targetOf(call));
    const takesMap = constructor !== undefined && constructor.parameters.length > 0;
    if (takesMap && constructor.generatedBy !== 'annotation') return undefined;
    return { owner: classOf(types.typeOf(call)), callsSetter: !takesMap };
  }
  if (!map || call) return undefined;
  const wanted = coercedTypeOf(map, types) ?? typeOfPropertySetBy(file, map.parent);
  const owner = wanted && classOf(wanted);
  if (owner?.kind !== 'class' || owner.modifiers.has('abstract')) return undefined;
  return hasConstructorTaking(owner, map, types) ? undefined : { owner, callsSetter: true };
}

/** Groovy's `new Cart(name: …)` and `[name: …] as Cart` set the property, unless a constructor takes the map. */
export function propertyArgumentsIn<N extends SyntaxNode>(file: Analysis<N>, name: string): PropertyArgument<N>[] {
  const { root } = file;
  if (root.language !== 'groovy' || !root.tree.source.includes(name)) return [];
  return root.descendants('map_item').flatMap((node) => {
    const key = node.field('key');
    const made = key && nameText(key) === name ? objectMadeFrom(file, node) : undefined;
    return key && made ? { node, key, ...made } : [];
  });
}

/** In a class that is a map, it depends on Groovy's version and the member's access whether a key sets a property. */
export function unlessMapEntry({ owner }: PropertyArgument<unknown>, judgement: Judgement): Judgement {
  const mayBeEntry = judgement === 'yes' && owner !== undefined && inheritsFrom(owner, 'java.util.Map');
  return mayBeEntry ? { reason: `${owner.simpleName} is a map, so the key may be an entry's` } : judgement;
}
