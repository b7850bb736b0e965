import type { Dependency } from './dependencies.js';

/** Gradle reaches `jackson-core` and `jackson_core` alike as `libs.jackson.core`. */
function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function stringsIn(text: string): string[] {
  return Array.from(text.matchAll(/["']([^"']*)["']/g), ([, content = '']) => content);
}

/** `group:artifact:version:classifier`, of which the last two may be absent. */
export function parseNotation(notation: string): Dependency | undefined {
  const [group, artifact, version = '', classifier] = notation.replace(/@\w+$|!!/g, '').split(':');
  return group && artifact ? { group, artifact, version, classifier } : undefined;
}

/** Gradle's gradle/libs.versions.toml, in the forms that its manual shows. */
export class VersionCatalog {
  readonly #entries = new Map<string, string>();

  constructor(text: string) {
    let table = '';
    const entry = /^\s*(?:\[(\w+)\]|"?([\w.-]+)"?\s*=\s*(\[[^\]]*\]|\{.*\}|"[^"]*"|'[^']*'))/gm;
    for (const [, heading, alias = '', value = ''] of text.matchAll(entry)) {
      if (heading) table = heading;
      else this.#entries.set(`${table}.${accessorOf(alias)}`, value);
    }
  }

  version(accessor: string): string | undefined {
    return stringsIn(this.#entries.get(`versions.${accessorOf(accessor)}`) ?? '')[0];
  }

  /** What follows `libs.`: a library, or `bundles.NAME`. */
  libraries(accessor: string): Dependency[] {
    const aliases = accessor.startsWith('bundles.') ? stringsIn(this.#entries.get(accessor) ?? '') : [accessor];
    return aliases.flatMap((alias) => this.#library(this.#entries.get(`libraries.${accessorOf(alias)}`) ?? '') ?? []);
  }

  #library(value: string): Dependency | undefined {
    if (!value.startsWith('{')) return parseNotation(stringsIn(value)[0] ?? '');
    const field = (name: string): string | undefined =>
      new RegExp(`\\b(?:${name})\\s*=\\s*["']([^"']*)`).exec(value)?.[1];
    const version = field('version|strictly|require|prefer') ?? this.version(field('ref') ?? '') ?? '';
    return parseNotation(`${field('module') ?? `${field('group')}:${field('name')}`}:${version}`);
  }
}
