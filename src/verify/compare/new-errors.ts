/** The compile errors that a file has after a run and did not have before. */

import { covers } from '../../edit/edit.js';
import { keptStretch, originalRange, originOf } from '../../edit/text-map.js';
import { OBJECT } from '../../project/model/forms.js';
import type { Range } from '../../source/lines.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { holderOf } from '../../types/scopes/variables.js';
import type { Problem } from '../contracts.js';
import { type CheckResult, type CompileError, compileErrorsIn } from '../errors/index.js';
import { commonMemberNames } from '../errors/rules/missing-names.js';
import { holdsNewText } from './kept-uses.js';
import { useOf } from './referents.js';
import type { FilePair } from './versions.js';

/** Takes from `olds` one error for each of `errors` that has its like there, and returns the others. */
function unmatched(
  errors: readonly CompileError[],
  olds: Set<CompileError>,
  isAlike: (old: CompileError, error: CompileError) => boolean,
): CompileError[] {
  return errors.filter((error) => {
    for (const old of olds) if (isAlike(old, error)) return !olds.delete(old);
    return true;
  });
}

export function newErrorsIn(pair: FilePair, ranges: readonly Range[]): CheckResult {
  const { errors, unchecked } = compileErrorsIn(pair.after.types, pair.after.root, ranges);
  if (errors.length === 0) return { errors, unchecked };
  const { map } = pair.history;
  const oldRanges = ranges.map((range) => originalRange(map, range));
  const before = compileErrorsIn(pair.before.types, pair.before.root, oldRanges).errors;
  const olds = new Set(before);
  // A rename changes the wording of an error and not its place; a change of the code around it does the opposite.
  const isAtSamePlace = (old: CompileError, { code, name, node }: CompileError): boolean =>
    old.code === code && old.name === name && old.node.start === originOf(map, node.start);
  const left = unmatched(unmatched(errors, olds, isAtSamePlace), olds, (old, { key }) => old.key === key);
  // One more use, or a copy, of a name that was missing already says nothing new.
  const missing = new Set(before.flatMap(({ code, key }) => (code === 'undeclared' ? key : [])));
  const isKnownToLack = (error: CompileError): boolean =>
    missing.has(error.key) && (holdsNewText(pair, error.node) || before.some((old) => isAtSamePlace(old, error)));
  return {
    errors: left
      .filter((error) => !isKnownToLack(error))
      .map((error) => withKeptFinal(pair, withObscuredPackage(pair, error))),
    unchecked,
  };
}

/** Where the variable was final already, the fault lies with the assignment. */
function withKeptFinal(pair: FilePair, error: CompileError): CompileError {
  const { code, node, related } = error;
  const keyword = code === 'final-assigned' && related ? holderOf(related).child('modifiers')?.child('final') : null;
  if (!related || !keyword || holdsNewText(pair, keyword)) return error;
  return { ...error, message: `"${related.text}" is final, so it cannot be assigned on line ${node.line}` };
}

/** JLS 6.4.2: a variable obscures a package of its name, so a qualified class name may be read as its fields. */
function withObscuredPackage({ after }: FilePair, error: CompileError): CompileError {
  if (error.nameKind !== 'field') return error;
  for (let node: SyntaxNode | null = error.node; node; node = node.parent) {
    if (!node.is(['field_access', 'identifier'])) break;
    if (!after.types.classNamed(node.text)) continue;
    const message = `the variable "${node.text.split('.', 1)[0]}" hides the package of ${node.text}`;
    return { ...error, code: 'ambiguous-name', message };
  }
  return error;
}

/** Whether a change wrote the name itself, or has put a kept name on another class that may yet declare it. */
function isWritten(pair: FilePair, { node, name = '', owner }: CompileError): boolean {
  const { map, changes } = pair.history;
  const token = node.field('name') ?? node.field('field') ?? node.occurrences(simpleNameOf(name)).at(-1) ?? node;
  const kept = keptStretch(map, token);
  if (kept?.kind !== 'kept' || (node.type === 'import_declaration' && holdsNewText(pair, node))) return true;
  if (owner?.origin === 'jdk') return false;
  const qualifier = useOf(token)?.qualifier;
  return !!qualifier && holdsNewText(pair, qualifier) && changes.some(({ place }) => covers(place, kept.from));
}

/** Describes the name if the error says no more than that a name which a change wrote is not declared. */
export function newNameOf(pair: FilePair, error: CompileError, all: readonly CompileError[]): Problem['newName'] {
  const { code, name = '', nameKind, nearNames = [], owner } = error;
  if (code !== 'undeclared') return undefined;
  // No upgrade will give String a stream(): that rewrite was meant for another class.
  if (owner?.origin === 'jdk' && (owner.name === OBJECT.name || commonMemberNames().has(name))) return undefined;
  const isInRenamedPackage = (to: string): boolean => name.startsWith(`${to}.`) && !pair.after.types.classNamed(to);
  const isRenamed = pair.versions.renamings.some(
    ({ kind, to }) => kind === 'class' && (simpleNameOf(to) === name || isInRenamedPackage(to)),
  );
  const mayBeInNewPackage = nameKind === 'class' && all.some((other) => other.nameKind === 'package');
  if (!isRenamed && !mayBeInNewPackage && !isWritten(pair, error)) return undefined;
  const advice = nameKind === 'class' && !name.includes('.') ? 'import it or declare it' : 'declare it or add its jar';
  const hint = nearNames[0] === undefined ? `; ${advice} before you build` : `; did you mean "${nearNames[0]}"?`;
  return { name: owner ? `${owner.name}#${name}` : name, hint };
}
