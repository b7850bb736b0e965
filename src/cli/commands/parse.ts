import { jsonReport } from '../../report/json.js';
import { counted, printable } from '../../report/terminal.js';
import { parseArguments } from '../arguments.js';
import { ask } from '../asking.js';
import { READING_FLAGS } from '../flags.js';
import { commandHelp } from '../help.js';
import { EXIT, exitCodeOf, tellProblems } from '../present.js';
import { print, printJson, tell } from '../streams.js';

const FLAGS = {
  check: { type: 'boolean', description: 'print no trees; only name the files that fail' },
  format: { type: 'string', choices: ['text', 'json'], description: 'of the output' },
} as const;

export default async function parse(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(
      commandHelp(
        'parse [paths…]',
        'Prints syntax trees, with the names of their nodes and fields.',
        FLAGS,
        READING_FLAGS,
      ),
    );
    return EXIT.done;
  }
  const { report, outputs } = await ask('command:parse', { trees: !flags.check }, flags, operands);
  if (flags.format === 'json') {
    printJson({
      ...jsonReport(report),
      ...(!flags.check && { trees: outputs.map(({ path, value }) => ({ path, tree: value })) }),
    });
  } else {
    for (const { path, value } of outputs) print(`${printable(path)}\n${String(value)}\n`);
  }
  tellProblems(report, flags);
  if (flags.check && !flags.silent)
    tell([`${counted(report.fileCount, 'file')}: ${counted(report.errors.length, 'error')}`]);
  return exitCodeOf(report, { failOnError: flags.failOnError });
}
