import { type Element, elementsAt } from '../../../project/build/pom-xml.js';
import type { AddOptions } from '../contracts.js';
import { type Coordinates, nameOf, nameTest } from '../coordinates.js';
import { BuildObstacle, type Declaration, type FileEdit, placeOf } from '../declaration.js';
import { includesScope, mavenScopeOf } from '../scopes.js';
import { DEFAULT_PLUGIN_GROUP, type PomDeclaration, type PomDeclarations } from './declarations.js';
import type { Pom } from './pom.js';
import type { NewElement } from './xml-edits.js';

interface NewVersion {
  readonly elements: readonly NewElement[];
  /** Of the property that holds it. */
  readonly edits: readonly FileEdit[];
}

/** Adds to one pom. No edits mean that it has the thing already. */
export class PomAdditions {
  constructor(
    private readonly pom: Pom,
    private readonly declarations: PomDeclarations,
  ) {}

  dependency(coordinates: Coordinates, { scope: given, beside, first = false }: AddOptions): FileEdit[] {
    const { pom } = this;
    // Maven refuses a module that depends on itself.
    if (nameOf(coordinates) === pom.name) return [];
    const own = this.declarations.in(pom).filter(({ kind }) => kind === 'dependency');
    const neighbour = beside === undefined ? undefined : own.filter(isOfModule).find(nameTest(beside));
    const scope = mavenScopeOf(given ?? neighbour?.scope ?? this.#scopeOf(neighbour));
    const section = neighbour?.section ?? pom.root;
    const role = scope === 'import' ? 'managed' : 'module';
    const present = this.#present(section, { ...coordinates, kind: 'dependency', role });
    if (present) {
      const had = this.#scopeOf(present);
      if (includesScope(had, scope)) return [];
      if (present.pom === pom) throw new BuildObstacle(`it is there with the scope ${had} (${placeOf(present)})`);
    }
    const siblings = own.filter((other) => other.section === section && other.role === role);
    const version = this.#version(section, coordinates, 'dependency', siblings);
    const element: NewElement = [
      'dependency',
      [
        ...nameElements(coordinates),
        ...version.elements,
        ...(scope === 'import' ? [['type', 'pom'] as const] : []),
        ...(scope === this.#managedScope(section, coordinates) ? [] : [['scope', scope] as const]),
      ],
    ];
    if (first && siblings[0]) return [...version.edits, pom.xml.addBefore(siblings[0].element, element)];
    const isTest = (other: PomDeclaration): boolean => this.#scopeOf(other) === 'test';
    const last = siblings.findLast((other) => isTest(other) === (scope === 'test'));
    const anchor = (role === 'module' ? neighbour : undefined) ?? last;
    const list = anchor && pom.xml.parentOf(anchor.element);
    const path = role === 'module' ? ['dependencies'] : ['dependencyManagement', 'dependencies'];
    return [
      ...version.edits,
      list ? pom.xml.add(list, element, anchor.element) : pom.xml.addAt(section, path, element),
    ];
  }

  plugin(given: Coordinates): FileEdit[] {
    const { pom } = this;
    if (given.group === '' && !/^maven-.*-plugin$/.test(given.artifact))
      throw new BuildObstacle('a Maven plugin needs a group');
    const coordinates = { ...given, group: given.group || DEFAULT_PLUGIN_GROUP };
    const siblings = this.declarations.in(pom).filter((other) => other.kind === 'plugin' && isOfModule(other));
    if (siblings.some((other) => other.section === pom.root && nameOf(other) === nameOf(coordinates))) return [];
    const version = this.#version(pom.root, coordinates, 'plugin', siblings);
    const element: NewElement = ['plugin', [...nameElements(coordinates), ...version.elements]];
    return [...version.edits, pom.xml.addAt(pom.root, ['build', 'plugins'], element)];
  }

  property(name: string, value: string): FileEdit[] {
    const { xml, root } = this.pom;
    const present = elementsAt(root, `properties/${name}`).at(-1);
    return [present ? xml.setText(present, value) : xml.addAt(root, ['properties'], [name, value])];
  }

  /** A null `text` removes the setting. It goes to where the plugin is used, or else to where it is managed. */
  setting(pattern: string, path: string, text: string | null): FileEdit[] {
    const { xml, root } = this.pom;
    const plugins = this.declarations.in(this.pom).filter(({ kind, section }) => kind === 'plugin' && section === root);
    const named = plugins.filter(nameTest(pattern));
    const settingsIn = ({ element }: PomDeclaration): Element[] => elementsAt(element, `configuration/${path}`);
    const present = named.flatMap(settingsIn);
    const steps = ['configuration', ...path.split('/')];
    if (text === null) return present.slice(0, 1).map((element) => xml.removal(element, steps));
    if (present.length > 0 && present.some((element) => element.text === text)) return [];
    const plugin = named.find(isOfModule) ?? named[0];
    if (!plugin) throw new BuildObstacle('this pom does not declare that plugin');
    const [only, ...others] = settingsIn(plugin);
    if (!only) return [xml.addAt(plugin.element, steps.slice(0, -1), [steps.at(-1) ?? '', text])];
    if (others.length > 0 || only.children.length > 0) throw new BuildObstacle(`${path} holds more than one value`);
    return [xml.setText(only, text)];
  }

  #present(
    section: Element,
    wanted: Pick<Declaration, 'kind' | 'role' | 'group' | 'artifact'>,
  ): PomDeclaration | undefined {
    return this.declarations
      .visibleIn(this.pom, section)
      .find(
        (other) =>
          other.kind === wanted.kind &&
          other.role === wanted.role &&
          !other.variant &&
          nameOf(other) === nameOf(wanted),
      );
  }

  #scopeOf(declaration: PomDeclaration | undefined): string {
    return declaration?.scope ?? declaration?.manager(declaration)?.scope ?? 'compile';
  }

  /** The scope that a dependency gets if it names none. */
  #managedScope(section: Element, name: Coordinates): string {
    const wanted = { ...name, kind: 'dependency', variant: undefined } as const;
    return this.declarations.managerIn(this.pom, section, wanted)?.scope ?? 'compile';
  }

  /**
   * None if the project manages it, the property of a sibling with the same group and version, a new property if most
   * of its siblings have one, and otherwise a literal.
   */
  #version(
    section: Element,
    coordinates: Coordinates,
    kind: Declaration['kind'],
    siblings: readonly PomDeclaration[],
  ): NewVersion {
    const { pom } = this;
    const { artifact, version } = coordinates;
    const isManaged = this.declarations.managerIn(pom, section, { ...coordinates, kind, variant: undefined });
    if (isManaged) return { elements: [], edits: [] };
    if (version === undefined) {
      const hasBom = this.declarations.visibleIn(pom, section).some(({ scope }) => scope === 'import');
      if (kind === 'plugin' || hasBom || pom.hasOutsideParent) return { elements: [], edits: [] };
      throw new BuildObstacle('it needs a version, since nothing here could manage one');
    }
    const shared = siblings.find(
      ({ group, spelling }) => group === coordinates.group && spelling.version?.value === version,
    )?.spelling.version?.named;
    if (shared && kind === 'dependency') return { elements: [['version', `\${${shared.name}}`]], edits: [] };
    const written = siblings.flatMap(({ spelling }) => spelling.version ?? []);
    const properties = written.flatMap(({ named }) => named ?? []);
    const name = properties.at(-1)?.name.startsWith('version.') ? `version.${artifact}` : `${artifact}.version`;
    const home = pom.lineage().find(({ xml }) => xml.file === properties.at(-1)?.site.file);
    const isTaken = pom.lineage().some(({ xml }) => xml.file.text.includes(name));
    // A parent from outside may give a new property a meaning of its own.
    if (
      !home?.xml.file.selected ||
      properties.length * 2 <= written.length ||
      isTaken ||
      pom.hasOutsideParent ||
      !/^[A-Za-z]/.test(name)
    ) {
      return { elements: [['version', version]], edits: [] };
    }
    return { elements: [['version', `\${${name}}`]], edits: [addProperty(home, name, version)] };
  }
}

function isOfModule({ role }: Declaration): boolean {
  return role === 'module';
}

function nameElements({ group, artifact }: Coordinates): NewElement[] {
  return [
    ['groupId', group],
    ['artifactId', artifact],
  ];
}

function addProperty({ xml, root }: Pom, name: string, version: string): FileEdit {
  const lastVersion = elementsAt(root, 'properties')[0]?.children.findLast((other) => /version/i.test(other.name));
  const list = lastVersion && xml.parentOf(lastVersion);
  return list ? xml.add(list, [name, version], lastVersion) : xml.addAt(root, ['properties'], [name, version]);
}
