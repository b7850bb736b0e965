import { didYouMean, UsageError } from '../../source/errors.js';
import { blankCommentsAndStrings } from '../../syntax/lexer.js';

/** `$X`, `$$$REST`, `$_` and `$$$`. Other names with a `$`, such as Jenkins's `$class`, are code. */
export const VARIABLE = String.raw`\$\$\$(?:[A-Z_]\w*)?|\$[A-Z_]\w*`;
const WORD_CHARACTER = String.raw`[\p{L}\p{N}_$]`;

export interface Variable {
  /** Undefined for one that captures nothing: `$$$`, and any whose name starts with `_`. */
  readonly name: string | undefined;
  readonly isRest: boolean;
}

export interface Occurrence extends Variable {
  readonly start: number;
  readonly end: number;
  readonly written: string;
}

export function variableOf(written: string): Variable {
  const name = written.replace(/^\$+/, '');
  return { name: /^[A-Z]/.test(name) ? name : undefined, isRest: written.startsWith('$$$') };
}

/** The text with its comments turned to spaces and its strings to quotes. Offsets stay. */
export function masked(text: string): string {
  return blankCommentsAndStrings(text, 'either');
}

/** The variables outside strings and comments. */
export function occurrencesIn(text: string): Occurrence[] {
  if (!text.includes('$')) return [];
  const whole = new RegExp(`(?<!${WORD_CHARACTER})(?:${VARIABLE})(?!${WORD_CHARACTER})`, 'gu');
  return [...masked(text).matchAll(whole)].map(({ 0: written, index }) => ({
    ...variableOf(written),
    written,
    start: index,
    end: index + written.length,
  }));
}

/** How each capturing variable is written, by its name. */
export type Spellings = ReadonlyMap<string, string>;

export function unknownVariable(user: string, written: string, known: Spellings): UsageError {
  const spellings = [...known.values()];
  const { name } = variableOf(written);
  const meant = name !== undefined && known.get(name);
  const hint = meant ? `; did you mean "${meant}"?` : written.length > 3 ? didYouMean(written, spellings) : '';
  const listed = spellings.length > 0 ? `; it has ${spellings.join(', ')}` : '; it has no variables';
  return new UsageError(`${user} uses ${written}, which the pattern does not capture${hint || listed}`);
}

/** These have synonyms, so a match may lack them. */
const SYNONYMS = ['def', 'var', 'in'];
/** The qualifier of an annotation's name, and the `value` of a pair. */
const OPTIONAL_IN_ANNOTATIONS = /@(?:[\p{L}\p{N}_$]+\.)+|(?<=@[^]*[(,]\s*)value(?=\s*=)/gu;

/**
 * The words that any match of a pattern holds, for a transform's `mentions`: `mentions: [wordsOf(pattern)]`. Those in
 * strings are left out, as an equal string may be written with escapes.
 */
export function wordsOf(pattern: string): string[] {
  // Without a parser, there is no telling where a slashy string or one with an interpolation ends.
  const [code = ''] = masked(pattern)
    .slice(0, pattern.search(/\$\{|$/))
    .split('/', 1);
  const words = code.replace(OPTIONAL_IN_ANNOTATIONS, ' ').match(new RegExp(`${WORD_CHARACTER}+`, 'gu')) ?? [];
  return [...new Set(words)].filter((word) => !/^[$\d]/.test(word) && !SYNONYMS.includes(word));
}
