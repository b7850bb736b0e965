import { digestOf } from '../source/digest.js';
import type { SourceSet } from '../source/source-set.js';
import { type Observation, stillHolds, watchMachine } from './machine.js';

/** Keeps plain data from run to run. */
export interface AnswerStore {
  read(question: string): unknown;
  write(question: string, value: unknown): void;
}

interface Entry<Answer> {
  readonly answer: Answer;
  readonly observations: readonly Observation[];
  /** The digest of each file of the project; empty for an absent one. */
  readonly files: readonly (readonly [path: string, digest: string])[];
}

function digestOfText(text: string | undefined): string {
  return text === undefined ? '' : digestOf('sha1', text);
}

/**
 * Answers that later runs may reuse as long as all that was read for them is unchanged. An answer may rest on what an
 * earlier question has read, so each counts as depending on everything that was read until it was found.
 */
export class KeptAnswers {
  /** The project's files, each of which is read once. From git's index, a read costs a process. */
  readonly sources: SourceSet;
  readonly #texts = new Map<string, string | undefined>();
  readonly #observations = new Map<string, Observation>();
  #hasWarned = false;

  constructor(
    private readonly files: SourceSet,
    private readonly store: AnswerStore | undefined,
    private readonly onWarning: (message: string) => void,
  ) {
    this.sources = {
      root: files.root,
      paths: () => files.paths(),
      bytes: (path) => files.bytes(path),
      text: (path) => {
        if (!this.#texts.has(path)) this.#texts.set(path, files.text(path));
        return this.#texts.get(path);
      },
    };
  }

  /** A run that reused an answer would not repeat its warning, so no answer is kept after one. */
  readonly warn = (message: string): void => {
    this.#hasWarned = true;
    this.onWarning(message);
  };

  /** Runs work that later answers may rest on. */
  watching<Result>(work: () => Result): Result {
    if (!this.store) return work();
    const stop = watchMachine((observation) => this.#observations.set(observation.join('\0'), observation));
    try {
      return work();
    } finally {
      stop();
    }
  }

  /** `find` gives what JSON can hold. `bearsOnIt` may rule out absent files that were only sought for other questions. */
  answer<Answer>(
    question: string,
    find: () => Answer,
    bearsOnIt: (absentFile: string) => boolean = () => true,
  ): Answer {
    const kept = this.store?.read(question) as Entry<Answer> | undefined;
    if (kept && this.#holds(kept)) return kept.answer;
    const answer = this.watching(find);
    if (this.store && !this.#hasWarned) {
      const read = [...this.#texts].filter(([path, text]) => text !== undefined || bearsOnIt(path));
      const files = read.map(([path, text]) => [path, digestOfText(text)] as const);
      this.store.write(question, { answer, observations: [...this.#observations.values()], files });
    }
    return answer;
  }

  #holds({ files, observations }: Entry<unknown>): boolean {
    const textAt = (path: string): string | undefined => this.#texts.get(path) ?? this.files.text(path);
    return files.every(([path, digest]) => digestOfText(textAt(path)) === digest) && observations.every(stillHolds);
  }
}
