/** Decides which files move. */

import { basename } from 'node:path';
import { because, type Project, type ProjectFile, type Rejection, type Survey } from 'jvmshift';
import { type Source, tryBuilds } from './build/index.js';
import { Libraries } from './build/libraries.js';
import type { Facts } from './facts.js';
import type { Offers, PlacedObstacle } from './migration.js';
import { Staying } from './staying.js';
import { pathIn, type Question, type Scanned, surveyTests, type Unread } from './survey.js';

export interface Finding extends PlacedObstacle {
  readonly path: string;
}

export interface Plan {
  /** By their paths. */
  readonly moving: Readonly<Record<string, Offers>>;
  readonly findings: readonly Finding[];
  readonly sources: readonly Source[];
}

const MAIN_FOLDER = /(?:^|\/)src\/main\//;

function ownObstaclesOf(scanned: Scanned, project: Project, libraries: Libraries): readonly PlacedObstacle[] {
  const { file, selected, obstacles, isSpock, needs } = scanned;
  if (!selected) return [because('it is not among the files to change')];
  if (isSpock)
    return [
      because(
        scanned.hasOldTests
          ? 'Spock 1 runs on JUnit 4; upgrade to Spock 2'
          : 'it is a Spock specification; remove JUnit 4 from it by hand',
      ),
    ];
  if (MAIN_FOLDER.test(pathIn(project, file)))
    return [because('it is main code, which other projects may use with JUnit 4; move it by hand')];
  const lack = libraries.whyLacking(file, needs);
  return lack ? [...obstacles, because(lack)] : obstacles;
}

/** What a file loses by its own edits: code that reuses a test, or that checks the words of a failure. */
function keepWhatOthersObserve(staying: Staying, files: readonly Scanned[]): void {
  const reasons = new Map<Scanned, PlacedObstacle[]>();
  const owners = new Map(files.flatMap((file) => file.reshapedMethods.map((key) => [key, file] as const)));
  for (const { absolutePath, inspects, reusedTests } of files) {
    const name = basename(absolutePath);
    for (const helper of staying.calledFrom(inspects).filter(({ hasAssertions }) => hasAssertions))
      reasons.set(helper, [because(`${name} checks the class or the words of its failures, which Jupiter changes`)]);
    for (const owner of reusedTests.flatMap((key) => owners.get(key) ?? []))
      reasons.set(owner, [
        because(
          `${name} calls or overrides a test that expects an exception or has a time limit; write that one by hand`,
        ),
      ]);
  }
  staying.keep((file) => reasons.get(file) ?? []);
}

function keepWhatUnreadFilesName(staying: Staying, unread: readonly Unread[]): void {
  staying.keep(({ classNames, inherits, hasAssumptions }) => {
    const user =
      inherits.length > 0 || hasAssumptions ? unread.find(({ file }) => file.mentions(classNames)) : undefined;
    return user ? [because(`${user.file.path} may use it, and cannot be moved along`)] : [];
  });
}

function sourcesOf(scanned: readonly Scanned[], staying: Staying, unread: readonly Unread[]): Source[] {
  const ofScanned = scanned.map((each): Source => {
    const isMoved = each.usesOld && !staying.has(each);
    const usesOld = each.usesOld && !isMoved;
    const { needs } = each;
    const usesJupiter = isMoved || each.usesJupiter;
    return { path: each.file.path, isMoved, usesOld, usesJupiter, hasOldTests: usesOld && each.hasOldTests, needs };
  });
  const ofUnread = unread.map(({ file }): Source => {
    const usesOld = mayUseOld(file);
    return { path: file.path, isMoved: false, usesOld, usesJupiter: false, hasOldTests: usesOld, needs: [] };
  });
  return [...ofScanned, ...ofUnread];
}

function mayUseOld(file: ProjectFile): boolean {
  return !file.isText || /\bjunit\.(?!jupiter|platform)|TestCase|spock\.lang/.test(file.text);
}

function keepWhatFailedVerification(staying: Staying, rejected: readonly Rejection[]): void {
  const reasons = new Map(rejected.map(({ path, reason }) => [path, reason]));
  staying.keep(({ file: { path } }) =>
    reasons.has(path) ? [because(`the new code would break: ${reasons.get(path)}; move it by hand`)] : [],
  );
}

/** A reason that holds for a whole build is reported once. */
async function keepWhatWouldNotRun(
  survey: Survey<Facts, Question>,
  staying: Staying,
  sources: () => Source[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (;;) {
    const refusals = tryBuilds(await survey.draft(), sources());
    if (refusals.length === 0) return findings;
    for (const { paths, reason } of refusals) {
      const others = paths.length > 1 ? ` (with ${paths.length - 1} more)` : '';
      findings.push({ ...because(reason + others), path: paths[0] as string });
    }
    staying.keepWithoutReason(new Set(refusals.flatMap(({ paths }) => paths)));
  }
}

function findingsOf(scanned: readonly Scanned[], staying: Staying, unread: readonly Unread[]): Finding[] {
  const ofScanned = (each: Scanned): Finding[] =>
    staying.obstaclesOf(each).map((obstacle) => ({ at: each.at, ...obstacle, path: each.file.path }));
  return [
    ...scanned.filter(({ selected }) => selected).flatMap(ofScanned),
    ...unread
      .filter(({ file }) => file.selected && mayUseOld(file))
      .map(({ file, why }) => ({ ...because(`${why}; move it by hand`), path: file.path })),
  ];
}

export async function planOf(survey: Survey<Facts, Question>): Promise<Plan> {
  const project = await survey.draft();
  const libraries = new Libraries(project);
  const { scanned: all, unread } = await surveyTests(survey, project, (file) => libraries.offersTo(file));
  // Spock 1 is a runner of JUnit 4, and Spock 2 has an engine of its own.
  const scanned = all.map((each) =>
    each.isSpock && !libraries.hasSpock2(each.file) ? { ...each, usesOld: true, hasOldTests: true } : each,
  );
  const staying = new Staying(scanned);
  const sources = (): Source[] => sourcesOf(scanned, staying, unread);
  staying.keep((each) => ownObstaclesOf(each, project, libraries));
  keepWhatOthersObserve(staying, scanned);
  keepWhatUnreadFilesName(staying, unread);
  keepWhatFailedVerification(staying, survey.rejected);
  const ofBuilds = await keepWhatWouldNotRun(survey, staying, sources);
  const moving = scanned.filter((each) => each.usesOld && !staying.has(each));
  return {
    moving: Object.fromEntries(moving.map(({ file, offers }) => [file.path, offers])),
    findings: [...findingsOf(scanned, staying, unread), ...ofBuilds],
    sources: sources(),
  };
}
