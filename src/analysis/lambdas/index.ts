/** Whether code means the same inside a lambda or closure that is called on the spot. */

import { isSelector, writerOf } from '../../syntax/accesses.js';
import { nodesIn } from '../../syntax/enclosing.js';
import { unparenthesized } from '../../syntax/expressions.js';
import { WRITES } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, LambdaOptions } from '../contracts.js';
import { jumpsOutOf } from '../flow/control.js';
import { because, firstObstacle, type Obstacle, quote } from '../obstacles.js';
import { whyClosureDiffers } from './closures.js';
import { whyExceptionsEscape } from './exceptions.js';

function whyFinalIsAssigned<N extends SyntaxNode>(file: Analysis<N>, code: N): Obstacle | undefined {
  return firstObstacle(nodesIn(code, WRITES, code.descendants('class_body')), (write) => {
    const target = unparenthesized(write.field('left') ?? write.namedChildren[0] ?? write);
    const variable = file.variableAt(target);
    const isFinal = variable?.kind === 'field' && variable.modifiers.has('final');
    return isFinal ? because(`a lambda cannot assign the final field ${quote(target)}`) : undefined;
  });
}

/** JLS 15.27.2. A Groovy closure shares variables instead. */
function whyLocalsEscape<N extends SyntaxNode>(
  file: Analysis<N>,
  code: N,
  replaced: readonly N[],
): Obstacle | undefined {
  return firstObstacle(nodesIn(code, 'identifier', replaced), (name) => {
    const local = isSelector(name) ? undefined : file.variableAt(name);
    if (local?.kind !== 'local' || code.contains(local.declaration) || replaced.includes(local.declaration))
      return undefined;
    if (writerOf(name)) return because(`a lambda cannot assign "${local.name}"`);
    if (file.types.isEffectivelyFinal(local)) return undefined;
    return because(`"${local.name}" is reassigned, so a lambda cannot use it`);
  });
}

export function whyNoLambda<N extends SyntaxNode>(
  file: Analysis<N>,
  code: N,
  replaced: readonly N[],
  { mayThrow = false, mayReturn = false }: LambdaOptions,
): Obstacle | undefined {
  const jump = jumpsOutOf(code).find(({ type }) => !mayReturn || type !== 'return_statement');
  if (jump) return because(`${quote(jump)} cannot leave a lambda`);
  return (
    whyFinalIsAssigned(file, code) ??
    (code.language === 'java' ? whyLocalsEscape : whyClosureDiffers)(file, code, replaced) ??
    (mayThrow ? undefined : whyExceptionsEscape(file, code))
  );
}
