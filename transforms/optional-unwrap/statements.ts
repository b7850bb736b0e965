import { kinds, type Node } from 'jvmshift';

/** The statement that a branch consists of, through any braces. */
export function soleStatement(branch: Node | null): Node | undefined {
  let statement = branch ?? undefined;
  while (statement?.type === 'block') {
    statement = statement.namedChildren.length === 1 ? statement.namedChildren[0] : undefined;
  }
  return statement;
}

/** False for the lone body of an `if`, a loop or a label. */
export function standsInList(statement: Node): boolean {
  return statement.parent?.is(kinds.STATEMENT_LISTS) ?? false;
}
