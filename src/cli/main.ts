import { printable } from '../report/terminal.js';
import { codeOf, messageOf, SourceError, UsageError } from '../source/errors.js';
import { COMMANDS } from './commands/catalog.js';
import transformCommand from './commands/transform.js';
import { EXIT, version } from './present.js';
import { flush, print, reserveStdout, printStderr } from './streams.js';

async function dispatch(args: readonly string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (first === '--version') {
    print(`${version()}\n`);
    return EXIT.done;
  }
  if (first === 'help') return dispatch([...rest, '--help']);
  const command = Object.hasOwn(COMMANDS, first) ? COMMANDS[first] : undefined;
  return command ? (await command.load()).default(rest) : transformCommand(args);
}

function fail(error: unknown): number {
  const isExpected = error instanceof UsageError || error instanceof SourceError || codeOf(error) !== undefined;
  const text = isExpected || !(error instanceof Error) ? messageOf(error) : (error.stack ?? error.message);
  printStderr(`jvmshift: ${text}`.split('\n').map(printable));
  return EXIT.failed;
}

export async function main(): Promise<void> {
  reserveStdout();
  let crashCode: number | undefined;
  // Node's own code for this would be 1, which here means that --check found something.
  process.on('uncaughtException', (error) => {
    const isTransformsOwn = process.listenerCount('uncaughtException') > 1;
    if (!isTransformsOwn) process.exitCode = crashCode = fail(error);
  });
  const exitCode = await dispatch(process.argv.slice(2)).catch(fail);
  // A timer that a transform left running must not keep the process alive.
  process.exit((await flush()) ? (crashCode ?? exitCode) : EXIT.failed);
}
