import { blankCommentsAndStrings, type FileInfo, type Focus, type Language, type Mentions } from 'jvmshift';

export function unwrapMentions(language: Language): Mentions {
  // Groovy's truth and implicit null need no word of their own: `if (o) o.get()`.
  if (language === 'groovy') return ['get', 'orElseThrow'];
  return ['isPresent', ...['get', 'orElseThrow'].map((read) => ['isEmpty', read, 'null'])];
}

/** A check that ends a condition or is compared. */
const CHECK = /is(?:Present|Empty)\s*\(\s*\)\s*[)?=!]/g;
/** In a text that still has its comments, any `/` may start one, after which anything goes. */
const READ = /get(?:As(?:Int|Long|Double))?['"]?\s*(?:\/|\(\s*[)/])|orElseThrow/g;
const EXPLICIT_TYPE_ARGUMENTS = /\.\s*<[^;(){}]*>/g;

/** The last name or token of the receiver of the call whose name is at `offset`. */
function receiverEnd(code: string, offset: number): string | undefined {
  let end = offset;
  let hasDot = false;
  for (; end > 0 && /[\s.()[\]]/.test(code.charAt(end - 1)); end--) hasDot ||= code[end - 1] === '.';
  let start = end;
  while (start > 0 && /\w/.test(code.charAt(start - 1))) start--;
  return hasDot ? code.slice(Math.min(start, end - 1), end) : undefined;
}

function hasUnpairedBracket(code: string): boolean {
  const count = (bracket: RegExp): number => code.match(bracket)?.length ?? 0;
  return count(/\(/g) !== count(/\)/g) || count(/\{/g) !== count(/\}/g);
}

function codeOf(source: string): string {
  // Offsets stay as they are.
  const withoutTypeArguments = (written: string): string => '.'.padEnd(written.length);
  return blankCommentsAndStrings(source, 'java').replace(EXPLICIT_TYPE_ARGUMENTS, withoutTypeArguments);
}

/** The offsets of the presence checks whose receiver also has its value read. */
function checksOfReadValues(code: string): number[] {
  const read = new Set([...code.matchAll(READ)].map(({ index }) => receiverEnd(code, index)));
  read.delete(undefined);
  if (read.size === 0) return [];
  return [...code.matchAll(CHECK)].flatMap(({ index }) => (read.has(receiverEnd(code, index)) ? index : []));
}

/** False only if no receiver in the text has both its presence checked and its value read. */
export function mayHoldUnwrap({ source, language }: FileInfo): boolean {
  if (language === 'groovy') return source.search(READ) >= 0;
  const hasIsPresent = source.includes('isPresent');
  if (!hasIsPresent && source.search(READ) < 0) return false;
  const code = codeOf(source);
  // A broken file may hide an unwrap from the patterns above, and is parsed so that it is named.
  return (hasIsPresent && hasUnpairedBracket(code)) || checksOfReadValues(code).length > 0;
}

/** Where a Java text may hold an unwrap, whose null stands in the same method. Undefined for a broken text. */
export function placesOfUnwraps(source: string): Focus['places'] | undefined {
  const code = codeOf(source);
  return hasUnpairedBracket(code) ? undefined : checksOfReadValues(code).map((offset) => [offset, 'null']);
}
