import type { FileOutline } from '../../../commands/exports.js';
import { answersOf } from '../../../report/answers.js';
import { outlineText } from '../../../report/outline.js';
import { parseArguments } from '../../arguments.js';
import { READING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT, exitCodeOf, printProblems } from '../../present.js';
import { runReadOnly } from '../../read-only.js';
import { paletteFor, print, printJson } from '../../streams.js';

const SUMMARY = 'Lists every class with its supertypes, traits and members.';

const FLAGS = {
  bodies: { type: 'boolean', description: 'add the exact text of each body' },
  inherited: { type: 'boolean', description: 'add inherited and trait members, each with the declaration that wins' },
  format: { type: 'string', choices: ['text', 'json'], description: 'of the output' },
} as const;

export const SYNTAX: Syntax = {
  usage: 'outline [paths…]',
  summary: SUMMARY,
  flags: [FLAGS, READING_FLAGS],
  operands: 'paths',
};

export default async function outline(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const { bodies = false, inherited = false } = flags;
  const { report, outputs } = await runReadOnly('command:outline', { bodies, inherited }, flags, operands);
  const answers = answersOf<FileOutline>(outputs, report.errors);
  const palette = paletteFor(process.stdout, flags.color);
  if (flags.format === 'json') printJson(answers);
  else for (const file of answers.files) print(outlineText(file, palette));
  printProblems(report, flags);
  return exitCodeOf(report, { failOnError: flags.failOnError });
}
