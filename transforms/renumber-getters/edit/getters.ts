import {
  callTaking,
  classOf,
  commentText,
  docCommentOf,
  isIdentifier,
  kinds,
  memberNameOf,
  type Node,
  operatorOf,
  missingSupertypeOf,
  resolved,
  stringValue,
} from 'jvmshift';
import type { Index } from '../facts.js';
import { nameKey, renamed, wordsOf } from '../names.js';
import type { Edit, Side } from '../plan/edits.js';
import type { Context } from '../scan/context.js';
import { withoutOwnAnnotations } from './annotations.js';
import { commentLike } from './comments.js';
import { stringLike } from './items.js';
import { obstacleTo } from './obstacles.js';
import { copyOf, numberLike, type Replacement, replacing } from './text.js';

/** A member is copied from the anchor's, for the new item. */
interface Copying {
  readonly context: Context;
  readonly item: string;
  readonly anchorNames: readonly string[];
  readonly side: Side;
}

/** A text that names the anchor, with other words in its place; undefined if it does not name it. */
function reworded({ anchorNames }: Copying, text: string, words: string): string | undefined {
  const spellings = anchorNames.filter(nameKey).map((name) => wordsOf(name).join('[ _-]?'));
  const mention = new RegExp(`(?<![\\p{L}\\p{N}@</])(?:${spellings.join('|')})(?![\\p{L}\\p{N}])`, 'giu');
  const result = text.replace(mention, () => words);
  return result === text ? undefined : result;
}

function commentFor(copying: Copying, text: string): string | undefined {
  // The spaces keep an item from ending the comment together with the text around it.
  return reworded(copying, text, commentText(copying.item).replace(/^\/|\*$/g, ' $& '));
}

function javadocFor(copying: Copying, member: Node): string {
  const javadoc = docCommentOf(member);
  const text =
    javadoc && !/@deprecated|@inheritDoc|@since/.test(javadoc.text) && commentFor(copying, copyOf(javadoc, []));
  return text ? text + (javadoc.endLine < member.line ? '\n' : ' ') : '';
}

function insertCopy(copying: Copying, member: Node, replacements: readonly Replacement[]): void {
  const text = javadocFor(copying, member) + copyOf(member, replacements);
  if (copying.side === 'after') member.insertAfter(text);
  else member.insertBefore(text);
}

/** Gives the new item a constant beside the anchor's, and returns its name. */
function addConstant(copying: Copying, { constant, literal }: Index, value: number, getter: Node): string | undefined {
  const { root, types, file } = copying.context;
  const name = constant?.isPrivate ? renamed(constant.name, copying.anchorNames, copying.item) : undefined;
  if (!constant || !literal || !name || !isIdentifier(name, file.language)) return undefined;
  const declarator = root.nodeAt(constant.declarator);
  const declaration = declarator.parent;
  const isTaken = root.occurrences(name).length > 0 || types.resolveTypeName(name, getter) !== undefined;
  if (isTaken || declaration?.fields('declarator').length !== 1 || getter.contains(declaration)) return undefined;
  if (!declaration.tree.lines.startsLine(declaration.start) || declaration.isIgnored) return undefined;
  const number = replacing(literal, numberLike(root.nodeAt(literal), value));
  insertCopy(copying, declaration, [replacing(declarator.field('name') ?? declarator, name), number]);
  return name;
}

/** The anchor's name in the getter's strings, comments and locals. */
function mentionsOfAnchor(copying: Copying, getter: Node): Replacement[] {
  const { context, item, anchorNames } = copying;
  const keys = anchorNames.map(nameKey);
  const strings = getter.descendants('string_literal').flatMap((node) => {
    const value = reworded(copying, stringValue(node) ?? '', item);
    return value === undefined ? [] : replacing(node, stringLike(node, value, context));
  });
  const comments = getter.descendants(kinds.COMMENTS).filter((node) => node.line === node.endLine);
  const locals = getter.descendants('identifier').flatMap((node) => {
    const name = keys.includes(nameKey(node.text)) ? renamed(node.text, anchorNames, item) : undefined;
    const isFree = name && isIdentifier(name, node.language) && getter.occurrences(name).length === 0;
    return isFree && resolved(context.types.variableOf(node))?.kind === 'local' ? [replacing(node, name)] : [];
  });
  return [
    ...strings,
    ...comments.map((node) => replacing(node, commentFor(copying, node.text) ?? node.text)),
    ...locals,
  ];
}

/** `values[1]` or `tags.size() > 1` beside `tags[1]` may have to change with the index, so the copy gets a finding. */
function warnOfOtherNumbers({ item }: Copying, getter: Node, indexes: readonly Index[]): void {
  const other = getter.descendants(kinds.INTEGER_LITERALS).find((node) => {
    const call = callTaking(node);
    const isIndex = node.parent?.type === 'array_access' || (call && /^get/.test(memberNameOf(call)));
    const isLimit = node.parent?.type === 'binary_expression' && /^[<>]=?$/.test(operatorOf(node.parent) ?? '');
    return (isIndex || isLimit) && indexes.every(({ location }) => location.start !== node.start);
  });
  other?.report(`the getter of ${JSON.stringify(item)} is a copy of this one, with this number as it is; check it`);
}

function warnOfMissingSuperclass({ types }: Context, getter: Node, name: string): void {
  const owner = types.enclosingClassOf(getter);
  const superclass = owner?.kind === 'class' ? owner.superclass : undefined;
  const info = superclass && classOf(superclass);
  if (!superclass || (info && !missingSupertypeOf(info))) return;
  const message = `the new ${name}() may override a method of a superclass that was not found; check it`;
  (getter.field('name') ?? getter).report(message, { certain: false });
}

export function addGetter(context: Context, edit: Extract<Edit, { kind: 'add getter' }>, item: string): void {
  const { anchorNames, side, indexes, value } = edit;
  const copying = { context, item, anchorNames, side };
  const getter = context.root.nodeAt(edit.location);
  const oldName = getter.field('name') ?? getter;
  const name = renamed(oldName.text, anchorNames, item) ?? '';
  const obstacle = obstacleTo(context, getter, name, anchorNames, indexes);
  if (obstacle) return oldName.report(`${JSON.stringify(item)} gets no getter, because ${obstacle}; write one by hand`);
  warnOfOtherNumbers(copying, getter, indexes);
  warnOfMissingSuperclass(context, getter, name);
  const constant = indexes[0] && addConstant(copying, indexes[0], value, getter);
  const numbers = indexes.map(({ location }) => {
    const node = context.root.nodeAt(location);
    return constant ? replacing(node.field('field') ?? node, constant) : replacing(node, numberLike(node, value));
  });
  const comments = indexes.flatMap(({ comment }) => (comment ? context.root.nodeAt(comment.location) : []));
  const mentions = mentionsOfAnchor(copying, getter);
  insertCopy(copying, getter, [
    replacing(oldName, name),
    ...numbers,
    ...comments.filter((node) => getter.contains(node)).map((node) => replacing(node, commentLike(node, value))),
    ...withoutOwnAnnotations(getter, item, mentions),
    ...mentions,
  ]);
}
