import { kinds, type Node } from 'jvmshift';

const members = new WeakMap<Node, Node>();

/** The member or script whose running runs this node. Remembered, as a deep expression may hold thousands of reads. */
export function memberAround(node: Node): Node {
  const climbed: Node[] = [];
  let member = node;
  while (member.parent && !member.parent.is(kinds.MEMBER_LISTS) && member.type !== 'method_declaration') {
    climbed.push(member);
    member = members.get(member) ?? member.parent;
  }
  for (const inner of climbed) members.set(inner, member);
  return member;
}

/** The members and nested classes around a node, from the innermost; then the root. */
export function membersAround(node: Node): Node[] {
  const around = [memberAround(node)];
  for (let outer = around[0]?.parent; outer; outer = around.at(-1)?.parent) around.push(memberAround(outer));
  return around;
}
