import type { XmlElement } from '@rgrove/parse-xml';
import { loadLibrary } from '../../source/installation.js';

/** An XML element. `start` and `end` are offsets in the text, and include its tags. */
export interface Element {
  /** Without the prefix of its namespace. */
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Element[];
  /** Trimmed, with entities decoded and without comments. Undefined if the element has children. */
  readonly text: string | undefined;
}

/** The `project` element. It throws where the text is not XML. */
export function parsePom(text: string): Element {
  const root = parseRoot(text);
  if (root?.name !== 'project') throw new Error('it has no <project> element');
  return root;
}

function parseRoot(text: string): Element | undefined {
  const xml = loadLibrary<typeof import('@rgrove/parse-xml')>('@rgrove/parse-xml');
  const convert = (element: XmlElement): Element => {
    const children = element.children.filter((child) => child instanceof xml.XmlElement).map(convert);
    return {
      name: element.name.slice(element.name.indexOf(':') + 1),
      start: element.start,
      end: element.end,
      children,
      text: children.length === 0 ? element.text.trim() : undefined,
    };
  };
  try {
    // Maven knows the entities of HTML, such as &oslash;, and published poms use them.
    const { root } = xml.parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
    return root ? convert(root) : undefined;
  } catch (error) {
    if (!(error instanceof xml.XmlError)) throw error;
    const [cause] = error.message.split('\n');
    throw new Error(`it is not well-formed XML: ${cause}`, { cause: error });
  }
}

/** The elements at a path such as `dependencies/dependency`. */
export function elementsAt(element: Element | undefined, path: string): Element[] {
  let found = element ? [element] : [];
  for (const name of path.split('/')) {
    found = found.flatMap((parent) => parent.children.filter((child) => child.name === name));
  }
  return found;
}

export function textAt(element: Element | undefined, path: string): string | undefined {
  return elementsAt(element, path).at(-1)?.text;
}
