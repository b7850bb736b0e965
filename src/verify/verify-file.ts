/** Compares one file before and after a run. */

import { covers } from '../edit/edit.js';
import { originalRange } from '../edit/text-map.js';
import { append } from '../source/groups.js';
import type { Range } from '../source/lines.js';
import { once } from '../source/once.js';
import { TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { Language } from '../syntax/language.js';
import { blankCommentsAndStrings } from '../syntax/lexer.js';
import { SyntaxNode } from '../syntax/node.js';
import { SyntaxTree } from '../syntax/tree.js';
import { createTypes } from '../types/file-types.js';
import { changedDeclarations, subclassesIn } from './compare/declarations.js';
import { compareMeanings, keptUseOf } from './compare/meaning.js';
import { newErrorsIn, newNameOf } from './compare/new-errors.js';
import { type Fault, problemsOf, withOldLines } from './compare/problems.js';
import { NAME_TYPES, useOf } from './compare/referents.js';
import type { FilePair, OpenVersion, Side, Versions } from './compare/versions.js';
import type { ChangedDeclarations, FileTask, FileVerdict } from './contracts.js';
import { partsToParse } from './edited-methods.js';
import { membersIn } from './errors/rules/surroundings.js';

/** The ranges of the new text to check, and what other files must be checked for. */
interface Scope {
  readonly ranges: readonly Range[];
  readonly passedOn: ChangedDeclarations;
}

const NOTHING: ChangedDeclarations = { words: [], supertypes: [] };
const NO_VERDICT: FileVerdict = { problems: [], unverified: [], checked: [], passedOn: NOTHING };

function touches(node: Range, ranges: readonly Range[]): boolean {
  return ranges.some(({ start, end }) => start <= node.end && node.start <= end);
}

/** Where the words stand in code. Groovy's strings may hold code too. */
function mentionsIn(text: string, language: Language, words: readonly string[]): Range[] {
  if (words.length === 0) return [];
  const wanted = new Set(words);
  const code = language === 'java' ? blankCommentsAndStrings(text, language) : text;
  const found = code.matchAll(language === 'java' ? /[\p{L}\p{N}_$]+/gu : /[\p{L}\p{N}_]+/gu);
  return [...found].flatMap(({ 0: word, index }) =>
    wanted.has(word) ? { start: index, end: index + word.length } : [],
  );
}

function scopeOfEdits(pair: FilePair): Scope {
  const { source, language } = pair.after.root.tree;
  const written = pair.history.map.filter(({ kind }) => kind === 'new');
  const edited = written.map(({ at, length }) => ({ start: at, end: at + length }));
  const { words, supertypes, importedNames, affectsWholeFile } = changedDeclarations(pair, edited);
  const ranges = affectsWholeFile
    ? [{ start: 0, end: source.length }]
    : [...edited, ...mentionsIn(source, language, importedNames)];
  return { ranges, passedOn: { words, supertypes: withSubclasses(pair.after.root, supertypes) } };
}

/** The names, and those of the file's classes that inherit from them. */
function withSubclasses(root: SyntaxNode, supertypes: readonly string[]): string[] {
  const names = new Set(supertypes);
  for (let size = 0; size < names.size;) {
    size = names.size;
    for (const name of subclassesIn(root, names)) if (name !== '') names.add(name);
  }
  return [...names];
}

function scopeOfUses({ after: { root } }: FilePair, task: FileTask & { kind: 'uses' }, mentions: Range[]): Scope {
  const isSubclass = task.supertypes.length > 0 && subclassesIn(root, new Set(task.supertypes)).length > 0;
  if (!isSubclass) return { ranges: mentions, passedOn: NOTHING };
  const whole = { start: 0, end: root.tree.source.length };
  const ranges = task.checked.some((range) => covers(range, whole)) ? [] : [whole];
  return { ranges, passedOn: { words: [], supertypes: withSubclasses(root, task.supertypes) } };
}

/** The methods, fields, initializers, parts of class headers and statements of a script that touch the ranges. */
function codeIn(members: readonly SyntaxNode[], ranges: readonly Range[]): SyntaxNode[] {
  return members
    .filter((member) => touches(member, ranges) && !/^(import|package|module)_declaration$/.test(member.type))
    .flatMap((member) => {
      const body = member.is(TYPE_DECLARATIONS) ? member.field('body') : null;
      if (!body) return member;
      return codeIn([...member.namedChildren.filter((part) => part !== body), ...membersIn(body)], ranges);
    });
}

function checkMeanings(pair: FilePair, code: readonly SyntaxNode[]): { faults: Fault[]; unknown: SyntaxNode[] } {
  const unknown: SyntaxNode[] = [];
  const faults: Fault[] = [];
  const guesses = new Map<SyntaxNode, (Fault | undefined)[]>();
  for (const node of code.flatMap((member) => member.descendants(NAME_TYPES))) {
    const use = useOf(node);
    const kept = use && keptUseOf(pair, use);
    if (!kept) continue;
    const verdict = compareMeanings(pair, kept);
    const fault = verdict.kind === 'other' ? { node, code: 'meaning', message: verdict.message } : undefined;
    // Only calls count, as an unknown name may be no more than part of a package's.
    if (verdict.kind === 'unknown' && use.role === 'call') unknown.push(node);
    if (kept.isGuess) append(guesses, kept.before.name, fault);
    else if (fault) faults.push(fault);
  }
  // Of the places that may be the copy of a name, one at least has to mean what the name did.
  for (const [first, ...others] of guesses.values()) if (first && others.every(Boolean)) faults.push(first);
  return { faults, unknown };
}

function verdictOn(pair: FilePair, { ranges, passedOn }: Scope): FileVerdict {
  if (ranges.length === 0) return { ...NO_VERDICT, passedOn };
  const { errors, unchecked } = newErrorsIn(pair, ranges);
  const code = codeIn(pair.after.root.namedChildren, ranges);
  const { faults, unknown } = checkMeanings(pair, code);
  const ofErrors = errors.map((error) => ({
    ...error,
    message: withOldLines(pair, error.message),
    newName: newNameOf(pair, error, errors),
  }));
  const { map, changes } = pair.history;
  // A new name has a warning of its own.
  const faulty = errors.map(({ node }) => node);
  const unjudged = [...unchecked.map(({ node }) => node), ...unknown].filter((node) => !touches(node, faulty));
  const doubts = unjudged.map((node) => originalRange(map, node));
  return {
    problems: [...ofErrors, ...faults].flatMap((fault) => problemsOf(pair, fault)),
    unverified: changes.filter(({ extent }) => touches(extent, doubts)).map(({ id }) => id),
    checked: [...ranges, ...code].map(({ start, end }) => ({ start, end })),
    passedOn,
  };
}

export function verifyFile(versions: Versions, path: string, language: Language, task: FileTask): FileVerdict {
  const { text } = versions.linesOf('after', path);
  const isUnchecked = (range: Range): boolean =>
    task.kind === 'uses' && !task.checked.some((done) => covers(done, range));
  const mentions = task.kind === 'uses' ? mentionsIn(text, language, task.words).filter(isUnchecked) : [];
  if (task.kind === 'uses' && mentions.length + task.supertypes.length === 0) return NO_VERDICT;
  const parts =
    task.kind === 'edits' && language === 'java'
      ? partsToParse(versions.linesOf('before', path).text, text, versions.historyOf(path).map)
      : undefined;
  const trees: SyntaxTree[] = [];
  const open = (side: Side, at: string): OpenVersion => {
    const tree = new SyntaxTree(versions.linesOf(side, path).text, language, SyntaxNode, parts?.[side]);
    trees.push(tree);
    const types = once(() => createTypes(versions[side].open(tree, at)));
    return {
      side,
      root: tree.root,
      get types() {
        return types();
      },
    };
  };
  try {
    const before = once(() => open('before', path));
    const pair: FilePair = {
      versions,
      path,
      history: versions.historyOf(path),
      after: open('after', versions.moved.newPathOf(path)),
      get before() {
        return before();
      },
    };
    if (task.kind === 'uses' && pair.after.root.tree.error) return NO_VERDICT;
    // A substring would keep the whole file's text alive.
    return structuredClone(
      verdictOn(pair, task.kind === 'edits' ? scopeOfEdits(pair) : scopeOfUses(pair, task, mentions)),
    );
  } finally {
    for (const tree of trees) tree.dispose();
  }
}
