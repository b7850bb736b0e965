import { type Node, resultOwnerOf, type Type, unparenthesized, whyNotRunOnce, writerOf } from 'jvmshift';
import type { Context } from '../context.js';
import { flavourOf, isNull } from '../optionals.js';
import { standsInList } from '../statements.js';
import { CHECKS, isSameExpression, type PresenceCheck, presenceCheck, readsOf } from './checks.js';
import { type BranchLocal, readThroughLocal } from './locals.js';
import { leaveAlike, type Outcome, outcomeOf } from './outcomes.js';

export type Form =
  | { readonly kind: 'ternary' }
  /** An `if` that is the whole unwrap. */
  | { readonly kind: 'if'; readonly outcome: Outcome }
  /** An `if` without `else`, and the statement that runs when its condition is false. */
  | { readonly kind: 'fall-through'; readonly outcome: Outcome; readonly rest: Node }
  /** An `if` that assigns the variable declared right before it. */
  | { readonly kind: 'declaration'; readonly declaration: Node; readonly declarator: Node }
  /** An `if` that assigns what the statement before it has set to null. */
  | { readonly kind: 'reset'; readonly outcome: Outcome; readonly reset: Node }
  /** An `if` that reads the variable, which is null, before it assigns it. */
  | { readonly kind: 'self-reading'; readonly outcome: Outcome }
  /** An `if` that assigns a variable which is still null from its declaration further up. */
  | { readonly kind: 'distant'; readonly outcome: Outcome };

interface Branches {
  readonly form: Form;
  /** What is given when the Optional has a value. */
  readonly value: Node;
  /** The declaration of a local before that. */
  readonly declaration?: Node | undefined;
  /** What is given otherwise; undefined where the null is implicit. */
  readonly absent: Node | undefined;
}

/** Code that gives something made from an Optional's value if it has one, and null otherwise. */
export interface NullUnwrap extends Branches {
  /** The `if` or the ternary. */
  readonly node: Node;
  readonly check: PresenceCheck;
  /** The calls of `get()` and its like in `value`, or the uses of a local that holds the result of one. */
  readonly reads: readonly Node[];
  readonly local?: BranchLocal;
}

export function isDirect({ value, reads }: NullUnwrap): boolean {
  return unparenthesized(value) === reads[0];
}

/** The variable or other place that the unwrap assigns. */
export function targetOf({ form }: NullUnwrap): Node | undefined {
  return 'outcome' in form && form.outcome.kind === 'assignment' ? form.outcome.target : undefined;
}

/** The null of the branch for an empty Optional, if it has one and nothing else. */
function absentOf({ value, declaration }: Outcome): Pick<Branches, 'absent'> | undefined {
  if (declaration) return undefined;
  if (value.type === 'return_statement') return { absent: undefined };
  return yieldsNull(value) ? { absent: value } : undefined;
}

function yieldsNull(expression: Node): boolean {
  const inner = unparenthesized(expression);
  return isNull(inner.type === 'cast_expression' ? inner.field('value') : inner);
}

function givenBy({ value, declaration }: Outcome): Pick<Branches, 'value' | 'declaration'> {
  return { value, declaration };
}

function ordered<Branch>({ holdsIfPresent }: PresenceCheck, first: Branch, second: Branch): [Branch, Branch] {
  return holdsIfPresent ? [first, second] : [second, first];
}

function ternaryBranches(node: Node, check: PresenceCheck): Branches | undefined {
  const [value, absent] = ordered(check, node.field('consequence'), node.field('alternative'));
  return value && absent && yieldsNull(absent) ? { form: { kind: 'ternary' }, value, absent } : undefined;
}

function statementBefore(node: Node): Node | null {
  return standsInList(node) ? node.previous : null;
}

/** The declarator of `target`, if it is the last thing before the `if` and has no value but null. */
function declaredBefore(node: Node, target: Node): Extract<Form, { kind: 'declaration' }> | undefined {
  const declaration = statementBefore(node);
  if (declaration?.type !== 'local_variable_declaration') return undefined;
  const declarator = declaration.fields('declarator').at(-1);
  if (!declarator || declarator.field('name')?.text !== target.text) return undefined;
  const value = declarator.field('value');
  const isInferred = declaration.language === 'java' && declaration.field('type')?.text === 'var';
  return !value || (yieldsNull(value) && !isInferred) ? { kind: 'declaration', declaration, declarator } : undefined;
}

function ifElseBranches(context: Context, node: Node, check: PresenceCheck): Branches | undefined {
  const [present, absent] = ordered(check, node.field('consequence'), node.field('alternative')).map(outcomeOf);
  const empty = absent && absentOf(absent);
  if (!present || !absent || !empty) return undefined;
  const branches = { ...givenBy(present), ...empty, form: { kind: 'if', outcome: present } } as const;
  if (present.kind !== 'assignment' || absent.kind !== 'assignment') {
    return leaveAlike(present, absent) ? branches : undefined;
  }
  if (!isSameExpression(context, present.target, absent.target)) return undefined;
  const declared = declaredBefore(node, present.target);
  return declared && !usesOwnTarget(node, declared.declarator, 2) ? { ...branches, form: declared } : branches;
}

/** Whether the `if` names the declared variable other than in its `assignments` to it. */
function usesOwnTarget(node: Node, declarator: Node, assignments: number): boolean {
  return node.occurrences(declarator.field('name')?.text ?? '').filter(isBareName).length > assignments;
}

function isBareName(name: Node): boolean {
  return name.fieldName !== 'field' && !(name.fieldName === 'name' && name.parent?.type === 'method_invocation');
}

function startsAsNull(context: Context, declarator: Node): boolean {
  const [name, value] = [declarator.field('name'), declarator.field('value')];
  if (value) return yieldsNull(value);
  return declarator.language === 'groovy' && !!name && context.analysis.variableAt(name)?.type.kind !== 'primitive';
}

/** The declarator of a local that is null at the `if`: from its declaration, or by an assignment further up. */
function declaratorOfNull(context: Context, node: Node, target: Node): Node | undefined {
  const local = target.type === 'identifier' ? context.analysis.variableAt(target) : undefined;
  const declarator = local?.kind === 'local' ? local.declaration.parent : undefined;
  if (local?.kind !== 'local' || declarator?.type !== 'variable_declarator' || !standsInList(node)) return undefined;
  // In a loop it may hold the value of an earlier round.
  if (![undefined, 'inside a try'].includes(whyNotRunOnce(node, declarator.parent ?? declarator))) return undefined;
  const last = context.types.usesOf(local).findLast((use) => use.start < node.start && writerOf(use));
  const assigned = last && writerOf(last)?.field('right');
  return (last ? assigned && yieldsNull(assigned) : startsAsNull(context, declarator)) ? declarator : undefined;
}

function presetBranches(context: Context, node: Node, outcome: Outcome & { target: Node }): Branches | undefined {
  const { target } = outcome;
  const given = { ...givenBy(outcome), absent: undefined };
  const before = statementBefore(node);
  const reset = before?.type === 'expression_statement' ? outcomeOf(before) : undefined;
  if (reset?.kind === 'assignment' && yieldsNull(reset.value) && isSameExpression(context, reset.target, target)) {
    return { form: { kind: 'reset', outcome, reset: reset.statement }, ...given };
  }
  const declarator = declaratorOfNull(context, node, target);
  if (!declarator) return undefined;
  if (usesOwnTarget(node, declarator, 1)) return { form: { kind: 'self-reading', outcome }, ...given };
  return { form: declaredBefore(node, target) ?? { kind: 'distant', outcome }, ...given };
}

/** The statement that only this `if` can fall through to: the branches before it in an else-if chain all jump. */
function statementAfter({ analysis }: Context, node: Node): Node | null {
  let statement = node;
  for (let { parent } = statement; parent; statement = parent, { parent } = statement) {
    if (standsInList(statement)) return statement.next;
    const branch = parent.field('alternative') === statement ? parent.field('consequence') : null;
    const isChained = branch && analysis.canCompleteNormally(branch) === 'no';
    if (!isChained && parent.type !== 'labeled_statement') return null;
  }
  return null;
}

/** In Groovy, an `if` that ends a method gives null when its condition is false. */
function implicitBranches(node: Node, outcome: Outcome): Branches | undefined {
  const owner = resultOwnerOf(node);
  return outcome.kind !== 'yield' && owner && owner.type !== 'switch_expression'
    ? { form: { kind: 'if', outcome }, ...givenBy(outcome), absent: undefined }
    : undefined;
}

function loneIfBranches(context: Context, node: Node, check: PresenceCheck): Branches | undefined {
  const taken = outcomeOf(node.field('consequence'));
  if (!taken) return undefined;
  if (taken.kind === 'assignment') return check.holdsIfPresent ? presetBranches(context, node, taken) : undefined;
  const rest = statementAfter(context, node);
  if (!rest) return check.holdsIfPresent ? implicitBranches(node, taken) : undefined;
  const passed = rest.type === 'block' ? undefined : outcomeOf(rest);
  if (!passed || !leaveAlike(taken, passed)) return undefined;
  const [present, absent] = ordered(check, taken, passed);
  const empty = absentOf(absent);
  return empty && { form: { kind: 'fall-through', outcome: present, rest }, ...givenBy(present), ...empty };
}

function branchesOf(context: Context, node: Node, check: PresenceCheck): Branches | undefined {
  if (node.type === 'ternary_expression') return ternaryBranches(node, check);
  return node.field('alternative') ? ifElseBranches(context, node, check) : loneIfBranches(context, node, check);
}

/** `if (o.present) o.get().close()` is there for its effect, unless it ends a method that declares a result. */
function isMereAction(unwrap: NullUnwrap): boolean {
  const { form, absent } = unwrap;
  if (!('outcome' in form) || form.outcome.kind !== 'result' || absent || isDirect(unwrap)) return false;
  return !resultOwnerOf(form.outcome.statement)?.field('type');
}

function mayBeOptional({ types }: Context, { receiver, style }: PresenceCheck): boolean {
  const type = types.typeOf(receiver);
  if (type.kind === 'unknown' || isUntyped(receiver, type)) return true;
  // Of the Optionals, only the JDK's has a Groovy truth.
  return style === 'truth' ? flavourOf(type) === 'jdk' : flavourOf(type) !== undefined;
}

function isUntyped(receiver: Node, type: Type): boolean {
  return receiver.language === 'groovy' && type.kind === 'class' && type.name === 'java.lang.Object';
}

function nullUnwrapAt(context: Context, node: Node): NullUnwrap | undefined {
  const condition = node.field('condition');
  const check = condition && presenceCheck(condition);
  const branches = check && branchesOf(context, node, check);
  if (!check || !branches) return undefined;
  const { declaration, value } = branches;
  const reading = declaration
    ? readThroughLocal(context, check, declaration, value)
    : { reads: readsOf(context, check, value) };
  const unwrap = { ...branches, node, check, ...reading };
  return unwrap.reads.length > 0 && !isMereAction(unwrap) && mayBeOptional(context, check) ? unwrap : undefined;
}

const CONDITIONALS = ['if_statement', 'ternary_expression'];

function conditionalsIn(root: Node): Node[] {
  if (root.language === 'groovy') return root.descendants(CONDITIONALS);
  const checks = [...CHECKS.keys()].flatMap((name) => root.occurrences(name));
  return [...new Set(checks.flatMap((name) => name.closest(CONDITIONALS) ?? []))];
}

/** Inner ones come first. */
export function findNullUnwraps(context: Context): NullUnwrap[] {
  return conditionalsIn(context.root.node)
    .flatMap((node) => nullUnwrapAt(context, node) ?? [])
    .sort((a, b) => b.node.start - a.node.start);
}
