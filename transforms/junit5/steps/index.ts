import { quote } from 'jvmshift';
import type { Migration } from '../migration.js';
import { isFailureClass } from '../names.js';
import { moveAnnotations } from './annotations.js';
import { moveAssertions } from './assertions.js';
import { moveExpectedExceptions } from './expected-exceptions.js';
import { moveFixtures } from './fixtures.js';
import { checkHierarchy } from './hierarchy.js';
import { dropOldImports } from './imports.js';
import { annotateOverrides } from './overrides.js';
import { moveRules } from './rules.js';
import { moveRunners } from './runners.js';
import { moveSuiteMethods } from './suite-methods.js';
import { moveTestCases } from './test-cases.js';
import { moveThrowingRunnables } from './throwing-runnables.js';

/** A step that moves code comes after those that edit within that code. */
const STEPS = [
  checkHierarchy,
  dropOldImports,
  moveSuiteMethods,
  moveTestCases,
  moveRunners,
  moveAnnotations,
  moveFixtures,
  annotateOverrides,
  moveRules,
  moveThrowingRunnables,
  moveAssertions,
  moveExpectedExceptions,
];

function refuseWhatIsLeft(migration: Migration): void {
  const ignored = migration.uses.find(({ node }) => node.isIgnored);
  if (ignored) migration.refuseIgnored(ignored.node);
  const seen = new Set<string>();
  for (const { owner, name } of migration.obstacles.length > 0 ? [] : migration.unclaimed) {
    if (seen.has(owner)) continue;
    seen.add(owner);
    const reason = isFailureClass(owner)
      ? `Jupiter throws no ${owner}; use AssertionError, or the classes of org.opentest4j`
      : `this use of ${quote(name)} (${owner}) has no counterpart in Jupiter; rewrite it by hand`;
    migration.refuse(name, reason);
  }
}

/** Edits the file, as one change. The result is of use only if the migration has no obstacles afterwards. */
export function migrate(migration: Migration): void {
  migration.root.node.change('move to JUnit 5', () => {
    for (const step of STEPS) step(migration);
  });
  refuseWhatIsLeft(migration);
}
