import { loadLibrary } from '../source/installation.js';

const MANY_FILES = 500;
const HUGE_PROJECT_FILES = 30_000;
/** By then the workers that a large job starts at once have loaded their bytecode. */
const START_OF_WORKERS_MS = 200;

function tuneV8For(fileCount: number): void {
  const flags = [
    // Each thread optimises the same code anew, in the background. With every core busy that took 40% of all time.
    '--no-turbo-inlining',
    // Later versions have no such flag.
    process.versions.v8.startsWith('11.3.') && '--interrupt-budget=600000',
    // A heap may otherwise grow to several times what is alive in it, which here would be gigabytes.
    fileCount >= HUGE_PROJECT_FILES && '--heap-growing-percent=20',
  ];
  for (const flag of flags) if (flag) loadLibrary<typeof import('node:v8')>('node:v8').setFlagsFromString(flag);
}

/**
 * Gives a function to call with a run's progress, which sets V8's flags for a job of many files. V8 rejects cached
 * bytecode once a flag has changed, so small jobs keep the defaults, and large ones keep them for a moment.
 */
export function v8Tuner(): (total: number) => void {
  let startedAt: number | undefined;
  let isTuned = false;
  return (total) => {
    if (isTuned || total < MANY_FILES) return;
    startedAt ??= performance.now();
    isTuned = performance.now() - startedAt > START_OF_WORKERS_MS;
    if (isTuned) tuneV8For(total);
  };
}
