import { isPrimitive } from '../../../project/model/forms.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { typeOf } from '../../../types/expressions.js';
import { isName, isTypeNode, meaningOf } from '../../../types/scopes/names.js';
import type { Checker } from '../checker.js';
import { accessOf, mayAccessClass } from '../rules/access.js';
import { FUNCTION_EXPRESSIONS } from '../rules/compatibility.js';
import { className, quoted } from '../wording.js';

function whyNoReceiver(checker: Checker, receiver: SyntaxNode): string | undefined {
  if (receiver.is(FUNCTION_EXPRESSIONS)) return 'has no type of its own';
  const type = typeOf(checker.context, receiver);
  if (type.kind === 'null') return 'is null';
  if (type.kind !== 'primitive') return undefined;
  return isPrimitive(type, 'void') ? 'has no value' : `has the primitive type ${type.name}`;
}

/** JLS 6.6.1. A class that is named is checked as a name. */
function checkAccessible(checker: Checker, receiver: SyntaxNode): void {
  const { context } = checker;
  if (
    receiver.is(['this', 'super']) ||
    isTypeNode(receiver) ||
    (isName(receiver) && meaningOf(context, receiver).kind === 'type')
  )
    return;
  const type = typeOf(context, receiver);
  const info = type.kind === 'class' ? type.info : undefined;
  if (info && !mayAccessClass(context, receiver, info))
    checker.error(receiver, 'inaccessible', `${quoted(receiver)} is of the ${accessOf(info)} class ${className(info)}`);
}

/** Whether an expression can stand before a dot. If it cannot, that is reported. */
export function checkReceiver(checker: Checker, object: SyntaxNode): boolean {
  const receiver = unparenthesized(object);
  const cause = whyNoReceiver(checker, receiver);
  if (cause) checker.error(object, 'bad-receiver', `${quoted(receiver)} ${cause}, so it has no members`);
  else checkAccessible(checker, receiver);
  return !cause;
}
