import { touches } from '../../edit/edit.js';
import type { Range } from '../../source/lines.js';
import { TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { Language } from '../../syntax/language.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Types } from '../../types/contracts.js';
import { contextOf } from '../../types/file-types.js';
import { settleLambdasAround } from '../../types/java/lambdas.js';
import { type Check, Checker, type Checks } from './checker.js';
import type { CheckResult } from './contracts.js';
import { GROOVY_CHECKS, JAVA_CHECKS } from './languages.js';
import { bodyOwnersOf, isMember } from './rules/surroundings.js';

export type { CheckResult, CompileError, ErrorCode, NameKind, Unchecked } from './contracts.js';

function byNodeType(checks: Checks): ReadonlyMap<string, readonly Check[]> {
  const table = new Map<string, Check[]>();
  for (const [types, check] of checks) {
    for (const type of [types].flat()) table.set(type, [...(table.get(type) ?? []), check]);
  }
  return table;
}

const CHECKS: Readonly<Record<Language, ReadonlyMap<string, readonly Check[]>>> = {
  java: byNodeType(JAVA_CHECKS),
  groovy: byNodeType(GROOVY_CHECKS),
};

/** The names in these are no expressions. */
const NOT_ENTERED = ['module_declaration', 'import_declaration'];

/** Whether a node is a member other than a class, which is checked as a whole or not at all. */
function isCode(node: SyntaxNode): boolean {
  return isMember(node) && !node.is(TYPE_DECLARATIONS);
}

/** Outer nodes come first, so that a call is inferred before anything in its lambdas is looked at. */
function checkTree(checker: Checker, start: SyntaxNode, within: readonly Range[] | undefined): void {
  const checks = CHECKS[start.language];
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (within && isMember(node) && !touches(node, within)) continue;
    if (within && isCode(node)) {
      checkTree(checker, node, undefined);
      continue;
    }
    if (node.type === 'lambda_expression') settleLambdasAround(checker.context, node.field('body') ?? node);
    for (const check of checks.get(node.type) ?? []) check(checker, node);
    if (!node.is(NOT_ENTERED)) for (const child of node.namedChildren.toReversed()) pending.push(child);
  }
}

/**
 * The errors that a compiler would report in a file without syntax errors. What depends on something unknown is never
 * one of them. With `within`, only the members and imports that touch those ranges are checked. Unless all of them lie
 * in the bodies of methods, so are the headers and the lists of members of the classes around them.
 */
export function compileErrorsIn<N extends SyntaxNode>(
  types: Types<N>,
  root: N,
  within?: readonly Range[],
): CheckResult<N> {
  const checker = new Checker(contextOf(types));
  const owners = within && bodyOwnersOf(root.namedChildren, within);
  if (owners?.every(({ type }) => type === 'method_declaration')) {
    for (const method of owners) checkTree(checker, method, undefined);
  } else checkTree(checker, root, within);
  return checker.result as CheckResult<N>;
}
