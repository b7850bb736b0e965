/** What `find` and `references` share: their flags, their output and their exit codes. */

import type { Options } from '../api/options.js';
import { CATALOG } from '../catalog.js';
import type { Listing } from '../commands/hits.js';
import { classpathAdvice } from '../report/missing-classes.js';
import { counted, printable } from '../report/terminal.js';
import type { FlagValues } from './arguments.js';
import { type READING_FLAGS, TRANSFORMING_FLAGS } from './flags.js';
import { EXIT, exitCodeOf, printProblems, printReport } from './present.js';
import { type CommandOutput, runReadOnly } from './read-only.js';
import { paletteFor, print, printStderr } from './streams.js';

export const SEARCH_FLAGS = {
  check: { type: 'boolean', description: 'exit with 1 on a match' },
  strict: { type: 'boolean', description: 'let uncertain matches fail --check too' },
  format: TRANSFORMING_FLAGS.format,
} as const;

type Flags = FlagValues<typeof SEARCH_FLAGS & typeof READING_FLAGS>;

export interface Search {
  /** Its name in the catalog. */
  readonly command: string;
  readonly options: Options;
  readonly paths: readonly string[];
  /** What one result is called, and several. */
  readonly nouns: readonly [string, string];
  /** Printed if nothing is found. */
  readonly hints: readonly string[];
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

export async function runSearch({ command, options, paths, nouns, hints }: Search, flags: Flags): Promise<number> {
  const { format = 'text' } = flags;
  const output = await runReadOnly(command, { ...options, listing: format === 'text' }, flags, paths);
  const { report } = output;
  if (format !== 'text') await printReport(report, flags, [await CATALOG.load(command)]);
  const { certain, uncertain } = printListings(output, flags);
  printProblems(report, flags);
  if (format === 'text' && !flags.silent) {
    const count = counted(certain + uncertain, nouns[0]).replace(`${nouns[0]}s`, nouns[1]);
    const advice = classpathAdvice(report);
    const doubts = uncertain > 0 ? ` (${uncertain} uncertain${advice ? `; ${printable(advice)}` : ''})` : '';
    printStderr([
      `${counted(report.fileCount, 'file')}: ${count}${doubts}`,
      ...(output.outputs.length === 0 ? hints : []),
    ]);
  }
  const failsCheck = flags.check && certain + (flags.strict ? uncertain : 0) > 0;
  return exitCodeOf(report, flags) || (failsCheck ? EXIT.checkFailed : EXIT.done);
}
