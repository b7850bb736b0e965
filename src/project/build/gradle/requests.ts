import { type Dependency, keyOf, type Requests, type Unreadable } from '../dependencies.js';
import { flattened, isComplete, textOf } from '../script/values.js';
import { type Notation, notationsIn } from './notations.js';
import type { GradleProject } from './project.js';
import { originOf, Step } from './step.js';

/** The configurations that are on a compile classpath, such as `api`, `testImplementation` and `compileOnly`. */
const COMPILED_AGAINST =
  /(?:^i|I)mplementation$|(?:^a|A)pi$|(?:^c|C)ompile(?:Only|Classpath)?$|(?:^p|P)rovided$|^optional$/;
/** Those that a project passes on to the projects that depend on it. */
const PASSED_ON = /^(?:api|implementation|compile|compileOnlyApi|testFixturesApi)$/;
const SPRING_MANAGEMENT = 'io.spring.dependency-management';
const KOTLIN = 'org.jetbrains.kotlin';
const BOOT = 'org.springframework.boot';
const BOOT_BOM = { group: BOOT, artifact: 'spring-boot-dependencies' };

/** A call in a `dependencies` block, with the configuration that it adds to. */
interface Declaration {
  readonly step: Step;
  readonly configuration: string;
  readonly notations: readonly Notation[];
}

function declarationsOf(project: GradleProject): Declaration[] {
  return project
    .evaluated()
    .allSteps()
    .flatMap((step) => {
      const { name, values, parent } = step;
      const isInBlock = parent?.name === 'dependencies' || parent?.name === 'constraints';
      const isLoose = COMPILED_AGAINST.test(name) && (!parent || step.isUnder('dependencies'));
      if (!isInBlock && !isLoose) return [];
      if (name !== 'add') return [{ step, configuration: name, notations: notationsIn(step, project) }];
      const [target, ...rest] = values;
      const configuration = target instanceof Step ? target.name.replace(/ConfigurationName$/, '') : textOf(target);
      return [{ step, configuration: configuration ?? '', notations: notationsIn(step, project, rest) }];
    });
}

/** The build's own configurations that a compile classpath extends. */
function extendedConfigurations(project: GradleProject): Set<string> {
  const extensions = project.allSteps().filter(({ name }) => name === 'extendsFrom');
  const extended = new Set<string>();
  const isCompiledAgainst = (word: string): boolean => COMPILED_AGAINST.test(word) || extended.has(word);
  for (let count = -1; count < extended.size;) {
    count = extended.size;
    for (const { values } of extensions.filter(({ parent }) => parent?.words.some(isCompiledAgainst))) {
      for (const value of flattened(values)) if (value instanceof Step) extended.add(value.words.at(-1) ?? '');
    }
  }
  return extended;
}

function librariesIn(notations: readonly Notation[], { origin }: Step): Dependency[] {
  return notations.flatMap((notation) => (notation.kind === 'library' ? [{ ...notation.dependency, origin }] : []));
}

/** The version of a group's plugin: from a `plugins` block, from `buildscript`, or from the build of own plugins. */
function pluginVersionOf(project: GradleProject, group: string): Pick<Dependency, 'version' | 'origin'> | undefined {
  const owners = project.lineage.toReversed();
  const requests = [...owners, project.build.settings].flatMap(({ pluginRequests }) => pluginRequests);
  const request = requests.find(({ id, version }) => id?.startsWith(group) && isComplete(version));
  if (request?.version) return { version: request.version, origin: originOf(request.call) };
  const libraries = [...owners, ...project.build.ownPlugins().projects]
    .flatMap(declarationsOf)
    .flatMap(({ notations, step }) => librariesIn(notations, step));
  const plugin = libraries.find(
    (library) => library.group.startsWith(group) && /gradle.plugin$/.test(library.artifact),
  );
  return plugin && { version: plugin.version, origin: plugin.origin };
}

/** Gathers what a project asks for, and what the projects that it depends on pass on to it. */
class RequestReader {
  readonly dependencies: Dependency[] = [];
  readonly platforms: Dependency[] = [];
  readonly constraints: Dependency[] = [];
  readonly managed = new Map<string, Dependency>();
  readonly files: string[] = [];
  readonly unreadable: Unreadable[] = [];
  readonly #projects: Set<GradleProject>;

  constructor(private readonly own: GradleProject) {
    this.#projects = new Set([own]);
    for (const project of this.#projects) {
      const declarations = declarationsOf(project).filter(({ step }) => !step.isUnder('buildscript'));
      const extended = extendedConfigurations(project);
      const counts = (name: string): boolean =>
        project === own ? COMPILED_AGAINST.test(name) || extended.has(name) : PASSED_ON.test(name);
      for (const declaration of declarations) this.#declare(declaration, counts(declaration.configuration), project);
      this.#readManagement(project);
    }
  }

  #declare({ step, notations }: Declaration, counts: boolean, project: GradleProject): void {
    if (step.isUnder('dependencyManagement')) return;
    if (step.isUnder('constraints')) return void this.constraints.push(...librariesIn(notations, step));
    for (const notation of notations) {
      if ('isPlatform' in notation) this.#addPlatform(notation, step, project);
      else if (!counts) continue;
      else if (notation.kind === 'project') this.#projects.add(notation.project);
      else if (notation.kind === 'file') this.files.push(notation.path);
      else if (notation.kind === 'library') this.dependencies.push(...librariesIn([notation], step));
      else if (project === this.own) this.#addUnreadable(step);
    }
  }

  #addPlatform(notation: Notation, step: Step, project: GradleProject): void {
    if (notation.kind === 'project') this.#projects.add(notation.project);
    if (notation.kind === 'unreadable') this.#addUnreadable(step);
    for (const platform of librariesIn([notation], step)) {
      const isBoot = platform.artifact === BOOT_BOM.artifact && !platform.version;
      this.platforms.push(isBoot ? { ...platform, version: pluginVersionOf(project, BOOT)?.version ?? '' } : platform);
    }
  }

  #addUnreadable({ site, origin }: Step): void {
    const text = site?.script.text.slice(site.node.start, site.node.end).split(/\r?\n/, 1)[0] ?? '';
    this.unreadable.push({ text, origin });
  }

  /** Spring's `dependencyManagement` block, Spring Boot's own bill of materials, and forced versions. */
  #readManagement(project: GradleProject): void {
    if (project.hasPlugin(BOOT) || project.hasPlugin(SPRING_MANAGEMENT)) {
      const boot = pluginVersionOf(project, BOOT);
      if (boot) this.platforms.push({ ...BOOT_BOM, ...boot });
    }
    const versions = (libraries: readonly Dependency[]): void => {
      if (project !== this.own) this.constraints.push(...libraries);
      else for (const library of libraries) this.managed.set(keyOf(library), library);
    };
    for (const step of project.allSteps()) {
      const { name, parent } = step;
      if (name === 'mavenBom') for (const bom of notationsIn(step, project)) this.#addPlatform(bom, step, project);
      else if (name === 'entry' && parent?.name === 'dependencySet') versions(entryOfSet(step, parent));
      else if (name === 'dependency' ? step.isUnder('dependencyManagement') : name === 'force') {
        versions(librariesIn(notationsIn(step, project), step));
      }
    }
  }
}

/** `dependencySet(group: 'g', version: '1') { entry 'a' }`, or `dependencySet('g:1') { … }`. */
function entryOfSet({ values, origin }: Step, set: Step): Dependency[] {
  const named = [set.named.get('group'), set.named.get('version')].map(textOf);
  const [group, version] = textOf(set.values[0])?.split(':') ?? named;
  const artifact = textOf(values[0]);
  return isComplete(group) && isComplete(artifact) && isComplete(version) ? [{ group, artifact, version, origin }] : [];
}

export function requestsOf(project: GradleProject): Requests {
  const { dependencies, platforms, constraints, managed, files, unreadable } = new RequestReader(project);
  // Kotlin's plugin gives its own version to Kotlin's libraries.
  for (const dependency of dependencies.filter(({ group, version }) => group === KOTLIN && !version)) {
    constraints.push({ ...dependency, ...pluginVersionOf(project, KOTLIN) });
  }
  const arePlatformsBinding = project.hasPlugin(SPRING_MANAGEMENT);
  return { dependencies, platforms, constraints, managed, files, unreadable, arePlatformsBinding };
}
