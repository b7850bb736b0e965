import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SortedRecords } from '../../src/runner/git/sorted-records.js';

const key = fc.string({ unit: fc.constantFrom(...'ab/\t\n'), maxLength: 4 });
const head = fc.constantFrom('', '1', '12', 'x'.repeat(300));
const plain = (records) => Array.from(records, ({ head, key }) => ({ head, key }));

test('a key finds its records and no others', () => {
  const property = fc.property(fc.array(fc.record({ head, key })), key, (records, wanted) => {
    expect(plain(SortedRecords.of(records).withKey(wanted))).toEqual(records.filter(({ key }) => key === wanted));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the changes are the records that only one side has', () => {
  const rows = fc.uniqueArray(
    fc.record({ key, head, other: head, fate: fc.constantFrom('same', 'same', 'same', 'gone', 'added', 'edited') }),
    { selector: ({ key }) => key, maxLength: 60, size: 'max' },
  );
  const property = fc.property(rows, (all) => {
    const before = SortedRecords.of(all.filter(({ fate }) => fate !== 'added'));
    const after = SortedRecords.of(
      all
        .filter(({ fate }) => fate !== 'gone')
        .map((row) => (row.fate === 'edited' ? { ...row, head: row.other } : row)),
    );
    const onlyIn = (one, other) =>
      [...one].filter(({ head, key }) => ![...other].some((record) => record.head === head && record.key === key));
    expect(after.changesSince(before)).toEqual({ gone: onlyIn(before, after), added: onlyIn(after, before) });
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});
