import { shift, splitLines } from '../../edit/indentation.js';
import { UsageError } from '../../source/errors.js';
import type { Range } from '../../source/lines.js';
import { COMMENTS } from '../../syntax/kinds.js';
import type { Language } from '../../syntax/language.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { misspelledVariable, unparsable } from '../parse/diagnosis.js';
import { ALL_ROLES, type Fragment, parseFragment, type Role } from '../parse/fragment.js';
import { isCommand, isDeclaration, startsLikeType } from '../parse/pattern.js';
import { allTerms, type Term } from '../parse/term.js';
import { masked, occurrencesIn, type Spellings, unknownVariable } from '../parse/variables.js';
import { inJavaSpelling, takesSemicolon } from './restyle.js';

/** A place where a template's text is not copied as it stands. */
export type Hole = Range &
  (
    | { readonly kind: 'variable'; readonly term: Term }
    /** `$X` within a string, a comment or a longer name. */
    | { readonly kind: 'text'; readonly name: string; readonly within: SyntaxNode }
    /** A semicolon that is optional in Groovy. */
    | { readonly kind: 'semicolon' }
  );

export interface Template extends Fragment {
  /** In source order. */
  readonly holes: readonly Hole[];
  readonly comments: readonly SyntaxNode[];
}

function textHoles(within: SyntaxNode, text: string): Hole[] {
  const isInterpolated = (offset: number): boolean => {
    const node = within.nodeAt({ start: offset, end: offset + 1 });
    return node.type !== '$' && node.parent !== within && node !== within;
  };
  return [...text.slice(within.start, within.end).matchAll(/(?<!\\)\$(?:\$\$)?([A-Z]\w*)/g)]
    .map(({ 0: written, 1: name = '', index }) => {
      const start = within.start + index;
      return { kind: 'text' as const, name, within, start, end: start + written.length };
    })
    .filter(({ start }) => !isInterpolated(start));
}

function holesOf(term: Term, { text, tree }: Fragment): Hole[] {
  const { node, kind } = term;
  if (!node) return [];
  if (term.variable) return [{ kind: 'variable', term, start: node.start, end: node.end }];
  if (kind === 'string_literal' || kind === 'name') return textHoles(node, text);
  const { end } = node;
  const isOptional =
    tree.language === 'groovy' && takesSemicolon(node) && /^;[ \t]*(?:[\n}]|\/\/)/.test(text.slice(end - 1));
  return isOptional ? [{ kind: 'semicolon', start: end - 1, end }] : [];
}

function withHoles(fragment: Fragment): Template {
  const comments = fragment.tree.root.descendants(COMMENTS);
  const holes = [
    ...allTerms(fragment.terms).flatMap((term) => holesOf(term, fragment)),
    ...comments.flatMap((comment) => textHoles(comment, fragment.text)),
  ];
  return { ...fragment, comments, holes: holes.sort((a, b) => a.start - b.start) };
}

const MOST_TEMPLATES = 200;
const templates = new Map<string, Template | undefined>();

/** Frees the trees of templates once there are many. None may be in use. */
export function forgetOldTemplates(): void {
  if (templates.size < MOST_TEMPLATES) return;
  for (const template of templates.values()) template?.tree.dispose();
  templates.clear();
}

/** The text, parsed just as it is written. */
export function literalTemplate(text: string, language: Language, roles: readonly Role[]): Template | undefined {
  const key = `${language} ${roles.join()} ${text}`;
  if (!templates.has(key)) {
    const fragment = parseFragment(text, language, roles);
    templates.set(key, fragment && withHoles(fragment));
  }
  return templates.get(key);
}

function usesDef({ terms, text }: Template): boolean {
  return allTerms(terms).some(({ kind, range }) => kind === 'def' && range && text.startsWith('def', range.start));
}

function javaTemplate(text: string, roles: readonly Role[]): Template | undefined {
  const java = literalTemplate(text, 'java', roles);
  if (java && !usesDef(java) && (!isDeclaration(java) || startsLikeType(text))) return java;
  const groovy = literalTemplate(text, 'groovy', roles);
  if (java && !usesDef(java) && !(groovy && isCommand(groovy))) return java;
  const respelled = groovy && literalTemplate(inJavaSpelling(groovy), 'java', roles);
  return respelled && !usesDef(respelled) ? respelled : undefined;
}

function groovyTemplate(text: string, roles: readonly Role[], replacedKind: string | undefined): Template | undefined {
  const groovy = literalTemplate(text, 'groovy', roles);
  // Outside its class, a constructor or an abstract method reads as a call.
  const isAmbiguous =
    replacedKind === 'constructor_declaration' || (groovy && isCommand(groovy) && startsLikeType(text));
  const java = isAmbiguous ? literalTemplate(text, 'java', roles) : undefined;
  return java && (isDeclaration(java) || java.terms[0]?.kind === replacedKind) ? java : groovy;
}

/** The template for files of a language; undefined if it cannot be written in it. */
export function templateOf(
  text: string,
  language: Language,
  roles: readonly Role[],
  replacedKind?: string,
): Template | undefined {
  return language === 'java' ? javaTemplate(text, roles) : groovyTemplate(text, roles, replacedKind);
}

/** Without the blank lines around it and the margin of a template that starts with a line break. */
export function tidied(text: string, margin = /^\s*\n([ \t]*)/.exec(text)?.[1] ?? ''): string {
  const lines = splitLines(text.replace(/\r\n?/g, '\n'), 'groovy');
  return shift(lines, margin, '').trim();
}

/** Throws a `UsageError` unless the template is code whose variables the pattern captures. */
export function checkTemplate(text: string, pattern: string, variables: Spellings): void {
  const inStrings = [...text.matchAll(/\$\{\s*(\$[A-Z]\w*)\s*\}/g)].map(([, written = '']) => written);
  for (const written of [...occurrencesIn(text).map((occurrence) => occurrence.written), ...inStrings]) {
    if (text === pattern || [...variables.values()].includes(written)) continue;
    if (/[A-Z]/.test(written.replace(/^\$+/, '').charAt(0)))
      throw unknownVariable('the replacement', written, variables);
    throw new UsageError(`the replacement uses ${written}, which captures nothing; give it a name in the pattern`);
  }
  const parses = (language: Language): boolean => literalTemplate(text, language, ALL_ROLES) !== undefined;
  if (masked(text).trim() !== '' && (misspelledVariable(text) || !(parses('java') || parses('groovy')))) {
    throw unparsable('replacement', text);
  }
}
