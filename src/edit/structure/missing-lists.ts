import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { indentUnitOf } from '../indentation.js';
import { outerIndentation } from './line-sequence.js';
import { insertion, onePerNode, replacement, type Sequence } from './sequence.js';
import { beforeWhiteSpace, lineGap } from './spacing.js';

function missing(holder: SyntaxNode, indentation: string, fill: (texts: readonly string[]) => Edit[]): Sequence {
  return { items: [], bounds: holder, indentationAt: () => indentation, plan: () => [], fill };
}

/** The end of the code that comes before the first child of one of these types, or else of the declaration. */
export function endOfHeader(declaration: SyntaxNode, followers: readonly string[]): number {
  const parts = declaration.children.filter((child) => !child.isComment);
  const index = parts.findIndex((child) => child.is(followers) || child === declaration.field('body'));
  return (parts[index - 1] ?? declaration).end;
}

function missingClause(declaration: SyntaxNode, keyword: string, followers: readonly string[]): Sequence {
  const offset = endOfHeader(declaration, followers);
  return missing(declaration, '', (texts) => [insertion(offset, ` ${keyword} ${texts.join(', ')}`, 'before')]);
}

export const missingThrowsOf = onePerNode((method) => missingClause(method, 'throws', [';']));

export const missingInterfacesOf = onePerNode((type) =>
  missingClause(type, type.type === 'interface_declaration' ? 'extends' : 'implements', ['permits']),
);

/** The members of an enum that has only constants, which then need a `;` after them. */
export const missingEnumMembersOf = onePerNode((body) => {
  const { lines, source } = body.tree;
  const indentation = outerIndentation(body) + indentUnitOf(lines);
  const range = { start: beforeWhiteSpace(source, body.end - 1), end: body.end - 1 };
  const followsConstant = body.children.at(-2)?.type === 'enum_constant';
  const semicolon = followsConstant ? ';' : `${lineGap(lines, body.end, indentation)};`;
  const gap = lineGap(lines, body.end, indentation, 1);
  const closing = lineGap(lines, body.end, outerIndentation(body));
  return missing(body, indentation, (texts) => [replacement(range, semicolon + gap + texts.join(gap) + closing)]);
});
