import { inheritsFrom } from '../../project/model/hierarchy.js';
import type { ClassInfo } from '../../project/model/model.js';
import { callTaking } from '../../syntax/accesses.js';
import { argumentsOf, nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';
import { resolved } from '../symbols.js';
import { classNameOf, classOf } from '../type-facts.js';

export interface PropertyArgument<N> {
  /** The `name: value`. */
  readonly node: N;
  readonly key: N;
  /** The class whose property is set; undefined if it was not found. */
  readonly owner: ClassInfo | undefined;
  /** False where a generated constructor takes the map, and assigns the field. */
  readonly callsSetter: boolean;
}

/** The object that is made from a map's entries: by `new`, by `as`, or by assignment to a declared class. */
function objectMadeFrom<N extends SyntaxNode>(
  { types }: Analysis<N>,
  entry: N,
): Omit<PropertyArgument<N>, 'node' | 'key'> | undefined {
  const map = entry.parent?.type === 'map_literal' ? entry.parent : undefined;
  const call = callTaking(map ?? entry);
  if (call?.type === 'object_creation_expression' && (!map || argumentsOf(call).length === 1)) {
    const constructor = resolved(types.targetOf(call));
    const takesMap = constructor !== undefined && constructor.parameters.length > 0;
    if (takesMap && constructor.generatedBy !== 'annotation') return undefined;
    return { owner: classOf(types.typeOf(call)), callsSetter: !takesMap };
  }
  const wanted = map && !call ? types.expectedTypeOf(map) : undefined;
  const owner = wanted && classOf(wanted);
  if (owner?.kind !== 'class' || owner.modifiers.has('abstract') || inheritsFrom(owner, 'java.util.Map'))
    return undefined;
  const takesMap = owner.constructors.some(
    ({ parameters }) => parameters.length === 1 && parameters.every(({ type }) => /Map$/.test(classNameOf(type) ?? '')),
  );
  return takesMap ? undefined : { owner, callsSetter: true };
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
