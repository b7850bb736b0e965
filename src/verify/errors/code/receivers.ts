import { isPrimitive } from '../../../project/model/forms.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { typeOf } from '../../../types/expressions.js';
import type { Checker } from '../checker.js';
import { FUNCTION_EXPRESSIONS } from '../rules/compatibility.js';
import { quoted } from '../wording.js';

function whyNoReceiver(checker: Checker, receiver: SyntaxNode): string | undefined {
  if (receiver.is(FUNCTION_EXPRESSIONS)) return 'has no type of its own';
  const type = typeOf(checker.context, receiver);
  if (type.kind === 'null') return 'is null';
  if (type.kind !== 'primitive') return undefined;
  return isPrimitive(type, 'void') ? 'has no value' : `has the primitive type ${type.name}`;
}

/** Whether an expression can stand before a dot. If it cannot, that is reported. */
export function checkReceiver(checker: Checker, object: SyntaxNode): boolean {
  const receiver = unparenthesized(object);
  const cause = whyNoReceiver(checker, receiver);
  if (cause) checker.error(object, 'bad-receiver', `${quoted(receiver)} ${cause}, so it has no members`);
  return !cause;
}
