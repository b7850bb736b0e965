/** Compares one file before and after a run. */

import { covers, touches } from '../edit/edit.js';
import { originalRange } from '../edit/text-map.js';
import { append } from '../source/groups.js';
import type { Range } from '../source/lines.js';
import { TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { Language } from '../syntax/language.js';
import { SyntaxNode } from '../syntax/node.js';
import { NO_CHANGES } from './changed-declarations.js';
import { mentionsIn, wordsFor } from './compare/dependents.js';
import { keptUseOf } from './compare/kept-uses.js';
import { compareMeanings } from './compare/meaning.js';
import { newErrorsIn, newNameOf } from './compare/new-errors.js';
import { overrideFaultOf } from './compare/overrides.js';
import { type Fault, problemsOf, withOldLines } from './compare/problems.js';
import { NAME_TYPES, useOf } from './compare/referents.js';
import type { FilePair, Versions } from './compare/versions.js';
import type { FileTask, FileVerdict } from './contracts.js';
import { membersIn } from './errors/rules/surroundings.js';
import { type Parts, withFilePair } from './file-pair.js';
import { partsAround, partsToParse } from './parts.js';
import { type Scope, scopeOfEdits, scopeOfUses } from './scope.js';

const NO_VERDICT: FileVerdict = { problems: [], unverified: [], checked: [], passedOn: NO_CHANGES };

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

function overrideFaultsIn(pair: FilePair, code: readonly SyntaxNode[]): Fault[] {
  const methods = code.flatMap((member) => [member, ...member.descendants('method_declaration')]);
  return methods.flatMap((node) => (node.type === 'method_declaration' && overrideFaultOf(pair, node)) || []);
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
    problems: [...ofErrors, ...faults, ...overrideFaultsIn(pair, code)].flatMap((fault) => problemsOf(pair, fault)),
    unverified: changes.filter(({ extent }) => touches(extent, doubts)).map(({ id }) => id),
    checked: [...ranges, ...code].map(({ start, end }) => ({ start, end })),
    passedOn,
  };
}

function verifyEdits(versions: Versions, path: string, language: Language): FileVerdict {
  const [oldText, newText] = [versions.linesOf('before', path).text, versions.linesOf('after', path).text];
  const parts = language === 'java' ? partsToParse(oldText, newText, versions.historyOf(path).map) : undefined;
  return withFilePair(versions, path, language, parts ?? {}, (pair) => verdictOn(pair, scopeOfEdits(pair)));
}

function verifyUses(
  versions: Versions,
  path: string,
  language: Language,
  task: FileTask & { kind: 'uses' },
): FileVerdict {
  const { changes, checked } = task;
  const { text } = versions.linesOf('after', path);
  const isUnchecked = (range: Range): boolean => !checked.some((done) => covers(done, range));
  const mentions = mentionsIn(text, language, wordsFor(changes, language)).filter(isUnchecked);
  const ofClasses = mentionsIn(text, language, [...changes.supertypes, ...changes.types]);
  if (mentions.length + ofClasses.length === 0) return NO_VERDICT;
  // A changed type may bear on any member, by way of the file's own signatures.
  const needsAll = language !== 'java' || changes.types.length > 0;
  const parts: Parts = needsAll ? {} : { after: partsAround(text, [...mentions, ...ofClasses]) };
  return withFilePair(versions, path, language, parts, (pair) => {
    if (pair.after.root.tree.error) return NO_VERDICT;
    const { ranges, passedOn } = scopeOfUses(pair, changes, mentions);
    return verdictOn(pair, { ranges: ranges.filter(isUnchecked), passedOn });
  });
}

export function verifyFile(versions: Versions, path: string, language: Language, task: FileTask): FileVerdict {
  const verdict =
    task.kind === 'edits' ? verifyEdits(versions, path, language) : verifyUses(versions, path, language, task);
  // A substring would keep the whole file's text alive.
  return structuredClone(verdict);
}
