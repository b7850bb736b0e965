/** What evaluating an expression reads and changes. */

import type { FieldInfo, MethodInfo, Verdict } from '../project/model/model.js';
import { memberNameOf, operatorOf } from '../syntax/accesses.js';
import { argumentsOf } from '../syntax/calls.js';
import { nodesIn } from '../syntax/enclosing.js';
import { WRITES } from '../syntax/kinds.js';
import type { SyntaxNode } from '../syntax/node.js';
import { resultsOf } from '../syntax/results.js';
import { expressionNamedBy } from '../types/scopes/variables.js';
import type { Analysis, Effects } from './contracts.js';
import { isOverridable } from './hierarchy/supertypes.js';
import { quote } from './obstacles.js';
import { resolved } from './symbols.js';
import { classNameOf, classOf } from './type-facts.js';

/** What evaluating one node of an expression involves, apart from its operands. */
interface Step<N> {
  readonly effects: Effects;
  readonly operands: readonly N[];
}

const NONE: Effects = { kind: 'none' };
const READS: Effects = { kind: 'reads' };
const VARIES = 'may give another value each time';
const CONSTANTS = /^(this|super|true|false|(?!array|map).*_literal)$/;
const OPERATORS = ['parenthesized_expression', 'binary_expression', 'unary_expression', 'ternary_expression'];
const LOGICAL = ['&&', '||', '?:', '==', '!=', '===', '!=='];
const VALUE_CLASSES = /^java\.lang\.(String|Integer|Long|Short|Byte|Character|Boolean|Double|Float|Enum)$/;
const OPTIONAL_CLASSES = /^(java\.util|com\.google\.common\.base)\.Optional$/;
const OPTIONAL_METHODS = /^(get|of|ofNullable|fromNullable|empty|absent|isPresent|isEmpty|orElse|orNull)$/;

function varies(node: SyntaxNode, why = VARIES): Step<never> {
  return { operands: [], effects: { kind: 'varies', reason: `${quote(node)} ${why}` } };
}

function unresolved(node: SyntaxNode, reason: string): Step<never> {
  return { operands: [], effects: { kind: 'unknown', reason: `${quote(node)} ${VARIES} (${reason})` } };
}

/** Library methods that run no foreign code, change nothing, and give equal results for equal operands. */
function isPureLibraryMethod({ owner, name, parameters }: MethodInfo): boolean {
  if (OPTIONAL_CLASSES.test(owner.name)) return OPTIONAL_METHODS.test(name);
  const takesValues = parameters.every(
    ({ type }) => type.kind === 'primitive' || classNameOf(type) === 'java.lang.String',
  );
  return VALUE_CLASSES.test(owner.name) && takesValues;
}

/** The receiver and the arguments; the class name before a static member is not evaluated. */
function operandsOf<N extends SyntaxNode>(file: Analysis<N>, node: N, member: FieldInfo | MethodInfo): N[] {
  const object = node.field('object');
  const namesClass = member.modifiers.has('static') && object?.is(['identifier', 'field_access']);
  const isEvaluated = object && !(namesClass && !file.variableAt(object));
  return [...(isEvaluated ? [object] : []), ...argumentsOf(node)];
}

function fieldStep<N extends SyntaxNode>(node: N, field: FieldInfo, operands: readonly N[]): Step<N> {
  if (field.modifiers.has('volatile')) return varies(node, 'reads a volatile field, which may change at any time');
  return { operands, effects: field.modifiers.has('final') ? NONE : READS };
}

function mayBeOverridden<N extends SyntaxNode>({ types }: Analysis<N>, node: N, method: MethodInfo): boolean {
  // A Groovy property is as good as a field.
  const isProperty = node.language === 'groovy' && node.type !== 'method_invocation' && method.generatedBy;
  if (!isOverridable(method) || isProperty) return false;
  const object = node.field('object');
  return object?.type !== 'super' && !(object && classOf(types.typeOf(object))?.modifiers.has('final'));
}

/** The expression that a method of this file does nothing but return. */
function soleResultOf<N extends SyntaxNode>(file: Analysis<N>, method: MethodInfo): N | undefined {
  const declaration = method.parameters.length === 0 ? file.declarationOf(method)?.parent : undefined;
  const [statement, second] = declaration?.field('body')?.namedChildren ?? [];
  const [result] = declaration && !second ? resultsOf(declaration) : [];
  return result?.parent === statement ? result : undefined;
}

function callStep<N extends SyntaxNode>(file: Analysis<N>, node: N, method: MethodInfo): Step<N> {
  const operands = operandsOf(file, node, method);
  if (isPureLibraryMethod(method)) return { operands, effects: NONE };
  const field = method.owner.fields.find(({ name }) => name === method.returnsField);
  const result = field ? undefined : soleResultOf(file, method);
  if (!(field ?? result) || method.modifiers.has('synchronized')) return varies(node);
  if (mayBeOverridden(file, node, method))
    return varies(node, 'can be overridden, and may then give another value each time');
  return field
    ? fieldStep(node, field, operands)
    : { operands: [...operands, ...(result ? [result] : [])], effects: NONE };
}

function nameStep<N extends SyntaxNode>(file: Analysis<N>, node: N): Step<N> {
  if (node.type === 'field_access' && memberNameOf(node) === 'this') return { operands: [], effects: NONE };
  const meant = file.types.variableOf(node);
  const variable = resolved(meant);
  if (variable?.kind === 'local') {
    // A Groovy closure can assign a local of the code around it.
    const isShared = node.language === 'groovy' && !file.types.isEffectivelyFinal(variable);
    return { operands: [], effects: isShared ? READS : NONE };
  }
  const getter = node.language === 'groovy' ? resolved(file.types.targetOf(node)) : undefined;
  if (getter) return callStep(file, node, getter);
  if (variable) return fieldStep(node, variable, operandsOf(file, node, variable));
  return unresolved(node, meant.kind === 'unknown' ? meant.reason : '');
}

/** Groovy's operators call methods. Only those of numbers and strings are known to do nothing else. */
function callsOperatorMethod<N extends SyntaxNode>({ types }: Analysis<N>, node: N): boolean {
  if (node.language !== 'groovy' || node.type !== 'binary_expression' || LOGICAL.includes(operatorOf(node) ?? ''))
    return false;
  const type = types.typeOf(node.field('left') ?? node);
  return type.kind !== 'primitive' && !VALUE_CLASSES.test(classNameOf(type) ?? '');
}

function stepOf<N extends SyntaxNode>(file: Analysis<N>, node: N): Step<N> {
  if (node.type === 'string_literal' && node.child('string_interpolation')) return varies(node, 'runs code');
  if (CONSTANTS.test(node.type)) return { operands: [], effects: NONE };
  if (callsOperatorMethod(file, node) || operatorOf(node) === '*.') return varies(node);
  if (node.is(OPERATORS)) return { operands: node.namedChildren, effects: NONE };
  if (node.type === 'cast_expression') return { operands: node.fields('value'), effects: NONE };
  if (node.is(['identifier', 'field_access']) && !operatorOf(node)?.includes('*')) return nameStep(file, node);
  if (node.type === 'array_access' && file.types.typeOf(node.field('array') ?? node).kind === 'array') {
    return { operands: node.namedChildren, effects: READS };
  }
  if (node.type !== 'method_invocation') return varies(node);
  const call = file.types.targetOf(node);
  return call.kind === 'resolved' ? callStep(file, node, call.target) : unresolved(node, call.reason);
}

export function effectsOf<N extends SyntaxNode>(file: Analysis<N>, expression: N): Effects {
  const [write] = nodesIn(expression, WRITES);
  if (write) return { kind: 'writes', reason: `${quote(write)} has an effect each time it is evaluated` };
  const pending = new Set([expression]);
  let result = NONE;
  for (const node of pending) {
    const { effects, operands } = stepOf(file, node);
    // What is found in the body of a getter is said of the whole expression.
    if ('reason' in effects) return expression.contains(node) ? effects : varies(expression).effects;
    if (effects.kind === 'reads') result = effects;
    for (const operand of operands) pending.add(operand);
  }
  return result;
}

function mayChangeSomething<N extends SyntaxNode>(file: Analysis<N>, node: N): boolean {
  if (node.type === 'object_creation_expression' || node.is(WRITES)) return true;
  // Of Groovy's operators, only this one changes its operand by custom.
  if (node.type === 'binary_expression') return operatorOf(node) === '<<' && callsOperatorMethod(file, node);
  if (node.type === 'identifier' && expressionNamedBy(node) !== node) return false;
  const method = resolved(file.types.targetOf(node));
  if (!method) return node.type === 'method_invocation';
  const isLibraryProperty = node.type !== 'method_invocation' && method.owner.origin !== 'source';
  const isPlain = isLibraryProperty || isPureLibraryMethod(method) || method.returnsField !== undefined;
  return !isPlain || operatorOf(node) === '*.';
}

export function sideEffectsIn<N extends SyntaxNode>(
  file: Analysis<N>,
  code: N,
  excepted: readonly N[],
): { node: N; verdict: Exclude<Verdict, 'no'> }[] {
  const implicitCalls = code.language === 'groovy' ? ['binary_expression', 'field_access', 'identifier'] : [];
  return nodesIn(code, [...WRITES, 'method_invocation', 'object_creation_expression', ...implicitCalls], excepted)
    .filter((node) => mayChangeSomething(file, node))
    .map((node) => ({ node, verdict: node.is(WRITES) ? 'yes' : 'unknown' }));
}
