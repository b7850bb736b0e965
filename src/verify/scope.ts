/** Decides which parts of a file are checked, and what other files must be checked for. */

import type { Range } from '../source/lines.js';
import { NO_CHANGES, union } from './changed-declarations.js';
import { changedDeclarations, changesOf } from './compare/declarations.js';
import { mentionsIn, signaturesUsing, subclassesIn, usesAmong, wordsFor } from './compare/dependents.js';
import type { Signature } from './compare/signatures.js';
import type { FilePair } from './compare/versions.js';
import type { ChangedDeclarations } from './contracts.js';

export interface Scope {
  /** In the new text. */
  readonly ranges: readonly Range[];
  readonly passedOn: ChangedDeclarations;
}

function wholeFile({ after }: FilePair): Range[] {
  return [{ start: 0, end: after.root.tree.source.length }];
}

/** What depends on some of the file's own signatures. Any member may depend on a field or a class without naming it. */
function scopeOfSignatures(pair: FilePair, changed: readonly Signature[]): Scope {
  if (changed.length === 0) return { ranges: [], passedOn: NO_CHANGES };
  const { after } = pair;
  const { source, language } = after.root.tree;
  const own = changesOf(changed);
  const subclasses = subclassesIn(after.root, own.supertypes);
  const visible = changesOf([...changed, ...signaturesUsing(after, own.types)].filter(({ isVisible }) => isVisible));
  const ranges = changed.every(({ kind }) => kind === 'method')
    ? [...subclasses.ranges, ...usesAmong(after, mentionsIn(source, language, wordsFor(own, language)), own)]
    : wholeFile(pair);
  const inheriting = visible.supertypes.length > 0 ? subclasses.names : [];
  return { ranges, passedOn: union([visible, { ...NO_CHANGES, supertypes: inheriting }]) };
}

export function scopeOfEdits(pair: FilePair): Scope {
  const { source, language } = pair.after.root.tree;
  const written = pair.history.map.filter(({ kind }) => kind === 'new');
  const edited = written.map(({ at, length }) => ({ start: at, end: at + length }));
  const { signatures, importedNames, hasNewScope, emptiedPackage } = changedDeclarations(pair, edited);
  const { ranges, passedOn: ofSignatures } = scopeOfSignatures(pair, signatures);
  const passedOn = union([ofSignatures, { ...NO_CHANGES, classes: emptiedPackage ? [emptiedPackage] : [] }]);
  if (hasNewScope) return { ranges: wholeFile(pair), passedOn };
  return { ranges: [...edited, ...ranges, ...mentionsIn(source, language, importedNames)], passedOn };
}

/** `mentions` are the places of the words that name the changed declarations. */
export function scopeOfUses(pair: FilePair, changes: ChangedDeclarations, mentions: readonly Range[]): Scope {
  const subclasses = subclassesIn(pair.after.root, changes.supertypes);
  const indirect = scopeOfSignatures(pair, signaturesUsing(pair.after, changes.types));
  return {
    ranges: [...usesAmong(pair.after, mentions, changes), ...subclasses.ranges, ...indirect.ranges],
    passedOn: union([indirect.passedOn, { ...NO_CHANGES, supertypes: subclasses.names }]),
  };
}
