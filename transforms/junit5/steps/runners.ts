/** `@RunWith`. */

import { annotationValue, type Node, simpleNameOf } from 'jvmshift';
import type { Migration, TestClass } from '../migration.js';
import { has, hierarchyOf, RUN_WITH } from '../names.js';
import { moveMockitoRunner } from './mockito.js';
import { moveParameters, PARAMETERIZED_RUNNER } from './parameterized.js';
import { checkSpringAnnotations, moveSpringRunner, SPRING_RUNNERS } from './spring.js';
import { ENCLOSED_RUNNER, moveEnclosed, moveSuite, SUITE_RUNNER } from './suites.js';

type MoveRunner = (migration: Migration, owner: TestClass, runWith: Node, runner: string) => void;

function dropRunner(migration: Migration, _owner: TestClass, runWith: Node): void {
  migration.remove(runWith);
}

const MOCKITO_RUNNERS = ['junit', 'runners'].flatMap((home) =>
  ['', '.Silent', '.Strict', '.StrictStubs'].map((variant) => `org.mockito.${home}.MockitoJUnitRunner${variant}`),
);

const RUNNERS = new Map<string, MoveRunner>([
  ['org.junit.runners.JUnit4', dropRunner],
  ['org.junit.runners.BlockJUnit4ClassRunner', dropRunner],
  // Its place is taken by `moveParameters`, as the data may be in a subclass.
  [PARAMETERIZED_RUNNER, () => undefined],
  [SUITE_RUNNER, moveSuite],
  [ENCLOSED_RUNNER, moveEnclosed],
  ...SPRING_RUNNERS.map((name) => [name, moveSpringRunner] as const),
  ...MOCKITO_RUNNERS.map((name) => [name, moveMockitoRunner] as const),
]);

/** The runner that a class of the project names itself. */
function runnerDeclaredBy(migration: Migration, name: string, absolutePath: string): string | undefined {
  const { found } = migration.analysis.project.inFiles([absolutePath], (file) =>
    file
      .declaredClasses()
      .filter(({ info }) => info.name === name)
      .flatMap(({ node }) => node.child('modifiers')?.namedChildren ?? [])
      .filter((annotation) => simpleNameOf(annotation.field('name')?.text ?? '') === 'RunWith')
      .map((annotation) => ({ runner: simpleNameOf(annotationValue(annotation)?.text.replace('.class', '') ?? '') })),
  );
  return found[0]?.runner;
}

function moveRunner(migration: Migration, owner: TestClass, runWith: Node): void {
  const literal = annotationValue(runWith);
  const runner = (literal && migration.classIn(literal)) ?? literal?.text ?? '';
  const move = RUNNERS.get(runner);
  const above = hierarchyOf(owner.info).find((other) => other !== owner.info && has(other, RUN_WITH));
  const inherited = above?.place && runnerDeclaredBy(migration, above.name, above.place.path);
  if (!move) {
    migration.refuse(
      runWith,
      `the runner ${simpleNameOf(runner)} has no counterpart in Jupiter; replace it with an extension`,
    );
  } else if (inherited && inherited !== simpleNameOf(runner) && inherited !== 'JUnit4') {
    migration.refuse(
      runWith,
      `this runner replaces that of ${above.simpleName}, while extensions add up; keep only one`,
    );
  } else move(migration, owner, runWith, runner);
}

export function moveRunners(migration: Migration): void {
  for (const owner of migration.classes) {
    const runWith = migration.annotation(owner.type, RUN_WITH);
    if (runWith) moveRunner(migration, owner, runWith);
    moveParameters(migration, owner);
    checkSpringAnnotations(migration, owner);
  }
}
