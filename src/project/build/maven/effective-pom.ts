import { type Coordinates, type Dependency, keyOf } from '../dependencies.js';
import { type Element, elementsAt, textAt } from '../pom-xml.js';
import { activeProfiles, type ProfileContext } from './profiles.js';

const MAX_EXPANSIONS = 20;
const MAX_VALUE_LENGTH = 4096;
/** The types of dependency whose file is a jar, with the classifier that each implies. */
const JAR_TYPES = new Map([
  ...['jar', 'bundle', 'ejb', 'maven-plugin', 'classpath-jar', 'modular-jar'].map((type) => [type, undefined] as const),
  ['test-jar', 'tests'],
  ['ejb-client', 'client'],
]);

/** A pom of the project, or one from the caches: a parent of the project's, or that of a library. */
export type PomUse = 'project' | 'parent' | 'library';

export interface PomFile {
  readonly path: string;
  readonly use: PomUse;
  readonly project: Element;
}

/** An element, and the pom that it stands in. */
export interface Located {
  readonly element: Element;
  readonly path: string;
}

export interface PomContext extends ProfileContext {
  readonly imported: (bom: Coordinates) => EffectivePom | undefined;
}

function isPassedOn({ scope, isOptional }: Dependency): boolean {
  return !isOptional && scope !== 'test' && scope !== 'provided';
}

/** A pom with what it inherits from its parents and from its active profiles. */
export class EffectivePom {
  /** For the pom and then each parent, the project and then its active profiles. */
  readonly #sections: readonly (readonly Located[])[];
  readonly #properties = new Map<string, Located>();
  readonly #missingBoms: Dependency[] = [];
  #managed: Map<string, Dependency> | undefined;
  #passedOn: readonly Dependency[] | undefined;

  /** `lineage` is the pom and then its parents. */
  constructor(
    private readonly lineage: readonly PomFile[],
    private readonly context: PomContext,
  ) {
    this.#sections = lineage.map(({ project, path }) =>
      [project, ...activeProfiles(project, context)].map((element) => ({ element, path })),
    );
    for (const { element, path } of this.all('properties').toReversed()) {
      for (const property of element.children) this.#properties.set(property.name, { element: property, path });
    }
  }

  get group(): string {
    return this.expand('${project.groupId}');
  }

  get packaging(): string {
    return this.expand(textAt(this.lineage[0]?.project, 'packaging') ?? 'jar');
  }

  /** Where the artifact has moved to. The parts that stay the same are absent. */
  get relocation(): Partial<Coordinates> | undefined {
    const [relocation] = elementsAt(this.lineage[0]?.project, 'distributionManagement/relocation');
    if (!relocation) return undefined;
    const { group, artifact, version } = this.#dependency({ element: relocation, path: '' });
    return { ...(group && { group }), ...(artifact && { artifact }), ...(version && { version }) };
  }

  /** A version in `dependencyManagement` wins over one from an imported bill of materials, and a pom over its parent. */
  get managed(): ReadonlyMap<string, Dependency> {
    if (this.#managed) return this.#managed;
    const entries = this.#merged('dependencyManagement/dependencies/dependency');
    const managed = new Map(entries.filter(({ scope }) => scope !== 'import').map((entry) => [keyOf(entry), entry]));
    this.#managed = managed;
    for (const entry of entries.filter(({ scope }) => scope === 'import')) {
      const bom = this.context.imported(entry);
      for (const [key, imported] of bom?.managed ?? []) if (!managed.has(key)) managed.set(key, imported);
      this.#missingBoms.push(...(bom ? bom.missingPoms : [entry]));
    }
    return managed;
  }

  /** The parent and the bills of materials that are neither in the project nor in the caches. */
  get missingPoms(): Dependency[] {
    const { project, path = '' } = this.lineage.at(-1) ?? {};
    const parents = elementsAt(project, 'parent').map((element) => this.#dependency({ element, path }));
    void this.managed;
    return [...parents, ...this.#missingBoms];
  }

  get dependencies(): readonly Dependency[] {
    return this.#withManagement(this.#merged('dependencies/dependency'));
  }

  /** Those that a user of the library gets. If there are none, its bills of materials need not be read. */
  get passedOn(): readonly Dependency[] {
    this.#passedOn ??= this.#withManagement(this.#merged('dependencies/dependency').filter(isPassedOn)).filter(
      isPassedOn,
    );
    return this.#passedOn;
  }

  #withManagement(dependencies: readonly Dependency[]): Dependency[] {
    return dependencies.map((written) => {
      const managed = this.managed.get(keyOf(written));
      return {
        ...written,
        version: written.version || (managed?.version ?? ''),
        scope: written.scope ?? managed?.scope,
        systemPath: written.systemPath ?? managed?.systemPath,
        exclusions: written.exclusions?.length ? written.exclusions : managed?.exclusions,
      };
    });
  }

  /** The elements at a path, the one that wins first: a profile before its pom, and a pom before its parent. */
  all(path: string): Located[] {
    return this.#sections.flatMap((sections) => sections.toReversed().flatMap((section) => locatedAt(section, path)));
  }

  /** A property as a plugin reads it, with the file that defines it: one in .mvn, else a pom. */
  pluginProperty(name: string): { value: string; path: string } | undefined {
    const { invocation } = this.context;
    const given = invocation.pathOfProperty(name);
    if (given) return { value: this.expand(invocation.property(name) ?? ''), path: given };
    const path = this.#properties.get(name)?.path;
    return path === undefined ? undefined : { value: this.expand(`\${${name}}`), path };
  }

  /** Replaces each `${name}` that is known, recursively. */
  expand(text: string): string {
    let expanded = text;
    for (let round = 0; round < MAX_EXPANSIONS && expanded.includes('${'); round++) {
      const next = expanded.replace(/\$\{([^}]+)\}/g, (whole, name: string) => this.#valueOf(name) ?? whole);
      if (next === expanded || next.length > MAX_VALUE_LENGTH) break;
      expanded = next;
    }
    return expanded;
  }

  #valueOf(name: string): string | undefined {
    const { invocation, folder, ignoresMachine } = this.context;
    const [, inModel] = /^(?:project|pom)\.(.+)/.exec(name) ?? [];
    if ((inModel ?? name) === 'basedir') return folder;
    return (
      (inModel && this.#modelValue(inModel)) ??
      (folder === undefined ? undefined : invocation.userProperties.get(name)) ??
      this.#properties.get(name)?.element.text ??
      (ignoresMachine && name === 'java.version' ? undefined : invocation.property(name)) ??
      this.#modelValue(name)
    );
  }

  /** The text at a dotted path of the model. In Maven 4, `<parent>` may leave out the coordinates of the pom above. */
  #modelValue(name: string): string | undefined {
    const [own, parent] = this.lineage;
    const path = name.replaceAll('.', '/');
    const written = textAt(own?.project, path);
    if (written !== undefined || !/^(?:parent\/)?(?:groupId|version)$/.test(path)) return written;
    const part = path.replace('parent/', '');
    const inherited = this.lineage
      .slice(1)
      .map(({ project }) => textAt(project, part) ?? textAt(project, `parent/${part}`));
    return textAt(own?.project, `parent/${part}`) ?? (parent && inherited.find(Boolean));
  }

  /** Of two declarations in a pom, the last wins, in the place of the first. A parent's come after the pom's own. */
  #merged(path: string): Dependency[] {
    const merged = new Map<string, Dependency>();
    for (const sections of this.#sections) {
      const declared = sections.flatMap((section) => locatedAt(section, path)).map((at) => this.#dependency(at));
      for (const [key, dependency] of new Map(declared.map((each) => [keyOf(each), each]))) {
        if (!merged.has(key)) merged.set(key, dependency);
      }
    }
    return [...merged.values()];
  }

  #dependency({ element, path }: Located): Dependency {
    const value = (name: string, of = element): string | undefined => {
      const text = of.children.findLast((child) => child.name === name)?.text;
      return (text && this.expand(text)) || undefined;
    };
    const type = value('type') ?? 'jar';
    const exclusions = element.children.find(({ name }) => name === 'exclusions')?.children;
    return {
      group: value('groupId') ?? '',
      artifact: value('artifactId') ?? '',
      version: value('version') ?? '',
      classifier: value('classifier') ?? JAR_TYPES.get(type),
      type: JAR_TYPES.has(type) ? undefined : type,
      scope: value('scope'),
      systemPath: value('systemPath'),
      isOptional: value('optional') === 'true',
      exclusions: exclusions?.map((of) => `${value('groupId', of)}:${value('artifactId', of)}`),
      origin: { path },
    };
  }
}

export function locatedAt({ element, path }: Located, below: string): Located[] {
  return elementsAt(element, below).map((found) => ({ element: found, path }));
}
