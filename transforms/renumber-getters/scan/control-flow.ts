import { kinds, type Node } from 'jvmshift';
import { calledName, operatorOf } from './context.js';

const DOUBTS: Readonly<Record<string, string>> = {
  if_statement: 'inside an if',
  ternary_expression: 'under a condition',
  switch_expression: 'inside a switch',
  for_statement: 'inside a loop',
  enhanced_for_statement: 'inside a loop',
  while_statement: 'inside a loop',
  do_statement: 'inside a loop',
  try_statement: 'inside a try',
  try_with_resources_statement: 'inside a try',
  assert_statement: 'inside an assert',
  lambda_expression: 'inside a lambda',
  closure: 'inside a closure',
  class_body: 'inside a nested class',
};

/** The closure of `with { … }` or `tap { … }`, which runs once and at once. */
export function isDelegatingClosure(node: Node): boolean {
  const call = node.parent?.type === 'argument_list' ? node.parent.parent : node.parent;
  return node.type === 'closure' && call?.type === 'method_invocation' && ['with', 'tap'].includes(calledName(call));
}

function doubtFrom(parent: Node, child: Node): string | undefined {
  if (parent.type === 'binary_expression') {
    const isSkippable = ['&&', '||', '?:'].includes(operatorOf(parent) ?? '') && parent.field('right') === child;
    return isSkippable ? 'under a condition' : undefined;
  }
  if (parent.type === 'labeled_statement' && child.descendants('break_statement').length > 0) return 'near a break';
  const isDoubleBrace = parent.type === 'class_body' && child.type === 'block';
  return isDoubleBrace || isDelegatingClosure(parent) ? undefined : DOUBTS[parent.type];
}

/** Why a node may not run exactly once each time that the code at `beginning` does. */
export function doubtAbout(node: Node, beginning: Node): string | undefined {
  for (let child = node; child.parent && !child.parent.contains(beginning); child = child.parent) {
    if (child.type === 'method_declaration' && !child.closest(kinds.FUNCTIONS)) break;
    const doubt = doubtFrom(child.parent, child);
    if (doubt) return doubt;
  }
  return undefined;
}

/** The first `return` that leaves this method or constructor. */
export function firstReturnOf(routine: Node): Node | undefined {
  return routine.descendants('return_statement').find((exit) => exit.closest(kinds.FUNCTIONS) === routine);
}

/** Whether Groovy returns the value of this statement for being the last. */
export function isImplicitlyReturned(statement: Node): boolean {
  if (statement.language !== 'groovy' || statement.next) return false;
  const body = statement.parent;
  if (body?.type === 'closure') return true;
  return body?.parent?.type === 'method_declaration' && body.parent.field('type')?.type !== 'void_type';
}
