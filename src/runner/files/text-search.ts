/**
 * For each text that a run has searched for, the files that held it or that an earlier step had changed. A change across
 * files asks for the same texts in its plan, its scans and its verification. It is plain data, so that workers get it too.
 */
export type TextSearches = Map<string, ReadonlySet<string>>;

/** The characters of source code, from the most frequent on. Any other counts as rare. */
const BY_FREQUENCY = ' etniarsolc*ud.pm"()fhg,;';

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

/** Searches for the texts that are not known yet. A file for which `bytesOf` gives nothing may hold any. */
export function search(
  found: TextSearches,
  texts: readonly string[],
  paths: Iterable<string>,
  bytesOf: (path: string) => Buffer | undefined,
): void {
  if (texts.every((text) => found.has(text))) return;
  const sought = [...new Set(texts)]
    .filter((text) => !found.has(text))
    .map((text) => ({ text, isIn: searchFor(text), holders: new Set<string>() }));
  for (const path of paths) {
    const bytes = bytesOf(path);
    for (const { isIn, holders } of sought) if (!bytes || isIn(bytes)) holders.add(path);
  }
  for (const { text, holders } of sought) found.set(text, holders);
}
