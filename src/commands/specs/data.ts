import type { SyntaxNode } from '../../syntax/node.js';
import type { DataStatement, DataTable } from './model.js';

const FILLER = '_';

/** The statements of one line of a `where:` block. */
export type Line = readonly [SyntaxNode, ...SyntaxNode[]];

export interface Row {
  /** Spock starts a new table where this changes. */
  readonly separator: '|' | ';';
  readonly cells: readonly string[];
}

function expressionOf(statement: SyntaxNode): SyntaxNode {
  return (statement.type === 'expression_statement' ? statement.namedChildren[0] : undefined) ?? statement;
}

function operatorOf(expression: SyntaxNode): string | undefined {
  return expression.type === 'binary_expression' ? expression.field('operator')?.type : undefined;
}

function splitAtBars(row: SyntaxNode): string[] {
  const cells: string[] = [];
  const pending = [row];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const operator = operatorOf(part);
    if (operator === '|' || operator === '||') pending.push(...part.fields('right'), ...part.fields('left'));
    else cells.push(part.text);
  }
  return cells;
}

function definesVariables(statement: SyntaxNode): boolean {
  const expression = expressionOf(statement);
  return operatorOf(expression) === '<<' || expression.is(['assignment_expression', 'local_variable_declaration']);
}

/** The table rows that a line holds: none, one, or with `a | b; 1 | 2` several. `open` is the row before it. */
export function rowsOf(line: Line, open: Row | undefined): Row[] {
  const continuesTable = open?.separator === ';' && open.cells.length === line.length;
  const barred = line.map((statement) => splitAtBars(expressionOf(statement)));
  if (!continuesTable && barred.every((cells) => cells.length > 1)) {
    return barred.map((cells) => ({ separator: '|', cells }));
  }
  if (line.length === 1 || (!continuesTable && definesVariables(line[0]))) return [];
  return [{ separator: ';', cells: line.map((statement) => expressionOf(statement).text) }];
}

export function tableOf([header, ...rows]: readonly Row[]): DataTable {
  const shown = (row: Row | undefined): string[] =>
    row?.cells.filter((_, column) => header?.cells[column] !== FILLER) ?? [];
  return { kind: 'table', header: shown(header), rows: rows.map(shown) };
}

/** Two or more underscores end a table. */
export function isTableBorder(statement: SyntaxNode): boolean {
  return /^__+$/.test(expressionOf(statement).text);
}

export function dataStatementOf(statement: SyntaxNode): DataStatement {
  const expression = expressionOf(statement);
  const code = expression.text.replace(/\s*;$/, '');
  if (!definesVariables(statement)) return conditionOf(statement);
  const isPipe = operatorOf(expression) === '<<';
  let leftmost = expression;
  while (operatorOf(leftmost) === '<<') leftmost = leftmost.field('left') ?? leftmost;
  const declared = expression.fields('declarator').flatMap((declarator) => declarator.fields('name'));
  const variables = (isPipe ? [leftmost] : [...expression.fields('left'), ...declared])
    .flatMap((target) => (target.type === 'identifier' ? target : target.descendants('identifier')))
    .map(({ text }) => text)
    .filter((name) => name !== FILLER);
  return { kind: isPipe ? 'pipe' : 'assignment', variables, code };
}

export function conditionOf(statement: SyntaxNode): DataStatement {
  return { kind: 'condition', variables: [], code: expressionOf(statement).text };
}
