/** The release in `17`, `1.8`, `21.0.2`, `VERSION_1_8` or `temurin64-17.0.9`. */
export function parseRelease(text: string | undefined): number | undefined {
  if (text === undefined || text.includes('$')) return undefined;
  const digits = /(?:^|[\s_-])(?:1[._](?=\d))?(\d{1,2})(?!\d)/.exec(text)?.[1];
  return digits === undefined || Number(digits) < 1 ? undefined : Number(digits);
}

/** The release that javac's `--release` gives, among its arguments. */
export function releaseInArguments(list: readonly string[]): number | undefined {
  return parseRelease(/(?:^| )--release[ =]+(\S+)/.exec(list.join(' '))?.[1]);
}

/** The value of `-encoding` among javac's arguments. */
export function encodingInArguments(list: readonly string[]): string | undefined {
  return /(?:^| )-encoding +(\S+)/.exec(list.join(' '))?.[1];
}

/** A number, a qualifier, or what follows a hyphen. */
type Item = number | string | Item[];

/** The empty one is the release. Other qualifiers come after these, in the order of the alphabet. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES = new Map(Object.entries({ cr: 'rc', ga: '', final: '', release: '' }));
const BEFORE_DIGIT = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));

function isNothing(item: Item | undefined): boolean {
  return item === 0 || item === '' || (Array.isArray(item) && item.length === 0);
}

/** A hyphen, a qualifier, and a digit after a letter each begin a nested list. Zeros at the end of a list are dropped. */
function itemsOf(version: string): Item[] {
  let current: Item[] = [];
  const lists = [current];
  for (const [, separator, token = '', digit] of version.toLowerCase().matchAll(/([.-]?)(\d+|[^\d.-]+(?=(\d)?))/g)) {
    const isNumber = /^\d/.test(token);
    if (current.length > 0 && (separator !== '.' || !isNumber)) lists.push((current = []));
    current.push(isNumber ? Number(token) : ((digit && BEFORE_DIGIT.get(token)) ?? ALIASES.get(token) ?? token));
  }
  return lists.reduceRight((nested, list) => {
    while (isNothing(list.at(-1))) list.pop();
    return nested.length > 0 ? [...list, nested] : list;
  }, []);
}

function compareTexts(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

/** An absent item counts as the nothing of the other's kind. */
function compareItems(first: Item | undefined, second: Item | undefined): number {
  if (first === undefined) return second === undefined ? 0 : -compareItems(second, undefined);
  const other = second ?? (Array.isArray(first) ? [] : typeof first === 'number' ? 0 : '');
  if (typeof first === 'number' && typeof other === 'number') return first - other;
  if (typeof first === 'string' && typeof other === 'string') {
    const rank = (name: string): string => (QUALIFIERS.includes(name) ? `${QUALIFIERS.indexOf(name)}` : `9${name}`);
    return compareTexts(rank(first), rank(other));
  }
  if (Array.isArray(first) && Array.isArray(other)) {
    const longer = first.length > other.length ? first : other;
    return longer.map((_, index) => compareItems(first[index], other[index])).find(Boolean) ?? 0;
  }
  const kinds = ['string', 'object', 'number'];
  return kinds.indexOf(typeof first) - kinds.indexOf(typeof other);
}

/** Maven's order of versions. It also serves for Gradle, whose own differs only in uncommon qualifiers. */
export function compareVersions(first: string, second: string): number {
  return compareItems(itemsOf(first), itemsOf(second));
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
