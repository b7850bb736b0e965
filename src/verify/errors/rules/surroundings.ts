import type { ClassInfo } from '../../../project/model/model.js';
import { groupBy } from '../../../source/groups.js';
import { lastAtMost, type Range } from '../../../source/lines.js';
import { annotationName, annotationsOf, modifiersOf } from '../../../syntax/declarations.js';
import { unparenthesized } from '../../../syntax/expressions.js';
import { FUNCTIONS, MEMBER_LISTS, TYPE_DECLARATIONS } from '../../../syntax/kinds.js';
import type { SyntaxNode } from '../../../syntax/node.js';
import { simpleNameOf } from '../../../syntax/names.js';
import type { Context } from '../../../types/context.js';
import { boundariesAt } from '../../../types/scopes/environment.js';
import { type Self, selfOf } from '../../../types/scopes/self.js';

/** A class around some code. */
export interface Enclosing extends Self {
  readonly node: SyntaxNode;
  /** Whether a static member or class lies between the code and this class. */
  readonly isStatic: boolean;
  /** Whether the code is an argument of this class's `this(…)` or `super(…)`, when there is no instance yet. */
  readonly isEarly: boolean;
}

export type AncestorSearch = (node: SyntaxNode) => SyntaxNode | undefined;

/** Finds the nearest of a node and its ancestors that passes a test, in constant time however deep the node lies. */
export function searchUpwards(test: (node: SyntaxNode) => boolean): AncestorSearch {
  const known = new WeakMap<SyntaxNode, SyntaxNode | undefined>();
  return (start) => {
    const path: SyntaxNode[] = [];
    let node: SyntaxNode | null = start;
    for (; node && !known.has(node) && !test(node); node = node.parent) path.push(node);
    const found = node && known.has(node) ? known.get(node) : (node ?? undefined);
    for (const passed of path) known.set(passed, found);
    return found;
  };
}

/** A member of a class, or what stands at the top level of a file. */
export function isMember(node: SyntaxNode): boolean {
  const { parent } = node;
  return !!parent && (parent.is(MEMBER_LISTS) || parent.type === 'program' || node.type === 'enum_constant');
}

export const memberAround = searchUpwards(isMember);

/** The innermost lambda, closure or member. */
export const bodyAround = searchUpwards((node) => node.is(FUNCTIONS) || isMember(node));

const memberOrConstructorCall = searchUpwards(
  (node) => node.type === 'explicit_constructor_invocation' || isMember(node),
);

export function isStaticMember(member: SyntaxNode): boolean {
  return member.is(['static_initializer', 'enum_constant', 'constant_declaration']) || hasModifier(member, 'static');
}

export function hasModifier(declaration: SyntaxNode, modifier: string): boolean {
  return modifiersOf(declaration).includes(modifier);
}

/** By its simple name, which is enough for annotations whose jar may be missing. */
export function annotationNamed(declaration: SyntaxNode, simpleName: string): SyntaxNode | undefined {
  return annotationsOf(declaration).find((annotation) => simpleNameOf(annotationName(annotation)) === simpleName);
}

/** Innermost first. */
export function* classesAround(context: Context, node: SyntaxNode): Generator<Enclosing> {
  let isStatic = false;
  let inner = node;
  for (const frame of boundariesAt(context, node)) {
    const self = frame.kind === 'class' ? selfOf(context, frame.node) : undefined;
    if (!self) continue;
    const member = memberOrConstructorCall(inner);
    isStatic ||= !!member && member !== frame.node && isStaticMember(member);
    yield { ...self, node: frame.node, isStatic, isEarly: member?.type === 'explicit_constructor_invocation' };
    isStatic ||= self.info.modifiers.has('static');
    inner = frame.node;
  }
}

/** Why there is no `this` of an enclosing class, as the end of a sentence. */
export function whyNoInstance({ isStatic, isEarly, info }: Enclosing): string | undefined {
  if (info.annotations.includes('lombok.experimental.UtilityClass')) return undefined;
  if (isStatic) return 'in static code';
  return isEarly ? 'before the superclass constructor has run' : undefined;
}

/** The node that `FileScope.classOf` takes for the class with this body. */
export function classNodeOf(body: SyntaxNode): SyntaxNode {
  return body.parent?.is(TYPE_DECLARATIONS) ? body.parent : body;
}

export const CLASS_BODIES: readonly string[] = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];

/** The members in the body of a class, with an enum's constants. */
export function membersIn(body: SyntaxNode): SyntaxNode[] {
  return body.namedChildren.flatMap((part) => (part.type === 'enum_body_declarations' ? part.namedChildren : [part]));
}

/** The methods and constructors in whose bodies the ranges lie; undefined if one lies anywhere else. */
export function bodyOwnersOf(members: readonly SyntaxNode[], ranges: readonly Range[]): SyntaxNode[] | undefined {
  const memberAt = ({ start }: Range): SyntaxNode | undefined =>
    members[lastAtMost(members, start, (node) => node.start)];
  const owners: SyntaxNode[][] = [];
  for (const [member, inside] of groupBy(ranges, memberAt)) {
    const body = member?.type.endsWith('_declaration') ? member.field('body') : null;
    if (!member || !body || !inside.every(({ start, end }) => body.start < start && end < body.end)) return undefined;
    const inner = member.is(TYPE_DECLARATIONS) ? bodyOwnersOf(membersIn(body), inside) : [member];
    if (!inner) return undefined;
    owners.push(inner);
  }
  return owners.flat().sort((first, second) => first.start - second.start);
}

/** The node at which an error of a whole declaration is reported. */
export function headOf(declaration: SyntaxNode): SyntaxNode {
  const named = declaration.type === 'class_body' ? (declaration.parent ?? declaration) : declaration;
  return named.field('name') ?? named.field('type') ?? named;
}

/** Lombok changes classes in more ways than the index models. */
export function usesLombok(info: ClassInfo): boolean {
  return info.annotations.some((name) => name.startsWith('lombok.'));
}

/** Whether a switch is a statement. One with a stray semicolon after it is parsed as an expression. */
export function isSwitchStatement(node: SyntaxNode): boolean {
  const { parent } = node;
  if (!parent || parent.type === 'expression_statement') return parent?.parent?.type !== 'switch_rule';
  if (parent.is(['for_statement', 'enhanced_for_statement'])) return parent.field('body') === node;
  return /^(block|constructor_body|closure|program|switch_block_statement_group|switch_rule|(if|while|do|labeled)_statement)$/.test(
    parent.type,
  );
}

/** The operand that an assignment, increment or decrement writes to. */
export function writtenBy(write: SyntaxNode): SyntaxNode {
  return unparenthesized(write.field('left') ?? write.namedChildren[0] ?? write);
}
