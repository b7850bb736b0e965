/** JLS 12.4.1: calling a static method initializes its class. An inlined call that goes to another class does not. */

import { because, kinds, type MethodInfo, modifiersOf, type Node, type Obstacle, simpleNameOf } from 'jvmshift';

/** A static block may do anything. A static field, such as a logger, counts only if its value comes from `target`. */
function mayPrepare(member: Node, target: string): boolean {
  if (member.type === 'static_initializer') return true;
  if (!member.is(kinds.FIELD_DECLARATIONS) || !modifiersOf(member).includes('static')) return false;
  return member.descendants('method_invocation').some((call) => call.occurrences(simpleNameOf(target)).length > 0);
}

/** `target` is the class that the inlined calls would use in place of the wrapper's. */
export function whyClassMustInitialize(declaration: Node, method: MethodInfo, target: string): Obstacle | undefined {
  const { modifiers, owner } = method;
  if (!modifiers.has('static') || modifiers.has('private') || target === owner.name) return undefined;
  const initializer = declaration.parent?.namedChildren.find((member) => mayPrepare(member, target));
  return initializer && because(`calling it runs the static initializer on line ${initializer.line}`);
}
