import { defineTransform, type Language, type Node, type Root, transformSource } from 'jvmshift';
import { expect, it } from 'vitest';

/** `at('text')` is the outermost node that has this text, or that starts with it if it ends in an ellipsis. */
export type Editing = (at: (text: string) => Node, root: Root) => unknown;

function nodeWith(root: Root, wanted: string): Node {
  const text = wanted.replace(/…$/, '');
  const matches = (node: Node) => (text === wanted ? node.text === text : node.text.startsWith(text));
  const pending = [...root.node.children];
  for (let node = pending.shift(); node; node = pending.shift()) {
    const isWrapper =
      node.is(['modifiers', 'type_list', 'catch_type']) || (node.type === 'argument_list' && text[0] !== '(');
    if (matches(node) && !isWrapper) return node;
    pending.unshift(...node.children);
  }
  throw new Error(`no node has the text ${wanted}`);
}

export async function edited(
  language: Language,
  source: string,
  editing: Editing,
  files?: Record<string, string>,
  verify = true,
) {
  const transform = defineTransform({
    name: 'editing',
    transform(file, { j }) {
      const root = j(file.source);
      editing((text) => nodeWith(root, text), root);
      return root.toSource();
    },
  });
  return (await transformSource(source, transform, { language, files, verify })).output;
}

/** For a case whose output is not meant to compile. */
export const UNVERIFIED = false;

export type Case = [name: string, input: string, editing: Editing, output: string, verify?: boolean];

/** One test for each case, with LF and with CRLF. `frame` puts both texts into a whole file. */
export function cases(
  language: Language,
  table: Case[],
  frame = (text: string) => text,
  files?: Record<string, string>,
) {
  it.each(table)(`${language}: %s`, async (...[, input, editing, output, verify]) => {
    expect(await edited(language, frame(input), editing, files, verify !== UNVERIFIED)).toBe(frame(output));
    if (!frame(input).includes('\n')) return;
    const crlf = (text: string) => frame(text).replaceAll('\n', '\r\n');
    expect(await edited(language, crlf(input), editing, files, verify !== UNVERIFIED)).toBe(crlf(output));
  });
}

const indented = (text: string, margin: string) => text.replace(/^(?=.)/gm, margin);

export const inClass = (members: string) => `class A {\n${indented(members, '  ')}\n}\n`;
export const inMethod = (statements: string) => inClass(`void m() {\n${indented(statements, '  ')}\n}`);
