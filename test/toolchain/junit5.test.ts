import { run } from 'jvmshift';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from '../support/project.js';
import { stdoutOf } from './jvm.js';

const REPORTS = 'target/surefire-reports';
const TEST_CASE = /<testcase name="(\w+)[^"]*" classname="([\w.$]+)[^>]*?(?:\/>|>\s*<(\w+))/g;

/** Runs Maven, which must succeed, and lists each test that it ran or skipped. */
function testsRunIn(folder: ReturnType<typeof project>) {
  rmSync(folder.path('target'), { recursive: true, force: true });
  stdoutOf(folder, 'mvn', '-q', '-B', 'test');
  const reports = readdirSync(folder.path(REPORTS)).filter((name) => name.endsWith('.xml'));
  const cases = reports.flatMap((name) => [...folder.read(`${REPORTS}/${name}`).matchAll(TEST_CASE)]);
  return cases.map(([, name, owner, child]) => `${owner} ${name}${child === 'skipped' ? ' skipped' : ''}`).sort();
}

test('Maven runs the same tests after junit5 as before', { timeout: 600_000 }, async () => {
  const folder = project({});
  cpSync(join(ROOT, '__testfixtures__/junit5/maven.input'), folder.dir, { recursive: true });
  const before = testsRunIn(folder);
  expect(before).toEqual(expect.arrayContaining(['shop.OverrideTest overridden', 'shop.WatchedTest stays']));

  const { summary } = await run({ cwd: folder.dir, transforms: ['junit5'] });
  expect(summary.changed).toBe(15);
  expect(testsRunIn(folder)).toEqual(before);
  expect((await run({ cwd: folder.dir, transforms: ['junit5'] })).summary.changed).toBe(0);
});
