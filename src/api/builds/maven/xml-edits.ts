import type { Element } from '../../../project/build/pom-xml.js';
import { Lines, type Range } from '../../../source/lines.js';
import type { ProjectFile } from '../../project.js';
import { type FileEdit, inserting, replacing, type Site } from '../declaration.js';
import { indented, ListLayout, XML } from '../layout.js';

/** An element to write, with its text or its children. */
export type NewElement = readonly [name: string, content: string | readonly NewElement[]];

/** The usual order of a pom's elements, which says where a new one goes. */
const ORDER =
  `modelVersion parent id activation groupId artifactId version packaging classifier type scope name description
  url modules properties dependencyManagement dependencies pluginManagement plugins configuration build`.split(/\s+/);
const START_TAG = /<(?:[^>"']|"[^"]*"|'[^']*')*>/y;

export function withoutComments(xml: string): string {
  return xml.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length));
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;');
}

/** Edits to the elements of one file, in its own indentation. */
export class XmlEdits {
  readonly #parents = new Map<Element, Element>();

  constructor(
    readonly file: ProjectFile,
    readonly root: Element,
  ) {
    const adopt = (parent: Element): void => {
      for (const child of parent.children) {
        this.#parents.set(child, parent);
        adopt(child);
      }
    };
    adopt(root);
  }

  parentOf(element: Element): Element | undefined {
    return this.#parents.get(element);
  }

  siteOf({ start, end }: Range): Site {
    return { file: this.file, start, end };
  }

  /** The range of an element's text, without the white space and comments around it. */
  textSiteOf(element: Element): Site {
    const inner = this.#innerOf(element) ?? element;
    const content = withoutComments(this.file.text.slice(inner.start, inner.end));
    const start = inner.start + content.length - content.trimStart().length;
    return this.siteOf({ start, end: start + content.trim().length });
  }

  setText(element: Element, text: string): FileEdit {
    if (this.#innerOf(element)) return replacing(this.textSiteOf(element), escaped(text));
    return this.#opened(element, escaped(text));
  }

  /** Adds a child after `anchor`, or else where such an element usually stands. */
  add(parent: Element, child: NewElement, anchor = this.#anchorFor(parent, child[0])): FileEdit {
    const text = this.#render(child);
    const layout = this.#layoutOf(parent);
    if (!layout) {
      const margin = new Lines(this.file.text).indentationAt(parent.start);
      return this.#opened(parent, `\n${indented(text, margin + this.#step)}\n${margin}`);
    }
    if (!anchor) return layout.into(text, this.#step);
    if (parent === this.root) return layout.after(anchor, text, this.#hasBlankLines(parent));
    const isCompact = anchor.children.length > 0 && !/[\r\n]/.test(this.file.text.slice(anchor.start, anchor.end));
    return layout.after(anchor, isCompact ? text.replace(/\n\s*/g, '') : text);
  }

  addBefore(next: Element, child: NewElement): FileEdit {
    const lines = new Lines(this.file.text);
    const margin = lines.indentationAt(next.start);
    const text = this.#render(child);
    const laidOut = lines.startsLine(next.start)
      ? `${text}\n`.replaceAll('\n', `\n${margin}`)
      : text.replace(/\n\s*/g, '');
    return inserting(this.file, next.start, laidOut);
  }

  /** Adds the element at the end of a path, with those on the way that are missing. */
  addAt(parent: Element, [name, ...rest]: readonly string[], child: NewElement): FileEdit {
    if (name === undefined) return this.add(parent, child);
    const next = parent.children.findLast((element) => element.name === name);
    if (next) return this.addAt(next, rest, child);
    const nested = [name, ...rest].reduceRight<NewElement>((inner, outer) => [outer, [inner]], child);
    return this.add(parent, nested);
  }

  /** The elements around it go too, as far as they are left empty and are among the `wrappers`. */
  removal(element: Element, wrappers: readonly string[] = []): FileEdit {
    const parent = this.parentOf(element) ?? this.root;
    const layout = this.#layoutOf(parent) as ListLayout;
    const goesToo = wrappers.includes(parent.name) && layout.holdsOnly(element);
    return goesToo ? this.removal(parent, wrappers) : layout.removal(element);
  }

  get #step(): string {
    const [first] = this.root.children;
    const lines = new Lines(this.file.text);
    return first && lines.startsLine(first.start) ? lines.indentationAt(first.start) : '  ';
  }

  #anchorFor({ children }: Element, name: string): Element | undefined {
    const earlier = ORDER.slice(0, Math.max(0, ORDER.indexOf(name)));
    return children.findLast((child) => earlier.includes(child.name)) ?? children.at(-1);
  }

  #hasBlankLines({ children }: Element): boolean {
    const gaps = children.slice(1).map(({ start }, index) => this.file.text.slice(children[index]?.end, start));
    return gaps.some((gap) => /\n\s*\n/.test(gap));
  }

  /** Undefined for `<name/>`. */
  #innerOf({ start, end }: Element): Range | undefined {
    const { text } = this.file;
    START_TAG.lastIndex = start;
    START_TAG.test(text);
    const innerStart = START_TAG.lastIndex;
    return innerStart === end ? undefined : { start: innerStart, end: text.lastIndexOf('</', end - 1) };
  }

  #layoutOf(parent: Element): ListLayout | undefined {
    const inner = this.#innerOf(parent);
    return inner && new ListLayout(this.file, XML, inner, parent.children);
  }

  #opened({ name, end }: Element, content: string): FileEdit {
    const start = this.file.text.slice(0, end - '/>'.length).trimEnd().length;
    return replacing(this.siteOf({ start, end }), `>${content}</${name}>`);
  }

  #render([name, content]: NewElement): string {
    if (typeof content === 'string') return `<${name}>${escaped(content)}</${name}>`;
    const children = content.map((child) => indented(this.#render(child), this.#step));
    return [`<${name}>`, ...children, `</${name}>`].join('\n');
  }
}
