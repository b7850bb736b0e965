/** What a change of the imports says about a simple name. */

import { boundName, importParts, importsOf } from '../../syntax/declarations.js';
import type { SyntaxNode } from '../../syntax/node.js';
import type { Known } from './referents.js';
import type { FilePair } from './versions.js';

/** The qualified names under which the imports may bring the referent in. */
function importsFor(root: SyntaxNode, name: string, referent: Known): string[] {
  if (referent.kind === 'local') return [];
  const candidates = importsOf(root)
    .map(importParts)
    .flatMap((parts) => {
      if (parts.isWildcard) return `${parts.name}.${name}`;
      return boundName(parts) === name ? parts.name : [];
    });
  return candidates.filter((imported) =>
    referent.kind === 'class' ? imported === referent.name : referent.symbol.modifiers.has('static'),
  );
}

function hasMore(root: SyntaxNode, other: SyntaxNode, name: string, referent: Known): boolean {
  const others = importsFor(other, name, referent);
  return importsFor(root, name, referent).some((imported) => !others.includes(imported));
}

export function isImportRemoved({ before, after }: FilePair, name: string, old: Known): boolean {
  return hasMore(before.root, after.root, name, old);
}

export function isImportAdded({ before, after }: FilePair, name: string, next: Known): boolean {
  return hasMore(after.root, before.root, name, next);
}

/** Whether a change has taken away the import that the name came by, and another import gives its new meaning. */
export function isImportReplaced(pair: FilePair, name: string, old: Known, next: Known): boolean {
  return isImportRemoved(pair, name, old) && importsFor(pair.after.root, name, next).length > 0;
}
