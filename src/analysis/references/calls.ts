import { isQuotedIn } from './reference.js';
/** The nodes that may call a method, going by their names alone. */

import { memberNameNodeOf, withQualifier } from '../../syntax/accesses.js';
import { nameText } from '../../syntax/calls.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { spellingsOf } from '../../syntax/properties.js';
import { CONSTRUCTOR_CALLS } from '../../types/calls/invocations.js';
import type { MethodPattern } from '../../types/method-pattern.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';

const CALLS = ['method_invocation', 'method_reference'];

function callAround<N extends SyntaxNode>(name: N): N[] {
  const { parent } = name;
  return parent?.is(CALLS) && memberNameNodeOf(parent) === name ? [parent] : [];
}

/** Groovy's `a.name`, `a.'name'` and `name`, wherever that is an expression. */
export function propertyAccesses<N extends SyntaxNode>(scope: N, name: string): N[] {
  const quoted = isQuotedIn(scope, name)
    ? scope.descendants('string_literal').filter(({ fieldName }) => fieldName === 'field')
    : [];
  const plain = scope.occurrences(name).filter(expressionNamedBy);
  return [...plain, ...quoted.filter((literal) => nameText(literal) === name)].map(withQualifier);
}

/** The calls, method references and Groovy property accesses in `scope`. */
export function possibleCalls<N extends SyntaxNode>(
  { isConstructor, exactName }: Pick<MethodPattern, 'isConstructor' | 'exactName'>,
  scope: N,
): N[] {
  const makesArray = (node: N): boolean =>
    node.type === 'method_reference' && !!node.namedChildren[0]?.text.endsWith(']');
  if (isConstructor)
    return scope.descendants([...CONSTRUCTOR_CALLS, 'method_reference']).filter((node) => !makesArray(node));
  if (exactName && scope.language === 'java') return scope.occurrences(exactName).flatMap(callAround);
  // In Groovy a call may go by an alias, a quoted name, or none.
  const isNamed = (call: N): boolean => call.field('name') === null || nameText(call.field('name')) !== null;
  const properties = exactName ? spellingsOf(exactName, scope.language).slice(1) : [];
  return [...scope.descendants(CALLS).filter(isNamed), ...properties.flatMap((name) => propertyAccesses(scope, name))];
}
