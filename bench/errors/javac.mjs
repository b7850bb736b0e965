// Has javac judge many programs.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { jdkTool } from '../jdk.mjs';

const PROGRAM = fileURLToPath(new URL('Judge.java', import.meta.url));
const FLAGS = ['-Xss16m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

/** For each list of arguments, the errors as "path:line: message". */
export function javacErrors(compilations) {
  const input = compilations.map((args) => `${['-proc:none', ...args].join('\t')}\n`).join('');
  const options = { input, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(jdkTool('java'), [...FLAGS, PROGRAM], options);
  if (status !== 0) throw new Error(error ? `java did not start: ${error.message}` : stderr);
  return stdout.split(/\r?\n/, compilations.length).map((line) => line.split('\t').filter(Boolean));
}

export function javacRelease() {
  return Number(/\d+/.exec(spawnSync(jdkTool('javac'), ['-version'], { encoding: 'utf8' }).stdout)?.[0]);
}
