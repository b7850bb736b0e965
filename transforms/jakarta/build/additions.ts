/** Declares the APIs that a module had from the JDK or through a library, which will not bring the jakarta ones. */

import { type BuildModule, matchesDependency, type ProjectFile, type ResolvedDependency } from 'jvmshift';
import { dirname, join, relative } from 'node:path';
import type { Api } from '../packages.js';
import { type Artifact, artifactFor, ARTIFACTS, coordinatesOf, ONCE_IN_THE_JDK, PLATFORMS } from '../artifacts.js';
import type { Migration } from './migration.js';
import type { FileUse } from './usage.js';

const LAST_JDK_WITH_EE = 10;
/** A server that runs a war has these itself. */
const OF_THE_SERVER: readonly Api[] = ['servlet', 'servlet.jsp', 'el', 'websocket'];
/** What Spring Boot's starters bring along, in the versions that Boot needs. A declaration would override those. */
const STARTERS: Readonly<Record<string, readonly Api[]>> = {
  '*': ['annotation'],
  '-web': ['servlet'],
  '-tomcat': ['servlet', 'el', 'websocket'],
  '-jetty': ['servlet'],
  '-undertow': ['servlet'],
  '-websocket': ['servlet', 'websocket'],
  '-data-rest': ['servlet'],
  '-data-jpa': ['persistence', 'transaction'],
  '-validation': ['validation'],
  '-jersey': ['servlet', 'ws.rs', 'validation'],
  '-mail': ['mail', 'activation'],
  '-activemq': ['jms'],
  '-artemis': ['jms'],
};

/** Whether one of the project's own build files declares it. */
function isDeclared({ neededBy }: ResolvedDependency): boolean {
  return !neededBy || (neededBy.isSibling && isDeclared(neededBy));
}

function apisOf(name: string): readonly Api[] {
  const starters = Object.entries(STARTERS).filter(([end]) =>
    matchesDependency(name, `org.springframework.boot:spring-boot-starter${end}`),
  );
  return artifactFor(name)?.provides ?? starters.flatMap(([, apis]) => apis);
}

function isTest({ absolutePath }: ProjectFile, module: BuildModule): boolean {
  return /^(?:src[\\/])?tests?[\\/]/.test(relative(dirname(module.file.absolutePath), absolutePath));
}

class ModuleAdditions {
  /** The names of the dependencies that it has, with those that were added. */
  readonly #names: string[];
  readonly #isWar: boolean;

  constructor(
    private readonly module: BuildModule,
    private readonly uses: readonly FileUse[],
    private readonly migration: Migration,
  ) {
    const { project } = migration;
    const { absolutePath, text } = module.file;
    const resolved = project.analysis.index.dependenciesOf(absolutePath).filter(isDeclared);
    const written = module.find({ dependency: '*', where: ({ role }) => role === 'module' });
    this.#names = [...resolved, ...written].map(({ name }) => name);
    const hasWebXml = project.file(join(dirname(absolutePath), 'src/main/webapp/WEB-INF/web.xml')) !== undefined;
    this.#isWar = hasWebXml || /<packaging>\s*war\b/.test(text) || module.find({ plugin: 'war' }).length > 0;
  }

  addApis(): void {
    // An API that comes with another is not added, so those that hold more go first.
    const wanted = [...new Set(this.uses.flatMap(({ api }) => api ?? []))].sort().map((api) => {
      return { api, artifact: ARTIFACTS.find(({ provides }) => provides.includes(api)) as Artifact };
    });
    for (const { api, artifact } of wanted.sort((a, b) => b.artifact.provides.length - a.artifact.provides.length)) {
      if (this.#names.some((name) => apisOf(name).includes(api))) continue;
      const users = this.uses.filter((use) => use.api && artifact.provides.includes(use.api));
      const hasTests = users.some(({ file }) => isTest(file, this.module));
      const isProvided = this.#isWar && OF_THE_SERVER.includes(api);
      const scope = this.#areTests(users) ? 'test' : isProvided ? 'provided' : 'compile';
      this.#add(artifact, scope);
      // Gradle's compileOnly, unlike Maven's provided, does not reach the tests.
      if (scope === 'provided' && hasTests && this.module.tool === 'gradle') this.#add(artifact, 'test');
    }
  }

  addImplementations(): void {
    const { index } = this.migration.project.analysis;
    const artifacts = (): Artifact[] => this.#names.flatMap((name) => artifactFor(name) ?? []);
    if (artifacts().some((artifact) => PLATFORMS.includes(artifact))) return;
    // JAX-WS brings the others along.
    for (const { api, entries, implementations } of [...ONCE_IN_THE_JDK].reverse()) {
      const users = this.uses.filter(
        ({ name, file }) =>
          index.releaseOf(file.absolutePath) <= LAST_JDK_WITH_EE &&
          name.startsWith(`javax.${api}`) &&
          (name === `javax.${api}` || name.split('.').some((part) => entries.includes(part))),
      );
      if (users.length === 0 || artifacts().some(({ name }) => implementations.includes(name))) continue;
      this.#add(artifactFor(implementations[0] ?? '') as Artifact, this.#areTests(users) ? 'test' : 'runtime');
    }
  }

  #areTests(uses: readonly FileUse[]): boolean {
    return uses.every(({ file }) => isTest(file, this.module));
  }

  #add(artifact: Artifact, scope: string): void {
    const { edition } = this.migration;
    const companion = edition === '10' && artifact.needsIn10 && artifactFor(artifact.needsIn10);
    for (const each of companion ? [artifact, companion] : [artifact]) {
      this.module.addDependency(coordinatesOf(each, edition), { scope });
      this.#names.push(each.name);
    }
  }
}

export function addArtifacts(migration: Migration): void {
  const { builds, project } = migration;
  const byBuildFile = new Map<ProjectFile, FileUse[]>();
  const withoutBuild = new Set<Api>();
  for (const use of migration.uses.filter(({ moves }) => moves)) {
    const modules = builds.modulesOf(use.file);
    if (modules.length === 0 && use.api) withoutBuild.add(use.api);
    for (const { file } of modules) byBuildFile.set(file, [...(byBuildFile.get(file) ?? []), use]);
  }
  for (const [file, uses] of byBuildFile) {
    const additions = new ModuleAdditions(builds.moduleIn(file) as BuildModule, uses, migration);
    additions.addApis();
    additions.addImplementations();
  }
  const needed = [...withoutBuild]
    .sort()
    .flatMap((api) => ARTIFACTS.find(({ provides }) => provides.includes(api)) ?? []);
  const list = [...new Set(needed)].map((artifact) => coordinatesOf(artifact, migration.edition)).join(', ');
  if (list) project.warn(`no Maven or Gradle build was found for some of the code; put on its classpath: ${list}`);
}
