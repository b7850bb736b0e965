import type { FileSpecs } from '../../../commands/exports.js';
import { answersOf } from '../../../report/answers.js';
import { specsMarkdown } from '../../../report/specs-markdown.js';
import { specsText } from '../../../report/specs-text.js';
import { counted } from '../../../report/terminal.js';
import { parseArguments } from '../../arguments.js';
import { READING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT, exitCodeOf, printProblems } from '../../present.js';
import { runReadOnly } from '../../read-only.js';
import { paletteFor, print, printJson, printStderr } from '../../streams.js';

const SUMMARY = 'Prints Spock specifications as prose: titles, narratives, features, their blocks and data tables.';

const FLAGS = {
  format: { type: 'string', choices: ['text', 'markdown', 'json'], description: 'of the output' },
} as const;

export const SYNTAX: Syntax = {
  usage: 'specs [paths…]',
  summary: SUMMARY,
  flags: [FLAGS, READING_FLAGS],
  operands: 'paths',
};

function unresolvedWarnings({ path, specifications }: FileSpecs): string[] {
  const advice = 'supply its jar with --classpath, or its source with --root';
  return specifications.flatMap(({ name, line, unresolved }) =>
    unresolved === null
      ? []
      : `${path}:${line}: ${name} inherits from ${unresolved}, which was not found or does not parse; ${advice}`,
  );
}

export default async function specs(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const { report, outputs } = await runReadOnly('command:specs', {}, flags, operands);
  const answers = answersOf<FileSpecs>(outputs, report.errors);
  const { files } = answers;
  if (flags.format === 'json') printJson(answers);
  else if (flags.format === 'markdown') print(specsMarkdown(files));
  else print(specsText(files, paletteFor(process.stdout, flags.color)));
  printProblems({ ...report, warnings: [...report.warnings, ...files.flatMap(unresolvedWarnings)] }, flags);
  if (files.length === 0 && !flags.silent) printStderr([`no specifications in ${counted(report.fileCount, 'file')}`]);
  return exitCodeOf(report, { failOnError: flags.failOnError });
}
