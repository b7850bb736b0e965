import { missingClassIn } from '../runner/results/run-results.js';
import type { Report } from './report.js';

const MOST_SHOWN = 3;

export function firstFew(names: readonly string[]): string {
  return names.slice(0, MOST_SHOWN).join(', ') + (names.length > MOST_SHOWN ? ', …' : '');
}

/** Why expressions were not resolved and how many, the most frequent reason first. */
export function unresolvedReasonsOf({ unresolved }: Report): [reason: string, count: number][] {
  return [...unresolved].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

export function missingClassesOf(report: Report): string[] {
  return [...new Set(unresolvedReasonsOf(report).flatMap(([reason]) => missingClassIn(reason) ?? []))];
}

/** How to supply the missing classes. Undefined if there are none: no jar tells the type of a Groovy `def`. */
export function classpathAdvice(report: Report): string | undefined {
  if (missingClassesOf(report).length === 0) return undefined;
  if (!report.missingDependencies) return 'supply jars with --classpath, or more sources with --root';
  const { names, command, folder } = report.missingDependencies;
  const where = folder === '' || folder === '.' ? '' : ` in ${folder}`;
  return `not downloaded: ${firstFew(names)}; run \`${command}\`${where} once, or supply jars with --classpath`;
}
