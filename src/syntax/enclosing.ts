/** What lies around a node, and what lies within one. */

import { annotationName, annotationsOf } from './declarations.js';
import { CONSTRUCTOR_DECLARATIONS, MEMBER_LISTS, TYPE_DECLARATIONS } from './kinds.js';
import { simpleNameOf } from './names.js';
import type { NodeTypes, SyntaxNode } from './node.js';

/** Remembered, as a deep expression may hold thousands of names that ask. */
const members = new WeakMap<SyntaxNode, SyntaxNode>();

/** The enclosing method, constructor, field, initializer or nested class; outside any, the root. */
export function enclosingMemberOf<N extends SyntaxNode>(node: N): N {
  const climbed: N[] = [];
  let member = node;
  while (member.parent && !member.parent.is(MEMBER_LISTS) && member.type !== 'method_declaration') {
    climbed.push(member);
    member = (members.get(member) as N | undefined) ?? member.parent;
  }
  for (const inner of climbed) members.set(inner, member);
  return member;
}

/** The members and nested classes around a node, from the innermost; then the root. */
export function enclosingMembersOf<N extends SyntaxNode>(node: N): N[] {
  const around = [enclosingMemberOf(node)];
  for (let outer = around[0]?.parent; outer; outer = around.at(-1)?.parent) around.push(enclosingMemberOf(outer));
  return around;
}

/** The simple names of a declaration's annotations. */
export function annotationNamesOf(declaration: SyntaxNode): string[] {
  return annotationsOf(declaration).map((annotation) => simpleNameOf(annotationName(annotation)));
}

/** Whether a method, constructor or class around the node has an annotation with one of these simple names. */
export function isUnderAnnotation(node: SyntaxNode, names: readonly string[]): boolean {
  const declarations = ['method_declaration', ...CONSTRUCTOR_DECLARATIONS, ...TYPE_DECLARATIONS];
  for (let outer = node.closest(declarations); outer; outer = outer.closest(declarations)) {
    if (annotationNamesOf(outer).some((name) => names.includes(name))) return true;
  }
  return false;
}

/** The nodes of these types in `root`, itself included, without those in the `excepted` parts. */
export function nodesIn<N extends SyntaxNode>(root: N, types: NodeTypes, excepted: readonly N[] = []): N[] {
  const left = new Set(excepted.flatMap((part) => nodesIn(part, types)));
  return [...(root.is(types) ? [root] : []), ...root.descendants(types)].filter((node) => !left.has(node));
}

/** A test for lying in a node of these types in `root`. It does not walk up, which is slow in a long expression. */
export function nestedIn(root: SyntaxNode, types: NodeTypes): (node: SyntaxNode) => boolean {
  const holders = nodesIn(root, types);
  return (node) => holders.some((holder) => holder.contains(node));
}
