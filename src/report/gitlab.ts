import { fingerprintsOf } from './fingerprint.js';
import { fullMessage } from './report.js';
import type { RepositoryReport } from './repository-report.js';

/** A Code Quality report of GitLab CI. */
export function gitlabReport(report: RepositoryReport): object[] {
  const errors = report.failures.map(({ path, line = 1, cause }) => ({
    transform: 'jvmshift',
    path,
    sourceLine: '',
    line,
    description: cause,
    severity: 'major',
  }));
  const findings = report.findings.map((finding) => ({
    ...finding,
    description: fullMessage(finding),
    severity: finding.certain ? 'minor' : 'info',
  }));
  const issues = [...errors, ...findings];
  const fingerprints = fingerprintsOf(issues);
  return issues.map(({ description, transform, severity, path, line }, index) => ({
    description,
    check_name: transform,
    fingerprint: fingerprints[index],
    severity,
    location: { path, lines: { begin: line } },
  }));
}
