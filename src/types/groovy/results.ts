/** The type of a Groovy call. */

import { INT, STRING, unknown } from '../../project/model/forms.js';
import type { Type } from '../../project/model/model.js';
import { argumentsOf, nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { capture } from '../algebra/lattice.js';
import { type Argument, type Callable, certainCallables, type Selection } from '../calls/callables.js';
import { resultOf, selectionOf } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { agreedType } from './agreement.js';
import { groovyArguments } from './calls.js';
import { extensionResult, instantiated } from './generics.js';

/** Whether a value is only a receiver or looped over, so that no other code gets to change it. */
export function isUsedAtOnce(node: SyntaxNode): boolean {
  const { parent } = node;
  return parent?.type === 'enhanced_for_statement' || parent?.field('object') === node;
}

/** The type on which all the methods agree that may be the target. */
export function resultOfSelection(
  context: Context,
  node: SyntaxNode,
  selection: Selection,
  args: readonly Argument[],
): Type {
  const resultWith = (callable: Callable): Type =>
    callable.method.extendedType
      ? extensionResult(context, callable, args, isUsedAtOnce(node))
      : capture(instantiated(context, callable, args, callable.returnType, false));
  const reason = selection.kind === 'unknown' ? selection.reason : 'the type of the result is not known';
  return agreedType(context, certainCallables(selection).map(resultWith)) ?? unknown(reason);
}

/** No class can give these methods of Object another result, so the receiver need not be known. */
function resultOnAnyObject(context: Context, call: SyntaxNode): Type | undefined {
  const name = argumentsOf(call).length === 0 && call.field('object') ? nameText(call.field('name')) : null;
  if (name === 'getClass') return capture(context.type('java.lang.Class', { kind: 'wildcard' }));
  if (name === 'hashCode') return INT;
  return name === 'toString' ? context.type(STRING) : undefined;
}

/** Java's inference serves unless an extension method may be the target. */
export function callResult(context: Context, call: SyntaxNode): Type {
  const selection = selectionOf(context, call);
  if (!certainCallables(selection).some(({ method }) => method.extendedType)) {
    const type = resultOf(context, call);
    return (type.kind === 'unknown' && resultOnAnyObject(context, call)) || type;
  }
  const args = groovyArguments(context, call);
  return args ? resultOfSelection(context, call, selection, args) : unknown('the number of arguments is not known');
}
