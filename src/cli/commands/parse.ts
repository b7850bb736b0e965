import { jsonReport } from '../../report/json.js';
import { counted, printable } from '../../report/terminal.js';
import { parseArguments } from '../arguments.js';
import { READING_FLAGS } from '../flags.js';
import { commandHelp, type Syntax } from '../help.js';
import { EXIT, exitCodeOf, printProblems } from '../present.js';
import { runReadOnly } from '../read-only.js';
import { print, printJson, printStderr } from '../streams.js';

const FLAGS = {
  check: { type: 'boolean', description: 'print no trees; only name the files that fail' },
  format: { type: 'string', choices: ['text', 'json'], description: 'of the output' },
} as const;

export const SYNTAX: Syntax = {
  usage: 'parse [paths…]',
  summary: 'Prints syntax trees, with the names of their nodes and fields.',
  flags: [FLAGS, READING_FLAGS],
  operands: 'paths',
};

export default async function parse(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const { report, outputs } = await runReadOnly('command:parse', { trees: !flags.check }, flags, operands);
  if (flags.format === 'json') {
    printJson({
      ...jsonReport(report),
      ...(!flags.check && { trees: outputs.map(({ path, value }) => ({ path, tree: value })) }),
    });
  } else {
    for (const { path, value } of outputs) print(`${printable(path)}\n${String(value)}\n`);
  }
  printProblems(report, flags);
  if (flags.check && !flags.silent)
    printStderr([`${counted(report.fileCount, 'file')}: ${counted(report.errors.length, 'error')}`]);
  return exitCodeOf(report, { failOnError: flags.failOnError });
}
