/** The places where code spells out a package. */

import type { WrittenName } from '../../edit/structure/doc-references.js';
import { isUnqualified } from '../../edit/structure/import-uses.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { expressionNamedBy } from '../../types/scopes/variables.js';
import type { Analysis } from '../contracts.js';
import { DOTTED, dottedName, startsWithGroovyClass } from './type-names.js';

export interface PackageName<N> {
  readonly node: N;
  readonly name: WrittenName;
  /** The whole dotted name that starts with it. */
  readonly qualifiedName: string;
}

/** JLS 6.5.2: in an expression, a variable or a type obscures the package of its name. */
function startsWithPackage<N extends SyntaxNode>(file: Analysis<N>, whole: N, head: N, rest: string): boolean {
  const { types } = file;
  if (whole.parent?.type === 'module_declaration' || /^modules?$/.test(whole.fieldName ?? '')) return false;
  if (whole.fieldName === 'package') return true;
  if (rest === '' || types.resolveTypeName(head.text, head)?.kind === 'class') return false;
  if (whole.type !== 'field_access') return true;
  const isVariable = types.variableOf(head).kind === 'resolved' && !startsWithGroovyClass(file, whole);
  // A variable that is not known, as in a Groovy script, is told from a package by the class that follows that.
  return !!expressionNamedBy(head) && isUnqualified(head) && !isVariable && /\.\p{Lu}/u.test(rest);
}

/** In qualified names and a module's directives; not in imports, the package declaration, comments or strings. */
export function packageNamesIn<N extends SyntaxNode>(file: Analysis<N>, packageName: string): PackageName<N>[] {
  return file.root.occurrences(simpleNameOf(packageName)).flatMap((last) => {
    const node = last.parent?.is(DOTTED) && last.parent.namedChildren[0] !== last ? last.parent : last;
    const dotted = dottedName(node);
    if (dotted?.text !== packageName) return [];
    let whole = node;
    while (whole.parent?.is(DOTTED) && whole.parent.namedChildren[0] === whole && dottedName(whole.parent))
      whole = whole.parent;
    if (whole.parent?.is(['import_declaration', 'package_declaration'])) return [];
    const qualifiedName = dottedName(whole)?.text ?? packageName;
    if (!startsWithPackage(file, whole, dotted.head, qualifiedName.slice(packageName.length))) return [];
    return { node, name: { text: packageName, start: node.start, end: node.end }, qualifiedName };
  });
}
