import { importParts, importsOf, packageNameOf } from '../../syntax/declarations.js';
import { ANNOTATIONS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import { qualifierOf, simpleNameOf } from '../../syntax/names.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Analysis, Reference, ReferenceKind } from '../contracts.js';
import { importedNameOf } from './imports.js';
import { type Judgement, referenceAt, stringsSpelling } from './reference.js';
import { holderOfType, type TypeName, typeNamesIn } from './type-names.js';

/** Tells whether a canonical name is the wanted one. As in method patterns, `*..Cart` is `Cart` of any package. */
export function classTest(wanted: string): (name: string) => boolean {
  return (name) => (wanted.startsWith('*..') ? `.${name}`.endsWith(wanted.slice('*.'.length)) : name === wanted);
}

function kindOf({ node, isInJavadoc }: TypeName<SyntaxNode>): ReferenceKind {
  if (isInJavadoc) return 'javadoc';
  const holder = holderOfType(node);
  if (holder?.is(ANNOTATIONS)) return 'annotation';
  if (holder?.type === 'object_creation_expression') return holder.child('class_body') ? 'supertype' : 'new';
  const clause = holder?.type === 'type_list' ? holder.parent : holder;
  return clause?.is(['superclass', 'super_interfaces', 'extends_interfaces']) ? 'supertype' : 'type';
}

/** A class that is not at hand may still be meant by its simple name, where its package is in scope. */
function mayMeanMissing(root: SyntaxNode, written: string, wanted: string): Judgement {
  if (written === wanted) return 'yes';
  const home = qualifierOf(wanted);
  const importsHome = importsOf(root)
    .map(importParts)
    .some(({ name, isWildcard }) => isWildcard && name === home);
  const isInScope = written === simpleNameOf(wanted) && (packageNameOf(root) === home || importsHome);
  return isInScope ? { reason: `class ${wanted} was not found` } : 'no';
}

export function referencesToClass<N extends SyntaxNode>(file: Analysis<N>, wanted: string): Reference<N>[] {
  const { root, types } = file;
  const simpleName = simpleNameOf(wanted).replace(/@.*/, '');
  const isWanted = classTest(wanted);

  const declarations = root.occurrences(simpleName).flatMap((name) => {
    const info = name.parent?.is(TYPE_DECLARATIONS) ? types.classOf(name.parent) : undefined;
    return info && isWanted(info.name) ? referenceAt('declaration', name.parent ?? name, name, 'yes') : [];
  });
  // An import of a member or of a nested class names the class too.
  const imports = importsOf(root).flatMap((node) => {
    const parts = importParts(node).name.split('.');
    const namesIt = parts.some((_, index) => isWanted(parts.slice(0, index + 1).join('.')));
    return namesIt ? referenceAt('import', node, importedNameOf(node), 'yes') : [];
  });
  const aliases = imports
    .map(({ node }) => importParts(node))
    .flatMap(({ name, alias }) => (isWanted(name) && alias) || []);
  const names = [...new Set([simpleName, ...aliases])].flatMap((word) => typeNamesIn(file, word));
  const uses = names.flatMap((use) => {
    const { node, name, type } = use;
    if (!type || type.kind === 'unknown')
      return referenceAt(kindOf(use), node, name, mayMeanMissing(root, name.text, wanted));
    return referenceAt(kindOf(use), node, name, type.kind === 'class' && isWanted(type.name) ? 'yes' : 'no');
  });
  const isBinaryName = (text: string): boolean =>
    text.includes('.') && (isWanted(text) || isWanted(text.replaceAll('$', '.')));
  return [...declarations, ...imports, ...uses, ...stringsSpelling(root, simpleName, 'class', isBinaryName)];
}
