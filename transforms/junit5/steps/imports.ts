/** The old imports go, and each later step imports what it writes. */

import { classNameOf } from 'jvmshift';
import type { Migration } from '../migration.js';
import { ASSERT, ASSUME, IGNORE, isOld, JUPITER, SUCCESSORS } from '../names.js';

const LINKS = new Map([
  ...SUCCESSORS,
  [IGNORE, `${JUPITER}.Disabled`],
  [ASSERT, `${JUPITER}.Assertions`],
  [ASSUME, `${JUPITER}.Assumptions`],
]);

function renameJavadocLinks(migration: Migration): void {
  for (const reference of migration.root.typeReferences()) {
    const successor = reference.type && LINKS.get(classNameOf(reference.type) ?? '');
    if (successor && migration.root.node.nodeAt(reference).isComment)
      reference.replaceWith(migration.nameFor(successor, reference.node));
  }
}

export function dropOldImports(migration: Migration): void {
  for (const imported of migration.imports.filter(({ name }) => isOld(name))) {
    if (imported.node.isIgnored) migration.refuseIgnored(imported.node);
    else migration.root.removeImport(imported.name, { evenIfUsed: true });
  }
  renameJavadocLinks(migration);
}
