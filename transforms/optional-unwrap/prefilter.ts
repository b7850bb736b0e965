import type { FileInfo, Language, Mentions } from 'jvmshift';

export function unwrapMentions(language: Language): Mentions {
  // Groovy's truth and implicit null need no word of their own: `if (o) o.get()`.
  if (language === 'groovy') return ['get', 'orElseThrow'];
  return ['isPresent', ...['get', 'orElseThrow'].map((read) => ['isEmpty', read, 'null'])];
}

/** A check that ends a condition or is compared. Any `/` may start a comment, after which anything goes. */
const CHECK = /is(?:Present|Empty)\s*(?:\/|\(\s*(?:\/|\)\s*[)?=!/]))/g;
const READ = /get(?:As(?:Int|Long|Double))?['"]?\s*(?:\/|\(\s*[)/])|orElseThrow/g;
const UNSURE = '/';

/** The last name or token of the receiver of the call whose name is at `offset`. A comment on the way hides it. */
function receiverEnd(source: string, offset: number): string | undefined {
  let end = offset;
  let hasDot = false;
  for (; end > 0 && /[\s.()[\]]/.test(source.charAt(end - 1)); end--) hasDot ||= source[end - 1] === '.';
  const endsLine = /[\r\n]/.test(source.slice(end, offset));
  const mayEndComment = endsLine && source.slice(source.lastIndexOf('\n', end - 1) + 1, end).includes('//');
  // A `>` may end explicit type arguments.
  if (mayEndComment || /[/>]/.test(source.charAt(end - 1))) return UNSURE;
  let start = end;
  while (start > 0 && /\w/.test(source.charAt(start - 1))) start--;
  return hasDot ? source.slice(Math.min(start, end - 1), end) : undefined;
}

function receiversOf(source: string, call: RegExp): Set<string> {
  return new Set([...source.matchAll(call)].flatMap(({ index }) => receiverEnd(source, index) ?? []));
}

const BRACKET_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[(){}]/g;

function hasUnpairedBracket(source: string): boolean {
  const tokens = source.match(BRACKET_OR_TEXT) ?? [];
  const count = (bracket: string): number => tokens.filter((token) => token === bracket).length;
  return count('(') !== count(')') || count('{') !== count('}');
}

/** False only if no receiver in the text has both its presence checked and its value read. */
export function mayHoldUnwrap({ source, language }: FileInfo): boolean {
  if (language === 'groovy') return source.search(READ) >= 0;
  // A broken file may hide an unwrap from the patterns above, and is parsed so that it is named.
  if (source.includes('isPresent') && hasUnpairedBracket(source)) return true;
  const read = receiversOf(source, READ);
  const checked = read.size > 0 ? receiversOf(source, CHECK) : read;
  return checked.size > 0 && (read.has(UNSURE) || [...checked].some((end) => end === UNSURE || read.has(end)));
}
