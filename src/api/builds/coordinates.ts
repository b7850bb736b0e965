import { UsageError } from '../../source/errors.js';
import type { BuildDeclaration, Selector } from './contracts.js';

export interface Coordinates {
  /** Empty for a Gradle plugin, whose id is the artifact. */
  readonly group: string;
  readonly artifact: string;
  readonly version?: string | undefined;
}

/** None of these characters needs an escape in XML, TOML, a properties file or a script's string. */
const NAME = /^(?:[\w.-]+|\*)$/;
const VERSION = /^[\w.+,()[\]-]+$/;

export function nameOf({ group, artifact }: Coordinates): string {
  return group ? `${group}:${artifact}` : artifact;
}

export function notationOf(coordinates: Coordinates): string {
  return coordinates.version ? `${nameOf(coordinates)}:${coordinates.version}` : nameOf(coordinates);
}

export function checkVersion(version: string): void {
  if (!VERSION.test(version)) throw new UsageError(`"${version}" is no version; write it like 5.10.2`);
}

/** Reads `group:artifact:version`, or for a plugin also `id:version`. The version may be left out. */
export function parseCoordinates(text: string, kind: BuildDeclaration['kind']): Coordinates {
  const parts = text.split(':');
  const isId = kind === 'plugin' && (parts.length === 1 || (parts.length === 2 && /^\d/.test(parts[1] ?? '')));
  const [group = '', artifact = '', version, ...more] = isId ? ['', ...parts] : parts;
  if (more.length > 0 || !NAME.test(artifact) || !(isId || NAME.test(group))) {
    const forms =
      kind === 'plugin' ? 'group:artifact:version for Maven, or id:version for Gradle' : 'group:artifact:version';
    throw new UsageError(`"${text}" names no ${kind}; write ${forms}`);
  }
  if (version !== undefined) checkVersion(version);
  return { group, artifact, version };
}

/** A pattern without a colon is for the artifact alone, or for a Gradle plugin's id. */
export function nameTest(pattern: string): (coordinates: Coordinates) => boolean {
  if (!/^[\w.*-]+(?::[\w.*-]+)?$/.test(pattern)) {
    throw new UsageError(`"${pattern}" is no name to look for; write group:artifact or a plugin's id, with no version`);
  }
  const expression = new RegExp(`^${pattern.replaceAll('.', '\\.').replace(/\*+/g, '[^:]*')}$`);
  return (coordinates) => expression.test(pattern.includes(':') ? nameOf(coordinates) : coordinates.artifact);
}

/** Whether `group:artifact` is one of the names that a selector's pattern stands for. */
export function matchesDependency(name: string, pattern: string): boolean {
  const [group = '', artifact = ''] = name.split(':');
  return nameTest(pattern)({ group, artifact });
}

export function targetOf({ dependency, plugin }: Selector): { kind: BuildDeclaration['kind']; pattern: string } {
  if (dependency !== undefined && plugin === undefined) return { kind: 'dependency', pattern: dependency };
  if (plugin !== undefined && dependency === undefined) return { kind: 'plugin', pattern: plugin };
  throw new UsageError("a selector is { dependency: 'group:artifact' } or { plugin: 'name' }");
}
