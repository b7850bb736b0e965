import type { Options } from '../api/options.js';
import type { Files } from '../runner/in-memory.js';
import type { Language } from '../syntax/language.js';

export type { Files };

export interface ExpectedFinding {
  /** Needed only in a case of several files. */
  readonly path?: string | undefined;
  /** Of the input; any line unless given. */
  readonly line?: number | undefined;
  /** A string must be part of the message. */
  readonly message?: string | RegExp | undefined;
  readonly certain?: boolean | undefined;
}

/** How a case is run. */
export interface TestSettings {
  readonly options?: Options | undefined;
  readonly release?: number | undefined;
  readonly classpath?: readonly string[] | undefined;
  readonly verify?: boolean | 'strict' | undefined;
  /** The file name of a lone input, which also tells its language. */
  readonly path?: string | undefined;
  /** Of a lone input without a path; Java unless given. */
  readonly language?: Language | undefined;
  /** The run must fail, and a string must be part of the error. */
  readonly error?: string | RegExp | undefined;
  /** The new path of each file that the run must move. `output` has it under that path, if its text changes too. */
  readonly moved?: Readonly<Record<string, string>> | undefined;
  /** The files that the run must delete. */
  readonly deleted?: readonly string[] | undefined;
  /** False for a transform whose second run is meant to change the files again. */
  readonly idempotent?: boolean | undefined;
}

export interface TestCase extends TestSettings {
  readonly name?: string | undefined;
  readonly input: string | Files;
  /** What is left out must stay as it is. */
  readonly output?: string | Files | undefined;
  /** All that the transform reports, in any order; nothing unless given. A string stands for `{ message }`. */
  readonly findings?: readonly (ExpectedFinding | string | RegExp)[] | undefined;
}

export function withSettings(shared: TestSettings, own: TestCase): TestCase {
  return { ...shared, ...own, options: { ...shared.options, ...own.options } };
}
