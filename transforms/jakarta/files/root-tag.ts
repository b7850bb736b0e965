/** The start tag of an XML document's root element, with the places of its attributes' values. */

import type { Range } from 'jvmshift';

export interface Attribute extends Range {
  readonly name: string;
  readonly value: string;
  /** The white space before its name. */
  readonly indent: string;
  readonly quote: string;
}

export interface RootTag extends Range {
  /** Without its prefix. */
  readonly name: string;
  readonly prefix: string | undefined;
  readonly attributes: readonly Attribute[];
  /** The document's DOCTYPE, or an empty text. */
  readonly doctype: string;
}

const PROLOG_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
const TAG_NAME = /<(?:([\w.-]+):)?([\w.-]+)/y;
const ATTRIBUTE = /(\s+)([\w.:-]+)\s*=\s*(["'])([^]*?)\3/y;

function* matchesFrom(offset: number, pattern: RegExp, text: string): Generator<RegExpExecArray> {
  const sticky = new RegExp(pattern);
  sticky.lastIndex = offset;
  for (let match = sticky.exec(text); match; match = sticky.exec(text)) yield match;
}

/** Its range ends after the last attribute. */
export function rootTagOf(text: string): RootTag | undefined {
  const prolog = [...matchesFrom(0, PROLOG_PART, text)].map(([part]) => part);
  const start = prolog.join('').length;
  const [opening] = matchesFrom(start, TAG_NAME, text);
  if (!opening) return undefined;
  const [written, prefix, name = ''] = opening;
  const attributes = [...matchesFrom(start + written.length, ATTRIBUTE, text)].map((match): Attribute => {
    const [whole, indent = '', key = '', quote = '', value = ''] = match;
    const end = match.index + whole.length - quote.length;
    return { name: key, value, indent, quote, start: end - value.length, end };
  });
  const last = attributes.at(-1);
  const doctype = prolog.find((part) => part.startsWith('<!DOCTYPE')) ?? '';
  return { name, prefix, attributes, doctype, start, end: last ? last.end + 1 : start + written.length };
}

export function attributeOf({ attributes }: RootTag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function namespaceOf(tag: RootTag): string | undefined {
  return attributeOf(tag, tag.prefix ? `xmlns:${tag.prefix}` : 'xmlns')?.value;
}
