import type { Options } from '../api/options.js';
import { BaselineFile } from '../config/baseline-file.js';
import type { Config } from '../config/config.js';
import { reportOf } from '../report/report.js';
import { counted } from '../report/terminal.js';
import type { Request } from '../runner/execute.js';
import { realPathOf } from '../runner/files/paths.js';
import type { TransformChoice } from '../runner/loading/steps.js';
import type { RunResults } from '../runner/results/run-results.js';
import { UsageError } from '../source/errors.js';
import type { TransformingFlags } from './flags.js';
import { exitCodeOf, printReport, printProblems, printDetails } from './present.js';
import { executeWithSpinner } from './progress.js';
import { readingRequest } from './request.js';
import { print, printStderr } from './streams.js';

/** A parsed command line: which transforms to run on which files. */
export interface Invocation {
  readonly choices: readonly TransformChoice[];
  readonly options: Options;
  readonly flags: TransformingFlags;
  readonly paths: readonly string[];
  readonly config: Config;
}

function checkCombination(flags: TransformingFlags): void {
  const clashes = {
    '--check': flags.check,
    '--stdin': flags.stdin,
    '--stdin-filename': flags.stdinFilename,
    '--update-baseline': flags.updateBaseline,
  };
  const clash = flags.interactive && Object.entries(clashes).find(([, isGiven]) => isGiven)?.[0];
  if (clash) throw new UsageError(`--interactive and ${clash} do not go together`);
  const otherOutput = flags.print ? '--print' : (flags.format ?? 'text') !== 'text' && `--format ${flags.format}`;
  if (flags.stat && otherOutput) throw new UsageError(`--stat and ${otherOutput} do not go together`);
}

function verifyOf({ verify, noVerify }: TransformingFlags, config: Config): Request['verify'] {
  if (noVerify && verify !== undefined) throw new UsageError('--verify and --no-verify do not go together');
  if (noVerify) return false;
  return verify === undefined ? config.verify : verify === 'strict' ? verify : true;
}

async function reviewFor(flags: TransformingFlags): Promise<Request['review']> {
  return flags.interactive ? (await import('./interactive.js')).askAboutEach(flags.color) : undefined;
}

/** An editor replaces its buffer with what a filter prints, so on any failure the source is printed unchanged. */
async function filtering(source: Buffer, running: Promise<RunResults>): Promise<RunResults> {
  let output = source;
  try {
    const results = await running;
    output = results.changes[0]?.after ?? source;
    return results;
  } finally {
    print(output);
  }
}

/** Runs the transforms, reports as the flags say, and returns the exit code. */
export async function transformAndReport({ choices, options, flags, paths, config }: Invocation): Promise<number> {
  checkCombination(flags);
  const baseline = BaselineFile.of(flags, config, realPathOf(process.cwd()));
  const reading = await readingRequest(flags, paths, config);
  const isText = (flags.format ?? 'text') === 'text';
  const dry = Boolean(flags.dry || flags.stat || flags.check || flags.updateBaseline || (reading.piped && !isText));
  const request = {
    ...reading,
    transforms: choices,
    options,
    dry,
    review: await reviewFor(flags),
    verify: verifyOf(flags, config),
    withFixes: flags.format === 'sarif',
  };
  const running = executeWithSpinner(request, flags.silent);
  const isFilter = reading.piped !== undefined && !dry;
  const results = await (reading.piped && isFilter ? filtering(reading.piped.bytes, running) : running);

  const { transforms } = results;
  const whole = reportOf(results, !dry);
  if (baseline && flags.updateBaseline) {
    const count = baseline.update(
      results,
      transforms.map(({ name }) => name),
    );
    printProblems(whole, flags);
    if (!flags.silent) printStderr([`${baseline.name} holds ${counted(count, 'finding')}`]);
    return exitCodeOf(whole, { failOnError: flags.failOnError });
  }
  const report = baseline?.applyTo(whole, flags.check === true) ?? whole;
  if (!isFilter) await printReport(report, flags, transforms);
  printDetails(report, flags, !isFilter);
  return exitCodeOf(report, { ...flags, strict: flags.strict ?? config.strict });
}
