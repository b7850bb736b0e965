/** Which declarations and imports of a file a run has changed. It compares their text. */

import type { Range } from '../../source/lines.js';
import { importParts, modifiersOf, packageNameOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, FIELD_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorNames, spellingsOf } from '../../syntax/properties.js';
import type { ChangedDeclarations } from '../contracts.js';
import { membersIn } from '../errors/rules/surroundings.js';
import { keepsItsUsers, renamedClasses, withNewNames } from './renamed-classes.js';
import type { FilePair } from './versions.js';

/** A class or member without its body. */
interface Header {
  /** With the names of the classes around it. */
  readonly text: string;
  readonly node: SyntaxNode;
  /** The simple name of the class that it is, or is a member of. */
  readonly owner: string;
}

export interface DeclarationChanges extends ChangedDeclarations {
  /** The simple names that an import no longer brings in, or now does. */
  readonly importedNames: readonly string[];
  /** Whether any part of the file may be affected. */
  readonly affectsWholeFile: boolean;
}

const CONSTANT_TYPE = /^(boolean|byte|short|char|int|long|float|double|(java\.lang\.)?String)$/;

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}

/** The code in a member. The value of a constant counts as declared, since switches and annotations depend on it. */
function bodiesOf(member: SyntaxNode): SyntaxNode[] {
  if (!member.is(FIELD_DECLARATIONS)) return [member.field('body') ?? [], member.field('arguments') ?? []].flat();
  const isFinal = member.type === 'constant_declaration' || modifiersOf(member).includes('final');
  if (isFinal && CONSTANT_TYPE.test(member.field('type')?.text ?? '')) return [];
  return member.fields('declarator').flatMap((declarator) => declarator.field('value') ?? []);
}

function isDeclaration(node: SyntaxNode): boolean {
  return /_declaration$|^enum_constant$/.test(node.type) && !/^(import|package|local_variable)_/.test(node.type);
}

function headersIn(members: readonly SyntaxNode[], path: string, outer: string): Header[] {
  return members.filter(isDeclaration).flatMap((node) => {
    const own = bodiesOf(node)
      .sort((a, b) => b.start - a.start)
      .reduce((text, body) => text.slice(0, body.start - node.start) + text.slice(body.end - node.start), node.text);
    const text = `${path}: ${own.replace(/\s+/g, ' ')}`;
    const body = node.is(TYPE_DECLARATIONS) ? node.field('body') : null;
    const owner = body ? (node.field('name')?.text ?? '') : outer;
    return [{ text, node, owner }, ...(body ? headersIn(membersIn(body), `${path}.${owner}`, owner) : [])];
  });
}

function importsOf(root: SyntaxNode): SyntaxNode[] {
  return root.namedChildren.filter(({ type }) => type === 'import_declaration');
}

function namesOf({ node, owner }: Header): string[] {
  if (node.is(CONSTRUCTOR_DECLARATIONS)) return [owner];
  // A record's components, and the annotations that generate code, declare members too.
  const parts = node.is(FIELD_DECLARATIONS) ? node.fields('declarator') : [node];
  const components = node.type === 'record_declaration' ? (node.field('parameters')?.namedChildren ?? []) : [];
  return [...parts, ...components].flatMap((part) => {
    const name = part.field('name')?.text;
    if (name === undefined) return [];
    if (node.type === 'method_declaration') return spellingsOf(name, 'groovy');
    const mayHaveAccessors = node.language === 'groovy' || node.tree.source.includes('lombok');
    return node.is(FIELD_DECLARATIONS) && mayHaveAccessors ? [name, ...accessorNames(name)] : name;
  });
}

function isVisibleOutside({ node }: Header): boolean {
  const { source, language } = node.tree;
  return !modifiersOf(node).includes('private') || language === 'groovy' || source.includes('lombok');
}

/** Those of each list that the other lacks, or has less often. */
function difference<Item extends { readonly text: string }>(olds: readonly Item[], nexts: readonly Item[]): Item[] {
  const balance = new Map<string, number>();
  for (const { text } of olds) balance.set(text, (balance.get(text) ?? 0) + 1);
  for (const { text } of nexts) balance.set(text, (balance.get(text) ?? 0) - 1);
  return [...olds, ...nexts].filter(({ text }) => balance.get(text) !== 0);
}

/** Whether each range lies inside the body of a method or constructor, which is much quicker to tell. */
function areInBodies(members: readonly SyntaxNode[], ranges: readonly Range[]): boolean {
  let found = 0;
  for (const member of members) {
    const inside = ranges.filter(({ start, end }) => member.start < start && end < member.end);
    const body = inside.length > 0 && isDeclaration(member) ? member.field('body') : null;
    if (!body) continue;
    const areIn = member.is(TYPE_DECLARATIONS)
      ? areInBodies(membersIn(body), inside)
      : inside.every(({ start }) => body.start < start);
    if (areIn) found += inside.length;
  }
  return found === ranges.length;
}

/** `edited` are the ranges of the new text that were written. */
export function changedDeclarations(pair: FilePair, edited: readonly Range[]): DeclarationChanges {
  const { before, after, history } = pair;
  const replaced = history.map.filter(({ kind }) => kind === 'new').map(({ from }) => from);
  if (areInBodies(after.root.namedChildren, edited) && areInBodies(before.root.namedChildren, replaced))
    return { words: [], supertypes: [], importedNames: [], affectsWholeFile: false };
  const imports = difference(importsOf(before.root), importsOf(after.root)).map(importParts);
  const importedNames = imports.flatMap(({ name, alias, isWildcard }) =>
    isWildcard ? [] : (alias ?? simpleNameOf(name)),
  );
  const hasNewScope = imports.some(({ isWildcard }) => isWildcard);
  const [olds = [], nexts = []] = [before, after].map(({ root }) =>
    headersIn(root.namedChildren, packageNameOf(root), ''),
  );
  const usesImport = ({ text }: Header): boolean =>
    hasNewScope || wordsIn(text).some((word) => importedNames.includes(word));
  const rewritten = difference(olds, nexts);
  const changed = [...rewritten, ...(imports.length > 0 ? nexts.filter(usesImport) : [])].filter(isVisibleOutside);
  const renamed = renamedClasses(pair);
  const isRenamedImport = ({ name }: { name: string }): boolean =>
    renamed.some(({ from, to }) => name === from || name === to);
  const [oldTexts, newTexts] = [olds, nexts].map((all) => new Set(all.map(({ text }) => withNewNames(text, renamed))));
  const isOnlyRenamed = ({ text, node }: Header): boolean =>
    [oldTexts, newTexts].every((texts) => texts?.has(withNewNames(text, renamed))) && keepsItsUsers(pair, node);
  // Any other import may give a name in a signature another meaning.
  const otherNames = imports
    .filter((each) => !isRenamedImport(each))
    .map(({ name, alias }) => alias ?? simpleNameOf(name));
  const mayMeanOther = ({ text }: Header): boolean =>
    hasNewScope || wordsIn(text).some((word) => otherNames.includes(word));
  const visible = changed.filter((header) => mayMeanOther(header) || !isOnlyRenamed(header));
  return {
    words: [...new Set(visible.flatMap(namesOf))],
    supertypes: [...new Set(visible.flatMap(({ node, owner }) => (node.is(FIELD_DECLARATIONS) ? [] : owner || [])))],
    importedNames,
    affectsWholeFile: hasNewScope || rewritten.length + changed.length > 0,
  };
}

/** The simple names of the file's classes that extend a class of one of these names; '' for an anonymous one. */
export function subclassesIn(root: SyntaxNode, supertypes: ReadonlySet<string>): string[] {
  const aliases = importsOf(root)
    .map(importParts)
    .flatMap(({ name, alias }) => (alias && supertypes.has(simpleNameOf(name)) ? alias : []));
  return root.descendants([...TYPE_DECLARATIONS, 'class_body']).flatMap((node) => {
    const created = node.parent?.type === 'object_creation_expression' ? node.parent.field('type') : null;
    const clauses = node.namedChildren.filter(({ type }) => /^(superclass|(super|extends)_interfaces)$/.test(type));
    const named = [...clauses, ...(created ? [created] : [])].flatMap(({ text }) => wordsIn(text));
    const extendsOne = named.some((word) => supertypes.has(word) || aliases.includes(word));
    return extendsOne ? (node.field('name')?.text ?? '') : [];
  });
}
