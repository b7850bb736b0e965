/** Declares the APIs that a module had from the JDK or through a library, which will not bring the jakarta ones. */

import { type BuildModule, matchesDependency, type ProjectFile, type ResolvedDependency } from 'jvmshift';
import { dirname, join, relative, sep } from 'node:path';
import { type Api, isWithin } from '../packages.js';
import {
  type Artifact,
  artifactFor,
  ARTIFACTS,
  companionsOf,
  coordinatesOf,
  ONCE_IN_THE_JDK,
  PLATFORMS,
} from '../artifacts.js';
import { frameworkOf } from './frameworks.js';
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

/** The folder of the module that a source file belongs to, which in Gradle need not have a script. */
function homeOf({ absolutePath }: ProjectFile, { file }: BuildModule): string {
  const folder = dirname(file.absolutePath);
  const parts = relative(folder, absolutePath).split(sep);
  return join(folder, ...parts.slice(0, Math.max(parts.indexOf('src'), 0)));
}

function artifactOf(api: Api): Artifact {
  return ARTIFACTS.find(({ provides }) => provides.includes(api)) as Artifact;
}

interface Present {
  readonly name: string;
  readonly scope: string | undefined;
}

function isOfTests({ scope }: Present): boolean {
  return scope?.startsWith('test') ?? false;
}

function rootOf(dependency: ResolvedDependency): ResolvedDependency {
  return dependency.neededBy ? rootOf(dependency.neededBy) : dependency;
}

/** Adds what the sources in one folder need. */
class ModuleAdditions {
  /** The dependencies that they have, with those that were added. */
  readonly #present: Present[];

  constructor(
    private readonly module: BuildModule,
    private readonly folder: string,
    private readonly uses: readonly FileUse[],
    private readonly migration: Migration,
  ) {
    const { index } = migration.project.analysis;
    const written = module.find({ dependency: '*', where: ({ role }) => role === 'module' });
    const resolved = index.dependenciesOf(uses[0]?.file.absolutePath ?? folder).filter(isDeclared);
    // Only the written ones tell Gradle's configuration. The resolved ones still have their old names.
    const writtenArtifacts = new Set(written.flatMap(({ name }) => artifactFor(name) ?? []));
    const inherited = resolved.filter(({ name }) => !writtenArtifacts.has(artifactFor(name) as Artifact));
    this.#present = [...written, ...inherited];
  }

  addApis(): void {
    const apis = [...new Set(this.uses.flatMap(({ api }) => api ?? []))].sort();
    // An API that comes with another is not added, so those that hold more go first.
    for (const api of apis.sort((a, b) => artifactOf(b).provides.length - artifactOf(a).provides.length)) {
      const artifact = artifactOf(api);
      const users = this.uses.filter((use) => use.api && artifact.provides.includes(use.api));
      const isForTests = users.every((use) => this.#isTest(use));
      const compilesWith = (each: Present): boolean =>
        apisOf(each.name).includes(api) && !/runtime/i.test(each.scope ?? '') && (isForTests || !isOfTests(each));
      if (this.#present.some(compilesWith)) continue;
      const isProvided = OF_THE_SERVER.includes(api) && this.#isWar();
      const scope = isForTests && !this.#mayNarrow(api) ? 'test' : isProvided ? 'provided' : 'compile';
      this.#add(artifact, scope);
      // Gradle's compileOnly, unlike Maven's provided, does not reach the tests.
      if (scope === 'provided' && this.module.tool === 'gradle' && users.some((use) => this.#isTest(use)))
        this.#add(artifact, 'test');
    }
  }

  addImplementations(): void {
    const { index } = this.migration.project.analysis;
    if (this.#present.some(({ name }) => PLATFORMS.some((platform) => platform === artifactFor(name)))) return;
    const onOldJdk = this.uses.filter(({ file }) => index.releaseOf(file.absolutePath) <= LAST_JDK_WITH_EE);
    for (const { api, entries, implementations } of ONCE_IN_THE_JDK) {
      const names = entries.map((entry) => `javax.${api}.${entry}`);
      const users = onOldJdk.filter(
        ({ name }) => name === `javax.${api}` || names.some((each) => isWithin(name, each)),
      );
      const isForTests = users.every((use) => this.#isTest(use));
      const runsWith = (each: Present): boolean =>
        implementations.includes(artifactFor(each.name)?.name ?? '') && (isForTests || !isOfTests(each));
      if (users.length === 0 || this.#present.some(runsWith)) continue;
      this.#add(artifactFor(implementations[0] ?? '') as Artifact, isForTests ? 'test' : 'runtime');
    }
  }

  /** In Maven a declaration's scope wins, so `test` would take the API from a library that the main code runs with. */
  #mayNarrow(api: Api): boolean {
    const { module, migration } = this;
    if (module.tool !== 'maven') return false;
    const resolved = migration.project.analysis.index.dependenciesOf(module.file.absolutePath);
    const ofMain = resolved.filter((each) => !isOfTests(rootOf(each)));
    return ofMain.some(({ name }) => frameworkOf(name) !== undefined || apisOf(name).includes(api));
  }

  #isTest({ file }: FileUse): boolean {
    return /^(?:src[\\/])?tests?[\\/]/.test(relative(this.folder, file.absolutePath));
  }

  #isWar(): boolean {
    const { module, migration, folder } = this;
    if (migration.project.file(join(folder, 'src/main/webapp/WEB-INF/web.xml'))) return true;
    return /<packaging>\s*war\b/.test(module.file.text) || module.find({ plugin: 'war' }).length > 0;
  }

  #add(artifact: Artifact, scope: string): void {
    const { module, folder, migration } = this;
    const below = relative(dirname(module.file.absolutePath), folder).replaceAll(sep, '/');
    for (const each of [artifact, ...companionsOf(artifact, migration.edition)]) {
      const coordinates = coordinatesOf(each, migration.edition);
      if (below === '') module.addDependency(coordinates, { scope });
      else module.file.report(`the code in ${below} has no build file of its own; give it ${coordinates} (${scope})`);
      this.#present.push({ name: each.name, scope });
    }
  }
}

function warnOfMissingBuild(uses: readonly FileUse[], { project, edition }: Migration): void {
  const artifacts = uses.flatMap(({ api }) => (api ? coordinatesOf(artifactOf(api), edition) : []));
  const list = [...new Set(artifacts)].sort().join(', ');
  if (list) project.warn(`no Maven or Gradle build was found for some of the code; put on its classpath: ${list}`);
}

export function addArtifacts(migration: Migration): void {
  const groups = new Map<string, { module: BuildModule; folder: string; uses: FileUse[] }>();
  const withoutBuild: FileUse[] = [];
  const modulesByFolder = new Map<string, BuildModule[]>();
  for (const use of migration.uses.filter(({ moves }) => moves)) {
    const place = dirname(use.file.absolutePath);
    const modules = modulesByFolder.get(place) ?? migration.builds.modulesOf(use.file);
    modulesByFolder.set(place, modules);
    if (modules.length === 0) withoutBuild.push(use);
    for (const module of modules) {
      const folder = homeOf(use.file, module);
      const key = `${module.tool} ${folder}`;
      const group = groups.get(key) ?? { module, folder, uses: [] };
      group.uses.push(use);
      groups.set(key, group);
    }
  }
  for (const { module, folder, uses } of groups.values()) {
    const additions = new ModuleAdditions(module, folder, uses, migration);
    additions.addApis();
    additions.addImplementations();
  }
  warnOfMissingBuild(withoutBuild, migration);
}
