import { loadLibrary } from '../source/installation.js';

const MANY_FILES = 500;
const HUGE_PROJECT_FILES = 30_000;

/**
 * Sets V8's flags for a job of this many files. Small jobs keep the defaults, as V8 rejects cached bytecode once a flag
 * has changed, and Node's own modules and the workers must then be compiled again.
 */
export function tuneV8For(fileCount: number): void {
  if (fileCount < MANY_FILES) return;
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
