import type { Range } from '../../source/lines.js';
import type { Language } from '../../syntax/language.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { withTree } from '../../syntax/tree.js';

/** Code to put around a snippet so that it parses, and the type of the node that then holds it. */
export interface Frame {
  readonly open: string;
  readonly close: string;
  readonly holder: string;
}

export const FRAMES = {
  file: { open: '', close: '', holder: 'program' },
  statement: { open: 'class A { A() {', close: '} }', holder: 'constructor_body' },
  argument: { open: 'class A { int a = f(', close: '); }', holder: 'argument_list' },
  parameter: { open: 'class A { void f(', close: ') {} }', holder: 'formal_parameters' },
  annotation: { open: '', close: 'class A {}', holder: 'modifiers' },
  type: { open: 'class A implements', close: '{}', holder: 'type_list' },
} as const satisfies Record<string, Frame>;

/** The frame for members of a body. It has the name of the type, by which Groovy knows a constructor. */
export function memberFrame(body: SyntaxNode): Frame {
  const declaration = body.type === 'enum_body_declarations' ? body.parent?.parent : body.parent;
  const name = declaration?.field('name')?.text ?? 'A';
  if (body.type === 'annotation_type_body') return { open: `@interface ${name} {`, close: '}', holder: body.type };
  return { open: `class ${name} {`, close: '}', holder: 'class_body' };
}

export interface SnippetPart {
  readonly type: string;
}

export type Snippet =
  { readonly parts: readonly SnippetPart[]; readonly error?: undefined } | { readonly error: string };

/** Whether the snippet closes its frame, as `) + g(` does that of an argument. */
function breaksOut(holder: SyntaxNode, snippet: Range): boolean {
  const isNew = ({ start }: SyntaxNode): boolean => snippet.start <= start && start < snippet.end;
  const isOutside = (token: SyntaxNode): boolean =>
    !holder.contains(token) || (token.parent === holder && token.is([')', '}']));
  return [...holder.tree.root.tokens()].some((token) => isNew(token) && isOutside(token));
}

/** What a piece of new code consists of, or why it does not parse. */
export function readSnippet(text: string, { open, close, holder: holderType }: Frame, language: Language): Snippet {
  const prefix = open && `${open}\n`;
  return withTree(`${prefix}${text}\n${close}`, language, ({ root, error, lines }) => {
    if (error) {
      const line = (error.line ?? 1) - (prefix ? 1 : 0);
      const isInside = line >= 1 && (error.line ?? 1) <= lines.lineAt(prefix.length + text.length);
      return { error: isInside ? `${error.message} on its line ${line}` : 'it is not complete' };
    }
    const holder = holderType === root.type ? root : root.descendants(holderType)[0];
    if (!holder || breaksOut(holder, { start: prefix.length, end: prefix.length + text.length })) {
      return { error: 'there is other code in it' };
    }
    const parts = holderType === 'modifiers' ? holder.children.filter((part) => !part.isComment) : holder.namedChildren;
    return { parts: parts.map((part) => ({ type: part.type })) };
  });
}

export function partsOf(text: string, frame: Frame, language: Language): readonly SnippetPart[] {
  const snippet = readSnippet(text, frame, language);
  return snippet.error === undefined ? snippet.parts : [];
}
