import type { Finding } from '../runner/results/finding.js';
import { messageOf, UsageError } from '../source/errors.js';
import { append } from '../source/groups.js';
import type { Report } from './report.js';

const VERSION = 1;

/** A finding that is accepted for now. It has no line number and no message, so that both may change. */
export interface BaselineEntry {
  /** From the baseline's folder. */
  readonly path: string;
  readonly transform: string;
  readonly code: string;
}

/**
 * What identifies a finding in the baseline: its line, with white space normalised. For a finding about the whole file
 * it is the message, with the numbers masked, as they may be line numbers.
 */
export function codeOfFinding(finding: Pick<Finding, 'sourceLine'> & Partial<Finding>): string {
  const { sourceLine, endLine, endColumn, fixed, message = '' } = finding;
  if (endLine === 1 && endColumn === 1 && !fixed) return message.replace(/\d+/g, '#');
  return sourceLine.trim().replace(/\s+/g, ' ');
}

function isEntry(value: unknown): value is BaselineEntry {
  const entry = value as Partial<BaselineEntry> | null;
  return [entry?.path, entry?.transform, entry?.code].every((field) => typeof field === 'string');
}

export function parseBaseline(text: string, name: string): BaselineEntry[] {
  let content: { version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(text) as typeof content;
  } catch (error) {
    const cause = /^<{7}/m.test(text) ? 'it holds a merge conflict' : messageOf(error);
    throw new UsageError(
      `${name}: the baseline is not valid JSON: ${cause}; mend it, or delete it and use --update-baseline`,
    );
  }
  if (typeof content?.version === 'number' && content.version > VERSION) {
    throw new UsageError(
      `${name}: the baseline has version ${content.version}, and this jvmshift reads ${VERSION}; upgrade jvmshift`,
    );
  }
  if (content?.version !== VERSION || !Array.isArray(content.findings)) {
    throw new UsageError(`${name}: this is no baseline, which would have "version": ${VERSION} and a list "findings"`);
  }
  const faulty = content.findings.findIndex((entry) => !isEntry(entry));
  if (faulty >= 0)
    throw new UsageError(`${name}: finding ${faulty + 1} of the baseline lacks its path, transform or code`);
  return content.findings as BaselineEntry[];
}

/** One finding a line, sorted, so that branches that touch different files merge cleanly. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map(({ path, transform, code }) => `\n    ${JSON.stringify({ path, transform, code })}`).sort();
  return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

export interface BaselinePlaces {
  /** A finding's path as the baseline writes it. */
  readonly entryPathOf: (path: string) => string;
  readonly exists: (entryPath: string) => boolean;
}

/**
 * The report without the findings that the baseline holds. Each entry suppresses one finding: in its own file, or in
 * any file once its own is gone, as after a rename. With `hideChanges`, a file whose rewrites are all suppressed counts
 * as unchanged.
 */
export function withoutBaselined(
  report: Report,
  entries: readonly BaselineEntry[],
  places: BaselinePlaces,
  hideChanges: boolean,
): Report {
  const unused = new Map<string, BaselineEntry[]>();
  for (const entry of entries) append(unused, `${entry.transform}\n${entry.code}`, entry);
  const excuse = (finding: Finding, fits: (entry: BaselineEntry) => boolean): boolean => {
    const candidates = unused.get(`${finding.transform}\n${codeOfFinding(finding)}`) ?? [];
    const index = candidates.findIndex(fits);
    return index >= 0 && candidates.splice(index, 1).length > 0;
  };
  const isExcusable = ({ fixed }: Finding): boolean => hideChanges || !fixed;
  const findings = report.findings
    .filter((finding) => {
      const path = places.entryPathOf(finding.path);
      return !(isExcusable(finding) && excuse(finding, (entry) => entry.path === path));
    })
    .filter((finding) => !(isExcusable(finding) && excuse(finding, (entry) => !places.exists(entry.path))));
  const rewritten = new Set(findings.filter(({ fixed }) => fixed).map(({ path }) => path));
  const changes = hideChanges ? report.changes.filter(({ path }) => rewritten.has(path)) : report.changes;
  return { ...report, findings, changes, baselined: report.findings.length - findings.length };
}
