import { loadLibrary } from '../../source/installation.js';
import type { Dependency } from './dependencies.js';

type Table = Readonly<Record<string, unknown>>;

/** The parts of a rich version that say which to use. One that is preferred picks from the range of another. */
export const VERSION_KEYS = ['prefer', 'strictly', 'require'];
/** A table with one of these is an entry. Any other comes from a dot in an alias, as in `jackson.core = …`. */
const ENTRY_KEYS = ['module', 'group', 'id', ...VERSION_KEYS];

/** Gradle reaches `jackson-core` and `jackson_core` alike as `libs.jackson.core`. */
export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** In `jackson.module.kotlin = …` and in `jackson.module = "g:a:1"`, `module` is a part of the alias. */
function isEntryKey(table: Table, key: string): boolean {
  const value = table[key];
  return typeof value === 'string' && (key === 'module' ? value.split(':').length < 3 : !value.includes(':'));
}

export function entriesOf(value: unknown, path: readonly string[]): [accessor: string, entry: unknown][] {
  const isEntry = !isTable(value) || (path.length > 1 && ENTRY_KEYS.some((key) => isEntryKey(value, key)));
  if (isEntry) return [[accessorOf(path.join('.')), value]];
  return Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, [...path, key]));
}

function versionOf(value: unknown): string | undefined {
  const version = isTable(value) ? VERSION_KEYS.map((key) => value[key]).find(Boolean) : value;
  return typeof version === 'string' ? version : undefined;
}

/** `group:artifact:version:classifier`, of which the last two may be absent. */
export function parseNotation(notation: string): Dependency | undefined {
  const [group, artifact, version = '', classifier] = notation.replace(/@\w+$|!!/g, '').split(':');
  return group && artifact ? { group, artifact, version, classifier } : undefined;
}

export interface CatalogPlugin {
  readonly id: string;
  readonly version: string | undefined;
}

/** Gradle's gradle/libs.versions.toml. An entry of the wrong shape counts as absent. */
export class VersionCatalog {
  readonly #entries: Map<string, unknown>;

  /** It throws where the text is not TOML. Without a text, the catalog is empty. */
  constructor(text?: string) {
    this.#entries = new Map(
      text ? entriesOf(loadLibrary<typeof import('smol-toml')>('smol-toml').parse(text), []) : [],
    );
  }

  /** Adds an entry in the shape that it would have in the file. */
  add(table: 'versions' | 'libraries' | 'bundles' | 'plugins', alias: string, entry: unknown): void {
    this.#entries.set(`${table}.${accessorOf(alias)}`, entry);
  }

  plugin(accessor: string): CatalogPlugin | undefined {
    const entry = this.#entries.get(`plugins.${accessorOf(accessor)}`);
    const [id, version] = isTable(entry) ? [textOf(entry.id), this.#versionIn(entry)] : textOf(entry).split(':');
    return id ? { id, version } : undefined;
  }

  version(accessor: string): string | undefined {
    return versionOf(this.#entries.get(`versions.${accessorOf(accessor)}`));
  }

  /** What follows `libs.`: a library, or `bundles.NAME`. */
  libraries(accessor: string): Dependency[] {
    const aliases = accessor.startsWith('bundles.')
      ? [this.#entries.get(accessorOf(accessor))].flat().map(textOf)
      : [accessor];
    return aliases.flatMap((alias) => this.#library(this.#entries.get(`libraries.${accessorOf(alias)}`)) ?? []);
  }

  #library(entry: unknown): Dependency | undefined {
    if (!isTable(entry)) return parseNotation(textOf(entry));
    const { module, group, name } = entry;
    return parseNotation(`${textOf(module) || `${textOf(group)}:${textOf(name)}`}:${this.#versionIn(entry) ?? ''}`);
  }

  #versionIn({ version }: Table): string | undefined {
    return versionOf(version) ?? (isTable(version) ? this.version(textOf(version.ref)) : undefined);
  }
}
