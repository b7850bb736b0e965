import { delimiter } from 'node:path';
import { type Config, settingsOf } from '../config/config.js';
import type { Request } from '../runner/execute.js';
import { UsageError } from '../source/errors.js';
import type { ReadingFlags } from './flags.js';
import { readStdin } from './streams.js';

function shardOf(text: string): Request['shard'] {
  const parts = /^(\d+)\/(\d+)$/.exec(text);
  if (!parts) throw new UsageError(`--shard takes i/n, as in 2/4, not "${text}"`);
  return { index: Number(parts[1]), count: Number(parts[2]) };
}

export function secondsOf(text: string): number {
  const parts = /^(\d*\.?\d+)(ms|s)?$/.exec(text);
  if (!parts) throw new UsageError(`--timeout takes seconds, as in 30 or 500ms, not "${text}"`);
  return Number(parts[1]) / (parts[2] === 'ms' ? 1000 : 1);
}

function releaseOf(text: string): number {
  const number = /^(?:1\.)?(\d+)$/.exec(text)?.[1];
  if (number === undefined) throw new UsageError(`--release takes a Java release such as 8, 17 or 21, not "${text}"`);
  return Number(number);
}

async function pathsOf(flags: ReadingFlags, operands: readonly string[]): Promise<readonly string[] | undefined> {
  if (!flags.stdin) return operands.length > 0 ? operands : undefined;
  const list = (await readStdin()).toString().replace(/^\uFEFF/, '');
  return [...operands, ...list.split(list.includes('\0') ? '\0' : /\r?\n/).filter((path) => path.trim() !== '')];
}

async function pipedOf(flags: ReadingFlags, operands: readonly string[]): Promise<Request['piped']> {
  if (flags.stdinFilename === undefined) return undefined;
  if (operands.length > 0 || flags.staged || flags.since !== undefined || flags.shard !== undefined) {
    throw new UsageError(
      '--stdin-filename takes one file from stdin, so paths, --staged, --since and --shard do not go with it',
    );
  }
  return { path: flags.stdinFilename, bytes: await readStdin() };
}

function convert<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

/** Which files to read and how, from the flags and, for those that are not given, the config. */
export async function readingRequest(
  flags: ReadingFlags,
  operands: readonly string[],
  config: Config,
): Promise<Omit<Request, 'transforms'>> {
  const configured = settingsOf(config);
  const entries = (paths: readonly string[] | undefined): string[] | undefined =>
    paths?.flatMap((path) => path.split(delimiter)).filter(Boolean);
  const piped = await pipedOf(flags, operands);
  return {
    piped,
    paths: piped ? undefined : await pathsOf(flags, operands),
    extensions: flags.extensions?.flatMap((list) => list.split(',')),
    ignorePatterns: flags.ignorePattern,
    ignoreConfigs: flags.ignoreConfig,
    globs: configured.globs,
    staged: flags.staged,
    since: flags.since,
    shard: convert(flags.shard, shardOf),
    encoding: flags.encoding ?? configured.encoding,
    root: flags.root ?? configured.root,
    release: convert(flags.release, releaseOf) ?? configured.release,
    classpath: entries(flags.classpath) ?? configured.classpath,
    cpus: flags.runInBand ? 1 : flags.cpus,
    timeout: convert(flags.timeout, secondsOf),
    prefilter: flags.prefilter,
    cache: flags.cache,
  };
}
