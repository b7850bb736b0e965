import type { Language } from '../../syntax/language.js';
import { masked, type Occurrence, occurrencesIn, VARIABLE } from './variables.js';

/** A variable is a name to the grammars. Where no name can stand, it is dressed up as what can. */
type Dress = (variable: string, isTerminated: boolean) => string;

const FILLER = 'Filler_';
const BARE: Dress = (variable) => variable;
const STATEMENT: Dress = (variable, isTerminated) => (isTerminated ? variable : `${variable};`);
const MEMBER: Dress = (variable, isTerminated) => `${FILLER} ${STATEMENT(variable, isTerminated)}`;
const CASE: Dress = (variable, isTerminated) => `case ${FILLER}: ${STATEMENT(variable, isTerminated)}`;
const PARAMETER: Dress = (variable) => `${FILLER} ${variable}`;
const ENTRY: Dress = (variable) => `${variable}: ${FILLER}`;

const DRESSED = new RegExp(`^(?:${FILLER} |case ${FILLER}: )?(${VARIABLE})(?:: ${FILLER})?\\s*;?$`);
const MOST_ATTEMPTS = 64;

/** The variable that a piece of dressed-up text consists of. */
export function undressed(text: string): string | undefined {
  return DRESSED.exec(text)?.[1];
}

/** The variables within one pair of brackets, and how to dress them: the likelier way first. */
interface Group {
  readonly dresses: readonly [Dress, Dress];
  readonly variables: Occurrence[];
}

/** The offset of the first bracket from `from` on, going by `step`, that has no partner on the way. */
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

function dressesOf(code: string, open: number, variable: Occurrence, site: Site): Group['dresses'] | undefined {
  const [head, before, after] = [code.slice(0, open + 1), code.slice(0, variable.start), code.slice(variable.end)];
  const isItem = /[([,]\s*$/.test(before) && /^\s*[,)\]]/.test(after);
  if (head.endsWith('[')) return isItem && variable.isRest ? [BARE, ENTRY] : undefined;
  if (head.endsWith('(')) {
    const tail = code.slice(enclosingBracket(code, variable.end, 1) + 1);
    const mayDeclare = /(?<![.\w$])[\w$]+\s*\($/.test(head) && /^\s*(?:$|[{;]|throws|implements)/.test(tail);
    return isItem && mayDeclare && site.language === 'java' ? [BARE, PARAMETER] : undefined;
  }
  if (!standsAlone(before, after, variable)) return undefined;
  if (/\bswitch\s*\([^{};]*\{\s*$/.test(before)) return [CASE, BARE];
  const holdsMembers = /(?:(?<!\.)\b(?:class|interface|trait|record|enum)\s[^{};]*|\bnew\s[^{};]*\)\s*)\{$/.test(head);
  if (holdsMembers || (open < 0 && site.holdsMembers)) return [MEMBER, BARE];
  return site.language === 'java' ? [STATEMENT, BARE] : [BARE, STATEMENT];
}

export interface Site {
  readonly language: Language;
  /** Whether the text is to stand in a class's body. */
  readonly holdsMembers: boolean;
}

function groupsOf(text: string, site: Site): Group[] {
  const code = masked(text);
  const groups = new Map<number, Group>();
  for (const variable of occurrencesIn(text)) {
    const open = enclosingBracket(code, variable.start - 1, -1);
    const dresses = dressesOf(code, open, variable, site);
    // A switch's first variable stands for cases, and the others for statements.
    const key = dresses?.[0] === CASE ? variable.start : open;
    if (dresses) groups.set(key, { dresses, variables: [...(groups.get(key)?.variables ?? []), variable] });
  }
  return [...groups.values()];
}

/** The ways to write a text so that its variables might parse, with the fewest unlikely choices first. */
export function* dressings(text: string, site: Site): Generator<string> {
  const groups = groupsOf(text, site);
  const choices: number[][] = [[]];
  for (const unlikely of choices) {
    const dressed = groups.flatMap(({ dresses, variables }, index) =>
      variables.map((variable) => ({ ...variable, dress: dresses[unlikely.includes(index) ? 1 : 0] })),
    );
    yield dressed
      .sort((a, b) => b.start - a.start)
      .reduce(
        (result, { start, end, written, dress }) =>
          result.slice(0, start) + dress(written, /^\s*;/.test(text.slice(end))) + result.slice(end),
        text,
      );
    for (let next = (unlikely.at(-1) ?? -1) + 1; next < groups.length && choices.length < MOST_ATTEMPTS; next++) {
      choices.push([...unlikely, next]);
    }
  }
}
