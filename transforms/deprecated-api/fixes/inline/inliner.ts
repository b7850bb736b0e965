/** Writes the replacement that Error Prone's `@InlineMe` declares in place of a call. */

import {
  argumentsOf,
  code,
  destinationOf,
  erasedName,
  type InlineMe,
  isCommandCall,
  isOverridable,
  keyOf,
  kinds,
  methodsNamed,
  needsParentheses,
  type Node,
  operatorOf,
  receiverOf,
} from 'jvmshift';
import type { Call, Fix } from '../call.js';
import { enclosingClassWith, renaming, whyOverridesMatter } from '../renaming.js';
import { whyConstantDiffers } from './constants.js';
import { forwardedType, whyReceiverDiffers, whyResultDiffers } from './conversions.js';
import { whyGroovyDiffers } from './groovy.js';
import { type Operand, whyNullPasses, whyOrderChanges } from './order.js';
import { delegatesToConstructor, RECEIVER, type Template, withTemplate } from './template.js';
import { writerOfPart } from './writing.js';

/** The new name, if the replacement only hands all arguments on to a method of the same receiver and type. */
function newNameIn(template: Template, { target, kind }: Call): string | undefined {
  const { expression, calls, slots } = template;
  const method = calls.get(expression);
  const isStatic = target.modifiers.has('static');
  if (method?.kind !== 'method' || calls.size > 1 || method.modifiers.has('static') !== isStatic) return undefined;
  const receiver = receiverOf(expression);
  const hasSameReceiver = isStatic ? method.owner.name === target.owner.name : (receiver?.type ?? 'this') === 'this';
  const passed = slots.filter(({ index }) => index !== RECEIVER);
  const isHandedOn = target.parameters.every(({ type }, index) => {
    const slot = passed[index];
    const forwarded = slot?.index === index ? forwardedType(slot, template) : undefined;
    return forwarded !== undefined && erasedName(forwarded) === erasedName(type);
  });
  const isAlike =
    method.parameters.length === target.parameters.length &&
    method.isVarargs === target.isVarargs &&
    erasedName(method.returnType) === erasedName(target.returnType);
  // The arguments of these calls are not counted, so any overload could take them.
  const mayMeetOverload =
    (kind === 'method-reference' || target.isVarargs) && methodsNamed(target.owner, method.name).length > 1;
  return hasSameReceiver && isHandedOn && isAlike && !mayMeetOverload ? method.name : undefined;
}

function operandsOf({ node, target, analysis }: Call): Operand[] {
  const receiver = target.kind === 'method' ? receiverOf(node) : null;
  const namesClass =
    target.modifiers.has('static') && receiver?.is(['identifier', 'field_access']) && !analysis.variableAt(receiver);
  const last = target.parameters.length - 1;
  return [
    ...(receiver && !namesClass ? [{ node: receiver, index: RECEIVER }] : []),
    ...argumentsOf(node).map((argument, position) => {
      const index = Math.min(position, last);
      const isUnboxed = target.parameters[index]?.type.kind === 'primitive' && argument.staticType.kind !== 'primitive';
      return { node: argument, index, isUnboxed };
    }),
  ];
}

/** The forms of a call that have no place for an expression, or that pass their operands in a way of their own. */
function whyFormMatters(call: Call, operands: readonly Operand[], { slots }: Template): string | undefined {
  const { kind, node, target, analysis } = call;
  if (node.type === 'method_reference') return 'a method reference cannot hold its replacement';
  if (kind === 'property') return 'it is written as a property';
  if (node.child('super') && target.kind === 'method') return 'it is called through super';
  if ((operatorOf(node) ?? '.') !== '.') return `its replacement has no place for ${operatorOf(node)}`;
  if (node.child('type_arguments')) return 'its replacement has no place for the type arguments';
  const isChained = [node, receiverOf(node)].some(
    (link) => link && isCommandCall(link) && destinationOf(link).kind === 'receiver',
  );
  if (isChained) return 'it is a link of a command chain';
  const given = argumentsOf(node);
  const isCounted = target.isVarargs || given.length === target.parameters.length;
  if (!isCounted || given.some((argument) => argument.is(['map_item', 'spread_expression']))) {
    return 'Groovy gathers or spreads its arguments';
  }
  const kept = [...operands.map((operand) => operand.node), node.child('class_body')];
  const isLost = (comment: Node): boolean => !kept.some((part) => part?.contains(comment));
  if (node.descendants(kinds.COMMENTS).some(isLost)) return 'a comment in the call would be lost';
  const needsThis = !receiverOf(node) && slots.some(({ index }) => index === RECEIVER);
  const isThis = enclosingClassWith(call, target.name) === analysis.types.enclosingClassOf(node);
  return needsThis && !isThis ? 'its receiver is an outer instance' : undefined;
}

function whyNamesClash({ node, analysis }: Call, { declared }: Template): string | undefined {
  const clash = declared.find((name) => analysis.freshName(name, node) !== name);
  return clash && `its replacement declares ${clash}, a name that is in use here`;
}

function inlined(call: Call, inlineMe: InlineMe, template: Template): NonNullable<Fix> {
  const { node, target, root, analysis } = call;
  const { expression, calls } = template;
  if ([...calls.values()].some((called) => keyOf(called) === keyOf(target))) return 'its replacement calls it again';
  const newName = newNameIn(template, call);
  const renamed = newName === undefined ? undefined : renaming(call, newName);
  if (renamed) return renamed;

  const operands = operandsOf(call);
  // For `this(…)` only the arguments change, which also serves `super(…)` and an anonymous class.
  const keepsCallee = delegatesToConstructor(inlineMe);
  const [place, part] = keepsCallee ? [node.field('arguments'), expression.field('arguments')] : [node, expression];
  const isExpression = node.is(['method_invocation', 'object_creation_expression']) && !node.child('class_body');
  const obstacle =
    whyFormMatters(call, operands, template) ??
    (node.language === 'groovy' ? whyGroovyDiffers(call, template) : whyConstantDiffers(call, operands, template)) ??
    whyOrderChanges(operands, template, analysis) ??
    (target.modifiers.has('static')
      ? undefined
      : (whyNullPasses(operands, template) ?? whyReceiverDiffers(call, template))) ??
    (keepsCallee ? undefined : whyResultDiffers(call, template)) ??
    whyNamesClash(call, template);
  if (obstacle) return obstacle;
  if (!place || !part || !(keepsCallee || isExpression)) return 'its replacement cannot stand here';
  const write = writerOfPart(part, call, operands, template);
  if (typeof write === 'string') return write;
  // A replacement that is nothing but a parameter has the form of the argument.
  const sole = template.slots.find((slot) => slot.node === expression);
  const form = operands.find(({ index }) => index === sole?.index)?.node ?? expression;
  const isEnclosed = !keepsCallee && needsParentheses(form, node);
  return () => {
    place.replaceWith(isEnclosed ? code`(${write()})` : write());
    root.removeImport(`static ${target.owner.name}.${target.name}`);
    root.removeImport(target.owner.name);
  };
}

export function byInlining(call: Call): Fix {
  const { target } = call;
  const inlineMe = target.deprecation?.inlineMe;
  if (!inlineMe) return undefined;
  if (target.extendedType) return 'it is called as an extension method';
  if (target.modifiers.has('synchronized')) return 'its replacement would run without the lock';
  if (isOverridable(target) && target.owner.origin !== 'source') return 'a subclass in a library may override it';
  return (
    whyOverridesMatter(call, [target.name]) ??
    withTemplate(call, inlineMe, (template) => inlined(call, inlineMe, template))
  );
}
