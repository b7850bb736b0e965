import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../source/errors.js';
import type { SourceSet } from '../../source/source-set.js';
import type { Requests } from './dependencies.js';
import { EffectivePom } from './effective-pom.js';
import { type Coordinates, type LocalCaches, textOf } from './local-caches.js';
import { type Element, parsePom, textAt } from './pom-xml.js';

interface PomFile {
  readonly path: string;
  readonly isCached: boolean;
  readonly project: Element;
}

/** The poms of the project and of the local caches, each read once. */
export class Poms {
  readonly #files = new Map<string, PomFile | undefined>();
  readonly #effective = new Map<PomFile, EffectivePom>();
  readonly #reactors = new Map<string, ReadonlyMap<string, string>>();

  constructor(
    private readonly sources: SourceSet,
    private readonly caches: LocalCaches,
    private readonly warn: (message: string) => void,
  ) {}

  inFolder(folder: string): EffectivePom | undefined {
    return this.#effectiveOf(this.#read(join(folder, 'pom.xml'), false));
  }

  cached(coordinates: Coordinates): EffectivePom | undefined {
    return this.#effectiveOf(this.#readCached(coordinates));
  }

  /** The module of the same multi-module build as `folder` that has these coordinates. */
  sibling({ group, artifact }: Coordinates, folder: string): EffectivePom | undefined {
    const home = this.#reactorOf(folder).get(artifact);
    const pom = home === undefined ? undefined : this.inFolder(home);
    return pom?.group === group ? pom : undefined;
  }

  requestsIn(folder: string): Requests | undefined {
    const pom = this.inFolder(folder);
    if (!pom) return undefined;
    const files = pom.systemPaths.filter((path) => existsSync(path));
    return { tool: 'maven', folder, dependencies: pom.dependencies, platforms: [], managed: pom.managed, files };
  }

  #read(path: string, isCached: boolean): PomFile | undefined {
    if (this.#files.has(path)) return this.#files.get(path);
    const text = isCached ? textOf(path) : this.sources.text(path);
    let file: PomFile | undefined;
    try {
      if (text !== undefined) file = { path, isCached, project: parsePom(text) };
    } catch (error) {
      this.warn(`${path}: its release and dependencies are ignored, because ${messageOf(error)}`);
    }
    this.#files.set(path, file);
    return file;
  }

  #readCached(coordinates: Coordinates): PomFile | undefined {
    const path = this.caches.find(coordinates, 'pom');
    return path === undefined ? undefined : this.#read(path, true);
  }

  /** As for Maven, the pom at the relative path is the parent only if it is the artifact that is named. */
  #parentOf({ path, isCached, project }: PomFile): PomFile | undefined {
    const [group = '', artifact, version = ''] = ['groupId', 'artifactId', 'version'].map((name) =>
      textAt(project, `parent/${name}`),
    );
    if (!artifact) return undefined;
    const relative = isCached ? '' : (textAt(project, 'parent/relativePath') ?? '..');
    const place = resolve(dirname(path), relative, relative.endsWith('.xml') ? '' : 'pom.xml');
    const local = relative ? this.#read(place, false) : undefined;
    return textAt(local?.project, 'artifactId') === artifact ? local : this.#readCached({ group, artifact, version });
  }

  #effectiveOf(file: PomFile | undefined): EffectivePom | undefined {
    if (!file) return undefined;
    let pom = this.#effective.get(file);
    if (!pom) {
      const lineage = new Set<PomFile>();
      for (let next: PomFile | undefined = file; next && !lineage.has(next); next = this.#parentOf(next))
        lineage.add(next);
      const folder = dirname(file.path);
      const imported = (bom: Coordinates): EffectivePom | undefined =>
        (file.isCached ? undefined : this.sibling(bom, folder)) ?? this.cached(bom);
      pom = new EffectivePom(
        [...lineage].map(({ project }) => project),
        folder,
        imported,
      );
      this.#effective.set(file, pom);
    }
    return pom;
  }

  #reactorOf(folder: string): ReadonlyMap<string, string> {
    let reactor = this.#reactors.get(folder);
    if (!reactor) {
      const top = this.#topOf(folder);
      reactor = top === folder ? this.#modulesUnder(top) : this.#reactorOf(top);
      this.#reactors.set(folder, reactor);
    }
    return reactor;
  }

  #topOf(folder: string): string {
    let top = folder;
    for (let above = folder; above !== this.sources.root && above !== dirname(above);) {
      above = dirname(above);
      if (this.sources.bytes(join(above, 'pom.xml'))) top = above;
    }
    return top;
  }

  /** The folders of a build's modules by artifact. A build may have hundreds, so their poms are searched, not parsed. */
  #modulesUnder(top: string): ReadonlyMap<string, string> {
    const reactor = new Map<string, string>();
    const folders = new Set([top]);
    for (const home of folders) {
      const text = this.sources.text(join(home, 'pom.xml'))?.replace(/<!--[^]*?-->|<parent>[^]*?<\/parent>/g, '') ?? '';
      reactor.set(/<artifactId>\s*([^<\s]+)/.exec(text)?.[1] ?? '', home);
      for (const [, module = ''] of text.matchAll(/<module>\s*([^<\s]+)/g)) folders.add(resolve(home, module));
    }
    return reactor;
  }
}
