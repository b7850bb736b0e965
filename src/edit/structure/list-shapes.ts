import type { Range } from '../../source/lines.js';
import { FIELD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Edit } from '../edit.js';
import { precedingNode } from './comments.js';
import { replacement } from './sequence.js';
import { beforeSpaces, beforeWhiteSpace } from './spacing.js';

/** How one list of items with separators is written. */
export interface ListShape {
  readonly items: readonly SyntaxNode[];
  readonly separator: string;
  /** The node that new text at either end of the list becomes part of. */
  readonly holder: SyntaxNode;
  /** What lies between the brackets, if there are any. */
  readonly interior?: Range;
  /** The edit for when all items are removed, if more must go with them, such as the keyword `throws`. */
  readonly emptied?: Edit;
  /** The node that is removed when all items are. */
  readonly dependent?: SyntaxNode;
  /** For a list without parentheses that may need them: where the `(` would go, with the space that it replaces. */
  readonly bare?: { readonly opening: Range; needsParentheses(first: string, count: number): boolean };
}

const BRACKETED = [
  'argument_list',
  'annotation_argument_list',
  'formal_parameters',
  'inferred_parameters',
  'array_initializer',
  'element_value_array_initializer',
  'array_literal',
  'map_literal',
  'type_arguments',
  'type_parameters',
  'variable_tuple',
  'record_pattern_body',
  'resource_specification',
];
const CLAUSES = ['throws', 'type_bound'];
const DECLARATIONS = [...FIELD_DECLARATIONS, 'local_variable_declaration'];
const SEPARATORS: Readonly<Record<string, string>> = { catch_type: '|', type_bound: '&', resource_specification: ';' };
/** After a name and a space, these would start an operator, an index, a closure or the arguments. */
const AMBIGUOUS_START = /^[-+*/<([{&%]/;

/** An optional part of a declaration, with the space before it. A line comment there keeps its line break. */
export function withSpaceBefore(node: SyntaxNode): Range {
  const { source } = node.tree;
  const skip = precedingNode(node)?.type === 'line_comment' ? beforeSpaces : beforeWhiteSpace;
  return { start: skip(source, node.start), end: node.end };
}

/** Whether the node is a list as a whole, to which items can be added. */
export function isList(node: SyntaxNode): boolean {
  return node.is([...BRACKETED, ...CLAUSES, 'type_list', 'catch_type', 'enum_body']);
}

/** The node whose shape describes the list that `node` is an item of. */
export function listAround(node: SyntaxNode): SyntaxNode | undefined {
  const { parent } = node;
  if (!parent || !node.isNamed || node.isComment || node.type === 'enum_body_declarations') return undefined;
  if (isList(parent) || (node.type === 'variable_declarator' && parent.is(DECLARATIONS))) return parent;
  if (parent.type === 'lambda_expression' && parent.field('parameters') === node && !isList(node)) return node;
  if (parent.type === 'switch_label') return node.type === 'guard' ? undefined : parent;
  const isLoopPart = parent.type === 'for_statement' && node.type !== 'local_variable_declaration';
  return isLoopPart && node.fieldName !== 'condition' && node.fieldName !== 'body'
    ? parent.fields(node.fieldName ?? '')[0]
    : undefined;
}

function emptiedOf(list: SyntaxNode): Edit | undefined {
  if (list.type === 'annotation_argument_list' || list.type === 'type_arguments') return replacement(list);
  if (list.type === 'type_list' && list.parent) return replacement(withSpaceBefore(list.parent));
  if (list.is([...CLAUSES, 'resource_specification'])) return replacement(withSpaceBefore(list));
  if (list.type !== 'type_parameters') return undefined;
  const { source } = list.tree;
  const isSpacedTwice = source[list.start - 1] === ' ' && source[list.end] === ' ';
  return replacement({ start: list.start, end: list.end + (isSpacedTwice ? 1 : 0) });
}

function commandShape(list: SyntaxNode): ListShape {
  const opening = { start: precedingNode(list)?.end ?? list.start, end: list.start };
  const needsParentheses = (first: string): boolean => AMBIGUOUS_START.test(first);
  return {
    items: list.namedChildren,
    separator: ',',
    holder: list.parent ?? list,
    emptied: replacement({ start: opening.start, end: list.end }, '()'),
    bare: { opening, needsParentheses },
  };
}

function lambdaParameterShape(name: SyntaxNode): ListShape {
  const opening = { start: name.start, end: name.start };
  const needsParentheses = (first: string, count: number): boolean => count > 1 || /\s/.test(first);
  const holder = name.parent ?? name;
  return {
    items: [name],
    separator: ',',
    holder,
    emptied: replacement(name, '()'),
    bare: { opening, needsParentheses },
  };
}

export function shapeOf(list: SyntaxNode): ListShape {
  const plain = { items: list.namedChildren, separator: SEPARATORS[list.type] ?? ',', holder: list };
  const [opener, closer] = [list.children[0], list.children.at(-1)];
  if (list.is(DECLARATIONS)) return { ...plain, items: list.fields('declarator'), dependent: list };
  if (list.type === 'enum_body')
    return { ...plain, items: plain.items.filter((item) => item.type === 'enum_constant') };
  if (list.type === 'switch_label') {
    return { ...plain, items: plain.items.filter((item) => item.type !== 'guard') };
  }
  if (list.parent?.type === 'for_statement') {
    return { items: list.parent.fields(list.fieldName ?? ''), separator: ',', holder: list.parent };
  }
  if (!isList(list)) return lambdaParameterShape(list);
  if (list.type === 'argument_list' && opener?.type !== '(') return commandShape(list);
  const isBracketed = list.is(BRACKETED) && opener && closer && !opener.isNamed && opener !== closer;
  const emptied = emptiedOf(list);
  return {
    ...plain,
    ...(isBracketed && { interior: { start: opener.end, end: closer.start } }),
    ...(emptied && { emptied }),
  };
}
