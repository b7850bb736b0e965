/** Decides which files move. */

import { basename } from 'node:path';
import { because, type Project, type Survey } from 'jvmshift';
import { type Source, tryBuilds } from './build/index.js';
import { Libraries } from './build/libraries.js';
import type { Facts } from './facts.js';
import type { Offers, PlacedObstacle } from './migration.js';
import { Staying } from './staying.js';
import { pathIn, type Question, type Scanned, surveyTests, type Unread } from './survey.js';

export interface Plan {
  /** By their paths. */
  readonly moving: Readonly<Record<string, Offers>>;
  readonly staying: readonly (PlacedObstacle & { readonly path: string })[];
  readonly sources: readonly Source[];
}

const MAIN_FOLDER = /(?:^|\/)src\/main\//;

function ownObstaclesOf(scanned: Scanned, project: Project, libraries: Libraries): readonly PlacedObstacle[] {
  const { file, selected, obstacles, isSpock, needs } = scanned;
  if (!selected) return [because('it is not among the files to change')];
  if (isSpock) return [because('Spock 1 runs on JUnit 4; upgrade to Spock 2')];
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
    const needs = isMoved ? each.needs : each.needs.filter((need) => need === 'hamcrest');
    const usesJupiter = isMoved || each.usesJupiter;
    return { path: each.file.path, isMoved, usesOld, usesJupiter, hasOldTests: usesOld && each.hasOldTests, needs };
  });
  const ofUnread = unread.map(({ file }): Source => {
    const usesOld = mayUseOld(file.isText ? file.text : 'junit.');
    return { path: file.path, isMoved: false, usesOld, usesJupiter: false, hasOldTests: usesOld, needs: [] };
  });
  return [...ofScanned, ...ofUnread];
}

function mayUseOld(text: string): boolean {
  return /junit\.(?!jupiter|platform)|TestCase|spock\.lang/.test(text);
}

export async function planOf(survey: Survey<Facts, Question>): Promise<Plan> {
  const project = await survey.draft();
  const libraries = new Libraries(project);
  const { scanned: all, unread } = await surveyTests(survey, project, (file) => libraries.offersTo(file));
  // Spock 2 has an engine of its own.
  const scanned = all.map((each) =>
    each.isSpock && libraries.hasSpock2(each.file)
      ? { ...each, usesOld: each.file.mentions(['org.junit.R', 'org.junit.A']), hasOldTests: false }
      : each,
  );
  const staying = new Staying(scanned);
  staying.keep((each) => ownObstaclesOf(each, project, libraries));
  keepWhatOthersObserve(staying, scanned);
  keepWhatUnreadFilesName(staying, unread);
  staying.keep(({ file }) =>
    survey.rejected
      .filter(({ path }) => path === file.path)
      .map(({ reason }) => because(`the new code would break: ${reason}; move it by hand`)),
  );
  for (;;) {
    const blocked = tryBuilds(await survey.draft(), sourcesOf(scanned, staying, unread));
    if (blocked.size === 0) break;
    staying.keep(({ file }) => [blocked.get(file.path) ?? []].flat().map((reason) => because(reason)));
  }
  const sources = sourcesOf(scanned, staying, unread);
  const isOld = new Set(sources.filter(({ usesOld }) => usesOld).map(({ path }) => path));
  const findingsOf = (each: Scanned): Plan['staying'] =>
    each.selected
      ? staying.obstaclesOf(each).map((obstacle) => ({ at: each.at, ...obstacle, path: each.file.path }))
      : [];
  return {
    moving: Object.fromEntries(
      scanned.filter((each) => each.usesOld && !staying.has(each)).map(({ file, offers }) => [file.path, offers]),
    ),
    staying: [
      ...scanned.flatMap(findingsOf),
      ...unread
        .filter(({ file }) => file.selected && isOld.has(file.path))
        .map(({ file, why }) => ({ ...because(`${why}; move it by hand`), path: file.path })),
    ],
    sources,
  };
}
