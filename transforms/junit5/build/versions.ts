/** The versions that are written, and those that the new code needs. All of them run on Java 8. */

import { compareVersions } from 'jvmshift';
import type { Need } from '../migration.js';

export const JUPITER_VERSION = '5.14.4';
export const LAST_JUNIT_4 = '4.13.2';
/** The one that JUnit 4 brings along. */
export const HAMCREST_VERSION = '1.3';

const OLDEST_JUPITER = '5.5';
const JUPITER_FOR: Partial<Record<Need, string>> = {
  'method-order': '5.7',
  'temp-dir': '5.8',
  suite: '5.8',
  'timeout-thread': '5.9',
  'suite-fixtures': '5.11',
  'parameterized-class': '5.13',
};

/** The first Spring Boot of each Jupiter that matters here, the newest first. */
const JUPITER_OF_BOOT = [
  ['4', '6'],
  ['3.5', '5.12'],
  ['3.4', '5.11'],
  ['3', '5.9'],
  ['2.6', '5.8'],
  ['2.4', '5.7'],
  ['2.2', '5.5'],
] as const;

/** False for a version that is not known. */
export function isAtLeast(version: string | undefined, least: string): boolean {
  return version !== undefined && /^\d/.test(version) && compareVersions(version, least) >= 0;
}

export function jupiterFor(needs: readonly Need[]): string {
  const versions = needs.flatMap((need) => JUPITER_FOR[need] ?? []);
  return versions.sort(compareVersions).at(-1) ?? OLDEST_JUPITER;
}

export function jupiterOfBoot(boot: string | undefined): string | undefined {
  return JUPITER_OF_BOOT.find(([first]) => isAtLeast(boot, first))?.[1];
}

/** Platform 1.x goes with Jupiter 5.x, and from 6 on the two have one number. */
export function platformOf(jupiter: string): string {
  return jupiter.replace(/^5\./, '1.');
}
