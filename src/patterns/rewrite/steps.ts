import { Code, renderCode } from '../../edit/code.js';
import { layoutAt } from '../../edit/indentation.js';
import type { Range } from '../../source/lines.js';
import { isCommandCall } from '../../syntax/calls.js';
import type { EditableNode } from '../editable-node.js';
import { masked } from '../parse/variables.js';
import { canStartCommandArguments, type Form, recordForm } from './fitting.js';
import { currentText } from './runs.js';

/** One edit of a rewrite. `node` is the first that it replaces, or the one that it becomes part of. */
export type Step = Range & { readonly node: EditableNode } & (
    | { readonly kind: 'replace'; readonly code: Code; readonly form?: Form | undefined }
    | { readonly kind: 'insert'; readonly code: Code; readonly side: 'before' | 'after' }
    | { readonly kind: 'add'; readonly code: Code; readonly write: (code: Code) => void }
    | { readonly kind: 'remove' }
  );

export function replacing(node: EditableNode, { start, end }: Range, code: Code | string, form?: Form): Step {
  return { kind: 'replace', node, start, end, code: new Code([code]), form };
}

export function inserting(node: EditableNode, offset: number, code: Code | string, side: 'before' | 'after'): Step {
  return { kind: 'insert', node, start: offset, end: offset, code: new Code([code]), side };
}

/** A new neighbour, modifier or annotation, which one of the node's own methods writes. */
export function adding(node: EditableNode, code: Code, write: (code: Code) => void): Step {
  return { kind: 'add', node, start: node.start, end: node.start, code, write };
}

export function removing(node: EditableNode): Step {
  return { kind: 'remove', node, start: node.start, end: node.end };
}

/** New statements in Groovy end in a semicolon if `last`, the last of those they replace, does. */
export function keepingSemicolon(code: Code, last: EditableNode): Code {
  if (last.language === 'java' || !last.text.endsWith(';')) return code;
  const text = currentText(code);
  const bare = masked(text).trimEnd();
  const isEnded =
    bare.endsWith(';') || bare.length < text.length || (bare.endsWith('}') && last.tree.lines.endsLine(last.end));
  return isEnded ? code : new Code([code, ';']);
}

/** Turns `first` into an opening bracket, and closes it at the end of `owner`, unless an earlier edit has done so. */
function enclose(owner: EditableNode, first: Range, open: string, close: string): void {
  const { editor, end } = owner;
  if (editor.isEdited(first)) return;
  editor.replace(first, open);
  editor.add({ start: end, end, text: close, side: 'after', owner });
}

/** The command call that would be read as something else after this step. */
function ambiguousCommand({ node, start, end }: Step, text: string): EditableNode | undefined {
  const call = node.parent;
  // `a.Foo x` declares a variable.
  const isNamed = /(?:^|\.)\p{Lu}[\w$]*$/u.test(text) && call && isCommandCall(call) && call.field('name')?.end === end;
  if (isNamed) return call;
  if (start < node.start || canStartCommandArguments(text + node.tree.source.slice(end, end + 2))) return undefined;
  let list = node.nodeAt({ start, end: start + 1 });
  while (list.parent?.start === start && list.type !== 'argument_list') list = list.parent;
  return list.type === 'argument_list' && list.parent && isCommandCall(list.parent) ? list.parent : undefined;
}

/**
 * Adds the brackets that Groovy's `f x` and `"$a.b"` need when the new code would be parsed differently without them.
 */
function addNeededBrackets(step: Step, text: string): void {
  const call = ambiguousCommand(step, text);
  const list = call?.field('arguments');
  if (call && list) enclose(call, { start: list.previousSibling?.end ?? list.start, end: list.start }, '(', ')');
  let path = step.node;
  while (path.parent?.type === 'field_access') path = path.parent;
  const dollar = path.parent?.type === 'string_interpolation' ? path.parent.child('$') : null;
  if (dollar && path.parent && !/^[a-z_]\w*(\.[a-z_]\w*)*$/i.test(text)) enclose(path.parent, dollar, '${', '}');
}

/** `return(a).b()` has no space to keep its keyword from the new code. */
function withSpacing({ node, start, end }: Step, text: string): string {
  const { source } = node.tree;
  const touches = (left: string | undefined, right: string | undefined): boolean =>
    /^\w\w$/.test(`${left ?? ''}${right ?? ''}`);
  return (touches(source[start - 1], text[0]) ? ' ' : '') + text + (touches(text.at(-1), source[end]) ? ' ' : '');
}

/** All new text is worked out before any is written, since one step may move what another replaces. */
export function applySteps(steps: readonly Step[]): void {
  const texts = steps.map((step) => {
    const { editor, tree, language } = step.node;
    const layout = layoutAt(tree.lines, step.start, language);
    return step.kind === 'replace' || step.kind === 'insert' ? renderCode(step.code, editor, layout) : '';
  });
  for (const step of steps) if (step.kind === 'add') step.write(step.code);
  for (const [index, step] of steps.entries()) {
    const { node, start, end } = step;
    const text = texts[index] ?? '';
    if (step.kind === 'add') continue;
    // Reading the range lets this step replace the earlier edits inside it.
    node.editor.textOf(step);
    if (step.kind === 'remove') node.remove();
    else if (step.kind === 'insert') node.editor.add({ start, end, text, side: step.side, owner: node });
    else if (text !== node.editor.textOf(step)) replace(step, text, step.form);
  }
}

function replace(step: Step, text: string, form: Form | undefined): void {
  const { node } = step;
  node.editor.replace(step, withSpacing(step, text));
  if (form) recordForm(node, form);
  if (node.language === 'groovy') addNeededBrackets(step, text);
}
