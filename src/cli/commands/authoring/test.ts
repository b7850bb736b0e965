import { counted, type Palette, printable } from '../../../report/terminal.js';
import { FIXTURES } from '../../../runner/files/paths.js';
import { messageOf, UsageError } from '../../../source/errors.js';
import { checkCase } from '../../../testing/check.js';
import { findSuites, type Suite } from '../../../testing/discovery.js';
import { parseArguments } from '../../arguments.js';
import { HELP_FLAG, READING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { paletteFor, print } from '../../streams.js';

const FLAGS = { color: READING_FLAGS.color, ...HELP_FLAG } as const;
const SUMMARY = `Runs each transform NAME.ts against the cases in ${FIXTURES}/NAME beside it, and each YAML rule against its examples.
Exit code: 0 all passed; 1 a case failed; 2 bad usage, or no case was found.`;

export const SYNTAX: Syntax = {
  usage: 'test [transforms or folders…]',
  summary: SUMMARY,
  flags: [FLAGS],
  operands: 'paths',
};

/** Prints how a case went, and says whether it passed. */
async function passes(title: string, check: () => unknown, palette: Palette): Promise<boolean> {
  try {
    await check();
    print(`${palette.green('pass')} ${printable(title)}\n`);
    return true;
  } catch (error) {
    const details = messageOf(error).trimEnd().split('\n');
    print(`${palette.red('FAIL')} ${printable(title)}\n${details.map((line) => `     ${printable(line)}\n`).join('')}`);
    return false;
  }
}

/** A suite whose cases cannot be listed counts as one failed case. */
function checksOf({ transform, cases }: Suite): [title: string, check: () => unknown][] {
  try {
    return cases().map(({ name, rule, read }) => [`${transform}: ${name}`, () => checkCase(rule ?? transform, read())]);
  } catch (error) {
    return [[transform, () => Promise.reject(error)]];
  }
}

export default async function test(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, FLAGS);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const checks = findSuites(operands.length > 0 ? operands : ['.']).flatMap(checksOf);
  if (checks.length === 0) {
    throw new UsageError(
      `there is no ${FIXTURES} folder here and no rule with examples; start with \`jvmshift new NAME\``,
    );
  }
  const palette = paletteFor(process.stdout, flags.color);
  let failed = 0;
  for (const [title, check] of checks) if (!(await passes(title, check, palette))) failed++;
  print(`${counted(checks.length, 'case')}: ${checks.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? EXIT.checkFailed : EXIT.done;
}
