import { UsageError } from '../../source/errors.js';
import { withTree } from '../../syntax/tree.js';
import { masked } from './variables.js';

const PARTNERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function bracketFault(code: string): string | undefined {
  const open: string[] = [];
  for (const [bracket] of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in PARTNERS) open.push(bracket);
    else if (PARTNERS[open.at(-1) ?? ''] === bracket) open.pop();
    else if (open.length === 0) return `nothing opens its "${bracket}"`;
    else break;
  }
  const last = open.at(-1);
  return last && `its "${last}" is not closed; add the "${PARTNERS[last]}"`;
}

/** A variable that is misspelled would be taken for a name, and silently match nothing. */
export function misspelledVariable(text: string): string | undefined {
  const [written, name = ''] = /(?<![\w$])(?:\$\$(?!\$)|\${4,}|\$\$\$(?=[a-z]))([A-Za-z]\w*)/.exec(masked(text)) ?? [];
  const capitals = name.toUpperCase();
  return written && `${written} is no variable; write $${capitals} for one node, or $$$${capitals} for any number`;
}

function causeOf(text: string): string {
  const code = masked(text);
  if (code.trim() === '') return 'it holds no code';
  if (/'/.test(code) || /(?<!")"(?!")/.test(code)) return 'a string is not closed';
  if (/[(,{]\s*\.\.\.?\s*[,)}]/.test(code)) return 'write $$$ for any number of arguments or statements, not dots';
  if (!text.includes('$') && /^\s*\.|[(,]\s*[.,]|,\s*\)/.test(code)) {
    return "a part is missing; a shell takes $X out of double quotes, so put it in 'single quotes'";
  }
  if (/^\s*\./.test(code)) return 'it starts with a dot; put $_ before it for any receiver';
  const header = text.replace(/(?<=\))\s*\$[A-Z_]\w*\s*$/, '');
  if (withTree(`${header} { }`, 'java', ({ error }) => error === undefined))
    return 'it lacks a body; write { $$$BODY } for any';
  if (/\$\$\$\w*\s*(?:[.(=+*/<[]|-(?!>))/.test(code)) {
    return '$$$ stands only for items of a list, such as arguments or statements; write $X for one node';
  }
  const whole = 'write a whole expression, statement or member, with $X for any part and $$$ for a list';
  const found = withTree(text, 'groovy', ({ error }) => error?.message.replace('syntax error: ', ''));
  return found ? `${found}; ${whole}` : whole;
}

/** The error for a pattern or a replacement that is neither Java nor Groovy. */
export function unparsable(what: string, text: string): UsageError {
  const cause = misspelledVariable(text) ?? bracketFault(masked(text)) ?? causeOf(text);
  return new UsageError(`the ${what} \`${text.trim()}\` does not parse: ${cause}`);
}
