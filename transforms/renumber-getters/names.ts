const GETTER_PREFIX = /^(?:get|is|Get|Is)_?(?=[^\p{Ll}]|(?<=_).)/u;
const ACCESSOR_PREFIX = /^(?:get|is|has|set|with)/;
const INDEX_AFFIX = /^(?:index|idx|ix|pos|position|col|column)$/i;

/** The words of `due_date`, `first name`, `zipCode` or `HTTPPort`. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+\p{N}*(?![\p{Ll}\p{M}])|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{M}\p{N}]+/gu) ?? [];
}

/** What is left of a name without its case and punctuation. */
export function nameKey(name: string): string {
  return wordsOf(name).join('').toLowerCase();
}

/** The keys of the items that a method may be named after. `getter` is not named after "ter". */
export function keysOfMethod(name: string): string[] {
  const [first = '', ...rest] = wordsOf(name).map((word) => word.toLowerCase());
  const isPrefixed = first.replace(ACCESSOR_PREFIX, '') === '' && rest.length > 0;
  return isPrefixed ? [rest.join(''), nameKey(name)] : [nameKey(name)];
}

/** The keys of the items that an index constant may be named after: `TOWN`, `TOWN_INDEX`, `COL_TOWN`. */
export function keysOfConstant(name: string): string[] {
  const bare = wordsOf(name).filter((word) => !INDEX_AFFIX.test(word));
  return [nameKey(name), bare.join('').toLowerCase()];
}

export function getterPrefix(name: string): string {
  return GETTER_PREFIX.exec(name)?.[0] ?? '';
}

function capitalized(word: string): string {
  return word.replace(/^./u, (letter) => letter.toUpperCase());
}

/** The words in the manner of `model`, which is a part of `whole`. */
function spelledLike(words: readonly string[], model: string, whole: string): string {
  if (!/\p{Ll}/u.test(whole) && /\p{Lu}/u.test(whole)) return words.join('_').toUpperCase();
  if (!/\p{Lu}/u.test(whole) && /._./.test(whole)) return words.join('_').toLowerCase();
  const isUpperCase = !words.some((word) => /\p{Ll}/u.test(word));
  const parts = words.map((word) => capitalized(isUpperCase ? word.toLowerCase() : word));
  const [first = '', ...rest] = parts;
  return /^\p{Ll}/u.test(model) ? first.toLowerCase() + rest.join('') : parts.join('');
}

/** The last run of whole words in an identifier that spells this key. */
function findWords(identifier: string, key: string): { start: number; end: number } | undefined {
  let end = 0;
  const words = wordsOf(identifier).map((word) => {
    const start = identifier.indexOf(word, end);
    return { start, end: (end = start + word.length) };
  });
  const runs = words.flatMap(({ start }, first) => words.slice(first).map((last) => ({ start, end: last.end })));
  return runs.findLast((run) => nameKey(identifier.slice(run.start, run.end)) === key);
}

export function isNamedAfter(identifier: string, itemNames: readonly string[]): boolean {
  return itemNames.some((name) => findWords(identifier, nameKey(name)));
}

/** An identifier that is named after one item, for another: `getTown` and "zip code" give `getZipCode`. */
export function renamed(identifier: string, oldNames: readonly string[], item: string): string | undefined {
  const run = oldNames.map((name) => findWords(identifier, nameKey(name))).find(Boolean);
  const words = wordsOf(item);
  if (!run || words.length === 0) return undefined;
  const spelled = spelledLike(words, identifier.slice(run.start, run.end), identifier);
  return identifier.slice(0, run.start) + spelled + identifier.slice(run.end);
}
