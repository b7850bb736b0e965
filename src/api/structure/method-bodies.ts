import type { NewCode } from '../../edit/code.js';
import { insertBeside } from '../../edit/structure/placement.js';
import { FRAMES } from '../../edit/structure/snippet.js';
import { canCompleteNormally } from '../../syntax/control-flow.js';
import type { Node } from '../node.js';
import { checked, checkParses, refuse } from './new-code.js';

function bodyFor(method: Node, statements: NewCode): Node {
  checkParses(method, statements, 'a statement', FRAMES.statement);
  return method.field('body') ?? refuse(method, `${method.field('name')?.text} has no body to put statements in`);
}

export function insertAtStart(method: Node, statements: NewCode): void {
  const body = bodyFor(method, statements);
  const chained = body.child('explicit_constructor_invocation');
  if (chained) insertBeside(method.editor, chained, checked(statements), 'after', true);
  else body.prepend(statements);
}

/** The parts of a statement of which one runs last, if it has such parts. */
function branchesOf(statement: Node): (Node | null | undefined)[] {
  switch (statement.type) {
    case 'block':
      return [statement.namedChildren.at(-1)];
    case 'if_statement':
      return [statement.field('consequence'), statement.field('alternative')];
    case 'synchronized_statement':
      return [statement.field('body')];
    case 'try_statement':
    case 'try_with_resources_statement':
      return [statement, ...statement.children.filter(({ type }) => type === 'catch_clause')].map((part) =>
        part.field('body'),
      );
    default:
      return [undefined];
  }
}

/** The statements with which a final statement leaves its method. */
function exitsOf(last: Node): Node[] {
  const exits: Node[] = [];
  const pending = [last];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    const branches = branchesOf(statement);
    if (branches.every((branch) => branch !== null && branch !== undefined)) pending.push(...branches);
    else exits.push(statement);
  }
  return exits;
}

/** In Groovy, the last statement of a method that is not void gives its result. */
function givesResult(method: Node, last: Node): boolean {
  if (method.language !== 'groovy' || method.type !== 'method_declaration') return false;
  const hasNoValue = last.is([
    'for_statement',
    'enhanced_for_statement',
    'while_statement',
    'do_statement',
    'assert_statement',
  ]);
  return method.field('type')?.type !== 'void_type' && !hasNoValue;
}

export function insertAtEnd(method: Node, statements: NewCode): void {
  const body = bodyFor(method, statements);
  const last = body.namedChildren.at(-1);
  if (!last || (canCompleteNormally(last) && !givesResult(method, last))) return body.append(statements);
  for (const exit of exitsOf(last)) exit.insertBefore(statements);
}
