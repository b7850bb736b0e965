import {
  type ClassInfo,
  type Declaration,
  type FieldInfo,
  linearization,
  type MethodInfo,
  type Node,
  type Root,
  signatureOf,
  type TypeDeclaration,
  type Types,
} from 'jvmshift';
import type { Obstacle } from '../refusal.js';
import { type Change, isWithin } from './change.js';

interface MemberUse {
  readonly node: Node;
  readonly member: FieldInfo | MethodInfo;
}

const CALLS = [
  'method_invocation',
  'object_creation_expression',
  'explicit_constructor_invocation',
  'method_reference',
];

function needsPackage({ modifiers }: Declaration): boolean {
  return !modifiers.has('public') && !modifiers.has('private');
}

/** The names of the members that only the class's package, or its subclasses, can use. */
export function restrictedNames({ node }: TypeDeclaration, types: Types<Node>): string[] {
  const classes = [node, ...node.descendants('class_declaration')].flatMap((each) => types.classOf(each) ?? []);
  return classes.flatMap((info) => [...info.methods, ...info.fields].filter(needsPackage).map(({ name }) => name));
}

/** Whether the node is within a class that is, or inherits from, the class of this name. */
export function isInHeirOf(className: string, node: Node, types: Types<Node>): boolean {
  for (let info = types.classOf(node) ?? types.enclosingClassOf(node); info; info = info.outer) {
    if (linearization(info).some(({ name }) => name === className)) return true;
  }
  return false;
}

function membersUsedBy(node: Node, types: Types<Node>): MemberUse['member'][] {
  const method = node.type === 'method_declaration' ? types.methodOf(node) : undefined;
  if (method) return types.overriddenBy(method);
  if (node.type === 'identifier') {
    const variable = types.variableOf(node);
    return variable.kind === 'resolved' && variable.target.kind === 'field' && !variable.target.isProperty
      ? [variable.target]
      : [];
  }
  const called = node.is(CALLS) ? types.targetOf(node) : types.implicitSuperOf(node);
  return called?.kind === 'resolved' ? [called.target] : [];
}

/** JLS 6.6.2: from another package, a protected member is reached only by a subclass, and through its own type. */
function reachesAsHeir({ node, member }: MemberUse, types: Types<Node>): boolean {
  if (!member.modifiers.has('protected')) return false;
  if (node.type === 'object_creation_expression') return node.child('class_body') !== null;
  const receiver = (node.fieldName === 'field' ? node.parent : node)?.field('object');
  const isOwn = !receiver || receiver.is(['this', 'super']) || member.modifiers.has('static');
  const type = isOwn ? undefined : receiver.staticType;
  const isThroughOwnType = !type || (type.kind === 'class' && type.name === types.enclosingClassOf(node)?.name);
  return isThroughOwnType && isInHeirOf(member.owner.name, node, types);
}

function describe(member: MemberUse['member']): string {
  return member.kind === 'field' ? `${member.owner.name} ${member.name}` : signatureOf(member);
}

/** JLS 6.6: what is not public cannot be reached across the border that a move to another package makes. */
export function lostAccess(root: Root, types: Types<Node>, { from }: Change, isMoved: boolean): Obstacle[] {
  if (root.packageName !== from.qualifier) return [];
  const isAcross = (info: ClassInfo): boolean =>
    info.packageName === from.qualifier && isWithin(info, from) !== isMoved;
  const lost = (line: number, what: string): Obstacle => ({
    line,
    cause: `${what} is not public, and would be in another package`,
  });
  const classes = root.typeReferences().flatMap(({ line, type }) => {
    const info = type?.kind === 'class' ? type.info : undefined;
    return info && isAcross(info) && needsPackage(info) ? lost(line, info.name) : [];
  });
  const users = root.find([
    ...CALLS,
    'identifier',
    'class_declaration',
    'constructor_declaration',
    'method_declaration',
  ]);
  const members = [...users]
    .flatMap((node) => membersUsedBy(node, types).map((member) => ({ node, member })))
    .filter((use) => isAcross(use.member.owner) && needsPackage(use.member) && !reachesAsHeir(use, types));
  return [...classes, ...members.map(({ node, member }) => lost(node.line, describe(member)))];
}
