import { ANNOTATIONS, COMMENTS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { accessorNames, propertyOf, spellingsOf } from '../../syntax/properties.js';
import { referencesIn } from './doc-references.js';

const NAMES = ['identifier', 'type_identifier'];
const QUALIFIERS = ['.', '?.', '*.', '??.', '.@', '?.@', '*.@', '::', '.&'];

/** Whether an import could give this identifier its meaning: it is no part of an import, and follows no dot. */
export function isUnqualified(name: SyntaxNode): boolean {
  let previous = name.previousSibling;
  while (previous?.isComment || previous?.is(['type_arguments', ...ANNOTATIONS])) previous = previous.previousSibling;
  if (previous?.is(QUALIFIERS) || !name.is(NAMES)) return false;
  let holder = name.parent;
  while (holder?.type === 'scoped_identifier') holder = holder.parent;
  return !holder?.is(['import_declaration', 'package_declaration']);
}

function namesInDocs(root: SyntaxNode): string[] {
  return root
    .descendants(COMMENTS)
    .flatMap(referencesIn)
    .flatMap(({ type, member, parameters }) => [type ?? member ?? [], parameters ?? []].flat())
    .map(({ text }) => text.replace(/\..*/, ''));
}

/** Groovy reads an imported `getName` or `isName` as the property `name`, and the other way round. */
export function importedSpellings(name: string, { language }: SyntaxNode): string[] {
  return language === 'groovy' && !propertyOf(name) ? [name, ...accessorNames(name)] : spellingsOf(name, language);
}

/** Whether the code or the Javadoc of a file has this name without a qualifier. */
export function usesName(root: SyntaxNode, name: string): boolean {
  if (root.occurrences(name).some(isUnqualified)) return true;
  return root.tree.source.includes(name) && namesInDocs(root).includes(name);
}

export function unqualifiedNames(root: SyntaxNode): Set<string> {
  const inCode = root.descendants(NAMES).filter(isUnqualified);
  return new Set([...inCode.map(({ text }) => text), ...namesInDocs(root)]);
}
