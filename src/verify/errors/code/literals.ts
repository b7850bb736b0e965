import type { SyntaxNode } from '../../../syntax/node.js';
import type { Checker, Checks } from '../checker.js';

/** JLS 3.10.7. */
function checkEscapes(checker: Checker, literal: SyntaxNode): void {
  for (const [escape] of literal.text.matchAll(/\\./gs)) {
    if (!/^\\[bstnfr"'\\0-7u\r\n]$/.test(escape))
      return checker.error(literal, 'bad-literal', `${escape} is no escape in Java`);
  }
}

/** JLS 15.8.2. */
function checkClassLiteral(checker: Checker, literal: SyntaxNode): void {
  if (literal.descendants('type_arguments').length > 0)
    checker.error(literal, 'bad-type', 'a class literal takes no type arguments');
}

export const LITERAL_CHECKS: Checks = [
  [['string_literal', 'character_literal'], checkEscapes],
  ['class_literal', checkClassLiteral],
];
