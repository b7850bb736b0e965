import { resolve } from 'node:path';
import { loadConfig } from '../../config/config.js';
import { realPathOf } from '../../runner/files/paths.js';
import { UsageError } from '../../source/errors.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG } from '../flags.js';
import { commandHelp, type Syntax } from '../help.js';
import { EXIT, version } from '../present.js';
import { secondsOf } from '../request.js';
import { print, stdoutStream } from '../streams.js';

const SUMMARY =
  "Runs a language server on stdin and stdout. It shows what the config's transforms find in open files, and offers their fixes.";

const FLAGS = {
  config: { type: 'string', placeholder: 'FILE', description: 'use this config, not the one nearest to each file' },
  timeout: { type: 'string', placeholder: 'SECONDS', description: 'stop a transform that takes longer (default: 10)' },
  stdio: { type: 'boolean', description: 'changes nothing; some editors pass it' },
  clientProcessId: { type: 'integer', placeholder: 'N', description: 'exit when this process has ended' },
  ...HELP_FLAG,
} as const;

export const SYNTAX: Syntax = { usage: 'lsp', summary: SUMMARY, flags: [FLAGS] };

export default async function lsp(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, FLAGS);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  if (operands.length > 0) throw new UsageError('lsp takes no paths; it checks the files that the editor opens');
  const timeout = secondsOf(flags.timeout ?? '10');
  if (timeout === 0) throw new UsageError('--timeout takes a number of seconds above 0, not 0');
  if (flags.config !== undefined) loadConfig(flags, process.cwd());
  const configPath = flags.config === undefined ? undefined : realPathOf(resolve(flags.config));

  const { serve } = await import('../../lsp/server.js');
  // Only an exit ends the checker processes.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.done));
  serve(process.stdin, stdoutStream(), { configPath, timeout }, version());
  // The protocol says when to exit, and with which code.
  return new Promise(() => undefined);
}
