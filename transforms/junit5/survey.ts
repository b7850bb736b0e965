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

export async function surveyTests(
  survey: Survey<Facts, Question>,
  project: Project,
  offersTo: (file: ProjectFile) => Offers,
): Promise<{ scanned: Scanned[]; unread: Unread[] }> {
  const mayConcern = (file: ProjectFile): boolean => TEST_FOLDER.test(pathIn(project, file)) || file.mentions(WORDS);
  const { analysis } = survey;
  const everyPath = project.files().flatMap(({ language, path }) => (language ? path : []));
  const sources = filesOf(project, '*.java', '*.groovy');
  const scanned: Scanned[] = [];
  const others = filesOf(project, '*.kt', '*.scala').filter(mayConcern);
  const unread: Unread[] = others.map((file) => ({ file, why: 'it is neither Java nor Groovy' }));
  const seen = new Set<ProjectFile>();

  // A subclass of a test need not mention JUnit, nor lie among the tests.
  for (let files = sources.filter(mayConcern); files.length > 0;) {
    for (const file of files) seen.add(file);
    const { unreadable } = analysis.inFiles(
      files.map(({ absolutePath }) => absolutePath),
      () => [],
    );
    for (const { path, error } of unreadable) unread.push({ file: project.file(path) as ProjectFile, why: error });
    const readable = files.filter((file) => !unreadable.some(({ absolutePath }) => absolutePath === file.absolutePath));
    const offers = Object.fromEntries(readable.map((file) => [file.path, offersTo(file)]));
    const { facts } = await survey.again(
      { offers },
      EVERY_FILE,
      everyPath.filter((path) => !Object.hasOwn(offers, path)),
    );
    const found = facts.map(({ path, selected, fact }) => ({
      ...fact,
      selected,
      file: project.file(path) as ProjectFile,
      offers: offers[path] as Offers,
    }));
    scanned.push(...found);
    const unscanned = readable.filter((file) => !found.some((each) => each.file === file));
    for (const file of unscanned) unread.push({ file, why: 'it could not be scanned' });
    const subclasses = new Set(
      analysis.index.filesExtending(found.flatMap((each) => (each.usesOld ? each.classNames : []))),
    );
    files = sources.filter((file) => subclasses.has(file.absolutePath) && !seen.has(file));
  }
  return { scanned, unread };
}
