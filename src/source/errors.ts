import { loadLibrary } from './installation.js';

/** The request itself is wrong (a flag, an option, a pattern). The run stops and nothing is written. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** One file cannot be handled. It is left alone, and the runner puts its path before the message. */
export class SourceError extends Error {
  override readonly name: string = 'SourceError';

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

/** The candidate that `word` is most likely a typo of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const { distance } = loadLibrary<typeof import('fastest-levenshtein')>('fastest-levenshtein');
  const wanted = word.toLowerCase();
  const tolerance = Math.max(2, Math.floor(word.length / 3));
  let best: string | undefined;
  let bestCost = tolerance + 1;
  for (const candidate of candidates) {
    const name = candidate.toLowerCase();
    const isPart = wanted.length > 2 && name.length > 2 && (name.includes(wanted) || wanted.startsWith(name));
    const cost = Math.min(distance(wanted, name), isPart ? tolerance : Infinity);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** `; did you mean "x"?`, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match === undefined ? '' : `; did you mean "${match}"?`;
}
