/** A call converts each argument to its parameter's type, and gives its declared type. The new code must not differ. */

import {
  argumentsOf,
  callTaking,
  classOf,
  destinationOf,
  erasedName,
  erasure,
  isSameType,
  kinds,
  type MethodInfo,
  type Node,
  rawTypeOf,
  receiverOf,
  type Type,
  type Verdict,
  withParentheses,
} from 'jvmshift';
import type { Call } from '../call.js';
import { differsInSubclass, overloadsOf, receiverClassOf } from '../renaming.js';
import { RECEIVER, type Slot, type Template } from './template.js';

/** Their type comes from the place where they stand. */
const TARGET_TYPED = [...kinds.LAMBDAS, 'method_reference', 'null_literal'];
/** A slot that is an argument in the template. */
interface Handover {
  readonly callee: MethodInfo;
  /** The type of the parameter that takes it. */
  readonly type: Type;
  /** The same for each other overload; undefined for one of variable arity. */
  readonly rivals: readonly (Type | undefined)[];
}

export function handoverOf({ node }: Slot, { calls, file }: Template): Handover | undefined {
  const call = callTaking(node);
  const callee = call && calls.get(call);
  if (!callee) return undefined;
  const given = argumentsOf(call);
  const position = given.indexOf(node);
  const type = given.length === callee.parameters.length ? callee.parameters[position]?.type : undefined;
  const receiver = receiverOf(call);
  const holder = (receiver && classOf(file.types.typeOf(receiver))) ?? callee.owner;
  const others = overloadsOf(holder, callee.name, given.length).filter((other) => other !== callee);
  return (
    type && {
      callee,
      type,
      rivals: others.map((other) => (other.isVarargs ? undefined : other.parameters[position]?.type)),
    }
  );
}

/** The parameter type to which the template passes a slot on, if it calls a method that has no rival. */
export function forwardedType(slot: Slot, template: Template): Type | undefined {
  const handover = handoverOf(slot, template);
  return handover?.rivals.length === 0 ? handover.type : undefined;
}

/** Whether the slot is the receiver of a call that may mean something else in a subclass. */
function meetsOtherOverloads({ node }: Slot, actual: Type, declared: Type, { calls }: Template): boolean {
  const method = node.parent && calls.get(node.parent);
  const [below, above] = [classOf(actual), classOf(declared)];
  return !!method && (!below || !above || differsInSubclass(below, above, method.name, method.parameters.length));
}

/** Whether an overload that lost with the parameter's type may win with the argument's. */
function mayWin(
  rival: Type | undefined,
  actual: Type | undefined,
  declared: Type,
  { file: { types } }: Template,
): boolean {
  // JLS 15.12.2: with boxing on one side only, the overloads are tried in another order.
  if (!rival || !actual || (actual.kind === 'primitive') !== (declared.kind === 'primitive')) return true;
  const takes = (type: Type): Verdict => types.isAssignable(erasure(type), erasure(rival));
  return takes(actual) !== 'no' && takes(declared) !== 'yes';
}

/** Whether the argument, put into the slot as it is, does what the parameter did there. */
export function fitsAsItIs(argument: Node, slot: Slot, declared: Type, template: Template): boolean {
  const actual = argument.is(TARGET_TYPED) ? undefined : argument.staticType;
  if (actual && actual.kind !== 'unknown' && erasedName(actual) === erasedName(declared)) return true;
  const isSubtype = argument.language === 'java' && actual?.kind === 'class' && declared.kind !== 'primitive';
  const handover = handoverOf(slot, template);
  if (!handover) {
    const isReceiver = slot.node.parent?.type === 'method_invocation' && slot.node.fieldName === 'object';
    return isSubtype && isReceiver && !meetsOtherOverloads(slot, actual, declared, template);
  }
  const { callee, type, rivals } = handover;
  // The callee would infer the argument's type, and may give it as its result.
  const isInferred = type.kind === 'variable' && callee.typeParameters.includes(type) && declared.kind !== 'variable';
  if (isInferred || rivals.some((rival) => mayWin(rival, actual, declared, template))) return false;
  return erasedName(type) === erasedName(declared) || (isSubtype && type.kind !== 'primitive');
}

export function whyReceiverDiffers(call: Call, template: Template): string | undefined {
  const [holder, { owner }] = [receiverClassOf(call), call.target];
  if (!holder || holder.name === owner.name) return undefined;
  const differs = (slot: Slot): boolean => {
    if (callTaking(slot.node)) return !forwardedType(slot, template);
    const isField = slot.isImplicit ? slot.node.fieldName !== 'name' : slot.node.parent?.type === 'field_access';
    return isField || meetsOtherOverloads(slot, rawTypeOf(holder), rawTypeOf(owner), template);
  };
  const isAtRisk = template.slots.some((slot) => slot.index === RECEIVER && differs(slot));
  return isAtRisk ? `its replacement may mean another member in ${holder.simpleName || 'this class'}` : undefined;
}

/** Whether the code around a value does the same with a subtype of it. */
function takesAnySubtype(node: Node): boolean {
  const { kind, node: around } = destinationOf(withParentheses(node));
  if (kind === 'result') return around.type === 'method_declaration';
  if (kind === 'receiver') return around.type === 'method_invocation' && argumentsOf(around).length === 0;
  return kind === 'variable' && around.parent?.parent?.field('type')?.text !== 'var';
}

export function whyResultDiffers({ node, target }: Call, { file, expression }: Template): string | undefined {
  const isUnused = destinationOf(node).kind === 'unused';
  const isStatement = expression.is(['method_invocation', 'object_creation_expression', ...kinds.WRITES]);
  if (isUnused) return isStatement || node.language === 'groovy' ? undefined : 'its replacement is no statement';
  const declared = target.kind === 'constructor' ? node.staticType : target.returnType;
  const actual = file.types.typeOf(expression);
  if (erasedName(actual) === erasedName(declared) || isSameType(actual, declared)) return undefined;
  const isSubtype = actual.kind === 'class' && declared.kind === 'class';
  if (isSubtype && (node.language === 'groovy' || takesAnySubtype(node))) return undefined;
  return 'its replacement has another type, which may matter here';
}
