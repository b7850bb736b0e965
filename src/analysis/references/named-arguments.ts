import type { ClassInfo } from '../../project/model/model.js';
import { callTaking } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis } from '../contracts.js';
import { resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';

export interface PropertyArgument<N> {
  /** The `name: value`. */
  readonly node: N;
  readonly key: N;
  /** The class whose property is set; undefined if it was not found. */
  readonly owner: ClassInfo | undefined;
  /** False where a generated constructor takes the map, and assigns the field. */
  readonly callsSetter: boolean;
}

/** Groovy's `new Cart(name: …)` sets the property, unless a constructor takes the map. */
export function propertyArgumentsIn<N extends SyntaxNode>(
  { root, types }: Analysis<N>,
  name: string,
): PropertyArgument<N>[] {
  if (root.language !== 'groovy' || !root.tree.source.includes(name)) return [];
  return root.descendants('map_item').flatMap((node) => {
    const [key, creation] = [node.field('key'), callTaking(node)];
    if (!key || nameText(key) !== name || creation?.type !== 'object_creation_expression') return [];
    const constructor = resolved(types.targetOf(creation));
    const takesMap = constructor !== undefined && constructor.parameters.length > 0;
    if (takesMap && constructor.generatedBy !== 'annotation') return [];
    return { node, key, owner: classOf(types.typeOf(creation)), callsSetter: !takesMap };
  });
}
