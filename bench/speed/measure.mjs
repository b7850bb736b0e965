import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../bin/jvmshift.cjs', import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

// With this set, Node reads certificates at each start, which would flatter the comparison with `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

/** A command to measure. Exit codes other than `exits` mean that it did not do its job. */
export function jvmshift(cwd, args, exits = [0, 1]) {
  return { cwd, exits, words: [process.execPath, '-r', PEAK_MEMORY, BIN, ...args] };
}

function runOnce({ words: [command, ...args], cwd, exits = [0], input, prepare }, scratch) {
  prepare?.();
  const log = join(scratch, 'output.log');
  const output = openSync(log, 'w');
  const started = performance.now();
  const { status, error } = spawnSync(command, args, {
    cwd,
    input,
    stdio: [input ? 'pipe' : 'ignore', output, output],
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  if (error || !exits.includes(status)) {
    throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? readFileSync(log, 'utf8').slice(-2000)}`);
  }
  const kilobytes = /peak memory: (\d+)/.exec(readFileSync(log).subarray(-100).toString())?.[1];
  return { seconds, megabytes: Number(kilobytes) / 1024 };
}

/** Times whole processes, taking turns so that a busy spell hits all alike. Gives the median time and the most memory. */
export function race(commands, runs, scratch) {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => runOnce(command, scratch)));
  return commands.map((_, index) => {
    const times = rounds.map((round) => round[index].seconds);
    const megabytes = Math.max(...rounds.map((round) => round[index].megabytes));
    return { seconds: times.toSorted((a, b) => a - b)[Math.floor(runs / 2)], times, megabytes };
  });
}
