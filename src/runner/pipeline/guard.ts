import { Script } from 'node:vm';
import { codeOf, SourceError } from '../../source/errors.js';

export const DEFAULT_TIMEOUT_SECONDS = 60;

export function timeoutMessage(seconds: number): string {
  return `timed out after ${seconds} s; raise --timeout if it needs longer`;
}

let traps = 0;
let realExit = process.exit;

/** Runs a user's code so that its `process.exit` is an error like any other. */
export async function trappingExit<Result>(body: () => Result | Promise<Result>): Promise<Result> {
  if (traps++ === 0) {
    realExit = process.exit;
    process.exit = (code): never => {
      throw new Error(`it called process.exit(${code ?? ''})`);
    };
  }
  try {
    return await body();
  } finally {
    if (--traps === 0) process.exit = realExit;
  }
}

/** Only V8 itself can stop a synchronous loop, and it does so for a script with a timeout. */
function interruptible<Result>(body: () => Result, milliseconds: number): Result {
  const key = Symbol.for('jvmshift.guarded');
  Reflect.set(globalThis, key, body);
  try {
    return new Script('globalThis[Symbol.for("jvmshift.guarded")]()').runInThisContext({
      timeout: milliseconds,
    }) as Result;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Runs a user's transform on this thread. If it exits, loops, never settles or throws from a callback, this rejects. */
export async function guarded<Result>(body: () => Result | Promise<Result>, seconds: number): Promise<Result> {
  const timedOut = (): SourceError => new SourceError(timeoutMessage(seconds));
  let fail: (error: unknown) => void = () => undefined;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const milliseconds = Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
  const timer = setTimeout(() => fail(timedOut()), milliseconds);
  process.on('uncaughtException', fail);
  try {
    return await trappingExit(() => Promise.race([interruptible(body, milliseconds), failure]));
  } catch (error) {
    throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? timedOut() : error;
  } finally {
    clearTimeout(timer);
    process.off('uncaughtException', fail);
  }
}
