import { stringValue } from '../../syntax/literals.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { withoutMargin } from './annotations.js';
import { conditionOf, dataStatementOf, isTableBorder, type Line, type Row, rowsOf, tableOf } from './data.js';
import type { DataStatement, FeatureBlock, FeatureData } from './model.js';

type Label = FeatureBlock['label'];

const LABELS: readonly string[] = [
  'given',
  'setup',
  'when',
  'then',
  'expect',
  'and',
  'cleanup',
  'where',
  'combined',
  'filter',
] satisfies Label[];

/** A label with the statements up to the next one. */
interface Section extends Omit<FeatureBlock, 'data'> {
  readonly statements: SyntaxNode[];
}

function isLabel(word: string): word is Label {
  return LABELS.includes(word);
}

/** To Spock a string with `$` in it is code, but beside a label it is meant as a description all the same. */
function descriptionIn(statement: SyntaxNode | undefined, label: SyntaxNode): string | null {
  const literal = statement?.type === 'expression_statement' ? statement.namedChildren[0] : undefined;
  if (literal?.type !== 'string_literal') return null;
  const value = stringValue(literal);
  if (value !== undefined) return withoutMargin(value);
  const quote = literal.children[0]?.text.length ?? 1;
  return literal.line === label.line ? withoutMargin(literal.text.slice(quote, -quote)) : null;
}

/** A `labeled_statement` holds only the first statement of its block, which may have a label of its own. */
function sectionsOf(body: SyntaxNode): Section[] {
  const sections: Section[] = [];
  for (const outermost of body.namedChildren) {
    let statement: SyntaxNode | undefined = outermost;
    while (statement?.type === 'labeled_statement') {
      const [name, inner]: readonly (SyntaxNode | undefined)[] = statement.namedChildren;
      statement = inner;
      if (!name || !isLabel(name.text)) continue;
      const description = descriptionIn(inner, name);
      sections.push({ label: name.text, description: description || null, line: name.line, statements: [] });
      if (description !== null) statement = undefined;
    }
    if (statement) sections.at(-1)?.statements.push(statement);
  }
  return sections;
}

function linesOf(statements: readonly SyntaxNode[]): Line[] {
  const lines: [SyntaxNode, ...SyntaxNode[]][] = [];
  for (const statement of statements) {
    const last = lines.at(-1);
    if (last?.at(-1)?.endLine === statement.line) last.push(statement);
    else lines.push([statement]);
  }
  return lines;
}

/** Gathers the tables and pipes of `where:` and the labels after it. As in Spock, a table goes on after `and:`. */
class DataReader {
  #table: Row[] | undefined;

  /** A table is given as its rows, to which later sections may still add. */
  read({ label, statements }: Section): (Row[] | DataStatement)[] {
    if (label !== 'and') this.#table = undefined;
    return linesOf(statements).flatMap((line) => this.#readLine(line));
  }

  #readLine(line: Line): (Row[] | DataStatement)[] {
    const rows = rowsOf(line, this.#table?.at(-1));
    if (rows.length === 0) {
      this.#table = undefined;
      return line.filter((statement) => !isTableBorder(statement)).map(dataStatementOf);
    }
    if (!this.#table || this.#table[0]?.separator !== rows[0]?.separator) return [(this.#table = rows)];
    this.#table.push(...rows);
    return [];
  }
}

/** The blocks of a method. One that has any is a feature. */
export function blocksOf(method: SyntaxNode): FeatureBlock[] {
  const body = method.field('body');
  const reader = new DataReader();
  let phase: Label | undefined;
  const sections = (body ? sectionsOf(body) : []).map((section) => {
    if (section.label !== 'and' && section.label !== 'combined') phase = section.label;
    if (phase === 'filter') return { section, parts: section.statements.map(conditionOf) };
    return { section, parts: phase === 'where' ? reader.read(section) : [] };
  });
  return sections.map(({ section: { label, description, line }, parts }) => {
    const data = parts.map((part): FeatureData => (Array.isArray(part) ? tableOf(part) : part));
    return { label, description, line, data };
  });
}
