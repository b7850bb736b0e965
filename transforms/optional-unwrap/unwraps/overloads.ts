import {
  argumentsOf,
  callTaking,
  type ClassInfo,
  classOf,
  membersOf,
  type MethodInfo,
  methodsNamed,
  type Node,
  resolved,
  withParentheses,
} from 'jvmshift';
import type { Context } from '../context.js';

function mayBeConsumer(info: ClassInfo | undefined): boolean {
  if (info?.kind !== 'interface') return !info;
  const isVoid = ({ modifiers, returnType }: MethodInfo): boolean =>
    modifiers.has('abstract') && returnType.kind === 'primitive' && returnType.name === 'void';
  return membersOf(info).methods.some(isVoid);
}

function overloadsOf({ types }: Context, call: Node, target: MethodInfo): readonly MethodInfo[] {
  if (target.kind === 'constructor') return target.owner.constructors;
  const object = call.field('object');
  const site = object ? classOf(types.typeOf(object)) : types.enclosingClassOf(call);
  return [target.owner, site].flatMap((info) => (info ? methodsNamed(info, target.name) : []));
}

/**
 * JLS 15.12.2.1: a lambda whose body is a call also fits a void function, and a ternary does not. Where an overload
 * takes one, the call would become ambiguous. In parentheses, a call is no statement.
 */
export function mayFitVoidOverload(context: Context, ternary: Node): boolean {
  const lambda = ternary.parent;
  if (ternary.language !== 'java' || lambda?.type !== 'lambda_expression') return false;
  const argument = withParentheses(lambda);
  const call = callTaking(argument);
  // With declared parameter types, or none, the overload that takes a result is the more specific.
  if (!call || lambda.field('parameters')?.type === 'formal_parameters') return false;
  const [target, given] = [resolved(context.types.targetOf(call)), argumentsOf(call)];
  if (!target) return true;
  return overloadsOf(context, call, target).some(({ parameters }) => {
    const type = parameters.length === given.length ? parameters[given.indexOf(argument)]?.type : undefined;
    return !!type && ['class', 'unknown'].includes(type.kind) && mayBeConsumer(classOf(type));
  });
}
