/** One record of a `SortedRecords`. `start` and `end` are offsets in its text. */
export interface SortedRecord {
  readonly head: string;
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const LONGEST_STEP = 1 << 16;

/**
 * A text of records `head TAB key NUL` in the order of their keys, as `git ls-files -s -z` prints them. It is searched
 * as it stands: making a map of 15,000 records takes longer than all the questions of a short run.
 */
export class SortedRecords {
  constructor(readonly text: string) {}

  static of(records: readonly Pick<SortedRecord, 'head' | 'key'>[]): SortedRecords {
    const sorted = records.toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    return new SortedRecords(sorted.map(({ head, key }) => `${head}\t${key}\0`).join(''));
  }

  /** The record that starts at this offset, unless the text ends there. */
  at(start: number): SortedRecord | undefined {
    const { text } = this;
    if (start >= text.length) return undefined;
    const tab = text.indexOf('\t', start);
    const nul = text.indexOf('\0', tab);
    return { head: text.slice(start, tab), key: text.slice(tab + 1, nul), start, end: nul + 1 };
  }

  *[Symbol.iterator](): Generator<SortedRecord> {
    for (let record = this.at(0); record; record = this.at(record.end)) yield record;
  }

  *withKey(key: string): Generator<SortedRecord> {
    for (let record = this.at(this.#placeOf(key)); record?.key === key; record = this.at(record.end)) yield record;
  }

  /** The records whose head starts with this text. */
  *withHead(start: string): Generator<SortedRecord> {
    const { text } = this;
    for (let found = text.indexOf(start); found >= 0; found = text.indexOf(start, found + 1)) {
      if (found === 0 || text[found - 1] === '\0') yield this.at(found) as SortedRecord;
    }
  }

  /** Adds records, with a prefix before each key. None of its own keys may start with that. */
  withAll(others: SortedRecords, prefix: string): SortedRecords {
    const place = this.#placeOf(prefix);
    const added = Array.from(others, ({ head, key }) => `${head}\t${prefix}${key}\0`).join('');
    return new SortedRecords(this.text.slice(0, place) + added + this.text.slice(place));
  }

  /** The offset of the first record whose key is not less. */
  #placeOf(key: string): number {
    let low = 0;
    for (let high = this.text.length; low < high;) {
      const middle = this.at(this.#startOfRecordAt((low + high) >>> 1)) as SortedRecord;
      if (middle.key < key) low = middle.end;
      else high = middle.start;
    }
    return low;
  }

  /** The records that only `earlier` has, and those that only this has. Equal stretches are compared as wholes. */
  changesSince(earlier: SortedRecords): { readonly gone: SortedRecord[]; readonly added: SortedRecord[] } {
    const changes = { gone: [] as SortedRecord[], added: [] as SortedRecord[] };
    for (let there = 0, here = 0; ;) {
      const same = this.#startOfRecordAt(here + commonLength(earlier.text, there, this.text, here)) - here;
      const [old, now] = [earlier.at((there += same)), this.at((here += same))];
      if (old && (!now || old.key <= now.key)) {
        changes.gone.push(old);
        there = old.end;
      } else if (now) {
        changes.added.push(now);
        here = now.end;
      } else return changes;
    }
  }

  #startOfRecordAt(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\0', offset - 1) + 1;
  }
}

function commonLength(first: string, from: number, second: string, secondFrom: number): number {
  const most = Math.min(first.length - from, second.length - secondFrom);
  let length = 0;
  const agreeFor = (step: number): boolean =>
    length + step <= most &&
    first.slice(from + length, from + length + step) === second.slice(secondFrom + length, secondFrom + length + step);
  for (let step = LONGEST_STEP; step > 0; step >>= 2) while (agreeFor(step)) length += step;
  return length;
}
