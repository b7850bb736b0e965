import { join } from 'node:path';
import { messageOf } from '../../../source/errors.js';
import { once } from '../../../source/once.js';
import { type Dependency, notationOf } from '../dependencies.js';
import type { LocalCaches } from '../local-caches.js';
import { callOnProvider, isConversion } from '../script/library.js';
import { type Call, certainText, flattened, type Method, ScriptObject, textOf, type Value } from '../script/values.js';
import { type CatalogPlugin, parseNotation, VersionCatalog } from '../version-catalog.js';
import type { ScriptOwner, Scripts } from './script-owner.js';
import { Step } from './step.js';

const FINDERS = new Map([
  ['findLibrary', ''],
  ['findDependency', ''],
  ['findBundle', 'bundles.'],
  ['findVersion', 'versions.'],
  ['findPlugin', 'plugins.'],
]);
/** Members that give the same entry, for what is asked of it here. */
const SAME_ENTRY = new Set(['requiredVersion', 'preferredVersion', 'strictVersion', 'displayName', 'pluginId']);

/** `libs`, `libs.a.b` or `libs.versions.a`. The catalog is read only when an entry's content is needed. */
export class CatalogAccessor extends ScriptObject {
  constructor(
    private readonly catalog: () => VersionCatalog,
    private readonly accessor = '',
    /** After `get()`, a name is a member of the entry and no longer a part of its alias. */
    private readonly isEntry = false,
  ) {
    super();
  }

  libraries(): Dependency[] {
    return this.catalog().libraries(this.accessor);
  }

  plugin(): CatalogPlugin | undefined {
    return this.catalog().plugin(this.accessor.replace(/^plugins\./, ''));
  }

  override text(): string | undefined {
    if (this.accessor.startsWith('versions.')) return this.catalog().version(this.accessor.slice('versions.'.length));
    if (this.accessor.startsWith('plugins.')) return this.plugin()?.id;
    const [library] = this.libraries();
    return library && notationOf(library);
  }

  override property(name: string): Value {
    if (!this.isEntry) return this.#at(this.accessor ? `${this.accessor}.${name}` : name, false);
    if (SAME_ENTRY.has(name) || isConversion(name)) return this;
    const [library] = this.libraries();
    if (name === 'version' || name === 'versionConstraint') return (library ?? this.plugin())?.version;
    if (name === 'module') return library && `${library.group}:${library.artifact}`;
    return name === 'group' ? library?.group : name === 'name' ? library?.artifact : undefined;
  }

  override method(name: string): Method | undefined {
    const prefix = FINDERS.get(name);
    return prefix === undefined ? undefined : ({ values }) => this.#at(prefix + (textOf(values[0]) ?? ''), true);
  }

  override methodMissing(name: string, call: Call): Value {
    return callOnProvider(this.#at(this.accessor, true), name, call);
  }

  #at(accessor: string, isEntry: boolean): CatalogAccessor {
    return new CatalogAccessor(this.catalog, accessor, isEntry);
  }
}

/** The version that `version('1')`, `version { strictly('1') }` or `versionRef('name')` gives, in a catalog's form. */
function versionIn(builder: Step): unknown {
  const version = builder.child('version');
  if (version) return textOf((version.children[0] ?? version).values[0]);
  return { ref: textOf(builder.child('versionRef')?.values[0]) };
}

/** Adds what a call in the settings declares, such as `library('alias', 'group', 'name').version('1')`. */
function declare(catalog: VersionCatalog, step: Step): void {
  const [alias = '', first, second] = step.values.map(textOf);
  if (step.name === 'version') catalog.add('versions', alias, first ?? textOf(step.children[0]?.values[0]));
  if (step.name === 'bundle') catalog.add('bundles', alias, flattened(step.values[1]).map(textOf));
  if (step.name === 'plugin') catalog.add('plugins', alias, { id: first, version: versionIn(step) });
  if (step.name !== 'library') return;
  catalog.add(
    'libraries',
    alias,
    second === undefined ? first : { group: first, name: second, version: versionIn(step) },
  );
}

/** The version catalogs of a build: gradle/libs.versions.toml, and those that its settings declare. */
export function catalogsOf(settings: ScriptOwner, scripts: Scripts, caches: LocalCaches): Map<string, CatalogAccessor> {
  const pathOf = (source: Value): string | undefined => {
    if (source instanceof Step) return settings.directory.resolve(source.values[0])?.path;
    const published = parseNotation(certainText(source) ?? '');
    return published && caches.find(published, 'toml');
  };
  const parse = (path: string | undefined): VersionCatalog => {
    try {
      return new VersionCatalog(path && scripts.sources.text(path));
    } catch (error) {
      // The library's message goes on to quote the lines around the error.
      scripts.warn(`${path}: its versions and libraries are ignored, because ${messageOf(error).split('\n', 1)[0]}`);
      return new VersionCatalog();
    }
  };
  const declarations = new Map<string, Step[]>([['libs', []]]);
  for (const step of settings.steps.filter(({ parent }) => parent?.name === 'versionCatalogs')) {
    const name = textOf(step.values[0]) ?? step.name;
    declarations.set(name, [...(declarations.get(name) ?? []), ...step.children]);
  }
  const read = (name: string, steps: readonly Step[]): VersionCatalog => {
    const from = steps.find((step) => step.name === 'from');
    const byDefault = name === 'libs' ? join(settings.folder, 'gradle', 'libs.versions.toml') : undefined;
    const catalog = parse(from ? pathOf(from.values[0]) : byDefault);
    for (const step of steps) declare(catalog, step);
    return catalog;
  };
  return new Map(
    Array.from(declarations, ([name, steps]) => [name, new CatalogAccessor(once(() => read(name, steps)))]),
  );
}
