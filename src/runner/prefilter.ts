import type { Mentions } from '../api/transform.js';

/** Whether bytes may hold the words. Only a word's ASCII runs are sought, as they are the same in every encoding. */
export function mentionsTest(mentions: Mentions | undefined): (bytes: Buffer) => boolean {
  if (!mentions) return () => true;
  const alternatives = [mentions].flat().map((entry) =>
    [entry]
      .flat()
      .flatMap((word) => word.match(/[ -~]+/g) ?? [])
      .sort((a, b) => b.length - a.length)
      .map((run) => Buffer.from(run)),
  );
  return (bytes) => alternatives.some((words) => words.every((word) => bytes.includes(word)));
}
