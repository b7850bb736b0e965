import { nameText } from '../../syntax/calls.js';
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
  'enum constant': { open: 'enum A {', close: '}', holder: 'enum_body' },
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
  readonly name: string | null;
}

export type Snippet =
  { readonly parts: readonly SnippetPart[]; readonly error?: undefined } | { readonly error: string };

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
    const isNew = (token: SyntaxNode): boolean =>
      token.start >= prefix.length && token.start < prefix.length + text.length;
    if (
      !holder ||
      [...root.tokens()].some((token) => isNew(token) && !holder.contains(token)) ||
      holder.children.some((token) => !token.isNamed && /^[)}]$/.test(token.type) && isNew(token))
    ) {
      return { error: 'there is other code in it' };
    }
    const nameOf = (part: SyntaxNode): string | null => nameText((part.field('declarator') ?? part).field('name'));
    const parts = holderType === 'modifiers' ? holder.children.filter((part) => !part.isComment) : holder.namedChildren;
    return { parts: parts.map((part) => ({ type: part.type, name: nameOf(part) })) };
  });
}

export function partsOf(text: string, frame: Frame, language: Language): readonly SnippetPart[] {
  const snippet = readSnippet(text, frame, language);
  return snippet.error === undefined ? snippet.parts : [];
}
