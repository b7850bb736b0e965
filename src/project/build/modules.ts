import { dirname, join } from 'node:path';
import { entryIn } from '../../source/groups.js';
import { once } from '../../source/once.js';
import type { SourceSet } from '../../source/source-set.js';
import type { ProjectSettings, ResolvedDependency } from '../contracts.js';
import { KeptAnswers } from '../kept-answers.js';
import { GradleBuilds } from './gradle/builds.js';
import { LocalCaches } from './local-caches.js';
import { mavenBuildIn } from './maven/builds.js';
import { Invocations } from './maven/invocation.js';
import { Poms } from './maven/poms.js';
import {
  type Declared,
  folderAbove,
  isInside,
  lowest,
  MAIN,
  type ModuleBuild,
  type SourceRoots,
  sourceSetAt,
} from './module-build.js';
import { type Repositories, type Resolution, resolveRequests } from './resolution.js';
import { resolvedDependenciesOf } from './resolved-dependencies.js';
import { parseRelease } from './versions.js';

export const DEFAULT_RELEASE = 17;
/** The files that can make a folder a module. */
const BUILD_FILE = /[/\\](?:pom\.xml|\.java-version|[^/\\]+\.gradle(?:\.kts)?)$/;

const NO_ROOTS: SourceRoots = { declared: [], conventional: [] };

/** The files of a module that are compiled for one release. */
export interface BuildModule {
  readonly folder: string;
  readonly release: number;
  /** Its dependencies, as far as the local caches hold them. */
  jars(): readonly string[];
  dependencies(): readonly ResolvedDependency[];
}

/**
 * A module of a build, a folder with a .java-version, or the top. A source file belongs to the nearest one above it.
 * What it does not declare, it takes from the one above.
 */
export class ModuleFolder {
  readonly #releases = new Map<string, Declared<number> | undefined>();
  readonly #releaseNumbers = new Map<string, number>();
  readonly #sourceRoots = once(() => this.kept('source roots', () => this.build?.sourceRoots() ?? NO_ROOTS));
  #resolution: Resolution | undefined;

  constructor(
    readonly folder: string,
    /** Maven's first, where a folder has both. */
    private readonly builds: () => readonly ModuleBuild[],
    private readonly javaVersion: Declared<number> | undefined,
    private readonly above: () => ModuleFolder | undefined,
    private readonly repositories: Repositories,
    /** Spares reading the build if an earlier run has found the answer. */
    readonly kept: <Answer>(question: string, find: () => Answer) => Answer,
  ) {}

  get build(): ModuleBuild | undefined {
    return this.builds()[0];
  }

  sourceSetOf(folder: string): string {
    return sourceSetAt(folder, this.folder, this.#sourceRoots());
  }

  /** The release for the files in a folder of the module. */
  releaseIn(folder: string): number {
    const sourceSet = this.sourceSetOf(folder);
    const find = (): number => this.release(sourceSet)?.value ?? DEFAULT_RELEASE;
    return entryIn(this.#releaseNumbers, sourceSet, () => this.kept(`release of ${sourceSet}`, find));
  }

  /** A source set for which nothing is declared has the release of `main`. */
  release(sourceSet: string): Declared<number> | undefined {
    if (!this.#releases.has(sourceSet)) {
      const fallback = (): Declared<number> | undefined =>
        sourceSet === MAIN ? (this.javaVersion ?? this.above()?.release(MAIN)) : this.release(MAIN);
      const own = this.#first((build) => build.release(sourceSet));
      this.#releases.set(sourceSet, own && !own.isDoubtful ? own : lowest([own, fallback()]));
    }
    return this.#releases.get(sourceSet);
  }

  encoding(sourceSet: string): Declared<string> | undefined {
    return this.build ? this.#first((build) => build.encoding(sourceSet)) : this.above()?.encoding(sourceSet);
  }

  /** The module whose build gives this one's dependencies. */
  get built(): ModuleFolder | undefined {
    return this.build ? this : this.above()?.built;
  }

  resolution(): Resolution | undefined {
    const { build, folder, repositories } = this;
    if (!build) return this.built?.resolution();
    return (this.#resolution ??= resolveRequests(build.requests(), build.tool, folder, repositories));
  }

  jars(): string[] {
    return this.kept('jars', () => {
      const { files = [], libraries = [] } = this.resolution() ?? {};
      return [...files, ...libraries.flatMap(({ jars }) => jars)];
    });
  }

  #first<Value>(ask: (build: ModuleBuild) => Value | undefined): Value | undefined {
    for (const build of this.builds()) {
      const value = ask(build);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

export class BuildModules {
  readonly #sources: SourceSet;
  readonly #answers: KeptAnswers;
  readonly #release: number | undefined;
  readonly #repositories: Repositories;
  readonly #gradle: GradleBuilds;
  readonly #homes = new Map<string, ModuleFolder>();
  /** By the folder of a source file, and by that of the module with the release. */
  readonly #modules = new Map<string, BuildModule>();

  constructor(settings: Pick<ProjectSettings, 'sources' | 'release' | 'warn' | 'answers'>) {
    const { sources, warn } = (this.#answers = new KeptAnswers(settings.sources, settings.answers, settings.warn));
    const invocations = new Invocations(sources);
    const caches = this.#answers.watching(
      () => new LocalCaches(() => invocations.around(sources.root).localRepository),
    );
    this.#sources = sources;
    this.#release = settings.release;
    this.#repositories = { caches, poms: new Poms(sources, caches, invocations, warn) };
    this.#gradle = new GradleBuilds(sources, caches, warn);
  }

  of(path: string): BuildModule {
    const folder = dirname(path);
    let module = this.#modules.get(folder);
    if (!module) {
      const home = this.around(folder);
      const release = this.#release ?? home.releaseIn(folder);
      const key = `${home.folder}\n${release}`;
      module = this.#modules.get(key) ?? {
        folder: home.folder,
        release,
        jars: () => home.jars(),
        dependencies: once(() => resolvedDependenciesOf(this.#answers.watching(() => home.resolution()))),
      };
      this.#modules.set(key, module).set(folder, module);
    }
    return module;
  }

  /** The encoding that the build declares for a source file. */
  encodingOf(path: string): Declared<string> | undefined {
    const home = this.around(dirname(path));
    return home.encoding(home.sourceSetOf(dirname(path)));
  }

  /** The module that a folder belongs to. */
  around(folder: string): ModuleFolder {
    let home = this.#homes.get(folder);
    if (!home) this.#homes.set(folder, (home = this.#answers.watching(() => this.#find(folder))));
    return home;
  }

  #find(folder: string): ModuleFolder {
    const above = once(() => {
      const parent = folderAbove(folder, this.#sources);
      return parent === undefined ? undefined : this.around(parent);
    });
    const hasPom = this.#sources.text(join(folder, 'pom.xml')) !== undefined;
    const gradle = once(() => this.#gradle.inFolder(folder));
    const builds = once(() =>
      [hasPom && mavenBuildIn(folder, this.#repositories.poms), gradle()].flatMap((build) => build || []),
    );
    const path = join(folder, '.java-version');
    const value = parseRelease(this.#sources.text(path)?.replace(/^\s*#.*/gm, ''));
    const javaVersion = value === undefined ? undefined : { value, setting: 'the version', origin: { path } };
    const inherited = javaVersion || hasPom || gradle() ? undefined : above();
    if (inherited) return inherited;
    const kept = <Answer>(question: string, find: () => Answer): Answer =>
      hasPom || gradle()
        ? this.#answers.answer(`${question} in ${folder}`, find, (absent) => this.#bearsOn(folder, absent))
        : this.#answers.watching(find);
    return new ModuleFolder(folder, builds, javaVersion, above, this.#repositories, kept);
  }

  /** Build files are sought in every folder of sources, but only those above a module can change what it is told. */
  #bearsOn(home: string, absentFile: string): boolean {
    const folder = dirname(absentFile);
    const isPlain = (this.#homes.get(folder)?.folder ?? folder) !== folder;
    return !isPlain || !BUILD_FILE.test(absentFile) || isInside(folder, home);
  }
}
