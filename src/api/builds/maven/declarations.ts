import { type Element, elementsAt, textAt } from '../../../project/build/pom-xml.js';
import { entryIn } from '../../../source/groups.js';
import type { BuildDeclaration } from '../contracts.js';
import type { Coordinates } from '../coordinates.js';
import { BuildObstacle, type Declaration, type FileEdit, type Spelling, type WrittenVersion } from '../declaration.js';
import type { Pom } from './pom.js';

export interface PomDeclaration extends Declaration {
  readonly pom: Pom;
  /** The `project` element, or a profile. */
  readonly section: Element;
  readonly element: Element;
}

type Place = readonly [path: string, kind: BuildDeclaration['kind'], role: BuildDeclaration['role']];

export const DEFAULT_PLUGIN_GROUP = 'org.apache.maven.plugins';

const PLUGINS: readonly Place[] = [
  ['build/plugins/plugin', 'plugin', 'module'],
  ['build/pluginManagement/plugins/plugin', 'plugin', 'managed'],
  ['reporting/plugins/plugin', 'plugin', 'build'],
];
const IN_PLUGINS = [
  'dependencies/dependency',
  'configuration/annotationProcessorPaths/path',
  'executions/execution/configuration/annotationProcessorPaths/path',
];
const PLACES: readonly Place[] = [
  ['dependencies/dependency', 'dependency', 'module'],
  ['dependencyManagement/dependencies/dependency', 'dependency', 'managed'],
  ['build/extensions/extension', 'dependency', 'build'],
  ...PLUGINS,
  ...PLUGINS.flatMap(([plugin]) => IN_PLUGINS.map((path): Place => [`${plugin}/${path}`, 'dependency', 'build'])),
];
const WRAPPERS = ['dependencies', 'dependencyManagement', 'plugins', 'pluginManagement', 'extensions', 'build'];

/** The texts at a path in the configuration of a plugin and of its executions. */
export function settingsIn(plugin: Element, path: string): string[] {
  return ['configuration', 'executions/execution/configuration']
    .flatMap((holder) => elementsAt(plugin, `${holder}/${path}`))
    .map(({ text = '', children }) => (children.length > 0 ? '' : text));
}

function versionIn(pom: Pom, section: Element, holder: Element): WrittenVersion | undefined {
  const element = elementsAt(holder, 'version').at(-1);
  if (!element) return undefined;
  const text = element.text ?? '';
  const value = pom.expanded(text, section);
  const isOwn = pom.isOwnVersion(text);
  return {
    value: value === '' || value.includes('${') ? undefined : value,
    named: isOwn ? undefined : pom.namedVersion(text, section),
    whyFixed: isOwn ? "it has the project's own version" : undefined,
    write: (version) => [pom.xml.setText(element, version)],
  };
}

function spellingOf(pom: Pom, section: Element, element: Element, present: Coordinates): Spelling {
  const { xml } = pom;
  const set = (name: string, text: string): FileEdit => {
    const child = elementsAt(element, name).at(-1);
    return child ? xml.setText(child, text) : xml.add(element, [name, text]);
  };
  return {
    version: versionIn(pom, section, element),
    addVersion: (version) => [set('version', version)],
    rename({ group, artifact }) {
      if (group === '') throw new BuildObstacle('a Maven plugin needs a group');
      return [
        ...(group === present.group ? [] : [set('groupId', group)]),
        ...(artifact === present.artifact ? [] : [set('artifactId', artifact)]),
      ];
    },
  };
}

/** The declarations of all poms. Each pom is read when it is first asked about. */
export class PomDeclarations {
  readonly #byPom = new Map<Pom, PomDeclaration[]>();

  constructor(private readonly poms: readonly Pom[]) {}

  in(pom: Pom): PomDeclaration[] {
    return entryIn(this.#byPom, pom, () => {
      const places = pom.lineage().length === 1 ? [['parent', 'dependency', 'parent'] as const, ...PLACES] : PLACES;
      const inSection = (section: Element): PomDeclaration[] =>
        places.flatMap((place) => elementsAt(section, place[0]).map((each) => this.#read(pom, section, each, place)));
      return pom.sections.flatMap(inSection).sort((a, b) => a.start - b.start);
    });
  }

  /** The declarations that hold in a section of a pom: its own and its parents', the nearest first. */
  visibleIn(pom: Pom, section: Element): PomDeclaration[] {
    const own = section === pom.root ? [] : this.in(pom).filter((other) => other.section === section);
    return [...own, ...pom.lineage().flatMap((each) => this.in(each).filter((other) => other.section === each.root))];
  }

  /** What sets the version of something in a section, where the project has that. */
  managerIn(
    pom: Pom,
    section: Element,
    wanted: Pick<Declaration, 'kind' | 'group' | 'artifact' | 'variant'>,
  ): PomDeclaration | undefined {
    const visible = this.visibleIn(pom, section);
    const imported = visible.filter(({ scope }) => scope === 'import').flatMap((bom) => this.#managedBy(bom));
    return [...visible, ...imported].find(
      ({ kind, role, group, artifact, variant, spelling }) =>
        // A plugin also inherits the version that a parent gives it outside pluginManagement.
        (role === 'managed' || (kind === 'plugin' && role === 'module')) &&
        spelling.version &&
        kind === wanted.kind &&
        group === wanted.group &&
        artifact === wanted.artifact &&
        variant === wanted.variant,
    );
  }

  #managedBy({ artifact }: Declaration): PomDeclaration[] {
    const bom = this.poms.find(({ root }) => textAt(root, 'artifactId') === artifact);
    return bom ? this.visibleIn(bom, bom.root).filter(({ kind }) => kind === 'dependency') : [];
  }

  #read(pom: Pom, section: Element, element: Element, [, kind, role]: Place): PomDeclaration {
    const valueAt = (path: string): string | undefined => {
      const text = textAt(element, path);
      return text && pom.expanded(text, section);
    };
    const group = valueAt('groupId') ?? (kind === 'plugin' ? DEFAULT_PLUGIN_GROUP : '');
    const artifact = valueAt('artifactId') ?? '';
    const variant = valueAt('classifier') || (valueAt('type') === 'test-jar' ? 'tests' : undefined);
    return {
      ...pom.xml.siteOf(element),
      ...{ pom, section, element, kind, role, group, artifact, variant },
      scope: valueAt('scope'),
      isOptional: valueAt('optional') === 'true',
      isInProfile: section !== pom.root,
      list: pom.xml.parentOf(element),
      spelling: spellingOf(pom, section, element, { group, artifact }),
      manager: (name) => this.managerIn(pom, section, { ...name, kind, variant }),
      setting: (path) => valueAt(`configuration/${path}`),
      settings: (path) => settingsIn(element, path).map((text) => pom.expanded(text, section)),
      removal() {
        if (role === 'parent') throw new BuildObstacle('it is the parent, which gives this pom its settings');
        return [pom.xml.removal(element, WRAPPERS)];
      },
    };
  }
}
