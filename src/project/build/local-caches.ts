import { join, sep } from 'node:path';
import { entryIn } from '../../source/groups.js';
import { once } from '../../source/once.js';
import { environmentVariable, exists, homeFolder, namesIn } from '../machine.js';
import type { Coordinates } from './dependencies.js';
import { compareVersions, isInRange, isRange } from './versions.js';

/** Coordinates become parts of paths, so those from a build file must not lead out of the cache. */
const PATH_PART = /^\w[\w.+~-]*$/;

/** What Maven and Gradle have downloaded to this machine. Nothing is ever fetched. */
export class LocalCaches {
  readonly #maven: () => string;
  readonly #gradle = join(
    environmentVariable('GRADLE_USER_HOME') ?? join(homeFolder(), '.gradle'),
    'caches/modules-2/files-2.1',
  );
  /** The folders that hold the files of one version. */
  readonly #versionFolders = new Map<string, readonly string[]>();

  constructor(mavenRepository: () => string) {
    this.#maven = once(mavenRepository);
  }

  /** The path of one of the artifact's files. Only an archive has the classifier in its name. */
  find(coordinates: Coordinates, extension: 'jar' | 'aar' | 'pom' | 'module' | 'toml'): string | undefined {
    const { artifact, version, classifier } = coordinates;
    const suffix = classifier && extension.endsWith('ar') ? `-${classifier}` : '';
    return this.findFile(coordinates, `${artifact}-${version}${suffix}.${extension}`);
  }

  findFile({ group, artifact, version }: Coordinates, name: string): string | undefined {
    if (!PATH_PART.test(version) || !PATH_PART.test(name)) return undefined;
    const folders = entryIn(this.#versionFolders, `${group}:${artifact}:${version}`, () => {
      const [maven, gradle] = this.#foldersOf(group, artifact).map((folder) => folder + sep + version);
      // Gradle keeps each file in a folder named after its checksum.
      const checksums = gradle && exists(gradle) ? namesIn(gradle).map((checksum) => gradle + sep + checksum) : [];
      return maven && exists(maven) ? [maven, ...checksums] : checksums;
    });
    return folders.map((folder) => folder + sep + name).find((path) => exists(path));
  }

  /** The jar, or an Android library. */
  archive(coordinates: Coordinates): string | undefined {
    return this.find(coordinates, 'jar') ?? this.find(coordinates, 'aar');
  }

  /**
   * The versions that a build has used, in ascending order: those with an archive or, for an artifact that never has
   * one, those with metadata. The tools also download the poms of versions that they then reject.
   */
  versionsOf(wanted: Coordinates): string[] {
    const versions = [...new Set(this.#foldersOf(wanted.group, wanted.artifact).filter(exists).flatMap(namesIn))];
    const at = versions.sort(compareVersions).map((version) => ({ ...wanted, version }));
    const withArchive = at.filter((cached) => this.archive(cached));
    const used = withArchive.length > 0 ? withArchive : at.filter((cached) => this.find(cached, 'pom'));
    return used.map(({ version }) => version);
  }

  /** A range becomes the newest cached version in it, as it was for the build that downloaded it. */
  pinned<Wanted extends Coordinates>(wanted: Wanted): Wanted {
    if (!isRange(wanted.version)) return wanted;
    const version = this.versionsOf(wanted).findLast((cached) => isInRange(cached, wanted.version));
    return version === undefined ? wanted : { ...wanted, version };
  }

  #foldersOf(group: string, artifact: string): string[] {
    if (!PATH_PART.test(group) || !PATH_PART.test(artifact)) return [];
    return [[this.#maven(), ...group.split('.'), artifact].join(sep), [this.#gradle, group, artifact].join(sep)];
  }
}
