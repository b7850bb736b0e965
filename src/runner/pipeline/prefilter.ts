import type { Mentions } from '../../api/transform.js';
import { UsageError } from '../../source/errors.js';
import { searchFor } from '../files/text-search.js';

/** The texts of which a file must have all, for each alternative. Only ASCII runs count, as they are the same in every encoding. */
function textsOf(mentions: Mentions): string[][] {
  if ([mentions].flat(2).some((word) => typeof word !== 'string')) {
    throw new UsageError("a transform's mentions must be words, or arrays of words; for a finer filter, use mayApply");
  }
  return [mentions].flat().map((entry) =>
    [entry]
      .flat()
      .flatMap((word) => word.match(/[ -~]+/g) ?? [])
      .sort((a, b) => b.length - a.length),
  );
}

/** Tells the files that may have the words that a transform mentions. */
export class MentionsTest {
  readonly #alternatives: readonly (readonly { readonly text: string; readonly isIn: (bytes: Buffer) => boolean }[])[];

  constructor(mentions: Mentions | undefined) {
    this.#alternatives = textsOf(mentions || [[]]).map((texts) =>
      texts.map((text) => ({ text, isIn: searchFor(text) })),
    );
  }

  passes(bytes: Buffer): boolean {
    return this.#alternatives.some((texts) => texts.every(({ isIn }) => isIn(bytes)));
  }

  /** Going by what is known of a file that is not read yet. */
  mayPass(mayHold: (text: string) => boolean): boolean {
    return this.#alternatives.some((texts) => texts.every(({ text }) => mayHold(text)));
  }
}
