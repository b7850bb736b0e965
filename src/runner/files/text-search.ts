/**
 * Which files hold a piece of text. A change across files asks that again and again, in its scans, its plan and its
 * verification, and each search reads every file. It is plain data, so that workers get what is known.
 */
export interface TextSearches {
  /** What is likely to be asked for. The first search looks for these too, which costs little beside the reading. */
  readonly expected: readonly string[];
  /** For each text, the files that held it or that an earlier step had changed. */
  readonly found: Map<string, ReadonlySet<string>>;
}

/** The characters of source code, from the most frequent on. Any other counts as rare. */
const BY_FREQUENCY = ' etniarsolc*ud.pm"()fhg,;';
const MOST_EXPECTED = 6;

/** A search stops at each byte that equals the first one it looks for, so it starts from the text's rarest. */
export function searchFor(text: string): (bytes: Buffer) => boolean {
  const whole = Buffer.from(text);
  const rarities = [...text].map((character) => (BY_FREQUENCY + character).indexOf(character));
  const lead = rarities.indexOf(Math.max(...rarities));
  const rest = whole.subarray(lead);
  return (bytes) => {
    for (let at = bytes.indexOf(rest, lead); at >= 0; at = bytes.indexOf(rest, at + 1)) {
      let agreeing = 0;
      while (agreeing < lead && bytes[at - lead + agreeing] === whole[agreeing]) agreeing++;
      if (agreeing === lead) return true;
    }
    return false;
  };
}

/** For a run whose transforms have these option values: it will ask for the names in them, without their packages. */
export function searchesFor(values: readonly unknown[]): TextSearches {
  const names = values.flat().flatMap((value) => (typeof value === 'string' && value.match(/\w+\b(?!\.\w)/g)) || []);
  const expected = [...new Set(names)];
  return { expected: expected.length <= MOST_EXPECTED ? expected : [], found: new Map() };
}

/** Searches for the texts that are not known yet. A file for which `bytesOf` gives nothing may hold any. */
export function search(
  { expected, found }: TextSearches,
  texts: readonly string[],
  paths: Iterable<string>,
  bytesOf: (path: string) => Buffer | undefined,
): void {
  if (texts.every((text) => found.has(text))) return;
  const sought = [...new Set([...texts, ...expected])]
    .filter((text) => !found.has(text))
    .map((text) => ({ text, isIn: searchFor(text), holders: new Set<string>() }));
  for (const path of paths) {
    const bytes = bytesOf(path);
    for (const { isIn, holders } of sought) if (!bytes || isIn(bytes)) holders.add(path);
  }
  for (const { text, holders } of sought) found.set(text, holders);
}
