import { readFileSync } from 'node:fs';
import { byteDiff, textDiff } from '../report/diff.js';
import { jsonReport } from '../report/json.js';
import type { Report } from '../report/report.js';
import type { SarifTool } from '../report/sarif.js';
import type { RepositoryReport } from '../report/repository-report.js';
import { detailLines, errorLines, summaryLines, warningLines } from '../report/text.js';
import { shippedFile } from '../source/installation.js';
import { shellWord } from '../source/shell.js';
import type { ReadingFlags, TransformingFlags } from './flags.js';
import { diffStyleFor, paletteFor, print, printJson, printStderr, usesColour } from './streams.js';

export const EXIT = { done: 0, checkFailed: 1, failed: 2 } as const;

export function version(): string {
  return (JSON.parse(readFileSync(shippedFile('package.json'), 'utf8')) as { version: string }).version;
}

async function printDiffs(report: Report, colourFlag: boolean | undefined): Promise<void> {
  const { changes, textOf, gitFolder } = report;
  if (!process.stdout.isTTY && !usesColour(process.stdout, colourFlag)) {
    for (const change of changes) print(byteDiff(change, gitFolder));
    return;
  }
  const { colouredDiff } = await import('../report/terminal-diff.js');
  const style = diffStyleFor(process.stdout, colourFlag);
  for (const change of changes) {
    const file = { ...change, before: textOf(change.before, change), after: textOf(change.after, change) };
    print(colouredDiff(textDiff(file, gitFolder), style));
  }
}

async function fromRepositoryTop(report: Report): Promise<RepositoryReport> {
  return (await import('../report/repository-report.js')).repositoryReport(report, process.cwd());
}

/** Prints on stdout what the flags ask for. */
export async function printReport(report: Report, flags: TransformingFlags, rules: SarifTool['rules']): Promise<void> {
  switch (flags.format) {
    case 'json':
      return printJson(jsonReport(report, flags));
    case 'sarif':
      return printJson(
        (await import('../report/sarif.js')).sarifReport(await fromRepositoryTop(report), {
          version: version(),
          rules,
        }),
      );
    case 'gitlab':
      return printJson((await import('../report/gitlab.js')).gitlabReport(await fromRepositoryTop(report)));
    case 'github':
      return print((await import('../report/github.js')).githubReport(await fromRepositoryTop(report)));
    case 'html': {
      const command = ['jvmshift', ...process.argv.slice(2).map(shellWord)].join(' ');
      const { htmlReport } = await import('../report/html/index.js');
      return print(htmlReport(report, { command, version: version(), transforms: rules }));
    }
    default:
      if (flags.print) for (const { after } of report.changes) print(after);
      else if (flags.stat)
        print((await import('../report/stat.js')).statReport(report, paletteFor(process.stdout, flags.color)));
      else if (flags.dry) await printDiffs(report, flags.color);
  }
}

/** Prints the errors on stderr and, unless `--silent` is given, the findings, warnings and summary. */
export function printDetails(report: Report, flags: TransformingFlags, withFiles: boolean): void {
  const palette = paletteFor(process.stderr, flags.color);
  if (flags.silent) return printStderr(errorLines(report, palette));
  const { verbose = false, check = false, format = 'text' } = flags;
  const style = { palette, verbose, withFrames: Boolean(process.stderr.isTTY), withRewrites: check, withFiles };
  const details = format === 'text' ? detailLines(report, style) : [];
  printStderr([
    ...details,
    ...errorLines(report, palette),
    ...warningLines(report, palette),
    ...summaryLines(report, verbose),
  ]);
}

/** Prints only the errors and warnings, for a command whose output is on stdout. */
export function printProblems(report: Report, flags: ReadingFlags): void {
  const palette = paletteFor(process.stderr, flags.color);
  printStderr([...errorLines(report, palette), ...(flags.silent ? [] : warningLines(report, palette))]);
}

export function exitCodeOf(report: Report, flags: Pick<TransformingFlags, 'failOnError' | 'check' | 'strict'>): number {
  if (report.errors.length > 0 && flags.failOnError !== false) return EXIT.failed;
  const hasFindings = report.findings.some(({ fixed, certain }) => !fixed && (certain || flags.strict));
  return flags.check && (hasFindings || report.changes.length > 0) ? EXIT.checkFailed : EXIT.done;
}
