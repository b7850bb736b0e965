import { type Range, rangesBetween } from '../source/lines.js';
import { JAVA_COMMENT_OR_STRING, SPACE_OR_COMMENT } from './lexer.js';

/** What lies between a pair of braces, or the file as a whole. */
interface Level {
  /** Where the statement or member that is being read began. */
  start: number;
  /** How many skipped ranges there were then. */
  skippedBefore: number;
  isKept: boolean;
  holdsWord: boolean;
  isEnum: boolean;
  openParentheses: number;
}

/** After `;` or `}`, these continue the statement. Mistaking a new `while` loop for that only keeps more code. */
const CONTINUATION = new RegExp(
  String.raw`${SPACE_OR_COMMENT}*(?:(?:else|catch|finally|while|instanceof)\b|(?!/[/*])[^\s\w$@{}<\x80-\uffff])`,
  'y',
);
const SHORT_COMMENT = 40;
const SWITCH_LABEL = new RegExp(String.raw`${SPACE_OR_COMMENT}*(?:case|default)\b`, 'y');

function isAt(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}

/**
 * The ranges of a Java file that remain after leaving out the text of block comments, and each statement and member that
 * lacks `word`. Together they are still a Java file. Undefined if the brackets do not pair up.
 */
export function rangesToParse(source: string, word: string): Range[] | undefined {
  const skipped: Range[] = [];
  const open = (start: number, isKept: boolean): Level => ({
    start,
    skippedBefore: skipped.length,
    isKept,
    holdsWord: false,
    isEnum: false,
    openParentheses: 0,
  });
  const outer: Level[] = [];
  let level = open(0, false);

  function finishStatement(end: number): void {
    if (level.openParentheses > 0 || isAt(CONTINUATION, source, end)) return;
    if (!level.isKept) {
      skipped.length = level.skippedBefore;
      skipped.push({ start: level.start, end });
    }
    level.start = end;
    level.skippedBefore = skipped.length;
    level.isKept = level.isEnum = false;
  }

  const token = new RegExp(`${JAVA_COMMENT_OR_STRING}|[(){};]|\\b(?:enum|${word})\\b`, 'g');
  for (let match; (match = token.exec(source));) {
    const [text] = match;
    const end = token.lastIndex;
    if (text === '(') level.openParentheses++;
    else if (text === ')') level.openParentheses--;
    else if (text === ';') finishStatement(end);
    else if (text === '{') {
      outer.push(level);
      // An enum's constants and a switch's first label always stay: the rest of the body would not parse without them.
      level = open(end, level.isEnum || isAt(SWITCH_LABEL, source, end));
    } else if (text === '}') {
      const inner = level;
      const enclosing = outer.pop();
      if (!enclosing || inner.openParentheses !== 0) return undefined;
      level = enclosing;
      if (inner.holdsWord) level.isKept = level.holdsWord = true;
      finishStatement(end);
    } else if (text === word) level.isKept = level.holdsWord = true;
    else if (text === 'enum') level.isEnum = true;
    else if (text.startsWith('/*') && text.length > SHORT_COMMENT)
      skipped.push({ start: match.index + 2, end: end - 2 });
  }
  return outer.length === 0 ? rangesBetween(skipped, source.length) : undefined;
}
