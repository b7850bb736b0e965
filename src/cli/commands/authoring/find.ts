import { CATALOG } from '../../../catalog.js';
import type { Listing } from '../../../commands/find.js';
import { masked } from '../../../patterns/index.js';
import { counted, printable } from '../../../report/terminal.js';
import { UsageError } from '../../../source/errors.js';
import { type FlagValues, parseArguments } from '../../arguments.js';
import { READING_FLAGS, TRANSFORMING_FLAGS } from '../../flags.js';
import { commandHelp } from '../../help.js';
import { EXIT, exitCodeOf, printReport, printProblems } from '../../present.js';
import { type CommandOutput, runReadOnly } from '../../read-only.js';
import { paletteFor, print, printStderr } from '../../streams.js';
import { WHERE_FLAG } from './where-flag.js';

const FLAGS = {
  method: {
    type: 'string',
    placeholder: 'PATTERN',
    description: "find the calls of a method and its overrides: 'java.sql.Statement execute(String)'",
  },
  ...WHERE_FLAG,
  check: { type: 'boolean', description: 'exit with 1 on a match' },
  strict: { type: 'boolean', description: 'let uncertain matches fail --check too' },
  format: TRANSFORMING_FLAGS.format,
  dry: { ...TRANSFORMING_FLAGS.dry, description: 'has no effect, as find writes nothing' },
} as const;
const ALL_FLAGS = { ...FLAGS, ...READING_FLAGS };
const SUMMARY = `Prints the code that fits a pattern, such as '$L.add($X)', in Java and Groovy alike.
$X stands for any one piece of code, and $$$REST for any number. With --method, there is no PATTERN.`;

type Flags = FlagValues<typeof ALL_FLAGS>;

/** The likely reason why a pattern that parses has matched nothing. */
function hintsFor(pattern: string): string[] {
  const lowerCase = /(?<![\w$])\$[a-z]\w*/.exec(masked(pattern))?.[0];
  if (lowerCase) return [`${lowerCase} was taken as a name; a variable starts with a capital, as in $X`];
  const quoted = /["'](\$[A-Z]\w*)["']/.exec(pattern)?.[1];
  return quoted ? [`in a string, ${quoted} is text; for any string, write ${quoted} without the quotes`] : [];
}

function printListings({ outputs }: CommandOutput, flags: Flags): Pick<Listing, 'certain' | 'uncertain'> {
  const palette = paletteFor(process.stdout, flags.color);
  const total = { certain: 0, uncertain: 0 };
  for (const { path, value } of outputs) {
    const { lines, certain, uncertain } = value as Listing;
    const prefix = `${palette.bold(printable(path))}:`;
    print(`${prefix}${lines.split('\n').map(printable).join(`\n${prefix}`)}\n`);
    total.certain += certain;
    total.uncertain += uncertain;
  }
  return total;
}

export default async function find(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, ALL_FLAGS);
  if (flags.help) {
    print(commandHelp('find PATTERN [paths…]', SUMMARY, FLAGS, READING_FLAGS));
    return EXIT.done;
  }
  const { method, where, format = 'text' } = flags;
  const [pattern, ...paths] = method === undefined ? operands : ['', ...operands];
  if (pattern === undefined) throw new UsageError("find needs a pattern, as in: jvmshift find '$L.add($X)' src");
  if (method !== undefined && where) throw new UsageError('--where needs a code pattern, and --method takes its place');

  const output = await runReadOnly(
    'command:find',
    { pattern, where, method, listing: format === 'text' },
    flags,
    paths,
  );
  const { report } = output;
  if (format !== 'text') await printReport(report, flags, [await CATALOG.load('command:find')]);
  const { certain, uncertain } = printListings(output, flags);
  printProblems(report, flags);
  if (format === 'text' && !flags.silent) {
    const count = counted(certain + uncertain, 'match').replace(/s$/, 'es');
    const doubts = uncertain > 0 ? ` (${uncertain} uncertain; supply jars with --classpath)` : '';
    const hints = output.outputs.length === 0 ? hintsFor(pattern) : [];
    printStderr([`${counted(report.fileCount, 'file')}: ${count}${doubts}`, ...hints]);
  }
  const failsCheck = flags.check && certain + (flags.strict ? uncertain : 0) > 0;
  return exitCodeOf(report, flags) || (failsCheck ? EXIT.checkFailed : EXIT.done);
}
