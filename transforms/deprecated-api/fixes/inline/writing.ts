/** Puts the receiver, the arguments and the file's own spelling of each name into a template. */

import {
  type Code,
  code,
  isPrimary,
  isSameType,
  needsParentheses,
  type Node,
  qualifierOf,
  quote,
  type Range,
  simpleNameOf,
  type SyntaxNode,
  type Type,
} from 'jvmshift';
import type { Call } from '../call.js';
import { fitsAsItIs, forwardedType } from './conversions.js';
import type { Operand } from './order.js';
import { type FreeName, RECEIVER, type Slot, type Template } from './template.js';

/** Code is made only within the change, as that is where it may ask for imports. */
type Writer = () => Code | string;

interface Piece extends Range {
  readonly write: Writer;
}

function enclosedIf(isNeeded: boolean, inner: Code | Node): Code {
  return isNeeded ? code`(${inner})` : code`${inner}`;
}

function joined(parts: readonly (Code | Node | string)[], separator = ''): Code {
  return parts.reduce<Code>((all, part, index) => code`${all}${index > 0 ? separator : ''}${part}`, code``);
}

/** Undefined for a type that has variables or type arguments. */
function typeWriter(type: Type, at: Node): (() => string) | undefined {
  if (type.kind === 'primitive') return () => type.name;
  if (type.kind === 'class') return type.arguments.length > 0 ? undefined : () => at.importType(type.name);
  const element = type.kind === 'array' ? typeWriter(type.element, at) : undefined;
  return element && (() => `${element()}[]`);
}

function argumentWriter(argument: Node, slot: Slot, declared: Type, template: Template): Writer | string {
  if (fitsAsItIs(argument, slot, declared, template)) {
    const isEnclosed = needsParentheses(argument, slot.node);
    return () => enclosedIf(isEnclosed, argument);
  }
  const type = argument.language === 'java' ? typeWriter(declared, argument) : undefined;
  if (!type) return `${quote(argument)} does not have the parameter's type, which may matter in its replacement`;
  const isEnclosed =
    slot.node.parent?.namedChildren[0] === slot.node && !slot.node.parent.is(['argument_list', 'binary_expression']);
  return () => enclosedIf(isEnclosed, code`(${type()}) ${enclosedIf(!isPrimary(argument), argument)}`);
}

/** The elements of a variable-arity parameter can only be handed on to another. */
function elementsPiece(elements: readonly Node[], slot: Slot, declared: Type, template: Template): Piece | string {
  const { node } = slot;
  const callee = node.parent?.parent && template.calls.get(node.parent.parent);
  const forwarded = callee?.isVarargs && !node.next ? forwardedType(slot, template) : undefined;
  if (!forwarded || !isSameType(forwarded, declared)) return 'its replacement needs the arguments as an array';
  const start = elements.length === 0 ? (node.previous?.end ?? node.start) : node.start;
  return { start, end: node.end, write: () => joined(elements, ', ') };
}

function isArrayPassed({ target, analysis }: Call, [argument, second]: readonly Node[]): boolean {
  const type = target.parameters.at(-1)?.type;
  return !!argument && !second && !!type && analysis.types.isAssignable(argument.staticType, type) === 'yes';
}

function slotPiece(slot: Slot, call: Call, operands: readonly Operand[], template: Template): Piece | string {
  const { node, index, isImplicit } = slot;
  const { start, end, text } = node;
  const given = operands.flatMap((operand) => (operand.index === index ? operand.node : []));
  const [first] = given;
  if (index === RECEIVER) {
    const receiver = (): Code | string => (first ? code`${first}` : 'this');
    return { start, end, write: isImplicit ? () => code`${receiver()}.${text}` : receiver };
  }
  const { parameters, isVarargs } = call.target;
  const declared = parameters[index]?.type ?? { kind: 'null' };
  const isSpread = isVarargs && index === parameters.length - 1 && !isArrayPassed(call, given);
  if (isSpread || !first) return elementsPiece(given, slot, declared, template);
  const write = argumentWriter(first, slot, declared, template);
  return typeof write === 'string' ? write : { start, end, write };
}

function namePiece({ node: { start, end }, kind, qualifiedName }: FreeName, at: Node): Piece {
  const write = (): string => {
    if (kind === 'class') return at.importType(qualifiedName);
    if (kind === 'static-import') return at.importStatic(qualifiedName);
    return `${at.importType(qualifierOf(qualifiedName))}.${simpleNameOf(qualifiedName)}`;
  };
  return { start, end, write };
}

/** What writes `part` of the template for a call, or why it cannot be written. It outlives the template's nodes. */
export function writerOfPart(
  part: SyntaxNode,
  call: Call,
  operands: readonly Operand[],
  template: Template,
): (() => Code) | string {
  const pieces: Piece[] = template.freeNames
    .filter(({ node }) => part.contains(node))
    .map((name) => namePiece(name, call.node));
  for (const slot of template.slots) {
    const piece = slotPiece(slot, call, operands, template);
    if (typeof piece === 'string') return piece;
    pieces.push(piece);
  }
  pieces.sort((first, second) => first.start - second.start);
  const { start, end, tree } = part;
  const { source } = tree;
  return () =>
    joined([
      ...pieces.flatMap((piece, index) => [source.slice(pieces[index - 1]?.end ?? start, piece.start), piece.write()]),
      source.slice(pieces.at(-1)?.end ?? start, end),
    ]);
}
