/** What one turn of a loop leaves for the next depends on the order, unless it is known not to. */

import {
  argumentsOf,
  excerpt,
  kinds,
  memberNameOf,
  type Node,
  nodesIn,
  operatorOf,
  receiverOf,
  resolved,
  writerOf,
} from 'jvmshift';
import { type Context, isListName, isOfType, startOfChain } from './context.js';
import type { Effect } from './effects.js';
import { CALLEES, CHECKING, METHODS } from './methods.js';
import { isPrinted } from './numbers.js';
import { dependsOnItem, isChosenByItem } from './picks.js';
import { usesIn } from './variables.js';

/** No call on one of these consumes anything or appends to a sequence. */
const WITHOUT_POSITION = `java.lang.String java.lang.Number java.lang.Enum java.lang.Class java.lang.Record java.io.File
  java.nio.file.Path java.util.regex.Pattern java.time.temporal.Temporal java.util.Map java.util.Set`.split(/\s+/);
/** Whoever gets one of these may advance it. */
const CURSORS = `java.util.Iterator java.util.Enumeration java.util.Queue java.lang.Readable java.io.InputStream
  java.io.DataInput java.nio.Buffer`.split(/\s+/);
const QUERY = /^(?:(?:get(?!Next|And)|is|has|contains|to|find)[A-Z]\w*|equals\w*|matches|startsWith|endsWith|trim)$/;
/** With the item as the first argument, these read or write under its name. */
const KEYED = /^(?:get|put|putAt|putIfAbsent|merge|compute\w*|containsKey)$/;
const READING = ['harmless', 'fold', 'find', 'derive', 'search', 'size', 'first', 'last', 'range', 'loop'];

/** Whether an expression starts from something that lasts longer than one run of `scope`. */
export function outlives(context: Context, expression: Node, scope: Node): boolean {
  const start = startOfChain(expression);
  if (!start.is(['identifier', 'field_access'])) return start.is(['this', 'super', 'method_invocation']);
  const variable = context.analysis.variableAt(start);
  if (variable?.kind !== 'local') return start.text !== 'it';
  if (!scope.contains(variable.declaration)) return true;
  // A method's parameter, and a local that only names another object, belong to the caller.
  const declarator = variable.declaration.parent;
  if (declarator?.type === 'formal_parameter') return declarator.parent?.parent?.type === 'method_declaration';
  const value = declarator?.type === 'variable_declarator' ? declarator.field('value') : null;
  if (!value?.is(['identifier', 'field_access']) || value.end > start.start) return false;
  return outlives(context, value, scope);
}

/** The collection that a call or `<<` appends to. */
export function collectionGrownBy(context: Context, node: Node): Node | undefined {
  const isAddition = METHODS.get(memberNameOf(node))?.startsWith('append') ?? operatorOf(node) === '<<';
  const target = isAddition ? node.namedChildren[0] : undefined;
  if (!target?.is(['identifier', 'field_access'])) return undefined;
  const isUntyped = node.language === 'groovy' && context.types.typeOf(target).kind === 'unknown';
  return isUntyped || isOfType(context, target, 'java.util.Collection') ? target : undefined;
}

function isKeyed(context: Context, call: Node, scope: Node): boolean {
  const name = memberNameOf(call);
  if (call.type === 'method_reference') return KEYED.test(name);
  const [key, value] = argumentsOf(call);
  const takesKey = KEYED.test(name) || (value !== undefined && /^(?:set|update)[A-Z]/.test(name));
  return takesKey && key !== undefined && dependsOnItem(context, key, scope);
}

/** The body of a method in this file is checked as if it stood in the loop. */
function isMethodOrderFree(context: Context, method: Node, entered: Set<Node>): boolean {
  if (entered.has(method)) return true;
  entered.add(method);
  const writesOuter = nodesIn(method, ['assignment_expression', 'update_expression']).some(
    ({ namedChildren: [target] }) => target && outlives(context, target, method),
  );
  const appends = nodesIn(method, ['method_invocation', 'binary_expression'])
    .flatMap((node) => collectionGrownBy(context, node) ?? [])
    .some((target) => outlives(context, target, method) && !isOfType(context, target, 'java.util.Set'));
  return !writesOuter && !appends && callsIn(method).every((call) => isOrderFree(context, call, method, entered));
}

function isOrderFree(context: Context, call: Node, scope: Node, entered: Set<Node>): boolean {
  const isCursor = (node: Node): boolean => CURSORS.some((type) => isOfType(context, node, type));
  if (argumentsOf(call).some((argument) => isCursor(argument) && outlives(context, argument, scope))) return false;
  if (call.type === 'object_creation_expression') return true;
  const name = memberNameOf(call);
  const receiver = receiverOf(call);
  const target = resolved(context.types.targetOf(call));
  const isShared = (node: Node): boolean =>
    outlives(context, node, scope) && !WITHOUT_POSITION.some((type) => isOfType(context, node, type));
  const isOnType = receiver !== null && /^\p{Lu}\p{Ll}/u.test(receiver.text) && !receiver.field('object');
  const isOwn = target?.owner.origin === 'source';
  const method = isOwn && !target.generatedBy ? context.analysis.declarationOf(target)?.parent : undefined;
  if (receiver && !isOnType && !isShared(receiver)) return true;
  if (method?.field('body')) return isMethodOrderFree(context, method, entered);
  if (isOfType(context, receiver, 'java.nio.Buffer')) return false;
  if (isOfType(context, receiver, 'java.util.StringJoiner')) return true;
  if (QUERY.test(name) || CHECKING.test(name) || isKeyed(context, call, scope)) return true;
  if (isOwn) return false;
  if (isOnType) return target?.owner.origin === 'jdk' || call.type === 'method_reference' || CALLEES.has(name);
  if (['print', 'format'].includes(CALLEES.get(name) ?? '') || isListName(context, receiver)) return true;
  const isRead = METHODS.get(name) === 'read' && argumentsOf(call).length > 0;
  return isRead || READING.includes(METHODS.get(name) ?? '') || collectionGrownBy(context, call) !== undefined;
}

function callsIn(code: Node): Node[] {
  return nodesIn(code, ['method_invocation', 'method_reference', 'object_creation_expression']);
}

/** `if (!first) out.append(", ")` */
function onlyPrintsSeparator(read: Node): boolean {
  const guard = read.closest('if_statement');
  if (!guard?.field('condition')?.contains(read)) return false;
  const isSeparator = (call: Node): boolean =>
    CALLEES.get(memberNameOf(call)) === 'print' && argumentsOf(call).every(({ type }) => type.endsWith('_literal'));
  const calls = callsIn(guard);
  const jumps = guard.descendants(['continue_statement', 'break_statement', 'return_statement']);
  return calls.length > 0 && calls.every(isSeparator) && jumps.length === 0;
}

/** Whether a later turn reads what an assignment leaves, as with a `first` flag or a running offset. */
function isCarriedOver(context: Context, assignment: Node, body: Node, loop: Node): boolean {
  const [target] = assignment.namedChildren;
  const variable = target && context.analysis.variableAt(startOfChain(target));
  if (!target || !variable || !outlives(context, target, loop) || dependsOnItem(context, target, loop)) return false;
  // A local counter is followed as a position.
  if (assignment.type === 'update_expression' && variable.kind === 'local') return false;
  if (isChosenByItem(context, assignment, loop)) return false;
  const isUpdate = operatorOf(assignment) !== '=' || assignment.occurrences(variable.name).length > 1;
  return usesIn(context, variable)
    .filter((use) => body.contains(use) && !assignment.contains(use) && !writerOf(use))
    .filter((use) => isUpdate || use.start < assignment.start)
    .some((read) => !isPrinted(context, read) && !onlyPrintsSeparator(read));
}

function dependsOnOrder(node: Node, isAboutFirst = false): Effect {
  const text = `is gone through in order, and ${excerpt(node)} may depend on that; check it by hand`;
  return { kind: 'hazard', node, text, isAboutFirst };
}

/** The first thing in the body of a loop, or in a function for each item, that may depend on the order. */
export function stateIn(context: Context, body: Node): Effect[] {
  const loop = body.is([...kinds.LAMBDAS, 'method_reference']) ? body : (body.parent ?? body);
  const call = callsIn(body).find((candidate) => !isOrderFree(context, candidate, loop, new Set()));
  if (call) return [dependsOnOrder(call)];
  return nodesIn(body, ['assignment_expression', 'update_expression'])
    .filter((assignment) => isCarriedOver(context, assignment, body, loop))
    .map((assignment) => {
      const isFlag = operatorOf(assignment) === '=' && assignment.field('right')?.is(['true', 'false']);
      return dependsOnOrder(assignment, isFlag);
    });
}
