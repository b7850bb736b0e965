/** What a simple name would mean at a place, and which names are free there. */

import { resolved, unresolved } from '../project/model/forms.js';
import type { FieldInfo, Resolution } from '../project/model/model.js';
import { isSelector } from '../syntax/accesses.js';
import { enclosingMemberOf } from '../syntax/enclosing.js';
import { FUNCTIONS } from '../syntax/kinds.js';
import { isIdentifier } from '../syntax/literals.js';
import type { SyntaxNode } from '../syntax/node.js';
import { fieldNamed, gapInMembers, isStatic } from '../types/algebra/members.js';
import type { Analysis, Variable } from './contracts.js';
import { staticImportsIn } from './references/imports.js';

function importedField<N extends SyntaxNode>(file: Analysis<N>, name: string): FieldInfo | undefined {
  return staticImportsIn(file)
    .filter(({ member, alias }) => (alias ?? member ?? name) === name)
    .map(({ owner, member }) => owner && fieldNamed(owner, member ?? name))
    .find((field) => field && isStatic(field));
}

export function variableNamed<N extends SyntaxNode>(
  file: Analysis<N>,
  name: string,
  at: N,
): Resolution<Variable<N>> | undefined {
  const local = file.types.localsAt(at).find((candidate) => candidate.name === name);
  if (local) return resolved(local);
  const classes = file.enclosingClassesOf(at);
  const field = classes.map((info) => fieldNamed(info, name)).find(Boolean) ?? importedField(file, name);
  if (field) return resolved(field);
  const gap = classes.map(gapInMembers).find(Boolean);
  return gap && unresolved(gap.reason);
}

/** Any variable of the same member takes a name, a later one too, unless it belongs to an unrelated lambda. */
function isTaken(name: string, at: SyntaxNode): boolean {
  return enclosingMemberOf(at)
    .occurrences(name)
    .some((use) => {
      if (isSelector(use)) return false;
      if (at.contains(use)) return true;
      if (use.language === 'java' && use.fieldName === 'name' && use.parent?.is('method_invocation')) return false;
      return use.closest(FUNCTIONS)?.contains(at) ?? true;
    });
}

export function freshName<N extends SyntaxNode>({ types }: Analysis<N>, base: string, at: N): string {
  if (!isIdentifier(`${base}2`, at.language)) throw new TypeError(`${JSON.stringify(base)} cannot start a name`);
  const inScope = new Set(types.localsAt(at).map((local) => local.name));
  for (let count = 1; ; count++) {
    const name = count === 1 ? base : `${base}${count}`;
    if (!inScope.has(name) && !isTaken(name, at) && isIdentifier(name, at.language)) return name;
  }
}
