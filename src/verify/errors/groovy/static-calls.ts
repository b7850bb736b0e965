import { nameText } from '../../../syntax/calls.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { isStatic } from '../../../types/algebra/members.js';
import { importedMethods, methodsOn, only } from '../../../types/calls/candidates.js';
import { selectionOf } from '../../../types/calls/invocations.js';
import type { Context } from '../../../types/context.js';
import { classLiteralType } from '../../../types/expressions.js';
import { fitsNone, groovyArguments, methodsOfValue, receiverOf } from '../../../types/groovy/calls.js';
import { dispatch } from '../../../types/groovy/dispatch.js';
import { selvesAt } from '../../../types/scopes/self.js';
import { needsInstance, whyNoImplicitReceiver } from '../code/calls.js';

/** Why a Groovy call on a class, or in static code, finds only an instance method. Dynamic code fails on that when it runs. */
export function whyNeedsInstance(context: Context, call: SyntaxNode): string | undefined {
  const [name, args] = [nameText(call.field('name')), groovyArguments(context, call)];
  const receiver = call.field('object')?.type === 'this' ? undefined : receiverOf(context, call);
  if (!name || !args || (receiver && receiver.kind !== 'type')) return undefined;
  const selection = receiver
    ? dispatch(context, methodsOn(context, receiver.type, name), args)
    : selectionOf(context, call);
  const method = selection.kind === 'resolved' ? selection.callable.method : undefined;
  if (!method || isStatic(method) || method.extendedType) return undefined;
  const cause = receiver ? needsInstance(method) : whyNoImplicitReceiver(context, call, method);
  if (!cause) return undefined;
  const classes = receiver ? [receiver.type] : [...selvesAt(context, call)].map(({ type }) => type);
  // The Class object answers what the class has no static method for.
  const others = classes.flatMap((type) => [
    only(methodsOfValue(context, call, type, name), isStatic),
    methodsOfValue(context, call, classLiteralType(context, type), name),
  ]);
  if (!receiver) others.push(importedMethods(context, call, name));
  const isAnswered =
    others.some((overloads) => overloads.gap || !fitsNone(dispatch(context, overloads, args))) ||
    classes.some((type) => methodsOn(context, type, '$static_methodMissing').callables.length > 0);
  return isAnswered ? undefined : cause;
}
