/** Compares one file before and after a run. */

import { covers, touches, touching } from '../edit/edit.js';
import { originalRange } from '../edit/text-map.js';
import type { Range } from '../source/lines.js';
import { TYPE_DECLARATIONS } from '../syntax/kinds.js';
import type { Language } from '../syntax/language.js';
import { SyntaxNode } from '../syntax/node.js';
import { NO_CHANGES } from './changed-declarations.js';
import { mentionsIn, wordsFor } from './compare/dependents.js';
import { checkMeanings, overrideFaultsIn } from './compare/faults.js';
import { newErrorsIn, newNameOf } from './compare/new-errors.js';
import { problemsOf, withOldLines } from './compare/problems.js';
import type { FilePair, Versions } from './compare/versions.js';
import type { FileTask, FileVerdict } from './contracts.js';
import { membersIn } from './errors/rules/surroundings.js';
import { type Parts, withFilePair } from './file-pair.js';
import { partsAround, partsToParse } from './parts.js';
import { type Scope, scopeOfEdits, scopeOfUses } from './scope.js';

const NO_VERDICT: FileVerdict = { problems: [], unverified: [], checked: [], passedOn: NO_CHANGES };

/** The methods, fields, initializers, parts of class headers and statements of a script that touch the ranges. */
function codeIn(members: readonly SyntaxNode[], isTouched: (member: Range) => boolean): SyntaxNode[] {
  return members
    .filter((member) => isTouched(member) && !/^(import|package|module)_declaration$/.test(member.type))
    .flatMap((member) => {
      const body = member.is(TYPE_DECLARATIONS) ? member.field('body') : null;
      if (!body) return member;
      return codeIn([...member.namedChildren.filter((part) => part !== body), ...membersIn(body)], isTouched);
    });
}

function verdictOn(pair: FilePair, { ranges, passedOn }: Scope): FileVerdict {
  if (ranges.length === 0) return { ...NO_VERDICT, passedOn };
  const { errors, unchecked } = newErrorsIn(pair, ranges);
  const code = codeIn(pair.after.root.namedChildren, touching(ranges));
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
  const isDoubted = touching(unjudged.map((node) => originalRange(map, node)));
  return {
    problems: [...ofErrors, ...faults, ...overrideFaultsIn(pair, code)].flatMap((fault) => problemsOf(pair, fault)),
    unverified: changes.filter(({ extent }) => isDoubted(extent)).map(({ id }) => id),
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
