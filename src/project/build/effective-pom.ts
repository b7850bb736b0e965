import { type Dependency, keyOf } from './dependencies.js';
import type { Coordinates } from './local-caches.js';
import { type Element, elementsAt, textAt, textsIn } from './pom-xml.js';
import { parseRelease } from './versions.js';

const MAX_EXPANSIONS = 20;
const MAX_VALUE_LENGTH = 4096;

/** Replaces each reference that `valueOf` knows, recursively. The pattern's first group is the name. */
export function expand(text: string, reference: RegExp, valueOf: (name: string) => string | undefined): string {
  let expanded = text;
  for (let round = 0; round < MAX_EXPANSIONS && expanded.includes('$') && expanded.length < MAX_VALUE_LENGTH; round++) {
    expanded = expanded.replace(reference, (whole, name: string) => valueOf(name) ?? whole);
  }
  return expanded;
}

/** A pom with what it inherits from its parents and from the profiles that are active by default. */
export class EffectivePom {
  readonly #sections: readonly Element[];
  readonly #properties: ReadonlyMap<string, string>;
  readonly #imported: (bom: Coordinates) => EffectivePom | undefined;
  #managed: Map<string, Dependency> | undefined;
  #dependencies: readonly Dependency[] | undefined;

  /** `lineage` is the pom and then its parents. */
  constructor(lineage: readonly Element[], folder: string, imported: (bom: Coordinates) => EffectivePom | undefined) {
    const isActive = (profile: Element): boolean => textAt(profile, 'activation/activeByDefault') === 'true';
    this.#sections = lineage.flatMap((project) => [
      ...elementsAt(project, 'profiles/profile').filter(isActive),
      project,
    ]);
    const [own] = lineage;
    const builtIn = ['groupId', 'artifactId', 'version'].flatMap((name): [string, string][] => {
      const inherited = textAt(own, `parent/${name}`) ?? '';
      const value = textAt(own, name) ?? inherited;
      return [
        [`project.${name}`, value],
        [`pom.${name}`, value],
        [`project.parent.${name}`, inherited],
      ];
    });
    const declared = this.#all('properties').toReversed().flatMap(textsIn);
    this.#properties = new Map([...declared, ...builtIn, ['basedir', folder], ['project.basedir', folder]]);
    this.#imported = imported;
  }

  /** Spring Boot's parent pom, which may not be in the local cache, takes the release from `java.version`. */
  get release(): number | undefined {
    const plugins = [...this.#all('build/plugins/plugin'), ...this.#all('build/pluginManagement/plugins/plugin')];
    const compilers = plugins.filter((plugin) => textAt(plugin, 'artifactId') === 'maven-compiler-plugin');
    const executions = compilers.flatMap((plugin) => elementsAt(plugin, 'executions/execution'));
    const configured = [...executions.filter((run) => textAt(run, 'id') === 'default-compile'), ...compilers];
    const candidates = ['release', 'source', 'target'].flatMap((setting) => [
      ...configured.map((element) => textAt(element, `configuration/${setting}`)),
      `\${maven.compiler.${setting}}`,
    ]);
    return [...candidates, '${java.version}'].map((text) => parseRelease(this.#expand(text))).find(Boolean);
  }

  get group(): string {
    return this.#expand('${project.groupId}') ?? '';
  }

  /**
   * A version in `dependencyManagement` wins over one from an imported bill of materials, and a pom over its parent.
   */
  get managed(): ReadonlyMap<string, Dependency> {
    if (!this.#managed) {
      const managed = (this.#managed = new Map<string, Dependency>());
      const entries = this.#all('dependencyManagement/dependencies/dependency').map((entry) => this.#dependency(entry));
      const add = (entry: Dependency): unknown => managed.has(keyOf(entry)) || managed.set(keyOf(entry), entry);
      entries.filter(({ scope }) => scope !== 'import').forEach(add);
      for (const bom of entries.filter(({ scope }) => scope === 'import')) this.#imported(bom)?.managed.forEach(add);
    }
    return this.#managed;
  }

  get dependencies(): readonly Dependency[] {
    return (this.#dependencies ??= this.#all('dependencies/dependency').map((element) => {
      const written = this.#dependency(element);
      const managed = this.managed.get(keyOf(written));
      return {
        ...written,
        version: written.version || (managed?.version ?? ''),
        scope: written.scope ?? managed?.scope,
        exclusions: [...(written.exclusions ?? []), ...(managed?.exclusions ?? [])],
      };
    }));
  }

  get systemPaths(): string[] {
    return this.#all('dependencies/dependency').flatMap((element) => this.#expand(textAt(element, 'systemPath')) ?? []);
  }

  #all(path: string): Element[] {
    return this.#sections.flatMap((section) => elementsAt(section, path));
  }

  #expand(text: string | undefined): string | undefined {
    return text && expand(text, /\$\{([^}]+)\}/g, (name) => this.#properties.get(name));
  }

  #dependency(element: Element): Dependency {
    const value = (name: string, of = element): string | undefined => this.#expand(textAt(of, name));
    return {
      group: value('groupId') ?? '',
      artifact: value('artifactId') ?? '',
      version: value('version') ?? '',
      classifier: value('classifier') || (value('type') === 'test-jar' ? 'tests' : undefined),
      scope: value('scope'),
      isOptional: value('optional') === 'true',
      exclusions: elementsAt(element, 'exclusions/exclusion').map(
        (of) => `${value('groupId', of)}:${value('artifactId', of)}`,
      ),
    };
  }
}
