import { loadConfig } from '../../config/config.js';
import { doctorReport, doctorText } from '../../report/doctor.js';
import { warningLines } from '../../report/text.js';
import { diagnose } from '../../runner/diagnose.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG, READING_FLAGS } from '../flags.js';
import { commandHelp, type Syntax } from '../help.js';
import { EXIT } from '../present.js';
import { readingRequest } from '../request.js';
import { paletteFor, print, printJson, printStderr } from '../streams.js';

const SUMMARY =
  'Shows the release, encoding and jars of each module, where each comes from, what is missing and how to fetch it.';

const { root, release, encoding, classpath, ignorePattern, config, noConfig, color } = READING_FLAGS;
const FLAGS = {
  format: { type: 'string', choices: ['text', 'json'], description: 'of the output' },
  verbose: { type: 'boolean', short: 'v', description: 'list every jar, and all that is missing' },
  check: { type: 'boolean', description: 'exit with 1 if a dependency is missing' },
  ...{ root, release, encoding, classpath, ignorePattern, config, noConfig, color },
  ...HELP_FLAG,
} as const;

export const SYNTAX: Syntax = {
  usage: 'doctor [paths…]',
  summary: SUMMARY,
  flags: [FLAGS],
  operands: 'paths',
};

export default async function doctor(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, FLAGS);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const request = await readingRequest(flags, operands, loadConfig(flags, process.cwd()));
  const report = doctorReport(diagnose(request), process.cwd());
  const style = { palette: paletteFor(process.stdout, flags.color), verbose: flags.verbose ?? false };
  if (flags.format === 'json') printJson(report);
  else print(doctorText(report.modules, style));
  printStderr(warningLines(report, paletteFor(process.stderr, flags.color)));
  return flags.check && report.modules.some(({ missing }) => missing.length > 0) ? EXIT.checkFailed : EXIT.done;
}
