import { nameText } from '../../syntax/calls.js';
import { parametersOf } from '../../syntax/declarations.js';
import { withParentheses } from '../../syntax/expressions.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Type } from '../../project/model/model.js';
import { boxed } from '../algebra/conversions.js';
import { unknown } from '../../project/model/forms.js';
import { functionTypeOf } from '../algebra/functional.js';
import { gapAbove } from '../../project/model/hierarchy.js';
import { withoutCaptures } from '../algebra/lattice.js';
import { methodsOn } from '../calls/candidates.js';
import { selectionOf } from '../calls/invocations.js';
import type { Context } from '../context.js';
import { expectedTypeOf } from '../expected.js';
import { boundariesAt } from '../scopes/environment.js';
import { elementType, usesOfLocal } from '../scopes/variables.js';
import { receiverOf } from './calls.js';
import { delegatesToReceiver, leavesDelegateAlone, passesElements } from './gdk.js';

/**
 * The type of a closure's delegate, which is asked for the names that the closure does not declare; undefined for none.
 */
type Delegate = Type | undefined;

const UNKNOWN_DELEGATE = 'a closure may have a delegate that answers to the name';

function callTaking(closure: SyntaxNode): SyntaxNode | undefined {
  const { parent } = withParentheses(closure);
  const call = parent?.type === 'argument_list' ? parent.parent : parent;
  return call?.type === 'method_invocation' && !call.field('object')?.contains(closure) ? call : undefined;
}

/** The name and receiver of the call that takes a closure, unless the receiver's own class has such a method. */
function gdkCallTaking(context: Context, closure: SyntaxNode): { name: string; receiver: Type } | undefined {
  const call = callTaking(closure);
  const name = call && nameText(call.field('name'));
  const qualifier = call && name ? receiverOf(context, call) : undefined;
  if (!name || !qualifier || qualifier.kind === 'type') return undefined;
  if (qualifier.kind === 'unknown') return { name, receiver: unknown(qualifier.reason) };
  const isOwn = methodsOn(context, qualifier.type, name).callables.some(({ method }) => method.owner.origin !== 'jdk');
  return isOwn ? undefined : { name, receiver: qualifier.type };
}

/** A closure in a local that is only ever called cannot have been given a delegate. */
function isOnlyCalled(context: Context, closure: SyntaxNode): boolean {
  const { parent } = closure;
  const name = parent?.parent?.type === 'local_variable_declaration' ? parent.field('name') : null;
  const isCalled = (use: SyntaxNode): boolean => {
    const method = use.parent?.type === 'method_invocation' ? use.parent.field('name') : null;
    return method === use || (method?.text === 'call' && use.parent?.field('object') === use);
  };
  return !!name && usesOfLocal(context, name).every(isCalled);
}

function findDelegate(context: Context, closure: SyntaxNode): Delegate {
  const gdk = gdkCallTaking(context, closure);
  if (gdk && delegatesToReceiver(gdk.name)) return gdk.receiver;
  if ((gdk && leavesDelegateAlone(gdk.name)) || isOnlyCalled(context, closure)) return undefined;
  const call = callTaking(closure);
  const selection = call && selectionOf(context, call);
  if (selection?.kind === 'resolved' && selection.callable.method.owner.origin === 'jdk') return undefined;
  const target = expectedTypeOf(context, closure);
  // Gradle gives a closure that stands for an Action a delegate, so only the JDK's interfaces are safe.
  const isPlainFunction = target?.kind === 'class' && target.info?.origin === 'jdk' && functionTypeOf(target);
  return isPlainFunction ? undefined : unknown(UNKNOWN_DELEGATE);
}

/** The delegates of the closures around a node, innermost first, up to the nearest class. */
export function delegatesAt(context: Context, node: SyntaxNode): Type[] {
  const delegates: Type[] = [];
  for (const frame of boundariesAt(context, node)) {
    if (frame.kind === 'class') break;
    const delegate = frame.kind === 'function' && context.once(findDelegate, frame.node, unknown(UNKNOWN_DELEGATE));
    if (delegate) delegates.push(delegate);
  }
  return delegates;
}

/** The type of a closure's parameter that is declared without one, or of `it`. */
export function closureParameterType(context: Context, closure: SyntaxNode, index: number): Type {
  const count = closure.field('parameters') ? parametersOf(closure).length : 1;
  const gdk = gdkCallTaking(context, closure);
  if (gdk && count === 1 && delegatesToReceiver(gdk.name)) return gdk.receiver;
  const takesElement = gdk && (count === 1 ? passesElements(gdk.name) : gdk.name === 'eachWithIndex' && index === 0);
  const element = takesElement ? elementType(gdk.receiver) : undefined;
  if (element && element.kind !== 'unknown') return boxed(context, withoutCaptures(element));
  const target = expectedTypeOf(context, closure);
  const parameters = target && functionTypeOf(target)?.parameters;
  const parameter = parameters?.length === count ? parameters[index] : undefined;
  const missing = gdk ? gapAbove(gdk.receiver) : undefined;
  return parameter ?? missing ?? unknown('nothing says what the closure is called with');
}
