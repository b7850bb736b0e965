import { integerValue, type Node, type Range } from 'jvmshift';

export interface Replacement extends Range {
  readonly text: string;
}

export function replacing({ start, end }: Range, text: string): Replacement {
  return { start, end, text };
}

/** A number in the manner of a literal: its radix, width and suffix. */
export function numberLike(model: Node, value: number): string {
  const [, prefix = '', digits = '', suffix = ''] =
    /^(0[xXbB]|0(?=[\d_]))?([\da-fA-F_]+)([lLgGiI]?)$/.exec(model.text) ?? [];
  if (integerValue(model) === undefined || value < 0 || !prefix) return `${value}${digits ? suffix : ''}`;
  const text = value.toString({ '0x': 16, '0b': 2 }[prefix.toLowerCase()] ?? 8).padStart(digits.length, '0');
  return prefix + (/[a-f]/.test(digits) ? text : text.toUpperCase()) + suffix;
}

/** A node's text with some parts replaced, as new code: from column 0. Of nested replacements the outer one wins. */
export function copyOf(node: Node, replacements: readonly Replacement[]): string {
  const { source, lines } = node.tree;
  const margin = lines.indentationAt(node.start);
  const strings = node.line < node.endLine ? node.descendants('string_literal') : [];
  const all = [...replacements];
  for (let line = node.line + 1; line <= node.endLine; line++) {
    const start = lines.startOf(line);
    const isInString = strings.some((string) => string.start < start && start < string.end);
    if (!isInString && source.startsWith(margin, start)) all.push({ start, end: start + margin.length, text: '' });
  }
  let [text, offset] = ['', node.start];
  for (const replacement of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (replacement.start < offset) continue;
    text += source.slice(offset, replacement.start) + replacement.text;
    offset = replacement.end;
  }
  return (text + source.slice(offset, node.end)).replace(/\r\n?/g, '\n');
}
