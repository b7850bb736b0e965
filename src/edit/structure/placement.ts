import { SourceError } from '../../source/errors.js';
import type { Range } from '../../source/lines.js';
import { ANNOTATIONS, MEMBER_LISTS, STATEMENT_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { type NewCode, renderCode } from '../code.js';
import type { Editor } from '../editor.js';
import { layoutAt, shift, splitLines } from '../indentation.js';
import { isBracelessBody, bracelessBodyOf } from './braceless-body.js';
import { endOfCode, endsInLineComment, terminated } from './comments.js';
import { lineSequenceOf, NOT_ITEMS } from './line-sequence.js';
import { isList, listAround, withSpaceBefore } from './list-shapes.js';
import { modifierListOf } from './modifier-list.js';
import { frameOf } from './roles.js';
import { dropRedundantSemicolon } from './semicolons.js';
import { separatedListOf } from './separated-list.js';
import { type Sequence, type Side, submit } from './sequence.js';
import { type Frame, FRAMES, partsOf } from './snippet.js';
import { afterWhiteSpace, lineGap, withItsSpace } from './spacing.js';
import { trailingClosuresOf } from './trailing-closures.js';

/**
 * The sequence that a node is an item of. Statements and members have a `frame`; `anchor` may be the enclosing
 * statement.
 */
interface Place {
  readonly sequence: Sequence;
  readonly anchor: SyntaxNode;
  readonly frame?: Frame;
}

const LINE_CONTAINERS = [...STATEMENT_LISTS, ...MEMBER_LISTS, 'switch_block', 'switch_rule', 'module_body'];
const CLAUSES = [
  'catch_clause',
  'finally_clause',
  'superclass',
  'super_interfaces',
  'extends_interfaces',
  'permits',
  'throws',
];
const LOOPS = ['for_statement', 'enhanced_for_statement', 'while_statement', 'do_statement', 'switch_expression'];

function statementPlace(node: SyntaxNode): Place | undefined {
  let item = node;
  while (item.parent?.type === 'labeled_statement' && item.parent.namedChildren.at(-1) === item) item = item.parent;
  if (isBracelessBody(item)) return { sequence: bracelessBodyOf(item), anchor: item, frame: FRAMES.statement };
  if (!item.parent?.is(LINE_CONTAINERS)) return undefined;
  const sequence = lineSequenceOf(item.parent);
  if (item.is(NOT_ITEMS)) return undefined;
  // A label that `break` may name stays on its statement. Spock's labels introduce all that follows them.
  const label = item === node ? undefined : item.namedChildren[0]?.text;
  const isNamed = (jump: SyntaxNode): boolean => jump.namedChildren[0]?.text === label;
  const keepsLabel =
    node.language === 'java' ||
    (label !== undefined &&
      node.is(LOOPS) &&
      node.descendants(['break_statement', 'continue_statement']).some(isNamed));
  return { sequence, anchor: keepsLabel ? item : node, frame: frameOf(item.parent) };
}

function placeOf(node: SyntaxNode): Place | undefined {
  const { parent } = node;
  if (!parent || node.isComment) return undefined;
  if (parent.type === 'modifiers' && parent.parent) return { sequence: modifierListOf(parent.parent), anchor: node };
  if (node.is(ANNOTATIONS) && parent.is(['package_declaration', 'import_declaration'])) {
    return { sequence: modifierListOf(parent), anchor: node };
  }
  if (!node.isNamed) return undefined;
  if (node.type === 'closure' && node.fieldName === 'closure')
    return { sequence: trailingClosuresOf(parent), anchor: node };
  const list = listAround(node);
  if (list) return { sequence: separatedListOf(list), anchor: node };
  // An enum constant, or a declarator without a value, may consist of nothing but its name.
  const isWhole = node.type === 'identifier' && parent.children.length === 1 && parent.type !== 'expression_statement';
  return isWhole ? placeOf(parent) : statementPlace(node);
}

/** The statement that consists of nothing but this expression. */
function statementOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.parent?.type === 'expression_statement' && node.isNamed && !node.isComment ? node.parent : undefined;
}

/** Takes off the margin of a string that is indented as a whole, or that comes from an indented node. */
function fromColumnZero(text: string, anchor: SyntaxNode): string {
  const margin = /^\s*[\r\n]([ \t]+)\S/.exec(text)?.[1] ?? /[\r\n]([ \t]+)\}[);\s]*$/.exec(text)?.[1];
  const lines = splitLines(text.trim(), anchor.language);
  const hasMargin = lines
    .slice(1)
    .every((line) => line.inString || !line.text.trim() || line.text.startsWith(margin ?? ''));
  return margin && hasMargin ? shift(lines, margin, '') : text.trim();
}

/** Java's final `;` may be left out, so that one text serves both languages. */
function completed(text: string, frame: Frame, { language }: SyntaxNode): string {
  if (language !== 'java' || text.endsWith(';') || partsOf(text, frame, language).length > 0) return text;
  const withSemicolon = terminated(text, language);
  return partsOf(withSemicolon, frame, language).length > 0 ? withSemicolon : text;
}

/** New code as it will stand in a sequence. `at` gives the language and the line breaks. */
function itemText(editor: Editor, newCode: NewCode, at: SyntaxNode, indentation: string): string {
  const layout = layoutAt(editor.lines, at.start, at.language);
  const placed = Object.create(layout, { indentation: { value: indentation } }) as typeof layout;
  return renderCode(typeof newCode === 'string' ? fromColumnZero(newCode, at) : newCode, editor, placed).trim();
}

function insertAsWritten(editor: Editor, node: SyntaxNode, newCode: NewCode, side: Side): void {
  const { lines } = editor;
  const text = renderCode(newCode, editor, layoutAt(lines, node.start, node.language));
  const gap = lineGap(lines, node.start, lines.indentationAt(node.start));
  const isOwnLine = node.isComment && (lines.startsLine(node.start) || node.type === 'line_comment');
  const space = isOwnLine ? gap : node.is(CLAUSES) ? ' ' : '';
  const isOpen = endsInLineComment(text, node.language);
  if (side === 'before') editor.insert(node.start, text + (isOpen ? gap : /\s$/.test(text) ? '' : space), side);
  else
    editor.insert(
      node.end,
      (/^\s/.test(text) ? '' : space) + text + (isOpen && !lines.endsLine(node.end) ? gap : ''),
      side,
    );
}

/** Whether text beside an expression that is a statement is itself one, and not a part such as `.trim()` or `x = `. */
function isStatementText(newCode: NewCode, { language }: SyntaxNode): boolean {
  const text = String(newCode);
  if (/^[ \t]|[ \t]$/.test(text) && !/[\r\n]/.test(text)) return false;
  return (
    endOfCode(text, language) === 0 ||
    [text, terminated(text, language)].some((form) => partsOf(form, FRAMES.statement, language).length > 0)
  );
}

/** Puts new code beside a node, with the commas, line breaks, blank lines or braces that its place calls for. */
export function insertBeside(editor: Editor, node: SyntaxNode, newCode: NewCode, side: Side, leads = false): void {
  const statement = statementOf(node);
  const place = placeOf(statement && isStatementText(newCode, node) ? statement : node);
  const written = String(newCode);
  if (written.trim() === '' || !place || (!place.frame && endOfCode(written, node.language) === 0)) {
    return insertAsWritten(editor, node, newCode, side);
  }
  const { sequence, anchor, frame } = place;
  const text = itemText(editor, newCode, anchor, sequence.indentationAt(anchor));
  const item = frame ? completed(text, frame, anchor) : text.replace(/^,\s*|\s*,$/g, '');
  submit(editor, sequence, { node: anchor, action: side, text: item, leads });
}

/** Adds the first or the last item of a sequence that `holder` has, or is to get. */
export function insertAtEdge(
  editor: Editor,
  holder: SyntaxNode,
  { sequence, frame }: Omit<Place, 'anchor'>,
  newCode: NewCode,
  side: Side,
): void {
  const neighbour = side === 'before' ? sequence.items[0] : sequence.items.at(-1);
  const leads = side === 'before';
  if (neighbour) return insertBeside(editor, neighbour, newCode, side, leads);
  const text = itemText(editor, newCode, holder, sequence.indentationAt(null));
  submit(editor, sequence, { node: null, action: side, text: frame ? completed(text, frame, holder) : text, leads });
}

/** Adds the first or the last item of a list, a block, a closure, the body of a type, or a file. */
export function insertInto(editor: Editor, container: SyntaxNode, newCode: NewCode, side: Side): void {
  if (isList(container))
    return insertAtEdge(editor, container, { sequence: separatedListOf(container) }, newCode, side);
  if (!container.is(LINE_CONTAINERS)) {
    throw new SourceError(
      `a ${container.type} holds no list of items, statements or members`,
      container.line,
      container.column,
    );
  }
  insertAtEdge(editor, container, { sequence: lineSequenceOf(container), frame: frameOf(container) }, newCode, side);
}

/**
 * The range to remove for a part of a construct, with the token that belongs to it, such as the `=` of an initializer.
 */
function withItsToken(node: SyntaxNode): Range {
  const { parent, fieldName } = node;
  const { lines, source } = node.tree;
  if (node.is(CLAUSES)) return withSpaceBefore(node);
  if (node.type === 'modifiers') return { start: node.start, end: afterWhiteSpace(source, node.end) };
  const equals =
    fieldName === 'value' && parent?.is(['variable_declarator', 'formal_parameter']) ? parent.child('=') : null;
  if (equals) return { start: withSpaceBefore(equals).start, end: node.end };
  const member = fieldName === 'object' ? (parent?.field('name') ?? parent?.field('field')) : null;
  if (member) return { start: node.start, end: member.start };
  const ownsLines = lines.startsLine(node.start) && lines.endsLine(node.end);
  return node.isComment || ownsLines
    ? withItsSpace(lines, node, { isFirst: !node.previousSibling, isLast: false })
    : node;
}

/** Takes a node out, with the separator, comments and white space that belong to it. */
export function removeNode(editor: Editor, node: SyntaxNode): void {
  const place = placeOf(statementOf(node) ?? node);
  if (place) {
    const dependent = submit(editor, place.sequence, { node: place.anchor, action: 'remove' });
    if (dependent) removeNode(editor, dependent);
    else if (place.frame) dropRedundantSemicolon(editor, place.sequence, place.anchor);
  } else if (node.type === 'local_variable_declaration' && node.parent?.type === 'for_statement') {
    editor.replace(node, ';');
  } else {
    editor.replace(withItsToken(node), '');
  }
}
