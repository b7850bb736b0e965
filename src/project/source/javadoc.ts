import type { Deprecation } from '../model/model.js';

/** As for javac, the tag counts only at the start of a line of the comment. */
const DEPRECATED_TAG = /^[ \t\f]*\**[ \t\f]*@deprecated(?=\s|\**$)/m;
const NEXT_TAG = /[\r\n][ \t]*@[a-z]/i;
const INLINE_TAG = /\{@(\w+)\s*((?:[^{}]|\{[^{}]*\})*)\}/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** `{@link Map#get(Object) label}` reads as its label, or else as its target. */
function linkText(content: string): string {
  const [, target = '', label] = /^([^\s(]*(?:\([^)]*\))?)\s*([^]*)$/.exec(content.trim()) ?? [];
  return label ? withoutMarkup(label) : target.replace(/^#/, '').replace('#', '.');
}

function withoutHtml(text: string): string {
  return text
    .replace(/<\/?(p|br|li|ul|ol|pre|blockquote)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}

function withoutMarkup(text: string): string {
  let plain = '';
  let from = 0;
  for (const { 0: whole, 1: tag = '', 2: content = '', index } of text.matchAll(INLINE_TAG)) {
    plain += withoutHtml(text.slice(from, index)) + (tag.startsWith('link') ? linkText(content) : content);
    from = index + whole.length;
  }
  return plain + withoutHtml(text.slice(from));
}

/** What the `@deprecated` tag of a Javadoc comment says, if it has one. */
export function deprecationInJavadoc(comment: string | undefined): Deprecation | undefined {
  if (!comment?.includes('@deprecated')) return undefined;
  const content = comment.slice('/**'.length, -'*/'.length);
  const tag = DEPRECATED_TAG.exec(content);
  if (!tag) return undefined;
  const rest = content.slice(tag.index + tag[0].length).replace(/^[ \t]*\*+/gm, '');
  const advice = withoutMarkup(rest.split(NEXT_TAG, 1)[0] ?? '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return advice ? { forRemoval: false, advice } : { forRemoval: false };
}
