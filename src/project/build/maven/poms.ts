import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../../source/errors.js';
import type { SourceSet } from '../../../source/source-set.js';
import { type Coordinates, notationOf } from '../dependencies.js';
import type { LocalCaches } from '../local-caches.js';
import { folderAbove } from '../module-build.js';
import { type Element, elementsAt, parsePom, textAt } from '../pom-xml.js';
import { isInRange, isRange } from '../versions.js';
import { namesIn, textOf } from '../../machine.js';
import { EffectivePom, type PomFile, type PomUse } from './effective-pom.js';
import type { Invocations } from './invocation.js';

const PROSE = 'developers|contributors|reporting|description|licenses|mailingLists|scm|repositories|pluginRepositories';
const sections = (names: string): RegExp => new RegExp(`<!--[^]*?-->|<(${names})>[^]*?</\\1>`, 'g');
/** Most of a published pom has no bearing on compiling. Cutting that out is several times faster than parsing it. */
const UNUSED = { parent: sections(PROSE), library: sections(`${PROSE}|build`) };

function parseFor(use: PomUse, text: string): Element {
  if (use === 'project') return parsePom(text);
  try {
    return parsePom(text.replace(UNUSED[use], ''));
  } catch {
    // A section may hold an element of its own name, and is then cut in the wrong place.
    return parsePom(text);
  }
}

/** A version that is left out, or that a property such as `${revision}` gives, is taken to agree. */
function areVersionsAgreed(wanted: string | undefined, actual: string | undefined): boolean {
  if (!wanted || !actual || (wanted + actual).includes('$')) return true;
  return isRange(wanted) ? isInRange(actual, wanted) : wanted === actual;
}

/** The poms of the project and of the local caches, each read once. */
export class Poms {
  readonly #files = new Map<string, PomFile | undefined>();
  readonly #effective = new Map<PomFile, EffectivePom>();
  readonly #libraries = new Map<string, EffectivePom | undefined>();
  readonly #reactors = new Map<string, ReadonlyMap<string, string>>();

  constructor(
    private readonly sources: SourceSet,
    private readonly caches: LocalCaches,
    private readonly invocations: Invocations,
    private readonly warn: (message: string) => void,
  ) {}

  inFolder(folder: string): EffectivePom | undefined {
    return this.#effectiveOf(this.#read(join(folder, 'pom.xml'), 'project'));
  }

  /** The pom without the profiles that depend on the machine. */
  portableIn(folder: string): EffectivePom | undefined {
    const file = this.#read(join(folder, 'pom.xml'), 'project');
    return file && this.#build(file, true);
  }

  cached(coordinates: Coordinates): EffectivePom | undefined {
    const key = notationOf(coordinates);
    if (!this.#libraries.has(key))
      this.#libraries.set(key, this.#effectiveOf(this.#readCached(coordinates, 'library')));
    return this.#libraries.get(key);
  }

  /** The module of the same multi-module build as `folder` that has these coordinates. */
  sibling({ group, artifact, version }: Coordinates, folder: string): EffectivePom | undefined {
    const home = this.#reactorOf(folder).get(artifact);
    const pom = home === undefined ? undefined : this.inFolder(home);
    return pom?.group === group && areVersionsAgreed(version, pom.expand('${project.version}')) ? pom : undefined;
  }

  /** The highest folder with a pom, from this one up. */
  topOf(folder: string): string {
    let top = folder;
    for (let above: string | undefined = folder; above !== undefined; above = folderAbove(above, this.sources)) {
      if (this.sources.text(join(above, 'pom.xml'))) top = above;
    }
    return top;
  }

  #read(path: string, use: PomUse): PomFile | undefined {
    const key = `${use} ${path}`;
    if (this.#files.has(key)) return this.#files.get(key);
    const text = use === 'project' ? this.sources.text(path) : textOf(path);
    let file: PomFile | undefined;
    try {
      if (text !== undefined) file = { path, use, project: parseFor(use, text) };
    } catch (error) {
      this.warn(`${path}: its release and dependencies are ignored, because ${messageOf(error)}`);
    }
    this.#files.set(key, file);
    return file;
  }

  #readCached(coordinates: Coordinates, use: PomUse): PomFile | undefined {
    const path = this.caches.find(this.caches.pinned(coordinates), 'pom');
    return path === undefined ? undefined : this.#read(path, use);
  }

  /** As for Maven, the pom at the relative path is the parent only if it is the artifact and version that are named. */
  #parentOf({ path, use, project }: PomFile): PomFile | undefined {
    const isCached = use !== 'project';
    const [parent] = elementsAt(project, 'parent');
    if (!parent) return undefined;
    const [group = '', artifact = '', version = ''] = ['groupId', 'artifactId', 'version'].map((name) =>
      textAt(parent, name),
    );
    const isNamed = (file: PomFile | undefined): boolean => {
      const own = (name: string): string | undefined =>
        textAt(file?.project, name) ?? textAt(file?.project, `parent/${name}`);
      const isArtifact = !artifact || textAt(file?.project, 'artifactId') === artifact;
      return file !== undefined && isArtifact && areVersionsAgreed(version, own('version'));
    };
    const relative = isCached ? '' : (textAt(parent, 'relativePath') ?? '..');
    const place = resolve(dirname(path), relative, relative.endsWith('.xml') ? '' : 'pom.xml');
    const local = relative ? this.#read(place, 'project') : undefined;
    if (isNamed(local)) return local;
    const cached = this.#readCached({ group, artifact, version }, use === 'library' ? use : 'parent');
    const home = cached || isCached ? undefined : this.#reactorOf(dirname(path)).get(artifact);
    return cached ?? [home === undefined ? undefined : this.#read(join(home, 'pom.xml'), 'project')].find(isNamed);
  }

  #effectiveOf(file: PomFile | undefined): EffectivePom | undefined {
    if (file && !this.#effective.has(file)) this.#effective.set(file, this.#build(file, false));
    return file && this.#effective.get(file);
  }

  #build(file: PomFile, ignoresMachine: boolean): EffectivePom {
    const lineage = new Set<PomFile>();
    for (let next: PomFile | undefined = file; next && !lineage.has(next); next = this.#parentOf(next)) {
      lineage.add(next);
    }
    const folder = file.use === 'project' ? dirname(file.path) : undefined;
    const imported = (bom: Coordinates): EffectivePom | undefined =>
      (folder === undefined ? undefined : this.sibling(bom, folder)) ?? this.cached(bom);
    const invocation = this.invocations.around(folder ?? this.sources.root);
    return new EffectivePom([...lineage], { folder, invocation, ignoresMachine, imported });
  }

  #reactorOf(folder: string): ReadonlyMap<string, string> {
    let reactor = this.#reactors.get(folder);
    if (!reactor) {
      const top = this.topOf(folder);
      reactor = top === folder ? this.#modulesUnder(top) : this.#reactorOf(top);
      this.#reactors.set(folder, reactor);
    }
    return reactor;
  }

  /** The folders of a build's modules by artifact. A build may have hundreds, so their poms are searched, not parsed. */
  #modulesUnder(top: string): ReadonlyMap<string, string> {
    const reactor = new Map<string, string>();
    const folders = new Set([top]);
    for (const home of folders) {
      const text = this.sources.text(join(home, 'pom.xml'))?.replace(/<!--[^]*?-->|<parent>[^]*?<\/parent>/g, '') ?? '';
      reactor.set(/<artifactId>\s*([^<\s]+)/.exec(text)?.[1] ?? '', home);
      const listed = Array.from(text.matchAll(/<(?:module|subproject)>\s*([^<\s]+)/g), ([, path = '']) => path);
      // Where an aggregator of Maven 4 lists no subprojects, they are the folders in its own.
      const discovers =
        listed.length === 0 && /<packaging>\s*pom\b/.test(text) && /POM\/4\.[1-9]|>4\.[1-9]\.0<\/modelV/.test(text);
      for (const path of discovers ? namesIn(home) : listed) folders.add(resolve(home, path.replace(/pom\.xml$/, '')));
    }
    return reactor;
  }
}
