import { loadLibrary } from '../../source/installation.js';
import type { Dependency } from './dependencies.js';

type Table = Readonly<Record<string, unknown>>;

/** The keys of a rich version that name one version to use. */
const VERSION_KEYS = ['strictly', 'require', 'prefer'];
/** A table with one of these is an entry. Any other comes from a dot in an alias, as in `jackson.core = …`. */
const ENTRY_KEYS = ['module', 'group', ...VERSION_KEYS];

/** Gradle reaches `jackson-core` and `jackson_core` alike as `libs.jackson.core`. */
function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function entriesOf(value: unknown, path: readonly string[]): [accessor: string, entry: unknown][] {
  const isEntry = !isTable(value) || (path.length > 1 && ENTRY_KEYS.some((key) => key in value));
  if (isEntry) return [[accessorOf(path.join('.')), value]];
  return Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, [...path, key]));
}

function versionOf(value: unknown): string | undefined {
  const version = isTable(value) ? Object.entries(value).find(([key]) => VERSION_KEYS.includes(key))?.[1] : value;
  return typeof version === 'string' ? version : undefined;
}

/** `group:artifact:version:classifier`, of which the last two may be absent. */
export function parseNotation(notation: string): Dependency | undefined {
  const [group, artifact, version = '', classifier] = notation.replace(/@\w+$|!!/g, '').split(':');
  return group && artifact ? { group, artifact, version, classifier } : undefined;
}

/** Gradle's gradle/libs.versions.toml. An entry of the wrong shape counts as absent. */
export class VersionCatalog {
  readonly #entries: ReadonlyMap<string, unknown>;

  /** It throws where the text is not TOML. Without a text, the catalog is empty. */
  constructor(text?: string) {
    this.#entries = new Map(
      text ? entriesOf(loadLibrary<typeof import('smol-toml')>('smol-toml').parse(text), []) : [],
    );
  }

  version(accessor: string): string | undefined {
    return versionOf(this.#entries.get(`versions.${accessorOf(accessor)}`));
  }

  /** What follows `libs.`: a library, or `bundles.NAME`. */
  libraries(accessor: string): Dependency[] {
    const aliases = accessor.startsWith('bundles.') ? [this.#entries.get(accessor)].flat().map(textOf) : [accessor];
    return aliases.flatMap((alias) => this.#library(this.#entries.get(`libraries.${accessorOf(alias)}`)) ?? []);
  }

  #library(entry: unknown): Dependency | undefined {
    if (!isTable(entry)) return parseNotation(textOf(entry));
    const { module, group, name, version } = entry;
    const number = versionOf(version) ?? (isTable(version) ? this.version(textOf(version.ref)) : undefined);
    return parseNotation(`${textOf(module) || `${textOf(group)}:${textOf(name)}`}:${number ?? ''}`);
  }
}
