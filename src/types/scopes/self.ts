import { modifiersOf } from '../../syntax/declarations.js';
import { FIELD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { ClassInfo, Type } from '../../project/model/model.js';
import { intersection, isInterface, OBJECT, thisType, unknown } from '../../project/model/forms.js';
import { linearization, supertypeNamed } from '../../project/model/hierarchy.js';
import { hasDiamond } from '../calls/callables.js';
import type { Context } from '../context.js';
import { typeOf } from '../expressions.js';
import { boundariesAt } from './environment.js';
import { isName, meaningOf } from './names.js';

/** A class around some code, and the type of `this` in it. */
export interface Self {
  readonly info: ClassInfo;
  readonly type: Type;
}

/**
 * In a trait, `this` is also whatever `@SelfType` demands, here or in the traits it extends. In an anonymous class with
 * a diamond, it is also the inferred supertype, which the class's declaration leaves raw.
 */
function findSelf(context: Context, classNode: SyntaxNode): Self | undefined {
  const info = context.scope.classOf(classNode);
  if (!info) return undefined;
  const demanded = info.kind === 'trait' ? linearization(info).flatMap((type) => type.info?.selfTypes ?? []) : [];
  const creation = classNode.type === 'class_body' ? classNode.parent : null;
  const inferred = creation && hasDiamond(creation) ? [typeOf(context, creation)] : [];
  return { info, type: intersection([thisType(info), ...demanded, ...inferred]) };
}

export function selfOf(context: Context, classNode: SyntaxNode): Self | undefined {
  return context.once(findSelf, classNode, undefined);
}

/** Innermost first. */
export function* selvesAt(context: Context, node: SyntaxNode): Generator<Self> {
  for (const frame of boundariesAt(context, node)) {
    const self = frame.kind === 'class' ? selfOf(context, frame.node) : undefined;
    if (self) yield self;
  }
}

/** Whether the nearest member around a node is static. */
export function isInStaticCode(node: SyntaxNode): boolean {
  const member = node.closest(['method_declaration', 'static_initializer', 'class_body', ...FIELD_DECLARATIONS]);
  return !!member && (member.type === 'static_initializer' || modifiersOf(member).includes('static'));
}

function superclassOf({ info, type }: Self): Type {
  if (info.kind === 'trait') return unknown('what super is in a trait depends on the class');
  const { superclass = OBJECT } = info;
  return (superclass.kind === 'class' && superclass.info && supertypeNamed(type, superclass.name)) || superclass;
}

/** `this`, `super`, and both after the name of an enclosing class or of a direct superinterface. */
export function keywordType(context: Context, keyword: SyntaxNode): Type {
  const [innermost] = selvesAt(context, keyword);
  if (!innermost) return unknown(`${keyword.text} stands outside any class`);
  const isQualifiable = keyword.parent?.is(['field_access', 'method_invocation', 'method_reference']);
  const first = isQualifiable ? keyword.parent?.namedChildren[0] : undefined;
  if (!first || first === keyword) return keyword.text === 'this' ? innermost.type : superclassOf(innermost);
  const meaning = isName(first) ? meaningOf(context, first) : undefined;
  const named = meaning?.kind === 'type' ? meaning.type : typeOf(context, first);
  if (named.kind !== 'class' || !named.info) return named;
  const self = { info: named.info, type: thisType(named.info) };
  if (keyword.text === 'this') return self.type;
  return isInterface(named.info) ? (supertypeNamed(innermost.type, named.name) ?? named) : superclassOf(self);
}
