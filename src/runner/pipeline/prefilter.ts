import type { Mentions } from '../../api/transform.js';
import { UsageError } from '../../source/errors.js';

/** The characters of source code, from the most frequent on. Any other counts as rare. */
const BY_FREQUENCY = ' etniarsolc*ud.pm"()fhg,;';

/** A search stops at each byte that equals the first one it looks for, so it starts from the word's rarest. */
function searchFor(word: string): (bytes: Buffer) => boolean {
  const whole = Buffer.from(word);
  const rarities = [...word].map((character) => (BY_FREQUENCY + character).indexOf(character));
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

/** Whether bytes may hold the words. Only a word's ASCII runs are sought, as they are the same in every encoding. */
export function mentionsTest(mentions: Mentions | undefined): (bytes: Buffer) => boolean {
  if (!mentions) return () => true;
  if ([mentions].flat(2).some((word) => typeof word !== 'string')) {
    throw new UsageError("a transform's mentions must be words, or arrays of words; for a finer filter, use mayApply");
  }
  const alternatives = [mentions].flat().map((entry) =>
    [entry]
      .flat()
      .flatMap((word) => word.match(/[ -~]+/g) ?? [])
      .sort((a, b) => b.length - a.length)
      .map(searchFor),
  );
  return (bytes) => alternatives.some((searches) => searches.every((isIn) => isIn(bytes)));
}
