/** From what a build asks for to the jars in the local caches. */

import { entryIn } from '../../source/groups.js';
import { exists, textOf } from '../machine.js';
import { type Dependency, keyOf, type Requests, type Unreadable } from './dependencies.js';
import type { LocalCaches } from './local-caches.js';
import type { EffectivePom } from './maven/effective-pom.js';
import type { Poms } from './maven/poms.js';
import { jvmVariantIn } from './module-metadata.js';
import { compareVersions, isRange } from './versions.js';

/** A library in the version that is used. */
export interface Library {
  readonly dependency: Dependency;
  /** The library that needs it. Absent for one that the build declares. */
  readonly neededBy: Dependency | undefined;
  /** The build gives no version, and the caches hold only this one. */
  readonly isAssumed: boolean;
  readonly jars: readonly string[];
  /** It is another module of the same Maven build. */
  readonly isSibling?: boolean | undefined;
  /** What is not known or not in the caches. Without the pom, the library's own dependencies are unknown. */
  readonly lacks: 'version' | 'jar' | 'pom' | undefined;
}

export interface Resolution {
  /** In the order of the classpath. Parents and bills of materials are listed only where they are missing. */
  readonly libraries: readonly Library[];
  /** Jars that the build names by their paths. */
  readonly files: readonly string[];
  readonly unreadable: readonly Unreadable[];
}

export interface Repositories {
  readonly poms: Poms;
  readonly caches: LocalCaches;
}

/** What the caches, or the other modules of the build, hold of a library. */
interface Contents extends Pick<Library, 'jars' | 'lacks' | 'isSibling'> {
  readonly dependencies: readonly Dependency[];
  readonly platforms?: readonly Dependency[];
}

interface GraphNode extends Library {
  readonly children: GraphNode[];
}

const MAX_RELOCATIONS = 8;
const NO_JAR: Contents = { jars: [], lacks: 'jar', dependencies: [] };

function isExcluded({ group, artifact }: Dependency, exclusions: readonly string[] = []): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].some((form) => exclusions.includes(form));
}

function depthFirst(node: GraphNode): GraphNode[] {
  return [node, ...node.children.flatMap(depthFirst)];
}

function missingPom(dependency: Dependency): Library {
  return { dependency, neededBy: undefined, isAssumed: false, jars: [], lacks: dependency.version ? 'pom' : 'version' };
}

class Resolver {
  /** For Gradle, the highest version that anything has asked for so far, by `keyOf`. */
  readonly #highest = new Map<string, string>();
  readonly #managed: Map<string, Dependency>;
  readonly #contents = new Map<string, Contents>();
  readonly #platforms = new Set<EffectivePom>();
  readonly #missingPoms: Dependency[];
  readonly #poms: Poms;
  readonly #caches: LocalCaches;
  /** The libraries that this walk has taken a version of, and whether one of those has become higher since. */
  readonly #reached = new Set<string>();
  #hasRisen = false;

  constructor(
    private readonly requests: Requests,
    private readonly isMaven: boolean,
    private readonly folder: string,
    { poms, caches }: Repositories,
  ) {
    this.#poms = poms;
    this.#caches = caches;
    this.#managed = new Map(requests.managed);
    this.#missingPoms = [...(requests.missingPoms ?? [])];
    for (const constraint of requests.constraints ?? []) this.#raise(constraint);
    for (const platform of requests.platforms ?? []) {
      const pom = this.#addPlatform(platform);
      this.#missingPoms.push(...(pom?.missingPoms ?? [platform]));
      const binding = requests.arePlatformsBinding ? pom?.managed : undefined;
      for (const [key, entry] of binding ?? []) if (!requests.managed.has(key)) this.#managed.set(key, entry);
    }
  }

  /** Of two versions Maven takes the nearer, and Gradle the higher, for which the graph is walked again. */
  libraries(): Library[] {
    let nodes: GraphNode[];
    do {
      this.#hasRisen = false;
      this.#reached.clear();
      nodes = this.#walk();
    } while (this.#hasRisen);
    const ordered = this.isMaven ? nodes.filter(({ neededBy }) => !neededBy).flatMap(depthFirst) : nodes;
    const missing = new Map(this.#missingPoms.map((pom) => [keyOf(pom), missingPom(pom)]));
    return [...ordered, ...missing.values()];
  }

  /** Breadth first, so the first request for a library is the nearest. */
  #walk(): GraphNode[] {
    const nodes = new Map<string, GraphNode>();
    const pending = this.requests.dependencies.map((wanted): [Dependency, GraphNode?] => [wanted]);
    for (const [wanted, parent] of pending) {
      const selected = this.#relocated(this.#selected(wanted, parent), parent);
      if (nodes.has(keyOf(selected)) || isExcluded(selected, parent?.dependency.exclusions)) continue;
      const [only, ...others] = selected.version ? [] : this.#caches.versionsOf(selected);
      const isAssumed = only !== undefined && others.length === 0;
      const exclusions = [...(parent?.dependency.exclusions ?? []), ...(selected.exclusions ?? [])];
      const dependency = { ...selected, version: isAssumed ? only : selected.version, exclusions };
      const {
        dependencies,
        platforms = [],
        ...contents
      } = entryIn(this.#contents, `${keyOf(dependency)}:${dependency.version}`, () => this.#contentsOf(dependency));
      const node = { dependency, neededBy: parent?.dependency, isAssumed, ...contents, children: [] };
      nodes.set(keyOf(dependency), node);
      parent?.children.push(node);
      for (const platform of platforms) this.#addPlatform(platform);
      for (const next of dependencies) if (!isExcluded(next, exclusions)) pending.push([next, node]);
    }
    return [...nodes.values()];
  }

  #selected(wanted: Dependency, parent: GraphNode | undefined): Dependency {
    const key = keyOf(wanted);
    const version = wanted.version.includes('${') ? '' : wanted.version;
    // Management gives way to a version that the build writes beside the dependency.
    const managed = parent || !version ? this.#managed.get(key) : undefined;
    const exclusions = [...(wanted.exclusions ?? []), ...((parent && managed?.exclusions) ?? [])];
    const pinned = this.#caches.pinned({ ...wanted, version: managed?.version || version, exclusions });
    if (this.isMaven || this.#managed.has(key)) return pinned;
    this.#raise(pinned);
    this.#reached.add(keyOf({ ...pinned, classifier: undefined }));
    return { ...pinned, version: this.#highest.get(keyOf({ ...pinned, classifier: undefined })) ?? pinned.version };
  }

  #relocated(dependency: Dependency, parent: GraphNode | undefined): Dependency {
    let current = dependency;
    for (let count = 0; count < MAX_RELOCATIONS; count++) {
      const relocation = current.systemPath ? undefined : this.#poms.cached(current)?.relocation;
      if (!relocation) break;
      const moved = { ...current, ...relocation };
      current = keyOf(moved) === keyOf(current) ? moved : this.#selected(moved, parent);
    }
    return current;
  }

  #raise(dependency: Dependency): void {
    const key = keyOf({ ...dependency, classifier: undefined });
    const { version } = this.#caches.pinned(dependency);
    const known = this.#highest.get(key);
    if (!version || isRange(version)) return;
    if (known !== undefined && (known === version || compareVersions(version, known) <= 0)) return;
    this.#highest.set(key, version);
    this.#hasRisen ||= this.#reached.has(key);
  }

  #addPlatform(platform: Dependency): EffectivePom | undefined {
    const version = platform.version || this.#highest.get(keyOf(platform));
    const [only, ...others] = version ? [version] : this.#caches.versionsOf(platform);
    const pom = only && others.length === 0 ? this.#poms.cached({ ...platform, version: only }) : undefined;
    if (pom && !this.#platforms.has(pom)) {
      this.#platforms.add(pom);
      for (const entry of pom.managed.values()) this.#raise(entry);
    }
    return pom;
  }

  #contentsOf(dependency: Dependency): Contents {
    const { systemPath, type, version, classifier, artifact } = dependency;
    if (systemPath) return exists(systemPath) ? { jars: [systemPath], lacks: undefined, dependencies: [] } : NO_JAR;
    const sibling = this.isMaven ? this.#poms.sibling(dependency, this.folder) : undefined;
    if (sibling) return { jars: [], lacks: undefined, isSibling: true, dependencies: sibling.passedOn };
    if (!version) return { ...NO_JAR, lacks: 'version' };
    const metadata = this.isMaven || classifier ? undefined : this.#caches.find(dependency, 'module');
    const variant = metadata === undefined ? undefined : jvmVariantIn(textOf(metadata) ?? '', artifact);
    if (variant) {
      const jars = variant.files.flatMap(
        (names) => names.map((name) => this.#caches.findFile(dependency, name)).find(Boolean) ?? [],
      );
      return { ...variant, jars, lacks: jars.length < variant.files.length ? 'jar' : undefined };
    }
    const pom = this.#poms.cached(dependency);
    const mayHaveJar = type === undefined || type === 'aar';
    const jar = mayHaveJar ? this.#caches.archive(dependency) : undefined;
    const lacksJar = mayHaveJar && !jar && pom?.packaging !== 'pom';
    return {
      jars: jar ? [jar] : [],
      lacks: lacksJar ? 'jar' : pom ? undefined : 'pom',
      dependencies: pom?.passedOn ?? [],
    };
  }
}

export function resolveRequests(
  requests: Requests,
  tool: 'maven' | 'gradle',
  folder: string,
  from: Repositories,
): Resolution {
  const { files = [], unreadable = [] } = requests;
  return { libraries: new Resolver(requests, tool === 'maven', folder, from).libraries(), files, unreadable };
}
