export type Child = Node | string | false | undefined;

/** Strings become text nodes. The page parses no markup, so nothing of a run can become an element. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) created.append(child);
  return created;
}

export function span(className: string, text: string): HTMLElement {
  return element('span', { className }, [text]);
}

/** Lets a line break within a path, a qualified name or a call. */
export function breakable(text: string): Child[] {
  return text.split(/(?<=[./(])(?=\w)/).flatMap((part, index) => [index > 0 && element('wbr'), part]);
}

/** An element of page.html. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function fill(parent: HTMLElement, children: readonly Child[]): void {
  parent.replaceChildren();
  for (const child of children) if (child) parent.append(child);
}
