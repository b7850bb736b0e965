import type { SyntaxNode } from '../../syntax/node.js';
import type { EditableNode } from '../editable-node.js';
import { kindOf, nodeTypesOf } from '../parse/shape.js';
import { isStatement, type Term } from '../parse/term.js';
import { DEFAULT_ELEMENT, PAIR } from './named-items.js';

/** A word that every match of a term contains, and at most how many levels it lies below the matched node. */
interface Anchor {
  readonly word: string;
  readonly depth: number;
  readonly isName: boolean;
}

const PLAIN_EXPRESSIONS = /^(this|true|false|method_invocation|method_reference|field_access|array_access|closure)$/;
/** The fields in which an identifier names something, and is no expression. */
const NAMING_FIELDS = ['name', 'field', 'key', 'alias', 'parameters'];
const NAMING_PARENTS =
  /^(scoped_identifier|inferred_parameters|type_pattern|(import|package)_declaration|(labeled|break|continue)_statement)$/;

export function isExpression(node: SyntaxNode): boolean {
  const { type, parent } = node;
  if (type === 'identifier') {
    const isReferenced = parent?.type === 'method_reference' && node.start > parent.start;
    return !isReferenced && !NAMING_PARENTS.test(parent?.type ?? '') && !NAMING_FIELDS.includes(node.fieldName ?? '');
  }
  if (type === 'parenthesized_expression' && /^(if|while|do|synchronized|switch)_/.test(parent?.type ?? ''))
    return false;
  return /_(expression|literal)$/.test(type) || PLAIN_EXPRESSIONS.test(type);
}

function anchorsOf(term: Term, depth: number): Anchor[] {
  if (term.variable) return [];
  const word = term.kind === 'name' || term.kind === 'token' || term.kind === 'null_literal' ? term.value : '';
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(word)) return [{ word, depth, isName: term.kind === 'name' }];
  const [first, ...others] = term.parts;
  // The code may qualify an annotation's name or not, and may have `value =` or not.
  if (term.kind === 'annotation' && first) {
    const name = first.kind === 'qualified_name' ? first.parts.slice(-1) : [first];
    return [...name, ...others].flatMap((part) => anchorsOf(part, depth + 2));
  }
  if (term.kind === PAIR && first?.value === DEFAULT_ELEMENT)
    return others.flatMap((part) => anchorsOf(part, depth + 1));
  // Extras lie in a `modifiers` node, and the parts of a string in an interpolation, which has a term already.
  return [
    ...term.parts.flatMap((part) => anchorsOf(part, depth + 1)),
    ...term.extras.flatMap((extra) => anchorsOf(extra, depth + 2)),
  ];
}

const anchors = new WeakMap<Term, Anchor | null>();

/** A name is rarer than a keyword, and a long one than a short one. */
function anchorOf(term: Term): Anchor | null {
  let anchor = anchors.get(term);
  if (anchor === undefined) {
    const rarity = ({ word, isName }: Anchor): number => word.length + (isName ? 100 : 0);
    anchors.set(term, (anchor = anchorsOf(term, 0).sort((a, b) => rarity(b) - rarity(a))[0] ?? null));
  }
  return anchor;
}

/** Finds candidates by a text search, which creates few nodes. Walking the tree would cost as much as parsing it. */
function nodesAround({ word, depth }: Anchor, kind: string, scope: EditableNode): EditableNode[] {
  const found = new Set<EditableNode>();
  const { text, start } = scope;
  const isWordAt = (offset: number): boolean => /\w/.test(text.charAt(offset));
  let leaf = scope;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (isWordAt(at - 1) || isWordAt(at + word.length)) continue;
    if (at + start >= leaf.end || !leaf.isComment) {
      leaf = leaf.nodeAt({ start: start + at, end: start + at + word.length });
    }
    // A quoted name and an untyped parameter each lie one node deeper than their terms.
    let steps = leaf.isComment ? -1 : depth + 1;
    for (let node: EditableNode | null = leaf; node && steps >= 0 && scope.contains(node); node = node.parent) {
      if (kindOf(node) === kind) found.add(node);
      if (node.type !== 'parenthesized_expression') steps--;
    }
  }
  return [...found];
}

export function everyNode(scope: EditableNode): EditableNode[] {
  const nodes = [scope];
  for (const node of nodes) for (const child of node.namedChildren) nodes.push(child);
  return nodes;
}

/** Whether a term at the top of a pattern could match this node. */
export function isCandidate(term: Term, node: EditableNode): boolean {
  if (!term.variable) return kindOf(node) === term.kind;
  return term.isStatement ? isStatement(node) : isExpression(node);
}

/** The nodes that a term could match, of `scope` and those in it, in no order. */
export function candidatesFor(term: Term, scope: EditableNode): EditableNode[] {
  if (term.variable) return everyNode(scope).filter((node) => isCandidate(term, node));
  const anchor = anchorOf(term);
  if (anchor && scope.tree.escapedNames.length === 0) return nodesAround(anchor, term.kind, scope);
  return [...(isCandidate(term, scope) ? [scope] : []), ...scope.descendants(nodeTypesOf(term.kind))];
}
