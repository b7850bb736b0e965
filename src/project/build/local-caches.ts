import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { namesIn } from '../folders.js';
import { compareVersions, isInRange, isRange } from './versions.js';

export interface Coordinates {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  readonly classifier?: string | undefined;
}

/** Coordinates become parts of paths, so those from a build file must not lead out of the cache. */
const PATH_PART = /^\w[\w.+~-]*$/;

export function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

function mavenRepository(): string {
  const folder = join(homedir(), '.m2');
  const option = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(process.env['MAVEN_OPTS'] ?? '');
  if (option) return option[1] ?? option[2] ?? '';
  const settings = textOf(join(folder, 'settings.xml'))?.replace(/<!--[^]*?-->/g, '') ?? '';
  const configured = /<localRepository>([^<]+)</.exec(settings)?.[1]?.trim();
  return configured?.replace('${user.home}', homedir) ?? join(folder, 'repository');
}

/** What Maven and Gradle have downloaded to this machine. Nothing is ever fetched. */
export class LocalCaches {
  #maven: string | undefined;

  /** The path of the artifact's jar or pom. */
  find({ group, artifact, version, classifier }: Coordinates, extension: 'jar' | 'pom'): string | undefined {
    const suffix = classifier && extension === 'jar' ? `-${classifier}` : '';
    const name = `${artifact}-${version}${suffix}.${extension}`;
    if (!PATH_PART.test(version) || !PATH_PART.test(name)) return undefined;
    const [maven, gradle] = this.#foldersOf(group, artifact).map((folder) => join(folder, version));
    if (!maven || !gradle) return undefined;
    if (existsSync(join(maven, name))) return join(maven, name);
    return namesIn(gradle)
      .map((checksum) => join(gradle, checksum, name))
      .find((path) => existsSync(path));
  }

  /** A range becomes the newest cached version in it, as it was for the build that downloaded it. */
  pinned<Wanted extends Coordinates>(wanted: Wanted): Wanted {
    if (!isRange(wanted.version)) return wanted;
    const cached = this.#foldersOf(wanted.group, wanted.artifact).flatMap(namesIn);
    const fitting = cached.filter(
      (version) => isInRange(version, wanted.version) && this.find({ ...wanted, version }, 'jar'),
    );
    return { ...wanted, version: fitting.sort(compareVersions).at(-1) ?? '' };
  }

  #foldersOf(group: string, artifact: string): string[] {
    if (!PATH_PART.test(group) || !PATH_PART.test(artifact)) return [];
    const gradleHome = process.env['GRADLE_USER_HOME'] ?? join(homedir(), '.gradle');
    return [
      join((this.#maven ??= mavenRepository()), ...group.split('.'), artifact),
      join(gradleHome, 'caches', 'modules-2', 'files-2.1', group, artifact),
    ];
  }
}
