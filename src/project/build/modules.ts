import { dirname, join } from 'node:path';
import { once } from '../../source/once.js';
import type { SourceSet } from '../../source/source-set.js';
import type { ProjectSettings, ResolvedDependency } from '../contracts.js';
import { GradleBuilds } from './gradle/builds.js';
import { LocalCaches } from './local-caches.js';
import { mavenBuildIn } from './maven/builds.js';
import { Invocations } from './maven/invocation.js';
import { Poms } from './maven/poms.js';
import { type Declared, folderAbove, lowest, MAIN, type ModuleBuild } from './module-build.js';
import { type Repositories, type Resolution, resolveRequests } from './resolution.js';
import { resolvedDependenciesOf } from './resolved-dependencies.js';
import { parseRelease } from './versions.js';

export const DEFAULT_RELEASE = 17;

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
  #resolution: Resolution | undefined;

  constructor(
    readonly folder: string,
    /** Maven's first, where a folder has both. */
    private readonly builds: () => readonly ModuleBuild[],
    private readonly javaVersion: Declared<number> | undefined,
    private readonly above: () => ModuleFolder | undefined,
    private readonly repositories: Repositories,
  ) {}

  get build(): ModuleBuild | undefined {
    return this.builds()[0];
  }

  sourceSetOf(folder: string): string {
    return this.build?.sourceSetOf(folder) ?? MAIN;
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
    const { files = [], libraries = [] } = this.resolution() ?? {};
    return [...files, ...libraries.flatMap(({ jars }) => jars)];
  }

  #first<Value>(ask: (build: ModuleBuild) => Value | undefined): Value | undefined {
    for (const build of this.builds()) {
      const value = ask(build);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

/** Each build file is read once. From git's index, a read costs a process. */
function readingOnce(sources: SourceSet): SourceSet {
  const texts = new Map<string, string | undefined>();
  return {
    root: sources.root,
    paths: () => sources.paths(),
    bytes: (path) => sources.bytes(path),
    text(path) {
      if (!texts.has(path)) texts.set(path, sources.text(path));
      return texts.get(path);
    },
  };
}

export class BuildModules {
  readonly #sources: SourceSet;
  readonly #release: number | undefined;
  readonly #repositories: Repositories;
  readonly #gradle: GradleBuilds;
  readonly #homes = new Map<string, ModuleFolder>();
  /** By the folder of a source file, and by that of the module with the release. */
  readonly #modules = new Map<string, BuildModule>();

  constructor({ sources: files, release, warn }: Pick<ProjectSettings, 'sources' | 'release' | 'warn'>) {
    const sources = readingOnce(files);
    const invocations = new Invocations(sources);
    const caches = new LocalCaches(() => invocations.around(sources.root).localRepository);
    this.#sources = sources;
    this.#release = release;
    this.#repositories = { caches, poms: new Poms(sources, caches, invocations, warn) };
    this.#gradle = new GradleBuilds(sources, caches, warn);
  }

  of(path: string): BuildModule {
    const folder = dirname(path);
    let module = this.#modules.get(folder);
    if (!module) {
      const home = this.around(folder);
      const release = this.#release ?? home.release(home.sourceSetOf(folder))?.value ?? DEFAULT_RELEASE;
      const key = `${home.folder}\n${release}`;
      module = this.#modules.get(key) ?? {
        folder: home.folder,
        release,
        jars: () => home.jars(),
        dependencies: once(() => resolvedDependenciesOf(home.resolution())),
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
    if (!home) this.#homes.set(folder, (home = this.#find(folder)));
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
    return inherited ?? new ModuleFolder(folder, builds, javaVersion, above, this.#repositories);
  }
}
