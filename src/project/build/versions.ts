/** The release in `17`, `1.8`, `21.0.2`, `VERSION_1_8` or `temurin64-17.0.9`. */
export function parseRelease(text: string | undefined): number | undefined {
  if (text === undefined || text.includes('$')) return undefined;
  const digits = /(?:^|[\s_-])(?:1[._](?=\d))?(\d{1,2})(?!\d)/.exec(text)?.[1];
  return digits === undefined || Number(digits) < 1 ? undefined : Number(digits);
}

const BEFORE_RELEASE = /^(a|alpha|b|beta|m|milestone|rc|cr|snapshot|dev|ea)$/;

/** Orders versions part by part, numbers by value, and a preview before its release. */
export function compareVersions(first: string, second: string): number {
  const [ones = [], others = []] = [first, second].map((version) => version.toLowerCase().match(/\d+|[a-z]+/g) ?? []);
  const rank = (part = '0'): number => (/^\d/.test(part) ? Number(part) : BEFORE_RELEASE.test(part) ? -1 : 0);
  for (let index = 0; index < Math.max(ones.length, others.length); index++) {
    const difference = rank(ones[index]) - rank(others[index]);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether this stands for several versions: Maven's `[1.0,2.0)`, or Gradle's `1.+` and `latest.release`. */
export function isRange(version: string): boolean {
  return /^[[(\]]|\+$|^latest\.|^(LATEST|RELEASE)$/.test(version);
}

export function isInRange(version: string, range: string): boolean {
  if (range.endsWith('+')) return version.startsWith(range.slice(0, -1));
  const intervals = [...range.matchAll(/([[(\]])\s*([^,[\]()\s]*)\s*(?:,\s*([^,[\]()\s]*)\s*)?([\])[])/g)];
  if (intervals.length === 0) return true;
  return intervals.some(([, opener, low = '', high = low, closer]) => {
    const isAbove = !low || compareVersions(version, low) >= (opener === '[' ? 0 : 1);
    return isAbove && (!high || compareVersions(high, version) >= (closer === ']' ? 0 : 1));
  });
}
