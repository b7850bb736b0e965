import { INTEGER_LITERALS } from './kinds.js';
import type { Language } from './language.js';
import type { SyntaxNode } from './node.js';

const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '\n': '' };
const ESCAPES: Readonly<Record<string, string>> = { '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' };

function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([0-9a-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, hex: string | undefined, octal: string | undefined, other: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED[other] ?? other);
    },
  );
}

/** JLS 3.10.6: the opening line and the indentation that all lines share are no part of a text block. */
function stripTextBlock(content: string): string {
  const lines = content.split('\n').slice(1);
  const significant = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const margin = significant.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(margin).trimEnd()).join('\n');
}

function openingOf(literal: string): string {
  return /^(?:\$\/|"""|'''|.)/.exec(literal)?.[0] ?? '';
}

function valueOfSegment(segment: string, opening: string, language: Language): string {
  const text = segment.replace(/\r\n?/g, '\n');
  if (opening === '$/') return text.replace(/\$([$/])/g, '$1');
  if (opening === '/') return text.replaceAll('\\/', '/');
  return unescape(opening === '"""' && language === 'java' ? stripTextBlock(text) : text);
}

/** The value of a string literal without interpolations, from its source text. */
export function plainStringValue(literal: string, language: Language): string {
  const opening = openingOf(literal);
  return valueOfSegment(literal.slice(opening.length, -opening.length), opening, language);
}

/** The values of the texts before, between and after a string literal's interpolations. */
export function stringSegments(node: SyntaxNode): string[] {
  const opening = openingOf(node.text);
  const interpolations = node.children.filter((child) => child.type === 'string_interpolation');
  const starts = [node.start + opening.length, ...interpolations.map(({ end }) => end)];
  return starts.map((start, index) => {
    const end = interpolations[index]?.start ?? node.end - opening.length;
    return valueOfSegment(node.tree.source.slice(start, end), opening, node.language);
  });
}

/** The value of a string literal in any of its forms; undefined for other nodes and for interpolated strings. */
export function stringValue(node: SyntaxNode): string | undefined {
  return node.type !== 'string_literal' || node.child('string_interpolation') ? undefined : stringSegments(node)[0];
}

/** The value of an integer literal in any radix, or of a negated one. */
export function integerValue(node: SyntaxNode): number | undefined {
  if (node.type === 'unary_expression' && node.field('operator')?.type === '-') {
    const operand = node.field('operand');
    const value = operand?.is(INTEGER_LITERALS) ? integerValue(operand) : undefined;
    return value === undefined ? undefined : 0 - value;
  }
  if (!node.is(INTEGER_LITERALS)) return undefined;
  const digits = node.text.replace(/_|[lLiIgG]$/g, '');
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** Source code for a string with exactly this value. Single quotes are for Groovy. */
export function stringLiteral(value: string, language: Language, quote: '"' | "'" = '"'): string {
  const mark = language === 'java' ? '"' : quote;
  const interpolates = language === 'groovy' && mark === '"';
  const content = value.replace(/[\\"'$\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if (character === '\\' || character === mark || (character === '$' && interpolates)) return `\\${character}`;
    if (`"'$`.includes(character)) return character;
    return `\\${ESCAPES[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return mark + content + mark;
}

/** Text made safe for a comment of either kind: on one line, with no `*` + `/` and no unicode escape to end it early. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('*/', '* /')
    .replace(/\\(?=u)/g, '\\ ')
    .replace(/\\\s*$/, '')
    .trim();
}

const KEYWORDS =
  'abstract assert boolean break byte case catch char class const continue default do double else enum extends ' +
  'false final finally float for goto if implements import instanceof int interface long native new null package ' +
  'private protected public return short static strictfp super switch synchronized this throw throws transient ' +
  'true try void volatile while';
const RESERVED: Readonly<Record<Language, string>> = {
  java: ` ${KEYWORDS} _ `,
  groovy: ` ${KEYWORDS} as def in threadsafe trait `,
};

/** Whether a variable, method or class may have this name. */
export function isIdentifier(name: string, language: Language): boolean {
  return /^[\p{L}\p{Nl}_$][\p{L}\p{Nl}\p{Nd}\p{M}_$]*$/u.test(name) && !RESERVED[language].includes(` ${name} `);
}
