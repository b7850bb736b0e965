import type { Language } from '../../syntax/language.js';
import { masked, type Occurrence, occurrencesIn, VARIABLE } from './variables.js';

/**
 * The grammars read a variable as an identifier. Where no identifier is allowed, as in place of a member or a
 * parameter, a placeholder wraps it in code that is: `$$$MEMBERS` becomes `Filler_ $$$MEMBERS;`.
 */
type Placeholder = (variable: string, isTerminated: boolean) => string;

const FILLER = 'Filler_';
const BARE: Placeholder = (variable) => variable;
const STATEMENT: Placeholder = (variable, isTerminated) => (isTerminated ? variable : `${variable};`);
const MEMBER: Placeholder = (variable, isTerminated) => `${FILLER} ${STATEMENT(variable, isTerminated)}`;
const CASE: Placeholder = (variable, isTerminated) => `case ${FILLER}: ${STATEMENT(variable, isTerminated)}`;
const PARAMETER: Placeholder = (variable) => `${FILLER} ${variable}`;
const ENTRY: Placeholder = (variable) => `${variable}: ${FILLER}`;
const PAIR: Placeholder = (variable) => `${variable} = ${FILLER}`;

const PLACEHOLDER = new RegExp(`^(?:${FILLER} |case ${FILLER}: )?(${VARIABLE})(?:(?::| =) ${FILLER})?\\s*;?$`);
const MOST_ATTEMPTS = 64;

/** The variable that this text is a placeholder for, if it is one. */
export function variableIn(text: string): string | undefined {
  return PLACEHOLDER.exec(text)?.[1];
}

/** The variables within one pair of brackets, and their two possible placeholders, the likelier first. */
interface Group {
  readonly placeholders: readonly [Placeholder, Placeholder];
  readonly variables: Occurrence[];
}

/** The offset of the first unmatched bracket from `from` on, in the direction of `step`. */
function enclosingBracket(code: string, from: number, step: 1 | -1): number {
  const [deeper, shallower] = step === 1 ? ['([{', ')]}'] : [')]}', '([{'];
  let offset = from;
  for (let depth = 0; offset >= 0 && offset < code.length; offset += step) {
    if (deeper.includes(code.charAt(offset))) depth++;
    else if (shallower.includes(code.charAt(offset)) && depth-- === 0) break;
  }
  return offset;
}

function standsAlone(before: string, after: string, { isRest }: Occurrence): boolean {
  const startsStatement = /(?:^|[{};):]|->|\belse|\bdo|\$\$\$\w*)\s*$|\n\s*$/.test(before);
  const endsStatement = /^\s*(?:$|[};]|else\b)|^\s*\n\s*[\w$@]/.test(after) || (isRest && /^\s*[\w$@]/.test(after));
  return startsStatement && endsStatement;
}

function placeholdersFor(
  code: string,
  open: number,
  variable: Occurrence,
  position: Position,
): Group['placeholders'] | undefined {
  const [head, before, after] = [code.slice(0, open + 1), code.slice(0, variable.start), code.slice(variable.end)];
  const isItem = /[([,]\s*$/.test(before) && /^\s*[,)\]]/.test(after);
  if (head.endsWith('[')) return isItem && variable.isRest ? [BARE, ENTRY] : undefined;
  if (/@[\w$.]+\s*\($/.test(head)) return isItem ? [BARE, PAIR] : undefined;
  if (head.endsWith('(')) {
    const tail = code.slice(enclosingBracket(code, variable.end, 1) + 1);
    const mayDeclare = /(?<![.\w$])[\w$]+\s*\($/.test(head) && /^\s*(?:$|[{;]|throws|implements)/.test(tail);
    return isItem && mayDeclare && position.language === 'java' ? [BARE, PARAMETER] : undefined;
  }
  if (!standsAlone(before, after, variable)) return undefined;
  if (/\bswitch\s*\([^{};]*\{\s*$/.test(before)) return [CASE, BARE];
  const holdsMembers = /(?:(?<!\.)\b(?:class|interface|trait|record|enum)\s[^{};]*|\bnew\s[^{};]*\)\s*)\{$/.test(head);
  if (holdsMembers || (open < 0 && position.holdsMembers)) return [MEMBER, BARE];
  return position.language === 'java' ? [STATEMENT, BARE] : [BARE, STATEMENT];
}

interface Position {
  readonly language: Language;
  /** Whether the text is to stand in a class's body. */
  readonly holdsMembers: boolean;
}

function groupsOf(text: string, position: Position): Group[] {
  const code = masked(text);
  const groups = new Map<number, Group>();
  for (const variable of occurrencesIn(text)) {
    const open = enclosingBracket(code, variable.start - 1, -1);
    const placeholders = placeholdersFor(code, open, variable, position);
    // A switch's first variable stands for cases, and the others for statements.
    const key = placeholders?.[0] === CASE ? variable.start : open;
    if (placeholders) groups.set(key, { placeholders, variables: [...(groups.get(key)?.variables ?? []), variable] });
  }
  return [...groups.values()];
}

/** The text with each combination of placeholders, to be parsed in turn. The likeliest combinations come first. */
export function* withPlaceholders(text: string, position: Position): Generator<string> {
  const groups = groupsOf(text, position);
  const choices: number[][] = [[]];
  for (const unlikely of choices) {
    const expanded = groups.flatMap(({ placeholders, variables }, index) =>
      variables.map((variable) => ({ ...variable, placeholder: placeholders[unlikely.includes(index) ? 1 : 0] })),
    );
    yield expanded
      .sort((a, b) => b.start - a.start)
      .reduce(
        (result, { start, end, written, placeholder }) =>
          result.slice(0, start) + placeholder(written, /^\s*;/.test(text.slice(end))) + result.slice(end),
        text,
      );
    for (let next = (unlikely.at(-1) ?? -1) + 1; next < groups.length && choices.length < MOST_ATTEMPTS; next++) {
      choices.push([...unlikely, next]);
    }
  }
}
