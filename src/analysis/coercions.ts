/** Groovy makes an object of a list or map literal where another class is wanted. */

import { erasure } from '../project/model/forms.js';
import type { ClassInfo, Type } from '../project/model/model.js';
import { callTaking } from '../syntax/accesses.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Types } from '../types/contracts.js';

/** The type that a literal is converted to: by `as`, by a declared type, or as an element of an array. An argument is not. */
export function coercedTypeOf<N extends SyntaxNode>(literal: N, types: Types<N>): Type | undefined {
  if (callTaking(literal)) return undefined;
  const outer = literal.parent?.type === 'array_literal' ? coercedTypeOf(literal.parent, types) : undefined;
  return outer?.kind === 'array' ? outer.element : types.expectedTypeOf(literal);
}

/** Whether a class may have a constructor that takes the whole list or map as its one argument. */
export function hasConstructorTaking<N extends SyntaxNode>(info: ClassInfo, literal: N, types: Types<N>): boolean {
  const given = erasure(types.typeOf(literal));
  return info.constructors.some(
    ({ parameters: [first, second] }) => first && !second && types.isSubtypeOf(given, erasure(first.type)) !== 'no',
  );
}
