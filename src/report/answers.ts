import type { FileError, RunResults } from '../runner/results/run-results.js';

/** The JSON form of `outline` and `specs`. */
export interface Answers<File> {
  /** In path order. */
  readonly files: readonly File[];
  /** The files that could not be read or parsed. */
  readonly errors: readonly FileError[];
}

export function answersOf<File>(outputs: RunResults['outputs'], errors: readonly FileError[]): Answers<File> {
  return { files: outputs.map(({ value }) => value as File), errors };
}

/** Code or prose that has to fit on one line. */
export function oneLine(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}
