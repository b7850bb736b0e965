import {
  annotationName,
  annotationsOf,
  callTaking,
  commentText,
  docCommentOf,
  isIdentifier,
  kinds,
  memberNameOf,
  type Node,
  operatorOf,
  parametersOf,
  resolved,
  stringValue,
  withQualifier,
  writerOf,
} from 'jvmshift';
import type { Index } from '../facts.js';
import { nameKey, renamed, wordsOf } from '../names.js';
import type { Edit, Side } from '../plan/edits.js';
import type { Context } from '../scan/context.js';
import { stringLike } from './items.js';
import { copyOf, numberLike, type Replacement, replacing } from './text.js';

/** A member is copied from the anchor's, for the new item. */
interface Copying {
  readonly context: Context;
  readonly item: string;
  readonly anchorNames: readonly string[];
  readonly side: Side;
}

/** These say something of the anchor's getter that is not true of a new one. */
const OWN_ANNOTATIONS = /^(?:java\.lang\.)?(?:Override|Deprecated)$/;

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

function ownAnnotations(getter: Node): Replacement[] {
  return annotationsOf(getter)
    .filter((annotation) => OWN_ANNOTATIONS.test(annotationName(annotation)))
    .map(({ start, end }) => ({ start, end: end + getter.tree.source.slice(end, getter.end).search(/\S/), text: '' }));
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

function obstacleTo(
  { context, anchorNames }: Copying,
  getter: Node,
  name: string,
  indexes: readonly Index[],
): string | undefined {
  if (!isIdentifier(name, getter.language)) return 'it makes no name for a method';
  if (indexes.some(({ literal }) => !literal)) return 'the getter beside it has no index to change';
  const { types, analysis } = context;
  const owner = types.enclosingClassOf(getter);
  const arity = parametersOf(getter).length;
  const methods = owner ? analysis.allMethodsNamed(owner, name) : [];
  const isObjectMethod = /^(?:getClass|getMetaClass|hashCode|toString|clone|notify|notifyAll|wait|finalize)$/.test(
    name,
  );
  if (isObjectMethod || methods.some((method) => method.parameters.length === arity)) {
    return `there is a method ${name} already`;
  }
  const isAnchors = (node: Node): boolean =>
    node.text !== context.name && anchorNames.map(nameKey).includes(nameKey(node.text));
  const state = getter
    .field('body')
    ?.descendants('identifier')
    .find((node) => {
      const use = withQualifier(node);
      const variable = writerOf(use) || isAnchors(node) ? resolved(types.variableOf(use)) : undefined;
      return variable?.kind === 'field' && (writerOf(use) || variable.type.kind !== 'primitive');
    });
  return state && `the getter beside it works on ${state.text}`;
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

export function addGetter(context: Context, edit: Extract<Edit, { kind: 'add getter' }>, item: string): void {
  const { anchorNames, side, indexes, value } = edit;
  const copying = { context, item, anchorNames, side };
  const getter = context.root.nodeAt(edit.location);
  const oldName = getter.field('name') ?? getter;
  const name = renamed(oldName.text, anchorNames, item) ?? '';
  const obstacle = obstacleTo(copying, getter, name, indexes);
  if (obstacle) return oldName.report(`${JSON.stringify(item)} gets no getter, because ${obstacle}; write one by hand`);
  warnOfOtherNumbers(copying, getter, indexes);
  const constant = indexes[0] && addConstant(copying, indexes[0], value, getter);
  const numbers = indexes.map(({ location }) => {
    const node = context.root.nodeAt(location);
    return constant ? replacing(node.field('field') ?? node, constant) : replacing(node, numberLike(node, value));
  });
  insertCopy(copying, getter, [
    replacing(oldName, name),
    ...numbers,
    ...ownAnnotations(getter),
    ...mentionsOfAnchor(copying, getter),
  ]);
}
