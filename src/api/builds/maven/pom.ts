import { dirname, join, resolve } from 'node:path';
import { CONFIG, definitionsIn } from '../../../project/build/maven/invocation.js';
import { type Element, elementsAt, textAt } from '../../../project/build/pom-xml.js';
import { once } from '../../../source/once.js';
import type { Project, ProjectFile } from '../../project.js';
import type { NamedVersion, Site } from '../declaration.js';
import { withoutComments, type XmlEdits } from './xml-edits.js';

export interface Property {
  readonly pom: Pom;
  readonly element: Element;
}

const REFERENCE = /\$\{([^}]+)\}/g;
const MOST_EXPANSIONS = 20;
/** Maven can fill in a property in any resource, and a script can ask for one. */
const MAY_USE_PROPERTIES = ['*.{xml,properties,yml,yaml,json,txt,md,adoc,apt,vm,sh,groovy,config}', '**/*templates/**'];

/** The name in a text that is just `${name}`. */
export function referenceIn(text: string | undefined): string | undefined {
  return /^\$\{([^}]+)\}$/.exec(text ?? '')?.[1];
}

/** A pom of the project as it is written, with its place among the others. Nothing outside the project is read. */
export class Pom {
  constructor(
    readonly xml: XmlEdits,
    private readonly all: readonly Pom[],
    private readonly project: Project,
  ) {}

  get root(): Element {
    return this.xml.root;
  }

  /** The `project` element and each profile. */
  get sections(): Element[] {
    return [this.root, ...elementsAt(this.root, 'profiles/profile')];
  }

  /** This pom, and then its parents as far as they are in the project. */
  readonly lineage = once((): Pom[] => {
    const lineage = new Set<Pom>([this]);
    for (const pom of lineage) {
      const parent = pom.#parent();
      if (parent) lineage.add(parent);
    }
    return [...lineage];
  });

  /** A parent from outside may define and use any property. */
  get hasOutsideParent(): boolean {
    return elementsAt(this.lineage().at(-1)?.root, 'parent').length > 0;
  }

  /** The definitions of a property, the one that holds in `section` first. */
  definitionsOf(name: string, section: Element = this.root): Property[] {
    const within = (pom: Pom, holder: Element): Property[] =>
      elementsAt(holder, `properties/${name}`)
        .toReversed()
        .map((element) => ({ pom, element }));
    const own = section === this.root ? [] : within(this, section);
    return [...own, ...this.lineage().flatMap((pom) => within(pom, pom.root))];
  }

  /** A property that is not known stays as it is written. */
  expanded(text: string, section: Element): string {
    let result = text;
    for (let round = 0; round < MOST_EXPANSIONS && result.includes('${') && result.length < 1000; round++) {
      result = result.replace(REFERENCE, (written, name: string) => this.#valueOf(name, section) ?? written);
    }
    return result;
  }

  /** The property that holds the version which `text` refers to, directly or through other properties. */
  namedVersion(text: string, section: Element): NamedVersion | undefined {
    const chain: Property[] = [];
    for (let name = referenceIn(text); name !== undefined; name = referenceIn(chain.at(-1)?.element.text)) {
      const [property] = this.definitionsOf(name, section);
      if (!property || chain.length > MOST_EXPANSIONS) return undefined;
      chain.push(property);
    }
    const last = chain.at(-1);
    if (!last?.element.text || last.element.text.includes('${')) return undefined;
    const { pom, element } = last;
    const overrides = chain.flatMap((property) => [...this.#overridesOf(property), ...this.#configured(property)]);
    return {
      name: element.name,
      site: pom.xml.textSiteOf(element),
      overrides,
      useCount: () => chain.reduce((sum, link) => sum + link.pom.#referencesTo(link.element.name), 1 - chain.length),
      removal: () => {
        const mayStay = chain.length > 1 || overrides.length > 0 || pom.#isUsedElsewhere(element.name);
        return mayStay ? undefined : [pom.xml.removal(element, ['properties'])];
      },
    };
  }

  /** Whether a version follows that of the project itself, as a sibling module's does. */
  isOwnVersion(text: string): boolean {
    return (
      /\$\{(?:project|pom)\.(?:parent\.)?version\}/.test(text) || (text.includes('${') && text === this.#own('version'))
    );
  }

  /** As `group:artifact`. */
  get name(): string {
    return `${this.#own('groupId')}:${textAt(this.root, 'artifactId')}`;
  }

  #own(name: string): string | undefined {
    return textAt(this.root, name) ?? textAt(this.root, `parent/${name}`);
  }

  #valueOf(name: string, section: Element): string | undefined {
    const [, ofParent, part] = /^(?:project|pom)\.(parent\.)?(groupId|artifactId|version)$/.exec(name) ?? [];
    if (part === undefined) return this.definitionsOf(name, section)[0]?.element.text;
    return ofParent ? textAt(this.root, `parent/${part}`) : this.#own(part);
  }

  /** Maven looks at the relative path, and then among the modules of the build. */
  #parent(): Pom | undefined {
    const [group, artifact] = ['groupId', 'artifactId'].map((name) => textAt(this.root, `parent/${name}`));
    if (artifact === undefined) return undefined;
    const named = this.all.filter(
      (pom) => textAt(pom.root, 'artifactId') === artifact && pom.#own('groupId') === group,
    );
    const place = resolve(dirname(this.xml.file.absolutePath), textAt(this.root, 'parent/relativePath') ?? '..');
    const near = named.find(({ xml }) => [place, join(place, 'pom.xml')].includes(xml.file.absolutePath));
    return near ?? named.find((pom) => pom.#own('version') === textAt(this.root, 'parent/version'));
  }

  #heirs(): Pom[] {
    return this.all.filter((pom) => pom.lineage().includes(this));
  }

  #overridesOf({ element }: Property): Site[] {
    const inProfiles = this.lineage().flatMap((pom) => pom.sections.slice(1).map((section) => ({ pom, section })));
    const below = this.#heirs().flatMap((pom) =>
      pom === this ? [] : pom.sections.map((section) => ({ pom, section })),
    );
    return [...inProfiles, ...below].flatMap(({ pom, section }) =>
      elementsAt(section, `properties/${element.name}`)
        .filter((other) => other !== element)
        .map((other) => pom.xml.textSiteOf(other)),
    );
  }

  #configAbove(path: string): ProjectFile | undefined {
    if (path === this.project.root || path === dirname(path)) return undefined;
    return this.project.file(join(dirname(path), CONFIG)) ?? this.#configAbove(dirname(path));
  }

  /** A `-D` flag in the nearest maven.config wins over every pom. */
  #configured({ element: { name } }: Property): Site[] {
    const file = this.#configAbove(this.xml.file.absolutePath);
    const value = file?.isText ? definitionsIn(file.text).get(name) : undefined;
    if (!file || value === undefined) return [];
    const start = file.text.indexOf(value, file.text.lastIndexOf(`${name}=`) + name.length);
    return start < 0 ? [] : [{ file, start, end: start + value.length }];
  }

  /** A parent may use a property that only its child defines. */
  #referencesTo(name: string): number {
    const texts = [...new Set([...this.lineage(), ...this.#heirs()])].map(({ xml }) => withoutComments(xml.file.text));
    return texts.reduce((sum, text) => sum + text.split(`\${${name}}`).length - 1, 0);
  }

  #isUsedElsewhere(name: string): boolean {
    if (this.hasOutsideParent) return true;
    const others = this.project.files(...MAY_USE_PROPERTIES).filter(({ path }) => !/(?:^|\/)pom\.xml$/.test(path));
    return others.some((file) => file.isText && file.text.includes(name));
  }
}
