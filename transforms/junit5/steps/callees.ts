/** The methods that code calls, followed through the files of the project. */

import {
  classNameOf,
  keyOf,
  type MethodInfo,
  possibleTargets,
  type ReadOnlyAnalysis,
  type SymbolUse,
  type SyntaxNode,
} from 'jvmshift';
import type { Migration } from '../migration.js';

/** As plain data, since it may come from another file. Classes are given by their qualified names. */
export interface Callee {
  readonly key: string;
  readonly name: string;
  readonly owner: string;
  readonly file: string | undefined;
  /** The classes in its `throws` clause. */
  readonly exceptions: readonly string[];
}

export function calleeOf(method: MethodInfo): Callee {
  return {
    key: keyOf(method),
    name: method.name,
    owner: method.owner.name,
    file: method.place?.path,
    exceptions: method.exceptions.flatMap((type) => classNameOf(type) ?? []),
  };
}

export function calleesIn(code: SyntaxNode, uses: readonly SymbolUse<SyntaxNode>[]): Callee[] {
  return uses
    .flatMap(({ node, symbol }) => (code.contains(node) ? possibleTargets(symbol) : []))
    .filter((target): target is MethodInfo => target.kind === 'method')
    .map(calleeOf);
}

/** What `read` finds in the declaration of a method. Nothing if that is not among the sources. */
export function inDeclarationOf<Found extends object>(
  { analysis }: Migration,
  { key, file: path }: Callee,
  read: (declaration: SyntaxNode, file: ReadOnlyAnalysis) => Found[],
): readonly Found[] {
  return analysis.project.inFiles(path === undefined ? [] : [path], (file) => {
    const method = file
      .declaredClasses()
      .flatMap(({ info }) => info.methods)
      .find((each) => keyOf(each) === key);
    const declaration = method && file.declarationOf(method)?.parent;
    return declaration ? read(declaration, file) : [];
  }).found;
}

/** These methods and those that they call, however indirectly. Only the calls in `files` are followed. */
export function reachedFrom(migration: Migration, callers: readonly Callee[], files: readonly string[]): Callee[] {
  const reached = new Map(callers.map((caller) => [caller.key, caller]));
  for (const caller of reached.values()) {
    if (caller.file === undefined || !files.includes(caller.file)) continue;
    const callees = inDeclarationOf(migration, caller, (code, file) => calleesIn(code, file.symbolUses()));
    for (const callee of callees) reached.set(callee.key, callee);
  }
  return [...reached.values()];
}
