/** `text.shout()` for `static shout(String)`, inside Groovy's `use(Category)` or under Lombok's `@ExtensionMethod`. */

import { erasure } from '../../project/model/forms.js';
import type { ClassInfo, MethodInfo, Verdict } from '../../project/model/model.js';
import { callTaking, memberNameOf, operatorOf } from '../../syntax/accesses.js';
import { argumentsOf } from '../../syntax/calls.js';
import { annotationName, annotationsOf } from '../../syntax/declarations.js';
import { nodesIn } from '../../syntax/enclosing.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isStatic, methodsNamed } from '../../types/algebra/members.js';
import { all } from '../../types/algebra/verdict.js';
import type { Analysis } from '../contracts.js';
import { possibleTargets, resolved } from '../symbols.js';
import { classOf } from '../type-facts.js';
import type { MethodTest } from './method-test.js';

/** The names of the classes whose static methods extend other classes within a node. */
function providersNamedBy<N extends SyntaxNode>(node: N): N[] {
  const call = node.type === 'closure' ? callTaking(node) : null;
  if (call && memberNameOf(call) === 'use') {
    return argumentsOf(call)
      .slice(0, -1)
      .flatMap((named) => (named.type === 'array_literal' ? named.namedChildren : named));
  }
  const annotations = node.is(TYPE_DECLARATIONS) ? annotationsOf(node) : [];
  return annotations
    .filter((each) => simpleNameOf(annotationName(each)) === 'ExtensionMethod')
    .flatMap((each) => nodesIn(each, 'class_literal'));
}

function providersAt<N extends SyntaxNode>({ types }: Analysis<N>, call: N): ClassInfo[] {
  return [...call.ancestors()].flatMap(providersNamedBy).flatMap((name) => {
    const type = types.resolveTypeName(name.text.replace(/\s*\.\s*class$/, ''), name);
    return (type && classOf(type)) ?? [];
  });
}

/** Whether the receiver fits the method's first parameter, and the other arguments are as many as the rest. */
function fitsAsExtension<N extends SyntaxNode>({ types }: Analysis<N>, use: N, method: MethodInfo): boolean {
  const [receiver, [self, ...rest]] = [use.field('object'), method.parameters];
  if (!receiver || !self || !isStatic(method)) return false;
  const isCounted = use.type === 'method_invocation' && !method.isVarargs;
  if (isCounted && rest.length !== argumentsOf(use).length) return false;
  return operatorOf(use) === '*.' || types.isAssignable(types.typeOf(receiver), erasure(self.type)) !== 'no';
}

export function extensionMethodsAt<N extends SyntaxNode>(file: Analysis<N>, use: N, name: string): MethodInfo[] {
  return providersAt(file, use).flatMap((info) =>
    methodsNamed(info, name).filter((method) => fitsAsExtension(file, use, method)),
  );
}

/** Groovy prefers a method of the receiver's class at run time, which may be a subclass. */
function hasKnownReceiverClass<N extends SyntaxNode>({ types }: Analysis<N>, call: N): boolean {
  const receiver = call.field('object') ?? call;
  const type = types.typeOf(receiver);
  if (call.language === 'java') return type.kind !== 'unknown';
  const isExact = type.kind === 'primitive' || receiver.is(['object_creation_expression', 'string_literal']);
  return operatorOf(call) !== '*.' && (isExact || classOf(type)?.modifiers.has('final') === true);
}

/** A category also applies in the methods that a `use` block calls. There, a typed receiver seems to lack the method. */
function mayCallCategory<N extends SyntaxNode>(file: Analysis<N>, test: MethodTest<N>, use: N): boolean {
  const receiver = use.language === 'groovy' ? use.field('object') : null;
  if (!receiver || possibleTargets(file.types.targetOf(use)).length > 0) return false;
  const isCategory = ({ annotations }: ClassInfo): boolean => annotations.includes('groovy.lang.Category');
  const isTyped = file.types.typeOf(receiver).kind !== 'unknown' && !resolved(file.types.variableOf(use));
  return test.declared().some((method) => isCategory(method.owner) || (isTyped && fitsAsExtension(file, use, method)));
}

/** Certain only if the receiver's own class has no such method, and no other extension fits. */
export function callsAsExtension<N extends SyntaxNode>(file: Analysis<N>, test: MethodTest<N>, use: N): Verdict {
  const { exactName } = test;
  const isCall = use.type === 'method_invocation';
  if (exactName === undefined || (isCall && memberNameOf(use) !== exactName)) return 'no';
  const extensions = extensionMethodsAt(file, use, exactName);
  if (!extensions.some((method) => test.includes(method) !== 'no'))
    return mayCallCategory(file, test, use) ? 'unknown' : 'no';
  const isAlone =
    possibleTargets(file.types.targetOf(use)).length === 0 &&
    all(extensions, (method) => test.includes(method)) === 'yes';
  return isCall && isAlone && hasKnownReceiverClass(file, use) ? 'yes' : 'unknown';
}
