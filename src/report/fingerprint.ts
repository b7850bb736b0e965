import type { Finding } from '../runner/results/finding.js';
import { digestOf } from '../source/digest.js';
import { addTo } from '../source/groups.js';
import { codeOfFinding } from './baseline.js';

/** A different hash for each finding, which stays the same when its line moves. */
export function fingerprintsOf(findings: readonly Pick<Finding, 'transform' | 'path' | 'sourceLine'>[]): string[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const identity = JSON.stringify([finding.transform, finding.path, codeOfFinding(finding)]);
    addTo(seen, identity);
    return digestOf('sha256', `${identity}${seen.get(identity)}`).slice(0, 32);
  });
}
