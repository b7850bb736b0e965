/** One step of an object's way through a file: into variables, calls and containers, and out of them again. */

import { memberNameOf, operatorOf } from '../../syntax/accesses.js';
import { argumentsOf } from '../../syntax/calls.js';
import { LAMBDAS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, ReferenceKind } from '../contracts.js';
import { functionsOf } from './callbacks.js';
import { inheritedResults, intoFunction, intoParameter, passed, returned } from './calls.js';
import { intoContainer } from './containers.js';
import { destinationOf } from './destinations.js';
import { builtFields, instancesOf } from './holders.js';
import { type Exit, shared, type Step, to } from './step.js';
import { intoPatterns, intoVariable } from './variables.js';

const READING: readonly ReferenceKind[] = ['read', 'write', 'call', 'property', 'method-reference'];

/** The expressions of a file at which an object that took this exit turns up. */
export function entriesOf(file: Analysis, exit: Exit): Step[] {
  const nodesOf = (...kinds: ReferenceKind[]): SyntaxNode[] =>
    'target' in exit
      ? file.referencesTo(exit.target).flatMap(({ kind, node }) => (kinds.includes(kind) ? node : []))
      : [];
  switch (exit.kind) {
    case 'field':
    case 'result':
      return to(nodesOf(...READING), 'member');
    case 'function':
      return functionsOf(file, exit.owner);
    case 'instances':
      return instancesOf(file, exit.owner);
    case 'built':
      return builtFields(file, exit.name);
    case 'inherited':
      return inheritedResults(file, exit);
    case 'parameter':
      return nodesOf('declaration', 'override').flatMap((declaration) => intoParameter(file, declaration, exit.index));
    case 'argument':
      return nodesOf('call', 'new')
        .flatMap((call) => argumentsOf(call).slice(exit.index, exit.index + 1))
        .flatMap((argument) => intoContainer(file, argument));
  }
}

/** What a container holds reaches the parameters of the functions that it is given, and the array of `toArray(array)`. */
function outOfReceiver(file: Analysis, call: SyntaxNode): Step[] {
  const fills = memberNameOf(call) === 'toArray';
  return argumentsOf(call).flatMap((argument) =>
    fills ? intoContainer(file, argument) : intoFunction(file, argument),
  );
}

/** `isArgument`: the object came in as an argument, so its caller alone gets the method's result. */
export function stepsFrom(file: Analysis, value: SyntaxNode, isArgument: boolean): Step[] {
  const { kind, node } = destinationOf(value);
  // An assignment, a `<<`, a literal and a spread have or hold the value themselves.
  const whole =
    value.parent === node || value.parent?.is(['assignment_expression', 'binary_expression']) ? to([value.parent]) : [];
  switch (kind) {
    case 'same':
    case 'alternative':
      return to([node]);
    case 'variable':
    case 'elements':
      return [...whole, ...intoVariable(file, node)];
    case 'element':
      return [...whole, ...intoContainer(file, node)];
    case 'argument':
      return passed(file, value, node);
    case 'receiver':
      return [...to([node]), ...outOfReceiver(file, node)];
    case 'result':
      return isArgument && !node.is(LAMBDAS) ? [] : shared(node, () => returned(file, node));
    case 'operand':
    case 'unknown':
      // Groovy's `a << b` gives `a`.
      return node.language === 'groovy' && operatorOf(node) === '<<' ? to([node]) : intoPatterns(file, node);
    case 'unused':
      return [];
  }
}
