/** Jupiter needs Java 8, and the new code has lambdas. Only the tests are raised to it, so what is shipped stays the same. */

import type { BuildModule, MavenModule, ProjectFile } from 'jvmshift';
import { type Host, sourcesIn } from './hosts.js';
import { isAtLeast } from './versions.js';

const COMPILER = 'maven-compiler-plugin';

/** The modules with moved tests that are compiled for an older Java. */
function tooOld({ modules, below, moved }: Host): BuildModule[] {
  const { project } = modules;
  const isTooOld = ({ path }: { path: string }): boolean =>
    project.analysis.index.releaseOf((project.file(path) as ProjectFile).absolutePath) < 8;
  return below.filter((module) => {
    const own = sourcesIn(modules, [module], moved);
    return own.some(isTooOld) || (own.length > 0 && module.tool === 'maven' && hasOldDefault(module));
  });
}

function levelOf(pom: MavenModule, name: string): string | undefined {
  return pom.effectivePlugin(COMPILER).settings(name)[0] ?? pom.property(`maven.compiler.${name}`);
}

/** Before 3.11, the plugin compiles for Java 7 or older unless it is told otherwise. */
function hasOldDefault(pom: MavenModule): boolean {
  const { version, isComplete } = pom.effectivePlugin(COMPILER);
  const hasLevel = ['release', 'source'].some((name) => levelOf(pom, name));
  return isComplete && !hasLevel && version !== undefined && !isAtLeast(version, '3.11');
}

function namesOfLevels(pom: MavenModule): string[] {
  return levelOf(pom, 'release') ? ['testRelease'] : ['testSource', 'testTarget'];
}

function isRaised(pom: MavenModule): boolean {
  return namesOfLevels(pom).every((name) => isAtLeast(levelOf(pom, name)?.replace(/^1\./, ''), '8'));
}

function raise(host: Host, pom: MavenModule): void {
  const poms = host.modules.lineageOf(pom).filter((each) => each.tool === 'maven');
  for (const each of poms)
    each.upgrade({ plugin: COMPILER, where: ({ version }) => !!version && !isAtLeast(version, '2.1') }, '3.1');
  for (const name of namesOfLevels(pom)) {
    const level = name === 'testRelease' ? '8' : '1.8';
    const configured = pom
      .find({ plugin: COMPILER })
      .some((each) => !each.isInProfile && (each.setting(name) ?? each.setting('source')));
    if (configured) pom.configurePlugin(COMPILER, { [name]: level });
    else pom.setProperty(`maven.compiler.${name}`, level);
  }
  host.modules.project.warn(
    `${pom.file.path}: the tests are now compiled for Java 8, which Jupiter needs; the main code is not`,
  );
}

export function raiseTestRelease(host: Host): void {
  for (const module of tooOld(host)) if (module.tool === 'maven' && !isRaised(module)) raise(host, module);
}

export function whyReleaseIsTooOld(host: Host): string | undefined {
  const old = tooOld(host).find((module) => module.tool !== 'maven' || !isRaised(module));
  return old && `Jupiter needs Java 8; raise the release of the tests in ${old.file.path}`;
}
