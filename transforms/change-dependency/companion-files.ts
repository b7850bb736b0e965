/** The files beside a build that repeat what it declares, and that no longer agree with it after a change. */

import { matchesDependency, type Project, type ProjectFile } from 'jvmshift';

const COORDINATES = /([\w.-]+:[\w.-]+)(?::([\w.+-]+))?/g;

function reportFirst(file: ProjectFile, test: (name: string, version?: string) => boolean, advice: string): void {
  const found = [...file.text.matchAll(COORDINATES)].find(([, name = '', version]) => test(name, version));
  if (!found) return;
  const at = { start: found.index, end: found.index + found[0].length };
  file.report(`${found[0]} was left here; ${advice}`, { at, certain: false });
}

function reportExtensions(file: ProjectFile, isStale: (name: string, version?: string) => boolean): void {
  for (const { 0: extension, index: start } of file.text.matchAll(/<extension>[^]*?<\/extension>/g)) {
    const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map(
      (name) => new RegExp(`<${name}>\\s*([^<\\s]+)`).exec(extension)?.[1],
    );
    const at = { start, end: start + extension.length };
    if (isStale(`${group}:${artifact}`, version))
      file.report(`the core extension ${group}:${artifact} was left`, { at, certain: false });
  }
}

/** `versions` are those that the build still declares for the pattern. */
export function reportCompanionFiles(
  project: Project,
  pattern: string,
  versions: readonly (string | undefined)[],
): void {
  const readable = (...globs: string[]): ProjectFile[] =>
    project.files(...globs).filter(({ selected, isText }) => selected && isText);
  const isStale = (name: string, version?: string): boolean =>
    matchesDependency(name, pattern) && !versions.includes(version);
  for (const file of readable('*.lockfile')) reportFirst(file, isStale, 'run Gradle with --write-locks');
  for (const file of readable('**/.mvn/extensions.xml')) reportExtensions(file, isStale);
  for (const file of versions.length > 0 ? [] : readable('**/*assembl*/**/*.xml', '*assembly*.xml'))
    reportFirst(file, (name) => matchesDependency(name, pattern), 'the assembly no longer gets that artifact');
}

/** Gradle refuses an artifact for which this file has no checksum. */
export function reportChecksums(project: Project): void {
  for (const file of project.files('**/gradle/verification-metadata.xml'))
    file.report('new artifacts need checksums here; run Gradle with --write-verification-metadata', { certain: false });
}
