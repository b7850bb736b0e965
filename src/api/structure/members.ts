import type { NewCode } from '../../edit/code.js';
import { missingEnumMembersOf } from '../../edit/structure/missing-lists.js';
import { insertAtEdge } from '../../edit/structure/placement.js';
import { memberFrame } from '../../edit/structure/snippet.js';
import {
  CONSTRUCTOR_DECLARATIONS,
  FIELD_DECLARATIONS,
  METHOD_DECLARATIONS,
  TYPE_DECLARATIONS,
} from '../../syntax/kinds.js';
import type { Node } from '../node.js';
import { checkParses } from './new-code.js';

export const INITIALIZERS: readonly string[] = ['static_initializer', 'block'];

/** The customary order of members. */
const RANKS = [FIELD_DECLARATIONS, INITIALIZERS, CONSTRUCTOR_DECLARATIONS, METHOD_DECLARATIONS, TYPE_DECLARATIONS];

function rankOf(type: string): number {
  return RANKS.findIndex((types) => types.includes(type));
}

/** The node whose children are the members; null for an enum that has only constants. */
function memberListOf(body: Node): Node | null {
  return body.type === 'enum_body' ? body.child('enum_body_declarations') : body;
}

export function membersIn(body: Node): readonly Node[] {
  return memberListOf(body)?.namedChildren ?? [];
}

/** Adds a member after the last of its kind, or else after the last of a kind that customarily comes earlier. */
export function addMember(body: Node, member: NewCode, what: string, types: readonly string[]): void {
  const list = memberListOf(body);
  const frame = memberFrame(body);
  const [type = ''] = checkParses(body.parent ?? body, member, what, frame, types);
  const members = membersIn(body);
  const previous =
    members.findLast((other) => rankOf(other.type) === rankOf(type)) ??
    members.findLast((other) => rankOf(other.type) < rankOf(type));
  if (previous) return previous.insertAfter(member);
  if (list) return members.length > 0 ? list.prepend(member) : list.append(member);
  body.change(undefined, () =>
    insertAtEdge(body.editor, body, { sequence: missingEnumMembersOf(body), frame }, member, 'after'),
  );
}
