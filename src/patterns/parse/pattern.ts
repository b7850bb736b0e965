import { UsageError } from '../../source/errors.js';
import { isCommandCall } from '../../syntax/calls.js';
import type { Language } from '../../syntax/language.js';
import { misspelledVariable, unparsable } from './diagnosis.js';
import { ALL_ROLES, type Fragment, parseFragment, type Role } from './fragment.js';
import { allTerms, type Term } from './term.js';
import { masked, occurrencesIn, type Spellings, wordsOf } from './variables.js';

/** One way to parse a pattern. `a.B` has two: an expression and a type. */
export interface Interpretation {
  readonly role: Role;
  /** Several for a run of statements or members. */
  readonly terms: readonly Term[];
}

const DECLARATIONS = ['variable_declaration', 'method_declaration'];

export function isCommand({ terms: [first] }: Fragment): boolean {
  const node = (first?.kind === 'expression_statement' ? first.parts[0] : first)?.node;
  return node !== undefined && isCommandCall(node);
}

export function isDeclaration({ terms: [first] }: Fragment): boolean {
  return DECLARATIONS.includes(first?.kind ?? '');
}

/** Groovy's own rule for `a b`, which Java reads as a declaration: it is a call unless `a` looks like a type. */
export function startsLikeType(text: string): boolean {
  return /^\s*(?:[\w$]+\.)*[A-Z$][\w$]*(?![\w$.])/.test(masked(text));
}

/** Shapes are the same in both languages, so a pattern that only the other one can parse serves as well. */
function fragmentsOf(text: string, language: Language, parseAs: typeof parseFragment): (Fragment | undefined)[] {
  const own = parseAs(text, language, ALL_ROLES);
  const other = (): Fragment | undefined => parseAs(text, language === 'java' ? 'groovy' : 'java', ALL_ROLES);
  if (!own) return [other()];
  if (language === 'java') {
    const groovy = isDeclaration(own) && !startsLikeType(text) ? other() : undefined;
    if (groovy && isCommand(groovy)) return [groovy];
  } else if (isCommand(own) && startsLikeType(text)) {
    const java = other();
    if (java && isDeclaration(java)) return [java];
  } else if (/[A-Z$][\w$]*\s*\([^]*\}\s*$/.test(text)) {
    const java = other();
    if (java?.terms[0]?.kind === 'constructor_declaration') return [own, java];
  }
  if (own.role === 'part') return [own, parseAs(text, language, ['statements'])];
  const mayBeParameter = own.terms[0]?.kind === 'variable_declaration' && /^(?:final\s+)?@/.test(text);
  if (mayBeParameter) return [own, parseAs(text, language, ['parameter'])];
  // With variables, `$A.b` would also match the package of every import.
  const mayBeType = own.role === 'expression' && /[.[<]/.test(text) && !/^[\w$.]*\$[\w$.]*$/.test(text);
  return [own, mayBeType ? parseAs(text, language, ['type']) : undefined];
}

function interpretationsOf(text: string, language: Language): Interpretation[] {
  const parsed: Fragment[] = [];
  const fragments = fragmentsOf(text, language, (...request) => {
    const fragment = parseFragment(...request);
    if (fragment) parsed.push(fragment);
    return fragment;
  });
  for (const { tree } of parsed) tree.dispose();
  const interpretations = fragments.flatMap((fragment) =>
    fragment ? { role: fragment.role, terms: fragment.terms } : [],
  );
  if (interpretations.length === 0 || misspelledVariable(text)) throw unparsable('pattern', text);
  const last = interpretations[0]?.terms.at(-1);
  if (last?.kind === 'method_declaration' && !/[;}]\s*$/.test(masked(text))) {
    throw new UsageError(
      `the pattern \`${text}\` lacks a body; add { $$$BODY } for any, or ; for a method without one`,
    );
  }
  if (interpretations[0]?.terms.every(({ variable }) => variable?.isRest)) {
    throw new UsageError(`the pattern \`${text}\` needs some code beside its $$$`);
  }
  return interpretations;
}

/** Code with variables, which is parsed for each language when a file in it is first searched. */
export class Pattern {
  readonly words: readonly string[];
  readonly #interpretations = new Map<Language, readonly Interpretation[]>();
  #variables: Spellings | undefined;

  constructor(readonly text: string) {
    this.words = wordsOf(text);
  }

  /** Throws a `UsageError` if the pattern is neither Java nor Groovy. */
  interpretationsIn(language: Language): readonly Interpretation[] {
    let interpretations = this.#interpretations.get(language);
    if (!interpretations) {
      interpretations = interpretationsOf(this.text, language);
      this.#checkSpellings();
      this.#interpretations.set(language, interpretations);
    }
    return interpretations;
  }

  get variables(): Spellings {
    // Only Groovy has variables in strings.
    const interpretations = this.interpretationsIn(this.text.includes('${') ? 'groovy' : 'java');
    return (this.#variables ??= new Map(
      allTerms(interpretations.flatMap(({ terms }) => terms)).flatMap(({ variable }) =>
        variable?.name ? [[variable.name, (variable.isRest ? '$$$' : '$') + variable.name] as const] : [],
      ),
    ));
  }

  #checkSpellings(): void {
    const occurrences = occurrencesIn(this.text);
    const twice = occurrences.find(
      ({ name, isRest }) => name && isRest && occurrences.some((other) => other.name === name && !other.isRest),
    );
    if (twice) throw new UsageError(`the pattern has both $${twice.name} and ${twice.written}; rename one of them`);
  }
}

const MOST_PATTERNS = 1000;
const patterns = new Map<string, Pattern>();

export function patternOf(text: string): Pattern {
  if (typeof text !== 'string') throw new UsageError(`a pattern is a string of code, not ${String(text)}`);
  if (patterns.size > MOST_PATTERNS) patterns.clear();
  let pattern = patterns.get(text);
  if (!pattern) patterns.set(text, (pattern = new Pattern(text.trim())));
  return pattern;
}
