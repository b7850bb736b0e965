import { applyEdits, type Edit } from '../../edit/edit.js';
import { isCommandCall } from '../../syntax/calls.js';
import { FIELD_DECLARATIONS, MEMBER_LISTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { doubleQuoted, type Fragment } from '../parse/fragment.js';
import { allTerms, type Term } from '../parse/term.js';

const TERMINATED =
  /^((expression|return|throw|break|continue|yield|assert|do)_statement|(local_variable|import)_declaration)$/;
const INDENT = '    ';

/** Whether Java ends this kind of statement or member with a semicolon. */
export function takesSemicolon(node: SyntaxNode): boolean {
  return TERMINATED.test(node.type) || node.is(FIELD_DECLARATIONS);
}

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function edited({ text, range }: Fragment, edits: readonly Edit[]): string {
  return applyEdits(
    text,
    edits.toSorted((a, b) => a.start - b.start || a.end - b.end),
    range,
  );
}

function nodesIn({ tree, range }: Fragment, types: readonly string[]): SyntaxNode[] {
  return tree.root.descendants(types).filter(({ start, end }) => range.start <= start && end <= range.end);
}

function parentheses(fragment: Fragment): Edit[] {
  return nodesIn(fragment, ['method_invocation'])
    .filter(isCommandCall)
    .flatMap((call) => call.fields('arguments'))
    .flatMap(({ start, end, previousSibling }) => [
      { start: previousSibling?.end ?? start, end: start, text: '(' },
      insertion(end, ')'),
    ]);
}

/** With `f(x)` for each `f x`. */
export function withoutCommands(fragment: Fragment): string {
  return edited(fragment, parentheses(fragment));
}

/** Groovy with Java's parentheses, semicolons, quotes and `var`. Anything else that Java lacks stays. */
export function inJavaSpelling(fragment: Fragment): string {
  const respell = ({ kind, node, variable }: Term): Edit[] => {
    if (!node || variable) return [];
    const { start, end } = node;
    const text = fragment.text.slice(start, end);
    if (takesSemicolon(node)) return text.endsWith(';') ? [] : [insertion(end, ';')];
    if (kind === 'string_literal') return /^'(?!'')/.test(text) ? [{ start, end, text: doubleQuoted(text) }] : [];
    const declaration = kind === 'def' ? node.parent?.parent : undefined;
    const isInferred = declaration?.is('enhanced_for_statement') || declaration?.field('declarator')?.field('value');
    return isInferred ? [{ start, end, text: 'var' }] : [];
  };
  return edited(fragment, [...parentheses(fragment), ...allTerms(fragment.terms).flatMap(respell)]);
}

/** A template that was written on one line, with a line for each statement and member. */
export function spreadOverLines(fragment: Fragment): string {
  const holdsStatements = (closure: SyntaxNode): boolean =>
    closure.namedChildren.filter((child) => child.type !== 'formal_parameters').length > 1 ||
    /(?:[{;]|->)\s*\$\$\$/.test(fragment.text.slice(closure.start, closure.end));
  const blocks = nodesIn(fragment, ['block', 'constructor_body', 'closure', 'class_body', 'interface_body']).filter(
    (block) => (block.type === 'closure' ? holdsStatements(block) : block.namedChildren.length > 0),
  );
  const breakBefore = ({ start, parent }: SyntaxNode, outdent = 0): Edit => {
    const depth = blocks.filter((block) => block.start < start && start < block.end).length - outdent;
    const blankLine = parent?.is(MEMBER_LISTS) && outdent === 0 && /\}\s*$/.test(fragment.text.slice(0, start));
    const gap = (blankLine ? '\n\n' : '\n') + INDENT.repeat(depth);
    return { start: fragment.text.slice(0, start).trimEnd().length, end: start, text: gap };
  };
  const inner = blocks.flatMap((block) => [
    ...block.namedChildren.filter((child) => child.type !== 'formal_parameters').map((child) => breakBefore(child)),
    ...block.children.slice(-1).map((brace) => breakBefore(brace, 1)),
  ]);
  const outer = fragment.role === 'statements' ? fragment.terms.slice(1).flatMap(({ node }) => node ?? []) : [];
  return edited(fragment, [...inner, ...outer.map((node) => breakBefore(node))]);
}
