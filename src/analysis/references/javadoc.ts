/** What the links and tags in Javadoc comments refer to. */

import { referencesIn, type WrittenName, type WrittenReference } from '../../edit/structure/doc-references.js';
import { typeName } from '../../project/model/display.js';
import { erasure } from '../../project/model/forms.js';
import type { FieldInfo, MethodInfo, Type } from '../../project/model/model.js';
import { COMMENTS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { fieldNamed, methodsNamed } from '../../types/algebra/members.js';
import type { Analysis } from '../contracts.js';

export interface Link<N> extends WrittenReference {
  /** Where its names are resolved. */
  readonly scope: N;
}

export interface MemberLink<N> {
  readonly scope: N;
  readonly name: WrittenName;
  /** Several overloads if it has no parameter list, and none if its class is not known. */
  readonly methods: readonly MethodInfo[];
  /** Without a parameter list, a field wins over methods. */
  readonly field: FieldInfo | undefined;
}

/** In the Javadoc of a type, its members are in scope. */
function scopeOf<N extends SyntaxNode>(comment: N): N {
  const documented = comment.next ?? comment.parent ?? comment;
  return documented.field(documented.is(TYPE_DECLARATIONS) ? 'body' : 'name') ?? documented;
}

function commentsWith<N extends SyntaxNode>(root: N, word: string): N[] {
  const { source } = root.tree;
  const comments: N[] = [];
  let node = root;
  for (let start = source.indexOf(word); start >= 0 && word; start = source.indexOf(word, start + word.length)) {
    node = node.nodeAt({ start, end: start + word.length });
    if (node.isComment && comments.at(-1) !== node) comments.push(node);
  }
  return comments;
}

/** With `word`, only those in comments that hold it. */
export function linksIn<N extends SyntaxNode>(root: N, word: string | undefined): Link<N>[] {
  return (word === undefined ? root.descendants(COMMENTS) : commentsWith(root, word)).flatMap((comment) =>
    referencesIn(comment).map((reference) => ({ ...reference, scope: scopeOf(comment) })),
  );
}

function takesParameters<N extends SyntaxNode>({ types }: Analysis<N>, method: MethodInfo, link: Link<N>): boolean {
  const { parameters, scope } = link;
  const matches = (declared: Type, { text, dimensions }: NonNullable<typeof parameters>[number]): boolean => {
    const written = types.resolveTypeName(text, scope);
    const name = (written && written.kind !== 'unknown' ? typeName(erasure(written)) : text) + '[]'.repeat(dimensions);
    return [typeName(erasure(declared)), typeName(declared)].some((form) => form === name || form.endsWith(`.${name}`));
  };
  return (
    !parameters ||
    (method.parameters.length === parameters.length &&
      parameters.every((written, at) => method.parameters[at] && matches(method.parameters[at].type, written)))
  );
}

function resolveMember<N extends SyntaxNode>(file: Analysis<N>, link: Link<N>, name: WrittenName): MemberLink<N> {
  const { type, parameters, scope } = link;
  const named = type && file.types.resolveTypeName(type.text, scope);
  const inScope = type ? [] : file.enclosingClassesOf(scope.children.at(-1) ?? scope);
  const classes = named?.kind === 'class' && named.info ? [named.info] : inScope;
  for (const info of classes) {
    const field = parameters ? undefined : fieldNamed(info, name.text);
    const overloads = info.simpleName === name.text && parameters ? info.constructors : methodsNamed(info, name.text);
    if (field) return { scope, name, field, methods: [] };
    if (overloads.length === 0) continue;
    const exact = overloads.filter((method) => takesParameters(file, method, link));
    const asLong = overloads.filter((method) => method.parameters.length === parameters?.length);
    return { scope, name, field, methods: exact.length > 0 ? exact : asLong };
  }
  return { scope, name, field: undefined, methods: [] };
}

/** The links to members of this name, or without one, to any. */
export function memberLinksIn<N extends SyntaxNode>(file: Analysis<N>, name: string | undefined): MemberLink<N>[] {
  return linksIn(file.root, name).flatMap((link) =>
    link.member && (name ?? link.member.text) === link.member.text ? resolveMember(file, link, link.member) : [],
  );
}
