import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { GROOVY_VERSION } from '../../../scripts/groovy-classpath.mjs';
import { ApiData } from '../../../src/project/binary/api-data.js';
import { ONLY_RELEASE } from '../../../src/project/binary/groovy-runtime.js';
import { project } from '../../support/project.js';

const path = (relative: string) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
const node = (...args: string[]) => spawnSync(process.execPath, args, { encoding: 'utf8' });

it('agrees with Groovy’s static type checker on every call of the fixture, without Groovy’s jar', () => {
  const folder = path('test/toolchain/attribution/static-groovy');
  const { stdout, stderr } = node(path('bench/groovy-types/compare.mjs'), '--json', '--without-jars', folder);
  expect(stderr).not.toMatch(/^(different|unknown)/m);
  const counts: Record<string, { same: number }> = JSON.parse(stdout);
  expect(counts.call!.same).toBeGreaterThan(25);
  expect(counts.property!.same).toBeGreaterThan(3);
});

it('ships the data that the script makes of Groovy’s jars', () => {
  const made = project({}).path('groovy.bin');
  expect(node(path('scripts/build-groovy-data.mjs'), GROOVY_VERSION, made).stderr).toBe('');
  // The bytes depend on Node's zlib.
  const contentOf = (file: string) => {
    const data = new ApiData(file);
    const names = Object.keys(data.index.packages).flatMap((folder) =>
      data.namesIn(folder).map((name) => `${folder}/${name}`),
    );
    return names.map((name) => [name, data.load(name, ONLY_RELEASE)]);
  };
  expect(contentOf(path('data/groovy.bin'))).toEqual(contentOf(made));
});
