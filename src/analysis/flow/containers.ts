/** An object that is put into a container is in it wherever the container came from, so this goes backward. */

import type { MethodInfo } from '../../project/model/model.js';
import { memberNameOf, withQualifier, writerOf } from '../../syntax/accesses.js';
import { parametersOf } from '../../syntax/declarations.js';
import { enclosingMemberOf } from '../../syntax/enclosing.js';
import { unparenthesized } from '../../syntax/expressions.js';
import { FUNCTIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { resultsOf } from '../../syntax/results.js';
import { fieldNamed, isAbstract } from '../../types/algebra/members.js';
import type { Analysis, Variable } from '../contracts.js';
import { methodSetOf } from '../references/targets.js';
import { resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import { intoCallbacks } from './callbacks.js';
import { intoFunction } from './calls.js';
import { exitTo, shared, type Step, to } from './step.js';
import { entriesOf } from './steps.js';
import { intoField, intoVariable } from './variables.js';

/** What a variable is given in this file: by its declaration, by assignments, and as the element of a loop. */
function valuesOf(file: Analysis, variable: Variable): SyntaxNode[] {
  const assigned = file.types.usesOf(variable).map((use) => writerOf(withQualifier(use))?.field('right'));
  return [file.declarationOf(variable)?.parent?.field('value'), ...assigned].flatMap((value) => value ?? []);
}

/** What the callers pass for a parameter. */
function intoArguments(file: Analysis, variable: Variable): Step[] {
  const declaration = variable.kind === 'local' ? variable.declaration.closest(FUNCTIONS) : null;
  const index = declaration ? parametersOf(declaration).findIndex(({ name }) => name === variable.name) : -1;
  const method = declaration && index >= 0 ? file.types.methodOf(declaration) : undefined;
  if (!method) return [];
  const onlyIn = method.modifiers.has('private') ? file.absolutePath : undefined;
  const exit = { kind: 'argument', target: methodSetOf(method), index, owner: method.owner.name, onlyIn } as const;
  return [...entriesOf(file, exit), ...exitTo(file, exit)];
}

/** The container that a call gives: a getter's field, what a method of this file returns, or a part of the receiver. */
function intoResultOf(file: Analysis, call: SyntaxNode): Step[] {
  const method = resolved(file.types.targetOf(call));
  const field = method?.returnsField ? fieldNamed(method.owner, method.returnsField) : undefined;
  if (field) return intoField(file, field);
  const declaration = method && file.declarationOf(method)?.parent;
  const sources = declaration ? resultsOf(declaration) : call.fields('object');
  return sources.flatMap((source) => intoContainer(file, source));
}

/** The objects of the class around a call on `this`: its `new`, if it is anonymous, and the `this` of its code. */
function intoSelf(file: Analysis, at: SyntaxNode): Step[] {
  const body = enclosingMemberOf(at).parent;
  const creation = body?.parent?.type === 'object_creation_expression' ? body.parent : null;
  const info = creation ? undefined : file.types.enclosingClassOf(at);
  const creations = info
    ? file
        .referencesTo(info)
        .flatMap(({ kind, node }) => (kind === 'new' ? node.closest('object_creation_expression') : []))
    : [];
  return to([creation, ...creations], 'member');
}

function sourcesOf(file: Analysis, holder: SyntaxNode): Step[] {
  const back = (sources: readonly SyntaxNode[]): Step[] => sources.flatMap((source) => intoContainer(file, source));
  switch (holder.type) {
    case 'identifier':
    case 'field_access': {
      const variable = file.variableAt(holder);
      return variable
        ? [...back(valuesOf(file, variable)), ...intoArguments(file, variable)]
        : intoResultOf(file, holder);
    }
    case 'method_invocation':
      return intoResultOf(file, holder);
    case 'array_access':
    case 'parenthesized_expression':
      return back(holder.namedChildren.slice(0, 1));
    case 'cast_expression':
      return back(holder.fields('value'));
    case 'ternary_expression':
      return back(holder.namedChildren.slice(1));
    case 'this':
      return intoSelf(file, holder);
    default:
      return [];
  }
}

/** With `isImplicit`, `holder` is a call without a receiver, and the container is `this`. */
export function intoContainer(file: Analysis, holder: SyntaxNode, isImplicit = false): Step[] {
  if (isImplicit) return shared(`this at ${enclosingMemberOf(holder).parent?.start}`, () => intoSelf(file, holder));
  if (holder.type === 'closure') return intoFunction(file, holder);
  const key = `container from ${holder.start} to ${holder.end}`;
  return [...intoVariable(file, holder), { kind: 'shared', key, holder, steps: () => sourcesOf(file, holder) }];
}

/** `check.test(x)` and Groovy's `check(x)` pass the object to the functions that `check` may be. */
export function intoFunctionCalledBy(file: Analysis, call: SyntaxNode, method: MethodInfo | undefined): Step[] {
  if (call.type !== 'method_invocation' || (method && !isAbstract(method))) return [];
  const receiver = call.field('object');
  const variable = receiver ? file.variableAt(receiver) : resolved(file.variableNamed(memberNameOf(call), call));
  const stored = variable ? valuesOf(file, variable) : [];
  // A closure has no type to find it by, so it is traced back through the callers.
  const passedIn = variable && call.language === 'groovy' ? intoArguments(file, variable) : [];
  return [
    ...stored.flatMap((node) => intoFunction(file, unparenthesized(node))),
    ...passedIn,
    ...intoCallbacks(file, receiver ? classOf(file.types.typeOf(receiver)) : method?.owner),
  ];
}
