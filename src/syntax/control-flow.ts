import { unparenthesized } from './expressions.js';
import { DEFERRED, LOOPS } from './kinds.js';
import type { SyntaxNode } from './node.js';

const JUMPS = ['return_statement', 'throw_statement', 'break_statement', 'continue_statement', 'yield_statement'];
const NOT_STATEMENTS = ['parenthesized_expression', 'local_variable_declaration', ...DEFERRED];

export function isLoop(node: SyntaxNode): boolean {
  return node.is(LOOPS);
}

function holdsStatements(node: SyntaxNode): boolean {
  if (node.type !== 'expression_statement') return !node.is(NOT_STATEMENTS) && !node.is(JUMPS);
  // A switch statement with a stray semicolon after it reads as an expression.
  return node.parent?.type !== 'switch_rule' && node.namedChildren[0]?.type === 'switch_expression';
}

/** The statements of a kind within a body, without those of the lambdas and classes in it. */
export function statementsIn<N extends SyntaxNode>(body: N, type: string): N[] {
  const found: N[] = [];
  const pending = body.namedChildren.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === type) found.push(node);
    if (!holdsStatements(node)) continue;
    for (const child of node.namedChildren.toReversed()) pending.push(child);
  }
  return found;
}

export function targetOfBreak(jump: SyntaxNode): SyntaxNode | undefined {
  const label = jump.child('identifier')?.text;
  for (const ancestor of jump.ancestors()) {
    if (!label && (isLoop(ancestor) || ancestor.type === 'switch_expression')) return ancestor;
    if (label && ancestor.type === 'labeled_statement' && ancestor.namedChildren[0]?.text === label) return ancestor;
  }
  return undefined;
}

/** JLS 14.22: a break does not get past a finally clause that cannot complete. */
function isStoppedByFinally(jump: SyntaxNode, target: SyntaxNode): boolean {
  for (let node = jump; node !== target && node.parent; node = node.parent) {
    const cleanup = node.parent.child('finally_clause');
    if (cleanup && cleanup !== node && !lastCompletes(cleanup)) return true;
  }
  return false;
}

export function isLeftByBreak(statement: SyntaxNode): boolean {
  return statementsIn(statement, 'break_statement').some(
    (jump) => targetOfBreak(jump) === statement && !isStoppedByFinally(jump, statement),
  );
}

function isEndless(loop: SyntaxNode): boolean {
  const condition = loop.field('condition');
  return condition ? unparenthesized(condition).type === 'true' : loop.type === 'for_statement';
}

/** Whether a switch covers every value: by a default, or because it has patterns or null and so has to. */
function isExhaustive(statement: SyntaxNode): boolean {
  const labels = (statement.field('body')?.namedChildren ?? []).flatMap((group) => group.namedChildren);
  return labels.some((label) => label.type === 'switch_label' && label.child(['default', 'pattern', 'null_literal']));
}

function switchCompletes(statement: SyntaxNode): boolean {
  const cases = statement.field('body')?.namedChildren ?? [];
  const ends = cases[0]?.type === 'switch_rule' ? cases : cases.slice(-1);
  return !isExhaustive(statement) || ends.some(lastCompletes) || isLeftByBreak(statement);
}

function lastCompletes(list: SyntaxNode): boolean {
  const last = list.namedChildren.at(-1);
  return !last || canCompleteNormally(last);
}

export function handlersOf(statement: SyntaxNode): SyntaxNode[] {
  return statement.namedChildren.filter((part) => part.type === 'catch_clause');
}

function tryCompletes(statement: SyntaxNode): boolean {
  const cleanup = statement.child('finally_clause');
  if (cleanup && !lastCompletes(cleanup)) return false;
  return [statement, ...handlersOf(statement)].some((part) => lastCompletes(part.field('body') ?? part));
}

/** JLS 14.22, for code in which every statement is reachable. */
export function canCompleteNormally(start: SyntaxNode): boolean {
  let statement = start;
  while (statement.type === 'if_statement') {
    const [consequence, alternative] = [statement.field('consequence'), statement.field('alternative')];
    if (!consequence || !alternative || canCompleteNormally(consequence)) return true;
    statement = alternative;
  }
  switch (statement.type) {
    case 'block':
    case 'synchronized_statement':
      return lastCompletes(statement);
    case 'labeled_statement':
      return lastCompletes(statement) || isLeftByBreak(statement);
    case 'switch_expression':
      return switchCompletes(statement);
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryCompletes(statement);
    case 'do_statement': {
      const body = statement.field('body') ?? statement;
      const repeats = canCompleteNormally(body) || statementsIn(statement, 'continue_statement').length > 0;
      return (repeats && !isEndless(statement)) || isLeftByBreak(statement);
    }
    default:
      return isLoop(statement) ? !isEndless(statement) || isLeftByBreak(statement) : !statement.is(JUMPS);
  }
}

/** The expressions that give a lambda its result. */
export function lambdaResults(lambda: SyntaxNode): SyntaxNode[] {
  const body = lambda.field('body');
  if (body?.type !== 'block') return body ? [body] : [];
  return statementsIn(body, 'return_statement').flatMap((statement) => statement.namedChildren);
}

/** The expressions that give a switch expression its result. */
export function switchResults(expression: SyntaxNode): SyntaxNode[] {
  return (expression.field('body')?.namedChildren ?? []).flatMap((branch) => {
    const direct = branch.type === 'switch_rule' ? branch.child('expression_statement') : null;
    return (direct ? [direct] : statementsIn(branch, 'yield_statement')).flatMap((holder) => holder.namedChildren);
  });
}
