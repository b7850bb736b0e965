/** `ThrowingRunnable`, the code that `assertThrows` takes, is Jupiter's `Executable`. */

import type { Migration } from '../migration.js';
import { JUPITER } from '../names.js';

const THROWING_RUNNABLE = 'org.junit.function.ThrowingRunnable';

/** Verification keeps the file if code elsewhere still has the old type or calls `run`. It cannot tell that in Groovy. */
export function moveThrowingRunnables(migration: Migration): void {
  const uses = migration.isGroovy ? [] : migration.unclaimed.filter(({ owner }) => owner === THROWING_RUNNABLE);
  if (uses.length === 0) return;
  for (const { kind, node, name } of uses) {
    migration.claim(name);
    if (kind === 'type') node.replaceWith(migration.nameFor(`${JUPITER}.function.Executable`, node));
    else name.replaceWith('execute');
  }
  for (const reference of migration.analysis.referencesTo(`${THROWING_RUNNABLE} run()`))
    if (reference.kind === 'override') reference.replaceWith('execute');
}
