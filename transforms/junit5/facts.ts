/** What the plan needs to know about one file. */

import {
  annotationValue,
  type Api,
  type ClassInfo,
  type FieldInfo,
  inheritsFrom,
  keyOf,
  type MethodInfo,
  type Node,
  possibleTargets,
  type Range,
  simpleNameOf,
  type SymbolUse,
} from 'jvmshift';
import { inspectedCodeIn } from './failure-checks.js';
import type { Migration, Need, PlacedObstacle } from './migration.js';
import { annotationsIn, ASSUME, has, hierarchyOf, isNew, isOld, JUPITER, RUN_WITH, TEST } from './names.js';
import { isAssertion } from './steps/assertions.js';
import { missingSuperclassOf, takesPartInOldTests } from './steps/hierarchy.js';
import { migrate } from './steps/index.js';
import { inheritedTestsIn } from './steps/overrides.js';
import { ruleUsesIn } from './steps/rule-fields.js';
import { hasSuiteMethod } from './steps/suite-methods.js';
import { hasTests } from './steps/suites.js';

/** Other files are given by their absolute paths. */
export interface Facts {
  readonly absolutePath: string;
  readonly classNames: readonly string[];
  /** Of its first class's name. */
  readonly at: Range;
  /** Whether it names or inherits something of JUnit 3 or 4. */
  readonly usesOld: boolean;
  readonly usesJupiter: boolean;
  /** Whether only the vintage engine would run its tests, as long as it stays. */
  readonly hasOldTests: boolean;
  /** Whether it hands JUnit 4 classes that it finds only when it runs. */
  readonly searchesForTests: boolean;
  readonly isSpock: boolean;
  readonly hasAssertions: boolean;
  readonly hasAssumptions: boolean;
  readonly obstacles: readonly PlacedObstacle[];
  readonly needs: readonly Need[];
  /** The files of its supertypes that have tests, fixtures or rules. */
  readonly inherits: readonly string[];
  /** The files that must be on JUnit 4 while this one is: those whose tests it may run, and whose rules it uses. */
  readonly relies: readonly string[];
  /** The files whose methods it calls. */
  readonly calls: readonly string[];
  /** Those of them whose failures it looks into. */
  readonly inspects: readonly string[];
  /** By `keyOf`: its methods that change for those who call or override them, and the tests that it calls or overrides. */
  readonly reshapedMethods: readonly string[];
  readonly reusedTests: readonly string[];
}

const CLASS_RUNNERS = ['TestSuite', 'JUnit4TestAdapter', 'Suite', 'JUnitCore', 'Request'];
const SPECIFICATION = 'spock.lang.Specification';
/** The names of the classes that Surefire and Failsafe run. */
const TEST_CLASS = /^(Test|IT)|(Tests?|TestCase|IT|ITCase)$/;

function unique(paths: readonly (string | undefined)[]): string[] {
  return [...new Set(paths)].filter((path) => path !== undefined);
}

function filesOf(uses: readonly SymbolUse<Node>[]): string[] {
  return unique(uses.flatMap(({ symbol }) => possibleTargets(symbol).map(({ place }) => place?.path)));
}

function isSpock(info: ClassInfo): boolean {
  return inheritsFrom(info, SPECIFICATION) || missingSuperclassOf(info) === SPECIFICATION;
}

/** A class that shows no sign of JUnit can still be a test, by a superclass whose jar is missing. */
function mayBeOldTest(info: ClassInfo): boolean {
  const annotations = hierarchyOf(info).flatMap(annotationsIn);
  const isOfOtherKind = isSpock(info) || annotations.some((name) => isNew(name) || name.startsWith('org.testng.'));
  const looksLikeTest = TEST_CLASS.test(info.simpleName) || info.methods.some(({ name }) => name.startsWith('test'));
  return !isOfOtherKind && looksLikeTest && missingSuperclassOf(info) !== undefined;
}

function isRunByOldEngine(info: ClassInfo): boolean {
  return hasTests(info) || hierarchyOf(info).some((each) => has(each, RUN_WITH)) || hasSuiteMethod(info);
}

/** A member class without tests, such as a Spring configuration, says nothing about the class around it. */
function isPlainMember(target: ClassInfo | FieldInfo | MethodInfo): boolean {
  return 'outer' in target && !!target.outer && !takesPartInOldTests(target) && !hasSuiteMethod(target);
}

/** A class literal may go to a suite or to `JUnitCore`, and `new` to a hand-made suite. */
function mayRun({ kind, node, name, symbol }: SymbolUse<Node>): boolean {
  if (kind === 'call') return name.text === 'suite';
  if (possibleTargets(symbol).some(isPlainMember)) return false;
  return (
    kind === 'type' &&
    (node.language === 'groovy' || !!node.parent?.is(['class_literal', 'object_creation_expression']))
  );
}

function searchesForTests(migration: Migration): boolean {
  const runners = migration.annotations(RUN_WITH).flatMap((runWith) => annotationValue(runWith) ?? []);
  const isSearchingSuite = (literal: Node): boolean => {
    const runner = migration.classIn(literal) ?? '';
    return runner.endsWith('Suite') && !isOld(runner);
  };
  const runsClasses = migration.uses.some(({ owner }) => CLASS_RUNNERS.includes(simpleNameOf(owner)));
  const loadsClasses = ['forName', 'loadClass'].some((name) => migration.root.calls(name).size() > 0);
  return runners.some(isSearchingSuite) || (runsClasses && loadsClasses);
}

function tryMigration(migration: Migration, { j }: Pick<Api, 'j'>): void {
  try {
    migrate(migration);
    if (migration.obstacles.length === 0) j(migration.root.toSource());
  } catch (error) {
    // Edits that clash in one file must not stop the run.
    const cause = error instanceof Error ? error.message : String(error);
    migration.obstacles.push({ reason: `its code could not be edited (${cause}); move it by hand`, certain: true });
  }
}

export function factsOf(migration: Migration, api: Pick<Api, 'j'>): Facts {
  const { root, analysis, allUses, uses } = migration;
  const classes = analysis.declaredClasses().map(({ info }) => info);
  const imports = migration.imports.map(({ name }) => name);
  const usesOld = uses.length > 0 || imports.some(isOld) || classes.some(takesPartInOldTests);
  const isUnclear = !usesOld && classes.some(mayBeOldTest);
  if (usesOld) tryMigration(migration, api);
  const [first] = migration.classes;
  if (isUnclear && first) {
    const reason =
      'its superclass was not found, and may be built on JUnit 3 or 4; fetch the dependencies and run again';
    migration.refuse(first.type.nameNode, reason, { certain: false });
  }
  const calls = allUses.filter(({ kind }) => kind === 'call' || kind === 'method-reference' || kind === 'property');
  const inspected = inspectedCodeIn(migration);
  const isInspected = ({ node }: SymbolUse<Node>): boolean => inspected.some((code) => code.contains(node));
  const inspectsOwn = uses.some((use) => isAssertion(use) && use.name.text !== 'fail' && isInspected(use));
  const calledTests = calls.flatMap(({ symbol }) => possibleTargets(symbol)).filter((target) => has(target, TEST));
  const { start, end } = first?.type.nameNode ?? { start: 0, end: 0 };
  return {
    absolutePath: analysis.absolutePath,
    classNames: migration.classes.map(({ type }) => type.name),
    at: { start, end },
    usesOld: usesOld || isUnclear,
    usesJupiter: imports.some((name) => name.startsWith(JUPITER)),
    hasOldTests: isUnclear || classes.some(isRunByOldEngine),
    searchesForTests: searchesForTests(migration),
    isSpock: classes.some(isSpock),
    hasAssertions: uses.some(isAssertion),
    hasAssumptions: uses.some(({ owner }) => owner === ASSUME),
    obstacles: migration.obstacles,
    needs: [...migration.needs, ...(root.node.occurrences('hamcrest').length > 0 ? (['hamcrest'] as const) : [])],
    inherits: unique(
      classes
        .flatMap(hierarchyOf)
        .filter(takesPartInOldTests)
        .map(({ place }) => place?.path),
    ),
    relies: unique([
      ...filesOf(allUses.filter(mayRun)),
      ...ruleUsesIn(migration).map(({ field }) => field.place?.path),
    ]),
    calls: filesOf(calls),
    inspects: [...filesOf(calls.filter(isInspected)), ...(inspectsOwn ? [analysis.absolutePath] : [])],
    reshapedMethods: [...migration.reshapedMethods],
    reusedTests: [...calledTests.map(keyOf), ...inheritedTestsIn(migration)],
  };
}
