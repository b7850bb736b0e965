import type { Finding } from '../runner/results/finding.js';
import { fullMessage } from './report.js';
import type { RepositoryReport } from './repository-report.js';

type Properties = Readonly<Record<string, string | number | undefined>>;

function percentEncoded(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}

/** A workflow command of GitHub Actions. A property ends at `,` and `:`, so there those are escaped too. */
function command(name: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${percentEncoded(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${name} ${pairs.join(',')}::${percentEncoded(message, /[%\r\n]/g)}\n`;
}

function annotation(finding: Finding): string {
  const { path, line, column, endLine, endColumn, transform, certain } = finding;
  // GitHub takes columns only for an annotation on one line.
  const place = endLine === line ? { line, col: column, endColumn } : { line, endLine };
  return command(certain ? 'warning' : 'notice', { file: path, ...place, title: transform }, fullMessage(finding));
}

export function githubReport({ failures, findings }: RepositoryReport): string {
  const errors = failures.map(({ path, line, cause }) =>
    command('error', { file: path, line, title: 'jvmshift' }, cause),
  );
  return [...errors, ...findings.map(annotation)].join('');
}
