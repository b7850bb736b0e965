import { fingerprintsOf } from './fingerprint.js';
import { errorParts, fullMessage, outstanding, type Report } from './report.js';

/** A Code Quality report of GitLab CI. */
export function gitlabReport(report: Report): object[] {
  const errors = report.errors.map((error) => {
    const { line = 1, cause } = errorParts(error);
    return { transform: 'jvmshift', path: error.path, sourceLine: '', line, description: cause, severity: 'major' };
  });
  const findings = outstanding(report).map((finding) => ({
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
