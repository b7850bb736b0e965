import { SourceError } from '../../source/errors.js';
import type { Range } from '../../source/lines.js';
import type { Language } from '../../syntax/language.js';
import { commentsAndStrings } from '../../syntax/lexer.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { parse, type SyntaxTree } from '../../syntax/tree.js';
import { withPlaceholders } from './placeholders.js';
import { shapeOf } from './shape.js';
import { type Term, termOf } from './term.js';
import { masked, occurrencesIn } from './variables.js';

/** `statements` are also members and imports; a `part` is an annotation, a named argument, a `catch` or a `case`. */
export type Role = 'expression' | 'statements' | 'type' | 'part' | 'parameter';

/**
 * A piece of code, parsed inside a frame such as a class body that makes it a valid file. The caller disposes of its
 * tree.
 */
export interface Fragment {
  readonly tree: SyntaxTree;
  readonly role: Role;
  /** What was parsed, with its variables as they were written. */
  readonly text: string;
  /** Where the piece lies in `text`, comments included. */
  readonly range: Range;
  readonly terms: readonly Term[];
}

interface Frame {
  readonly role: Role;
  readonly before: string;
  readonly after: string;
  readonly language?: Language;
  /** What the code must look like for the frame to be worth trying. */
  readonly when?: RegExp;
}

const CLASS = 'class Frame_ {';
const FRAMES: readonly Frame[] = [
  { role: 'part', before: 'try { }', after: '', when: /^(catch|finally)\b/ },
  { role: 'part', before: 'switch (frame_) {', after: '}', when: /^(case|default)\b/ },
  { role: 'statements', before: `${CLASS} Frame_() {`, after: '} }', when: /^(this|super)\s*\(/ },
  { role: 'expression', before: 'frame_ =', after: ';', language: 'java', when: /^[^{]/ },
  { role: 'expression', before: '', after: '', language: 'groovy' },
  { role: 'part', before: 'frame_(', after: ')', language: 'groovy', when: /^("+|[\w$]+)\s*:/ },
  { role: 'part', before: '', after: `${CLASS} }`, when: /^(@[\w$.]+\s*(\([^]*\)\s*)?)+$/ },
  { role: 'statements', before: '', after: '' },
  { role: 'statements', before: CLASS, after: '}' },
  { role: 'type', before: 'class Frame_ extends Frame_<', after: '> { }', when: /^[\w$.\s<>,?[\]]+$/ },
  { role: 'parameter', before: `${CLASS} void frame_(`, after: ') { } }' },
];

/** Groovy's `'text'` as Java writes it. */
export function doubleQuoted(literal: string): string {
  const respelled: Readonly<Record<string, string>> = { '"': '\\"', '\\$': '$' };
  return `"${literal.slice(1, -1).replace(/\\.|"/g, (found) => respelled[found] ?? found)}"`;
}

/** The Java grammar would take `'text'` for a character. */
function withJavaQuotes(text: string): string {
  return commentsAndStrings(text, 'either').reduceRight((result, { start, end }) => {
    const literal = text.slice(start, end);
    const isGroovys = /^'(?!''|(?:[^\\]|\\u+\w{4}|\\[0-7]{1,3}|\\.)'$)/.test(literal);
    return isGroovys ? result.slice(0, start) + doubleQuoted(literal) + result.slice(end) : result;
  }, text);
}

/**
 * Replaces each variable's `$` by a capital, so that Groovy parses `$T $X` as a declaration (`A b`), not a call (`a
 * b`).
 */
function withCapitals(text: string): string {
  return occurrencesIn(text).reduce(
    (result, { start }) => (text[start - 1] === '.' ? result : `${result.slice(0, start)}V${result.slice(start + 1)}`),
    text,
  );
}

/** The nodes that make up exactly the range. */
function nodesAt(root: SyntaxNode, range: Range, role: Role): readonly SyntaxNode[] {
  const fills = (node: SyntaxNode): boolean => node.start === range.start && node.end === range.end;
  let node = root.nodeAt(range);
  if (!node.isNamed && node.parent) node = node.parent;
  if (role === 'statements') while (node.parent && fills(node)) node = node.parent;
  if (fills(node) && node.parent && !node.is(['modifiers', 'argument_list', 'formal_parameters'])) {
    const isValue = /^(assignment_expression|expression_statement)$/.test(node.parent.type);
    return role !== 'expression' || isValue || node.type === 'switch_expression' ? [node] : [];
  }
  if (role === 'expression' || role === 'type') return [];
  const within = node.children.filter(
    (child) => !child.isComment && child.end > range.start && child.start < range.end,
  );
  const areWhole = within[0]?.start === range.start && within.at(-1)?.end === range.end;
  return areWhole ? within.filter((child) => child.isNamed) : [];
}

function parseIn({ role, before, after }: Frame, piece: string, language: Language): Fragment | undefined {
  const text = `${before}\n${piece}\n${after}`;
  const code = masked(piece);
  const start = before.length + 1;
  const tree = parse(withCapitals(text), language);
  const codeRange = { start: start + code.search(/\S|$/), end: start + code.trimEnd().length };
  const nodes = tree.root.firstError() ? [] : nodesAt(tree.root, codeRange, role);
  const terms = nodes.map((node) => termOf(shapeOf(node), text));
  if (terms.length > 0 && terms.every((term) => term !== undefined)) {
    return { tree, role, text, range: { start, end: start + piece.length }, terms };
  }
  tree.dispose();
  return undefined;
}

/** The piece as it is and with a final `;`, which a pattern may leave out. */
function endings(piece: string, { role }: Frame, language: Language): string[] {
  const code = masked(piece).trimEnd();
  const mayLackOne = language === 'java' && (role === 'statements' || role === 'part') && !code.endsWith(';');
  return mayLackOne ? [piece, `${piece.slice(0, code.length)};${piece.slice(code.length)}`] : [piece];
}

/** Parses code with variables in the first of the given roles that it can play. */
export function parseFragment(source: string, language: Language, roles: readonly Role[]): Fragment | undefined {
  const text = language === 'java' ? withJavaQuotes(source) : source;
  const code = masked(text).trim();
  const fits = (frame: Frame): boolean =>
    roles.includes(frame.role) && (frame.language ?? language) === language && (frame.when?.test(code) ?? true);
  try {
    for (const frame of FRAMES.filter(fits)) {
      for (const expanded of withPlaceholders(text, { language, holdsMembers: frame.before === CLASS })) {
        for (const piece of endings(expanded, frame, language)) {
          const fragment = parseIn(frame, piece, language);
          if (fragment) return fragment;
        }
      }
    }
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
  return undefined;
}

export const ALL_ROLES: readonly Role[] = ['expression', 'statements', 'type', 'part', 'parameter'];
