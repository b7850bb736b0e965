import { Code, renderCode } from '../../edit/code.js';
import { layoutAt } from '../../edit/indentation.js';
import type { Range } from '../../source/lines.js';
import { isCommandCall } from '../../syntax/calls.js';
import type { Node } from '../node.js';
import { canStartCommandArguments, type Form, recordForm } from './fitting.js';
import { currentText } from './runs.js';
import { masked } from './variables.js';

/** One edit of a rewrite. `node` is the first that it replaces, or the one that it becomes part of. */
export type Step = Range & { readonly node: Node } & (
    | { readonly kind: 'replace'; readonly code: Code; readonly form?: Form | undefined }
    | { readonly kind: 'insert'; readonly code: Code; readonly side: 'before' | 'after' }
    | { readonly kind: 'remove' }
  );

export function replacing(node: Node, { start, end }: Range, code: Code | string, form?: Form): Step {
  return { kind: 'replace', node, start, end, code: new Code([code]), form };
}

export function inserting(node: Node, offset: number, code: Code | string, side: 'before' | 'after'): Step {
  return { kind: 'insert', node, start: offset, end: offset, code: new Code([code]), side };
}

export function removing(node: Node): Step {
  return { kind: 'remove', node, start: node.start, end: node.end };
}

/** New statements in Groovy end in a semicolon if `last`, the last of those they replace, does. */
export function keepingSemicolon(code: Code, last: Node): Code {
  if (last.language === 'java' || !last.text.endsWith(';')) return code;
  const text = currentText(code);
  const bare = masked(text).trimEnd();
  const isEnded =
    bare.endsWith(';') || bare.length < text.length || (bare.endsWith('}') && last.tree.lines.endsLine(last.end));
  return isEnded ? code : new Code([code, ';']);
}

/** Turns `first` into an opening bracket, and closes it at the end of `owner`, unless an earlier edit has done so. */
function enclose(owner: Node, first: Range, open: string, close: string): void {
  const { editor, end } = owner;
  if (editor.isEdited(first)) return;
  editor.replace(first, open);
  editor.add({ start: end, end, text: close, side: 'after', owner });
}

/** The command call that would be read as something else after this step. */
function endangeredCommand({ node, start, end }: Step, text: string): Node | undefined {
  const call = node.parent;
  // `a.Foo x` declares a variable.
  const isNamed = /(?:^|\.)\p{Lu}[\w$]*$/u.test(text) && call && isCommandCall(call) && call.field('name')?.end === end;
  if (isNamed) return call;
  if (canStartCommandArguments(text + node.tree.source.slice(end, end + 2))) return undefined;
  let list = node.nodeAt({ start, end: start + 1 });
  while (list.parent?.start === start && list.type !== 'argument_list') list = list.parent;
  return list.type === 'argument_list' && list.parent && isCommandCall(list.parent) ? list.parent : undefined;
}

/** Groovy's short forms, `f x` and `"$a.b"`, take only some code; other code gets them their brackets. */
function mendShortForms(step: Step, text: string): void {
  const call = endangeredCommand(step, text);
  const list = call?.field('arguments');
  if (call && list) enclose(call, { start: list.previousSibling?.end ?? list.start, end: list.start }, '(', ')');
  let path = step.node;
  while (path.parent?.type === 'field_access') path = path.parent;
  const dollar = path.parent?.type === 'string_interpolation' ? path.parent.child('$') : null;
  if (dollar && path.parent && !/^[a-z_]\w*(\.[a-z_]\w*)*$/i.test(text)) enclose(path.parent, dollar, '${', '}');
}

/** `return(a).b()` has no space to keep its keyword from the new code. */
function apart({ node, start, end }: Step, text: string): string {
  const { source } = node.tree;
  const touches = (left: string | undefined, right: string | undefined): boolean =>
    /^\w\w$/.test(`${left ?? ''}${right ?? ''}`);
  return (touches(source[start - 1], text[0]) ? ' ' : '') + text + (touches(text.at(-1), source[end]) ? ' ' : '');
}

/** All new text is worked out before any is written, since one step may move what another replaces. */
export function takeSteps(steps: readonly Step[]): void {
  const texts = steps.map((step) => {
    const { editor, tree, language } = step.node;
    if (step.kind === 'remove') return '';
    const at =
      step.kind === 'insert' && step.node.tree.lines.startsLine(step.node.start) ? step.node.start : step.start;
    return renderCode(step.code, editor, layoutAt(tree.lines, at, language));
  });
  for (const [index, step] of steps.entries()) {
    const { node, start, end } = step;
    const text = texts[index] ?? '';
    // Edits in code that is dropped go with it.
    node.editor.textOf(step);
    if (step.kind === 'remove') node.remove();
    else if (step.kind === 'insert') node.editor.add({ start, end, text, side: step.side, owner: node });
    else node.editor.replace(step, apart(step, text));
    if (step.kind === 'replace' && step.form) recordForm(node, step.form);
    const isChange = step.kind !== 'remove' && text !== node.tree.source.slice(start, end);
    if (isChange && node.language === 'groovy') mendShortForms(step, text);
  }
}
