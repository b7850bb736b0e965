import {
  type Analysis,
  because,
  type ClassInfo,
  type Declaration,
  type FieldInfo,
  type MethodInfo,
  type Node,
  type Obstacle,
  receiverOf,
  resolved,
  type Root,
  signatureOf,
  type Type,
  type TypeDeclaration,
  type Types,
  withQualifier,
} from 'jvmshift';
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

function membersUsedBy(node: Node, types: Types<Node>): MemberUse['member'][] {
  const method = node.type === 'method_declaration' ? types.methodOf(node) : undefined;
  if (method) return types.overriddenBy(method);
  if (node.type === 'identifier') {
    const variable = resolved(types.variableOf(node));
    return variable?.kind === 'field' && !variable.isProperty ? [variable] : [];
  }
  const called = node.is(CALLS) ? types.targetOf(node) : types.implicitSuperOf(node);
  return called?.kind === 'resolved' ? [called.target] : [];
}

/** The type through which a member is reached; undefined for `this` and `super`, also as an anonymous class has them. */
function receiverTypeAt(node: Node): Type | undefined {
  if (node.type === 'object_creation_expression') return node.child('class_body') ? undefined : node.staticType;
  const receiver = receiverOf(withQualifier(node));
  return receiver && !receiver.is(['this', 'super']) ? receiver.staticType : undefined;
}

function describe(member: MemberUse['member']): string {
  return member.kind === 'field' ? `${member.owner.name} ${member.name}` : signatureOf(member);
}

/** JLS 6.6: classes that the moves part can use only each other's public members. `own` moves this file, if any does. */
export function lostAccess(
  root: Root,
  analysis: Analysis,
  moves: readonly Change[],
  own: Change | undefined,
): Obstacle[] {
  if (!moves.some(({ from }) => from.qualifier === root.packageName)) return [];
  const fromPackage = own?.to.qualifier ?? root.packageName;
  const newPackageOf = (info: ClassInfo): string =>
    moves.find(({ from }) => isWithin(info, from))?.to.qualifier ?? info.packageName;
  const isAcross = (info: ClassInfo): boolean =>
    info.packageName === root.packageName && newPackageOf(info) !== fromPackage;
  const lost = (what: string, at: { line: number }): Obstacle =>
    because(`${what} is not public, and would be in another package`, at);
  // The member is still in this file's package, so the question is asked from the other of the two.
  const staysAccessible = ({ node, member }: MemberUse): boolean =>
    analysis.isAccessible(member, node, {
      through: receiverTypeAt(node),
      fromPackage: own ? fromPackage : newPackageOf(member.owner),
    }) === 'yes';
  const classes = root.typeReferences().flatMap((reference) => {
    const info = reference.type?.kind === 'class' ? reference.type.info : undefined;
    return info && isAcross(info) && needsPackage(info) ? lost(info.name, reference) : [];
  });
  const users = root.find([
    ...CALLS,
    'identifier',
    'class_declaration',
    'constructor_declaration',
    'method_declaration',
  ]);
  const members = [...users]
    .flatMap((node) => membersUsedBy(node, analysis.types).map((member) => ({ node, member })))
    .filter((use) => isAcross(use.member.owner) && needsPackage(use.member) && !staysAccessible(use));
  return [...classes, ...members.map(({ node, member }) => lost(describe(member), node))];
}
