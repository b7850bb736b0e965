import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { SourceSet } from '../../source/source-set.js';
import type { ProjectSettings } from '../contracts.js';
import { resolveJars } from './dependencies.js';
import { GradleBuilds } from './gradle.js';
import { LocalCaches } from './local-caches.js';
import { Poms } from './pom.js';
import { parseRelease } from './versions.js';

const DEFAULT_RELEASE = 17;
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', '.java-version'];

/** A folder with a build file, or the root. A source file belongs to the nearest one above it. */
export interface BuildModule {
  readonly folder: string;
  readonly release: number;
  /** Its dependencies, as far as the local caches hold them. */
  jars(): readonly string[];
}

export class BuildModules {
  readonly #sources: SourceSet;
  readonly #release: number | undefined;
  readonly #caches = new LocalCaches();
  readonly #poms: Poms;
  readonly #gradle: GradleBuilds;
  readonly #byFolder = new Map<string, BuildModule>();

  constructor({ sources, release, warn }: ProjectSettings) {
    this.#sources = sources;
    this.#release = release;
    this.#poms = new Poms(sources, this.#caches, warn);
    this.#gradle = new GradleBuilds(sources, warn);
  }

  of(path: string): BuildModule {
    return this.#inFolder(path.slice(0, path.lastIndexOf(sep)) || sep);
  }

  /** The search goes on above the project's root, which may be a source folder, but not above a repository's top. */
  #above(folder: string): BuildModule | undefined {
    const parent = dirname(folder);
    const isTop = parent === folder || (folder === this.#sources.root && existsSync(join(folder, '.git')));
    return isTop ? undefined : this.#inFolder(parent);
  }

  #inFolder(folder: string): BuildModule {
    let module = this.#byFolder.get(folder);
    if (!module) {
      const prefix = join(folder, sep);
      const hasBuildFile = BUILD_FILES.some((name) => this.#sources.bytes(prefix + name));
      module = (hasBuildFile ? undefined : this.#above(folder)) ?? this.#create(folder);
      this.#byFolder.set(folder, module);
    }
    return module;
  }

  #create(folder: string): BuildModule {
    const findRelease = (): number =>
      this.#release ?? this.#releaseIn(folder) ?? this.#above(folder)?.release ?? DEFAULT_RELEASE;
    let release: number | undefined;
    return {
      folder,
      get release() {
        return (release ??= findRelease());
      },
      jars: () => this.#jarsIn(folder) ?? this.#above(folder)?.jars() ?? [],
    };
  }

  #releaseIn(folder: string): number | undefined {
    return (
      this.#poms.inFolder(folder)?.release ??
      this.#gradle.releaseIn(folder) ??
      parseRelease(this.#sources.text(join(folder, '.java-version'))?.replace(/^\s*#.*/gm, ''))
    );
  }

  #jarsIn(folder: string): string[] | undefined {
    const requests = this.#poms.requestsIn(folder) ?? this.#gradle.requestsIn(folder);
    return requests && resolveJars(requests, this.#poms, this.#caches);
  }
}
