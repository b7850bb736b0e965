/** Makes the builds run Jupiter, keeps the vintage engine for what stays, and removes JUnit 4 once nothing uses it. */

import { basename } from 'node:path';
import { type Project, type ProjectFile, UsageError } from 'jvmshift';
import { addDependencies, whyDependenciesAreMissing } from './dependencies.js';
import { useJUnitPlatform, whyGradleCannot, whySourceSetCannot } from './gradle.js';
import { type Host, hostsOf, type Source } from './hosts.js';
import { raiseTestRelease, whyReleaseIsTooOld } from './java-release.js';
import { removeJUnit4 } from './junit4.js';
import { folderOf, Modules } from './modules.js';
import { updateSurefire, whySurefireCannot, whySurefireIsUnfit } from './surefire.js';

export type { Source } from './hosts.js';

export interface Refusal {
  readonly paths: readonly string[];
  readonly reason: string;
}

const BUILDS_OF_OTHER_TOOLS = ['build.xml', 'BUILD', 'BUILD.bazel', 'build.sbt'];
const MODULE_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];

function whyHostCannot(host: Host): string | undefined {
  const { modules, below } = host;
  const visible = (dependency: string): boolean =>
    below.some((each) => modules.visibleIn(each, { dependency }).some(({ role }) => role === 'module'));
  if (visible('org.testng:testng') && !visible('org.junit.support:testng-engine'))
    return "the build also has TestNG, whose tests would stop running; add JUnit's testng-engine first";
  const descriptor = host.sources.find(({ path }) => path.endsWith('module-info.java'));
  if (descriptor) return `${descriptor.path} decides which JUnit the tests can read; move them by hand`;
  return host.module.tool === 'maven' ? whySurefireCannot(host) : whyGradleCannot(host);
}

/** Gives the reason if the build does not run Jupiter afterwards. */
function update(host: Host): string | undefined {
  const obstacle = whyHostCannot(host);
  if (obstacle) return obstacle;
  const { module } = host;
  addDependencies(host);
  if (module.tool === 'gradle')
    return useJUnitPlatform(host, module) ?? whyDependenciesAreMissing(host) ?? whyReleaseIsTooOld(host);
  updateSurefire(host, module);
  raiseTestRelease(host);
  return whyDependenciesAreMissing(host) ?? whySurefireIsUnfit(host) ?? whyReleaseIsTooOld(host);
}

/** Those of other tools, and those that could not be read. */
function otherBuildsOf({ project, all }: Modules): ProjectFile[] {
  const unread = project.files(...MODULE_FILES).filter((file) => !all.some((module) => module.file === file));
  return [...unread, ...project.files(...BUILDS_OF_OTHER_TOOLS).filter((file) => file.mentions(['junit']))];
}

function whyFileCannot(modules: Modules, file: ProjectFile, otherBuilds: readonly ProjectFile[]): string | undefined {
  const own = modules.of(file);
  const isNearer = (build: ProjectFile): boolean =>
    MODULE_FILES.includes(basename(build.path))
      ? own.every((module) => folderOf(build).length > folderOf(module.file).length)
      : own.length === 0;
  const other = otherBuilds.find((build) => file.absolutePath.startsWith(folderOf(build)) && isNearer(build));
  if (other) return `jvmshift cannot make ${other.path} run Jupiter; move the build and the tests by hand`;
  const script = own.find((module) => module.tool === 'gradle');
  return script && whySourceSetCannot(script, file);
}

/** Edits the builds, and gives the moved files that would not run. */
function edit(modules: Modules, sources: readonly Source[]): Refusal[] {
  const otherBuilds = otherBuildsOf(modules);
  const byReason = new Map<string, string[]>();
  for (const { path } of sources.filter(({ isMoved }) => isMoved)) {
    const reason = whyFileCannot(modules, modules.project.file(path) as ProjectFile, otherBuilds);
    if (reason) byReason.set(reason, [...(byReason.get(reason) ?? []), path]);
  }
  if (byReason.size > 0) return [...byReason].map(([reason, paths]) => ({ reason, paths }));
  return hostsOf(modules, sources).flatMap((host) => {
    const reason = update(host);
    return reason ? { reason, paths: host.moved.map(({ path }) => path) } : [];
  });
}

/** For a draft of the project: the files that cannot move because of their builds. */
export function tryBuilds(draft: Project, sources: readonly Source[]): Refusal[] {
  return edit(new Modules(draft), sources);
}

export function updateBuilds(project: Project, sources: readonly Source[]): void {
  const modules = new Modules(project);
  const [refusal] = edit(modules, sources);
  if (refusal) throw new UsageError(`junit5 changed nothing, as ${refusal.paths[0]} would not run: ${refusal.reason}`);
  removeJUnit4(modules, sources);
  if (sources.some(({ path, isMoved }) => isMoved && modules.of(project.file(path) as ProjectFile).length === 0))
    project.caveat(
      'Some tests have no Maven or Gradle build. Give them org.junit.jupiter:junit-jupiter, and run them on the JUnit Platform.',
    );
}
