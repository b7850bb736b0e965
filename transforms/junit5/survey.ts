/** Finds the files that may have to do with JUnit, and scans them. */

import { relative, sep } from 'node:path';
import type { Project, ProjectFile, Survey } from 'jvmshift';
import type { Facts } from './facts.js';
import type { Offers } from './migration.js';

export interface Question {
  /** By their paths, the files to scan. */
  readonly offers: Readonly<Record<string, Offers>>;
}

export interface Scanned extends Facts {
  readonly file: ProjectFile;
  readonly offers: Offers;
  readonly selected: boolean;
}

/** A file that may use JUnit and cannot be scanned: it is in another language, or does not parse. */
export interface Unread {
  readonly file: ProjectFile;
  readonly why: string;
}

/** Code in such a folder is a test's input or a template. */
const SAMPLE_FOLDER = /(?:^|\/)src\/(?:[^/]+\/(?:resources|projects)|it(?!\/(?:java|groovy)\/))\//;
const TEST_FOLDER = /(?:^|\/)(?:src\/(?:\w*[tT]est\w*|it)|tests?)\//;
const WORDS = ['junit.', 'org.hamcrest', 'spock.lang', 'GroovyTestCase', 'MockitoJUnit'];
const EVERY_FILE = [[]];

export function pathIn({ root }: Project, { absolutePath }: ProjectFile): string {
  return relative(root, absolutePath).replaceAll(sep, '/');
}

function filesOf(project: Project, ...globs: string[]): ProjectFile[] {
  return project.files(...globs).filter((file) => !SAMPLE_FOLDER.test(pathIn(project, file)));
}

interface Surveyed {
  readonly scanned: Scanned[];
  readonly unread: Unread[];
}

type OffersTo = (file: ProjectFile) => Offers;

/** A file that does not parse is kept out of the scan, where it would fail the whole run. */
async function scanFiles(
  survey: Survey<Facts, Question>,
  project: Project,
  files: readonly ProjectFile[],
  offersTo: OffersTo,
): Promise<Surveyed> {
  const paths = files.map(({ absolutePath }) => absolutePath);
  const errors = new Map(survey.analysis.inFiles(paths, () => []).unreadable.map(({ path, error }) => [path, error]));
  const offers = Object.fromEntries(
    files.filter(({ path }) => !errors.has(path)).map((file) => [file.path, offersTo(file)]),
  );
  const skipped = project
    .files()
    .flatMap(({ language, path }) => (language && !Object.hasOwn(offers, path) ? path : []));
  const { facts } = await survey.again({ offers }, EVERY_FILE, skipped);
  const byPath = new Map(facts.map((found) => [found.path, found]));
  const surveyed: Surveyed = { scanned: [], unread: [] };
  for (const file of files) {
    const found = byPath.get(file.path);
    if (found) surveyed.scanned.push({ ...found.fact, selected: found.selected, file, offers: offersTo(file) });
    else surveyed.unread.push({ file, why: errors.get(file.path) ?? 'it could not be scanned' });
  }
  return surveyed;
}

export async function surveyTests(
  survey: Survey<Facts, Question>,
  project: Project,
  offersTo: OffersTo,
): Promise<Surveyed> {
  const mayConcern = (file: ProjectFile): boolean => TEST_FOLDER.test(pathIn(project, file)) || file.mentions(WORDS);
  const others = filesOf(project, '*.kt', '*.scala').filter(mayConcern);
  const all: Surveyed = { scanned: [], unread: others.map((file) => ({ file, why: 'it is neither Java nor Groovy' })) };
  const unseen = new Set(filesOf(project, '*.java', '*.groovy'));
  let files = [...unseen].filter(mayConcern);
  while (files.length > 0) {
    const { scanned, unread } = await scanFiles(survey, project, files, offersTo);
    all.scanned.push(...scanned);
    all.unread.push(...unread);
    for (const file of files) unseen.delete(file);
    // A subclass of a test need not mention JUnit, nor lie among the tests.
    const names = scanned.flatMap(({ usesOld, classNames }) => (usesOld ? classNames : []));
    const subclasses = new Set(survey.analysis.index.filesExtending(names));
    files = [...unseen].filter(({ absolutePath }) => subclasses.has(absolutePath));
  }
  return all;
}
