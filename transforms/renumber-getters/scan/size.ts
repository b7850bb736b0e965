/** Follows the size of a list through variables, methods and the arrays that are made with it. */

import {
  argumentsOf,
  destinationOf,
  excerpt,
  type FieldInfo,
  memberNameOf,
  type MethodInfo,
  type Node,
  operatorOf,
  resolved,
  withParentheses,
  writerOf,
} from 'jvmshift';
import { type Context, isListName } from './context.js';
import { type Effect, hazard } from './effects.js';
import { indexAt, indexOn } from './indexes.js';
import { CHECKING, METHODS } from './methods.js';
import { comparisonOf, isArithmetic, isPrinted, isSizeOfList } from './numbers.js';
import { usesIn } from './variables.js';

const EMPTINESS_TESTS = ['== 0', '!= 0', '> 0', '<= 0', '>= 0', '< 0', '>= 1', '< 1'];

function stale(use: Node): Effect[] {
  return hazard(use, `changes its size, and ${excerpt(use)} is left as it is`);
}

function usesInOtherFiles({ analysis }: Context, value: Node, member: FieldInfo | MethodInfo): Effect[] {
  if (member.modifiers.has('private')) return [];
  const use = analysis.project
    .referencesTo(member)
    .found.find(
      ({ absolutePath, kind, verdict }) =>
        absolutePath !== analysis.absolutePath && verdict === 'yes' && ['read', 'call', 'property'].includes(kind),
    );
  return use
    ? hazard(value, `gives its size to ${member.name}, which ${use.path}:${use.line} uses; check it by hand`)
    : [];
}

/** Applies `check` wherever a value turns up again after it is stored, returned or passed to a method of this file. */
function followed(context: Context, value: Node, check: (use: Node) => Effect[]): Effect[] {
  const { types, analysis } = context;
  const { kind, node } = destinationOf(value);
  if (kind === 'same' || kind === 'alternative') return check(node);
  if (kind === 'result') {
    const method = node.type === 'method_declaration' ? types.methodOf(node) : undefined;
    if (!method) return [];
    const calls = analysis.referencesTo(method).filter((use) => use.kind === 'call' || use.kind === 'property');
    return [...calls.flatMap((call) => check(call.node)), ...usesInOtherFiles(context, value, method)];
  }
  const name = kind === 'argument' ? parameterFor(context, value, node) : kind === 'variable' && node;
  const variable = name ? resolved(types.variableOf(name)) : undefined;
  if (!variable) return [];
  const reads = usesIn(context, variable).filter((use) => !writerOf(use));
  return [...reads.flatMap(check), ...(variable.kind === 'field' ? usesInOtherFiles(context, value, variable) : [])];
}

function parameterFor({ types, analysis }: Context, argument: Node, call: Node): Node | null | undefined {
  const target = resolved(types.targetOf(call));
  const parameters = target && analysis.declarationOf(target)?.parent?.field('parameters');
  return parameters?.namedChildren[argumentsOf(call).indexOf(argument)]?.field('name');
}

/** An array with a place for each item has the list's positions. */
function effectsOfRow(context: Context, row: Node, seen: Set<Node>): Effect[] {
  if (seen.has(row)) return [];
  seen.add(row);
  const index = indexOn(row);
  const value = index && indexAt(context, index)?.value;
  if (!index || value === undefined) return followed(context, row, (use) => effectsOfRow(context, use, seen));
  const text = `gives its size to ${excerpt(row)}, and ${excerpt(row.parent ?? row)} is not renumbered`;
  return [{ kind: 'hazard', node: index, text, isAboutFirst: value === 0 }];
}

/** The size follows the list by itself. It matters only where it meets a number that does not. */
export function effectsOfSize(context: Context, expression: Node, isExact = true, seen = new Set<Node>()): Effect[] {
  if (seen.has(expression)) return [];
  seen.add(expression);
  const size = withParentheses(expression);
  const { kind, node } = destinationOf(size);
  const comparison = comparisonOf(context, size);
  if (comparison) {
    const { operator, value, other } = comparison;
    if (value !== undefined) return isExact && EMPTINESS_TESTS.includes(`${operator} ${value}`) ? [] : stale(node);
    const isConstant = /(?:^|\.)\p{Lu}[\p{Lu}\d_]+$/u.test(other.text);
    const isOtherSize = METHODS.get(memberNameOf(other)) === 'size' && !isSizeOfList(context, other);
    return isConstant || isOtherSize ? stale(node) : [];
  }
  if (isPrinted(context, size)) return [];
  if (isArithmetic(node) || kind === 'same') return effectsOfSize(context, node, false, seen);
  if (node.type === 'dimensions_expr' && node.parent) return effectsOfRow(context, node.parent, seen);
  if (node.type === 'binary_expression' && /^(?:!?in|<=>|===)$/.test(operatorOf(node) ?? '')) return stale(node);
  if (node.type === 'switch_expression' && kind === 'operand') return stale(size);
  if (node.type === 'array_access') return isListName(context, node.field('array')) ? [] : stale(node);
  if (node.type === 'range_expression') return isSubscriptOfList(context, node) ? [] : stale(node);
  if (kind === 'receiver') return /^(?:times|upto|downto)$/.test(memberNameOf(node)) ? stale(size) : [];
  if (kind === 'argument') {
    if (isListName(context, node.field('object'))) return [];
    const meetsNumber = argumentsOf(node).some((part) => indexAt(context, part));
    if (meetsNumber || CHECKING.test(memberNameOf(node))) return stale(node);
  }
  return followed(context, size, (use) => effectsOfSize(context, use, isExact, seen));
}

/** Such an index is reported where the list is read. So is a range that a loop counts through. */
function isSubscriptOfList(context: Context, range: Node): boolean {
  const { parent } = withParentheses(range);
  return parent?.type === 'enhanced_for_statement' || isListName(context, parent?.field('array'));
}
