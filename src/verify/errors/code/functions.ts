import { isPrimitive, mentions, substitute } from '../../../project/model/forms.js';
import type { Type } from '../../../project/model/model.js';
import { lambdaResults, statementsIn } from '../../../syntax/control-flow.js';
import { parametersOf } from '../../../syntax/declarations.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { type FunctionType, functionTypeOf, singleAbstractMethod } from '../../../types/algebra/functional.js';
import { capture } from '../../../types/algebra/lattice.js';
import { isStatic } from '../../../types/algebra/members.js';
import { Subtyping } from '../../../types/algebra/subtyping.js';
import { type Choice, returnTypeWith } from '../../../types/calls/callables.js';
import { expectedTypeOf } from '../../../types/expected.js';
import { declaredParameterTypes, STATEMENT_EXPRESSIONS } from '../../../types/java/lambdas.js';
import { referencedName, referenceOf, searchReference } from '../../../types/java/references.js';
import type { Checker, Checks } from '../checker.js';
import { isCertainlyChecked, mayCover } from '../flow/exceptions.js';
import { certainlyCompletes } from '../flow/reachability.js';
import { checkAssignable, isAssignable, isDenotable, whyUnknown } from '../rules/compatibility.js';
import { className, distinctNames, methodName, quoted, shortName } from '../wording.js';
import { checkMissingMethod } from './calls.js';
import { whyNotInstantiable } from './creations.js';
import { checkReceiver } from './receivers.js';

/** Where a function without a target type is not reported as something else. */
const NO_TARGETS = ['binary_expression', 'instanceof_expression', 'unary_expression', 'array_access'];

/** JLS 9.8, 9.9: an intersection is functional only if its interfaces have one abstract method between them. */
function hasSeveralMethods(target: Type): boolean {
  const parts = target.kind === 'intersection' ? target.types : [];
  const names = parts.flatMap(
    (part) => (part.kind === 'class' && part.info && singleAbstractMethod(part.info)?.name) || [],
  );
  return new Set(names).size > 1;
}

/** The function that a lambda or method reference has to be. Where there is none, that is reported. */
function wantedFunction(checker: Checker, node: SyntaxNode, declared?: readonly Type[]): FunctionType | undefined {
  const target = expectedTypeOf(checker.context, node);
  const what = node.type === 'lambda_expression' ? 'a lambda' : 'a method reference';
  if (!target) {
    if (node.parent?.is(NO_TARGETS)) checker.error(node, 'bad-function', `${what} cannot be an operand`);
    return undefined;
  }
  const type = hasSeveralMethods(target) ? undefined : functionTypeOf(target, declared);
  const reason = type ? undefined : whyUnknown(target);
  const sealed = type?.ground.info?.modifiers.has('sealed');
  if (reason) checker.unchecked(node, reason);
  else if (!type || sealed)
    checker.error(node, 'bad-function', `${shortName(target)} is no functional interface, so it cannot be ${what}`);
  return type;
}

function checkLambdaParameters(checker: Checker, lambda: SyntaxNode, type: FunctionType): boolean {
  const parameters = parametersOf(lambda);
  const list = lambda.field('parameters');
  const count = list?.is(['inferred_parameters', 'formal_parameters']) ? list.namedChildren.length : 1;
  if (count !== type.parameters.length) {
    const wanted = `${type.parameters.length} ${type.parameters.length === 1 ? 'parameter' : 'parameters'}`;
    checker.error(lambda, 'bad-function', `a lambda for ${shortName(type.ground)} takes ${wanted}, not ${count}`);
    return false;
  }
  declaredParameterTypes(checker.context, lambda)?.forEach((declared, index) => {
    const wanted = type.parameters[index] ?? declared;
    if (whyUnknown(declared, wanted) || !isDenotable(wanted) || new Subtyping().isSame(declared, wanted) !== 'no')
      return;
    const [given, needed] = distinctNames(declared, wanted);
    checker.error(
      parameters[index]?.node ?? lambda,
      'bad-function',
      `the parameter has the type ${given}, but ${needed} is needed`,
    );
  });
  return true;
}

/** JLS 15.27.3. */
function checkLambda(checker: Checker, lambda: SyntaxNode): void {
  const { context } = checker;
  const [type, body] = [wantedFunction(checker, lambda, declaredParameterTypes(context, lambda)), lambda.field('body')];
  if (!type || !body || !checkLambdaParameters(checker, lambda, type)) return;
  const method = type.ground.kind === 'class' && type.ground.info ? singleAbstractMethod(type.ground.info) : undefined;
  if (method && method.typeParameters.length > 0)
    return checker.error(lambda, 'bad-function', `no lambda can implement the generic method ${methodName(method)}`);
  const [isVoid, name] = [isPrimitive(type.returnType, 'void'), shortName(type.ground)];
  if (!isVoid) for (const result of lambdaResults(lambda)) checkAssignable(checker, result, type.returnType, true);
  if (body.type !== 'block') {
    if (!isVoid || body.is(STATEMENT_EXPRESSIONS)) return;
    return checker.error(body, 'not-a-statement', `${quoted(body)} is no statement, which a lambda for ${name} needs`);
  }
  for (const statement of statementsIn(body, 'return_statement')) {
    if (isVoid === (statement.namedChildren.length === 0)) continue;
    checker.error(statement, 'bad-return', `a lambda for ${name} ${isVoid ? 'cannot' : 'must'} return a value`);
  }
  if (!isVoid && certainlyCompletes(context, body)) {
    checker.error(body.children.at(-1) ?? body, 'missing-return', 'the lambda can end without returning a value', body);
  }
}

/** JLS 15.13.2. */
function checkReferenced(checker: Checker, node: SyntaxNode, choice: Choice, type: FunctionType): void {
  const { context } = checker;
  const { callable } = choice;
  const { method, variables, bindings } = callable;
  if (isStatic(method) && !referenceOf(context, node).isUnbound) {
    return checker.error(
      node,
      'static-context',
      `${methodName(method)} is static, so its class must stand before "::"`,
    );
  }
  for (const declared of callable.exceptions.filter((exception) => !mentions(exception, variables))) {
    const exception = substitute(declared, bindings);
    if (!isCertainlyChecked(exception) || mayCover(type.exceptions, exception)) continue;
    checker.error(node, 'unhandled-exception', `${shortName(exception)} is not allowed by ${shortName(type.ground)}`);
  }
  if (isPrimitive(type.returnType, 'void') || mentions(callable.returnType, variables) || choice.wasUnchecked) return;
  const result = returnTypeWith(callable, bindings);
  if (whyUnknown(result, type.returnType) || !isDenotable(result) || !isDenotable(type.returnType)) return;
  if (isAssignable(context, capture(result), type.returnType) !== 'no') return;
  const [given, wanted] = distinctNames(result, type.returnType);
  checker.error(node, 'incompatible-types', `${quoted(node)} gives ${given}, but ${wanted} is needed`);
}

/** JLS 15.13.1. */
function checkReference(checker: Checker, node: SyntaxNode): void {
  const { context } = checker;
  const name = referencedName(node);
  if (name !== 'new' && !checkReceiver(checker, node.namedChildren[0] ?? node)) return;
  const { overloads, array } = referenceOf(context, node);
  const { site, gap, callables } = overloads;
  const cause = name === 'new' && site ? whyNotInstantiable(site, false) : undefined;
  if (cause) return checker.error(node, 'bad-creation', `${cause}, so "new" cannot create it`);
  if (!gap && callables.length === 0 && name !== 'new') return checkMissingMethod(checker, node, site, name);
  const type = wantedFunction(checker, node);
  if (!type || array) return;
  const selection = searchReference(context, node, type.parameters);
  if (selection.kind === 'resolved') return checkReferenced(checker, node, selection, type);
  const involved = [...type.parameters, ...callables.flatMap(({ parameters }) => parameters)];
  const reason = gap ?? whyUnknown(...involved);
  const [first, second] = selection.candidates.map(
    ({ method }) => `${methodName(method)} of ${className(method.owner)}`,
  );
  if (reason) checker.unchecked(node, reason);
  else if (second) checker.error(node, 'ambiguous-call', `${quoted(node)} fits both ${first} and ${second}`);
  else if (type.parameters.every(isDenotable)) {
    checker.error(node, 'no-overload', `${quoted(node)} does not take (${type.parameters.map(shortName).join(', ')})`);
  }
}

export const FUNCTION_CHECKS: Checks = [
  ['lambda_expression', checkLambda],
  ['method_reference', checkReference],
];
