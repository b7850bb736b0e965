import type { Finding } from '../runner/results/finding.js';
import type { Report } from './report.js';
import { counted, printable } from './terminal.js';

/** What one step of a recipe has done. */
export interface StepSummary {
  readonly name: string;
  readonly rewrites: number;
  /** The number of files that hold those rewrites. */
  readonly files: number;
  /** The number of findings that were not fixed. */
  readonly findings: number;
}

export function rewriteCountsOf(findings: readonly Finding[]): Pick<StepSummary, 'rewrites' | 'files'> {
  const rewrites = findings.filter(({ fixed }) => fixed);
  return { rewrites: rewrites.length, files: new Set(rewrites.map(({ path }) => path)).size };
}

export function stepSummaries({ steps, findings }: Report): StepSummary[] {
  return steps.map((name) => {
    const own = findings.filter(({ transform }) => transform === name);
    const { rewrites, files } = rewriteCountsOf(own);
    return { name, rewrites, files, findings: own.length - rewrites };
  });
}

export function stepLines(report: Report): string[] {
  const width = Math.max(...report.steps.map((name) => name.length));
  return stepSummaries(report).map(({ name, rewrites, files, findings }) => {
    const parts = [
      ...(rewrites > 0 ? [`${counted(rewrites, 'change')} in ${counted(files, 'file')}`] : []),
      ...(findings > 0 ? [counted(findings, 'finding')] : []),
    ];
    return `${printable(name.padEnd(width))}  ${parts.join(', ') || 'nothing to do'}`;
  });
}
