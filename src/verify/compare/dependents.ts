/** Finds the code that depends on changed declarations. */

import type { ProjectIndex } from '../../project/contracts.js';
import { upperBounds } from '../../project/model/forms.js';
import { linearization } from '../../project/model/hierarchy.js';
import type { Type } from '../../project/model/model.js';
import { append } from '../../source/groups.js';
import type { Range } from '../../source/lines.js';
import { importParts, importsOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { blankCommentsAndStrings } from '../../syntax/lexer.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { spellingsOf } from '../../syntax/properties.js';
import type { Context } from '../../types/context.js';
import { contextOf } from '../../types/file-types.js';
import { settleLambdasAround } from '../../types/java/lambdas.js';
import { meaningOf, qualifierOf } from '../../types/scopes/names.js';
import { selvesAt } from '../../types/scopes/self.js';
import type { ChangedDeclarations } from '../contracts.js';
import { headOf, membersIn } from '../errors/rules/surroundings.js';
import { referentOf, useOf } from './referents.js';
import { type Signature, signaturesIn } from './signatures.js';
import type { OpenVersion } from './versions.js';

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}

/** The simple names of the classes with a changed member, by each word that may name the member in a language. */
function ownersByWord({ members }: ChangedDeclarations, language: Language): Map<string, string[]> {
  const owners = new Map<string, string[]>();
  for (const { kind, name, owner } of members)
    for (const word of kind === 'method' ? spellingsOf(name, language) : [name]) append(owners, word, owner);
  return owners;
}

/** The words by which code in a language may name a changed declaration. */
export function wordsFor(changes: ChangedDeclarations, language: Language): string[] {
  return [...new Set([...changes.classes, ...ownersByWord(changes, language).keys()])];
}

/** The files that may name a changed declaration or inherit it. */
export function filesDependingOn(index: ProjectIndex, changes: ChangedDeclarations): string[] {
  const isGroovy = (path: string): boolean => languageOf(path) === 'groovy';
  const inGroovy = index.sources.paths().some(isGroovy)
    ? index.filesUsing(wordsFor(changes, 'groovy')).filter(isGroovy)
    : [];
  return [...index.filesUsing(wordsFor(changes, 'java')), ...inGroovy, ...index.filesExtending(changes.supertypes)];
}

/** Where the words and dotted names stand in code. Groovy's strings may hold code too. */
export function mentionsIn(text: string, language: Language, words: readonly string[]): Range[] {
  if (words.length === 0) return [];
  const wanted = new Set(words);
  const code = language === 'java' ? blankCommentsAndStrings(text, language) : text;
  const found: Range[] = [];
  for (const { 0: word, index } of code.matchAll(language === 'java' ? /[\p{L}\p{N}_$]+/gu : /[\p{L}\p{N}_]+/gu))
    if (wanted.has(word)) found.push({ start: index, end: index + word.length });
  for (const name of words.filter((word) => word.includes('.')))
    for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1))
      found.push({ start: at, end: at + name.length });
  return found;
}

/** The names that Groovy imports give to these. */
function aliasesOf(root: SyntaxNode, names: readonly string[]): string[] {
  return importsOf(root)
    .map(importParts)
    .flatMap(({ name, alias }) => (alias && names.includes(simpleNameOf(name)) ? alias : []));
}

/** Whether a member may be looked up in one of the classes. A generated builder has members for its outer class. */
function reaches(type: Type, owners: readonly string[]): boolean {
  return upperBounds(type).some((bound) => {
    const info = bound.kind === 'class' ? bound.info : undefined;
    const classes = info ? [info.outer, ...linearization(info).map((each) => each.info)] : [];
    return classes.some((each) => !!each && owners.includes(each.simpleName));
  });
}

function mayBeInScope(context: Context, name: SyntaxNode, owners: readonly string[]): boolean {
  const imported = context.scope.staticImports(name.text).map(({ owner }) => owner);
  const selves = [...selvesAt(context, name)].map(({ type }) => type);
  // A closure may have any delegate.
  return [...imported, ...selves].some((type) => reaches(type, owners)) || name.closest('closure') !== null;
}

/** Whether a name may mean, or may have meant, the member of that name in one of the classes. */
function mayMeanMember(version: OpenVersion, name: SyntaxNode, owners: readonly string[]): boolean {
  const context = contextOf(version.types);
  if (name.closest('import_declaration')) return true;
  const use = useOf(name);
  if (!use) return name.parent?.type === 'method_declaration' && mayBeInScope(context, name, owners);
  if (use.role === 'type') return false;
  settleLambdasAround(context, use.whole);
  if (!use.qualifier) {
    const isLocal = use.role === 'value' && meaningOf(context, name).kind === 'local';
    return !isLocal && mayBeInScope(context, name, owners);
  }
  const receiver = qualifierOf(context, use.whole, use.qualifier);
  if (receiver.kind === 'unknown') return false;
  // A class may have the member by delegation.
  return reaches(receiver.type, owners) || (!context.isGroovy && referentOf(version, use).kind === 'unknown');
}

/** Those of the mentions of `wordsFor` that may mean a changed declaration, and the uses of their aliases. */
export function usesAmong(version: OpenVersion, mentions: readonly Range[], changes: ChangedDeclarations): Range[] {
  const { root } = version;
  const { source, language } = root.tree;
  const owners = ownersByWord(changes, language);
  const uses = mentions.filter((mention) => {
    const word = source.slice(mention.start, mention.end);
    if (word.includes('.')) return true;
    const name = root.nodeAt(mention);
    if (name.text !== word || !name.type.endsWith('identifier')) return false;
    return changes.classes.includes(word) || mayMeanMember(version, name, owners.get(word) ?? []);
  });
  return [...uses, ...mentionsIn(source, language, aliasesOf(root, wordsFor(changes, language)))];
}

function directSubclassesIn(root: SyntaxNode, supertypes: readonly string[]): SyntaxNode[] {
  const names = new Set([...supertypes, ...aliasesOf(root, supertypes)]);
  return root.descendants([...TYPE_DECLARATIONS, 'class_body']).filter((node) => {
    const created = node.parent?.type === 'object_creation_expression' ? node.parent.field('type') : null;
    const clauses = node.namedChildren.filter(({ type }) => /^(superclass|(super|extends)_interfaces)$/.test(type));
    return [...clauses, ...(created ? [created] : [])].some(({ text }) =>
      wordsIn(text).some((word) => names.has(word)),
    );
  });
}

export interface Subclasses {
  readonly names: readonly string[];
  /** Where an inherited declaration can cause an error without being named: class headers and constructors. */
  readonly ranges: readonly Range[];
}

/** The file's classes that inherit from a class of one of these simple names. */
export function subclassesIn(root: SyntaxNode, supertypes: readonly string[]): Subclasses {
  const found = supertypes.length > 0 ? directSubclassesIn(root, supertypes) : [];
  const names = found.flatMap((node) => node.field('name')?.text ?? []);
  const added = names.filter((name) => !supertypes.includes(name));
  if (added.length > 0) return subclassesIn(root, [...supertypes, ...added]);
  const constructorsOf = (node: SyntaxNode): SyntaxNode[] =>
    membersIn(node.field('body') ?? node).filter((member) => member.is(CONSTRUCTOR_DECLARATIONS));
  return { names, ranges: found.flatMap((node) => [node, ...constructorsOf(node)].map(headOf)) };
}

/** The signatures through which code gets at values of these classes without naming them. */
export function signaturesUsing(version: OpenVersion, types: readonly string[]): Signature[] {
  if (types.length === 0) return [];
  return signaturesIn(version).filter(({ text }) => wordsIn(text).some((word) => types.includes(word)));
}
