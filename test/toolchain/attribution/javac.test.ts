import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

it('agrees with javac on every call and variable of the fixtures', () => {
  const script = path('../../../bench/javac/compare.mjs');
  const { stdout, stderr } = spawnSync(process.execPath, [script, '--json', path('fixtures')], { encoding: 'utf8' });
  expect(stderr).toBe('');
  const counts: Record<string, { same: number; unknown: number; different: number }> = JSON.parse(stdout);
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['call', 'new', 'reference', 'super', 'variable']));
  expect(counts.call!.same).toBeGreaterThan(80);
  expect(Object.values(counts).filter(({ unknown, different }) => unknown + different > 0)).toEqual([]);
});
