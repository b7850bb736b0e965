import type { Range } from '../../source/lines.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isDocComment } from './comments.js';

export interface WrittenName extends Range {
  readonly text: string;
}

/** `Type#member(Parameter, …)` in a Javadoc comment. Each part may be left out. */
export interface WrittenReference {
  readonly type: WrittenName | null;
  readonly member: WrittenName | null;
  readonly parameters: readonly (WrittenName & { readonly dimensions: number })[] | null;
}

const WORD = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const NAME = String.raw`${WORD}(?:\.${WORD})*`;
const TAG = String.raw`(?:\{@(?:link|linkplain|value|inheritDoc)|(?<![\w{])@(?:see|throws|exception|uses|provides))\s[\s*]*`;
const REFERENCE = String.raw`(?:${NAME}/)?(${NAME})?(?:<[^>#}\n]*>)?(?:#(${WORD}))?(?:[ ]?\(([^()]*)\))?`;

function parametersIn(list: string, offset: number): NonNullable<WrittenReference['parameters']> {
  const raw = list.replace(/<[^]*?>(?=[\s>]*(?:[,[.\p{L}]|$))>*/gu, (typeArguments) =>
    ' '.repeat(typeArguments.length),
  );
  return [...raw.matchAll(new RegExp(`(${NAME})([^,]*)`, 'gu'))].map(({ 1: text = '', 2: rest = '', index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
    dimensions: rest.match(/\[|\.\.\./g)?.length ?? 0,
  }));
}

/** The program elements that a Javadoc comment, or a line of a Markdown one (`///`), refers to. */
export function referencesIn(comment: SyntaxNode): WrittenReference[] {
  const isMarkdown = comment.text.startsWith('///');
  if (!isMarkdown && !isDocComment(comment)) return [];
  const opener = isMarkdown ? String.raw`(?:${TAG}|\[(?=[^\]]*\](?![(\[])))` : TAG;
  return [...comment.text.matchAll(new RegExp(opener + REFERENCE, 'gud'))].flatMap((match): WrittenReference[] => {
    const [type, member, list] = [1, 2, 3].map((group) => {
      const [text, start] = [match[group], comment.start + (match.indices?.[group]?.[0] ?? 0)];
      return text === undefined ? null : { text, start, end: start + text.length };
    });
    if (!type && !member) return [];
    const isAttached = list && (member || list.start === (type?.end ?? 0) + 1);
    const parameters = list && isAttached ? parametersIn(list.text, list.start) : null;
    // Javadoc also takes `{@link size()}`, without the `#`.
    if (parameters && !member && !type?.text.includes('.')) return [{ type: null, member: type ?? null, parameters }];
    return [{ type: type ?? null, member: member ?? null, parameters }];
  });
}
