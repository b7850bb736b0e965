import { loadLibrary } from '../../source/installation.js';

/** An element's text, or its children by name. */
export type Element = string | { readonly [name: string]: Element | readonly Element[] | undefined };

/** Parts of a pom that are long and have no bearing on compiling. */
const SKIPPED = ['developers', 'contributors', 'reporting', 'description', 'licenses', 'mailingLists'];

/** The `project` element. It throws where the text is not XML. */
export function parsePom(text: string): Element {
  const { XMLParser } = loadLibrary<typeof import('fast-xml-parser')>('fast-xml-parser');
  const stopNodes = SKIPPED.map((name) => `project.${name}`);
  const parser = new XMLParser({ parseTagValue: false, processEntities: false, removeNSPrefix: true, stopNodes });
  const [project] = elementsAt(parser.parse(text) as Element, 'project');
  if (project === undefined) throw new Error('it has no <project> element');
  return project;
}

/** The elements at a path such as `dependencies/dependency`. */
export function elementsAt(element: Element | undefined, path: string): Element[] {
  const childrenOf = (parent: Element | undefined, name: string): readonly Element[] | Element =>
    typeof parent === 'object' && Object.hasOwn(parent, name) ? (parent[name] ?? []) : [];
  return path
    .split('/')
    .reduce<Element[]>(
      (parents, name) => parents.flatMap((parent) => childrenOf(parent, name)),
      element === undefined ? [] : [element],
    );
}

export function textAt(element: Element | undefined, path: string): string | undefined {
  const last = elementsAt(element, path).at(-1);
  return typeof last === 'string' ? last : undefined;
}

/** The children that hold text, by name. */
export function textsIn(element: Element): [string, string][] {
  if (typeof element === 'string') return [];
  return Object.keys(element).flatMap((name) => {
    const text = textAt(element, name);
    return text === undefined ? [] : [[name, text]];
  });
}
