/** `text.shout()` for `static shout(String)`, inside Groovy's `use(Category)` or under Lombok's `@ExtensionMethod`. */

import { erasure } from '../../project/model/forms.js';
import type { ClassInfo, MethodInfo } from '../../project/model/model.js';
import { callTaking, memberNameOf } from '../../syntax/accesses.js';
import { argumentsOf } from '../../syntax/calls.js';
import { annotationName, annotationsOf } from '../../syntax/declarations.js';
import { nodesIn } from '../../syntax/enclosing.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isStatic, methodsNamed } from '../../types/algebra/members.js';
import type { Analysis } from '../contracts.js';
import { classOf } from '../type-facts.js';

/** The names of the classes whose static methods extend other classes within a node. */
function providersNamedBy<N extends SyntaxNode>(node: N): N[] {
  const call = node.type === 'closure' ? callTaking(node) : null;
  if (call && memberNameOf(call) === 'use') {
    return argumentsOf(call)
      .slice(0, -1)
      .flatMap((named) => (named.type === 'array_literal' ? named.namedChildren : named));
  }
  const annotations = node.is(TYPE_DECLARATIONS) ? annotationsOf(node) : [];
  return annotations
    .filter((each) => simpleNameOf(annotationName(each)) === 'ExtensionMethod')
    .flatMap((each) => nodesIn(each, 'class_literal'));
}

function providersAt<N extends SyntaxNode>({ types }: Analysis<N>, call: N): ClassInfo[] {
  return [...call.ancestors()].flatMap(providersNamedBy).flatMap((name) => {
    const type = types.resolveTypeName(name.text.replace(/\s*\.\s*class$/, ''), name);
    return (type && classOf(type)) ?? [];
  });
}

/** The extension methods that a call may mean, by the type of its receiver and the number of its arguments. */
export function extensionsCalledBy<N extends SyntaxNode>(file: Analysis<N>, call: N): MethodInfo[] {
  const receiver = call.type === 'method_invocation' ? call.field('object') : null;
  if (!receiver) return [];
  const fits = ({ parameters: [self, ...rest], isVarargs }: MethodInfo): boolean =>
    self !== undefined &&
    (isVarargs || rest.length === argumentsOf(call).length) &&
    file.types.isAssignable(file.types.typeOf(receiver), erasure(self.type)) !== 'no';
  return providersAt(file, call).flatMap((info) =>
    methodsNamed(info, memberNameOf(call)).filter(isStatic).filter(fits),
  );
}
