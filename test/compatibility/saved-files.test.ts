// Version 0.1.0 wrote the config and the baseline of `starter` (with `init` and `--update-baseline`) and the baseline
// of `every-key`. They stand for the files in users' repositories, so they are never written anew.
// every-key/lib holds `package acme; public class Client { @Deprecated public Client() { } }`, compiled for Java 8.
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import type { RunResult } from 'jvmshift';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { copyOf } from './fixtures.js';
import { readJson } from './surface.js';

function check({ jvmshift }: ReturnType<typeof copyOf>, ...args: string[]) {
  const { status, stdout, stderr } = jvmshift(['--check', '--verbose', '--format', 'json', ...args]);
  expect(stdout, stderr).not.toBe('');
  const { findings, summary }: RunResult = JSON.parse(stdout);
  const places = findings.map(({ path, transform }) => `${basename(path)} ${transform}`);
  return { status, findings, places, summary };
}

describe('the files of `init` and `--update-baseline`', () => {
  const BASELINE = 'jvmshift.baseline.json';

  test('the config runs its transforms outside generated folders, and each entry of the baseline hides one finding', () => {
    const folder = copyOf('starter');
    const entries: { path: string; transform: string }[] = JSON.parse(folder.read(BASELINE)).findings;
    expect(check(folder, '--strict')).toMatchObject({ status: 0, places: [], summary: { baselined: entries.length } });

    rmSync(folder.path(BASELINE));
    const { status, places } = check(folder);
    expect(status).toBe(1);
    expect(places.sort()).toEqual(entries.map(({ path, transform }) => `${basename(path)} ${transform}`).sort());
  });

  test('the baseline hides no more than its entries', () => {
    const folder = copyOf('starter');
    const path = 'src/shop/Orders.java';
    folder.write({ [path]: folder.read(path).replace('log(new Date(text));', '$&\n$&') });
    expect(check(folder)).toMatchObject({ status: 1, places: ['Orders.java deprecated-constructors'] });
  });

  test('an update for one file keeps the entries of the others', () => {
    const folder = copyOf('starter');
    const { baselined } = check(folder).summary;
    folder.write({ 'src/New.java': 'class New { Object count = new Integer(3); }' });
    expect(folder.jvmshift(['--update-baseline', 'src/New.java']).status).toBe(0);
    expect(check(folder, '--strict')).toMatchObject({ status: 0, summary: { baselined: baselined! + 1 } });
  });
});

describe('a config and a rule with every key', () => {
  test('each key of the config has its effect', () => {
    const { findings, places, summary } = check(copyOf('every-key'));
    // `include` leaves out NotIncluded.java, `exclude` Excluded.java, and `baseline` Accepted.java.
    expect(places).toEqual([
      'ByClasspath.java deprecated-constructors',
      'ByEncoding.java no-println',
      'ByOption.java deprecated-constructors',
      'ByRelease.java deprecated-constructors',
      // Only once, because the other class that it constructs is outside `root`.
      'ByRoot.java deprecated-constructors',
      // The `exclude` and `include` of deprecated-constructors keep only that transform from these two.
      'Skipped.java optional-unwrap',
      'Unsure.java deprecated-constructors',
      'NotMain.java optional-unwrap',
    ]);
    expect(findings.find(({ transform }) => transform === 'no-println')?.message).toBe('prints "привет"');
    expect(summary).toMatchObject({ errors: 0, baselined: 3 });
  });

  test('`strict` fails the check on an uncertain finding', () => {
    const folder = copyOf('every-key');
    const statusWith = (...flags: string[]) => check(folder, ...flags, 'app/src/main/Unsure.java').status;
    expect([statusWith(), statusWith('--no-strict')]).toEqual([1, 0]);
  });

  test.each(['yaml', 'yml'])('the config is also found as jvmshift.config.%s', (extension) => {
    const folder = copyOf('every-key');
    folder.write({ [`jvmshift.config.${extension}`]: stringify(JSON.parse(folder.read('jvmshift.config.json'))) });
    rmSync(folder.path('jvmshift.config.json'));
    expect(check(folder, 'app/src/main/Accepted.java')).toMatchObject({ status: 0, summary: { baselined: 3 } });
  });

  test('the rule passes its examples', () => {
    const { status, stdout, stderr } = copyOf('every-key').jvmshift(['test', 'tools/use-logger.yaml']);
    expect(stdout + stderr).toContain('2 passed');
    expect(status).toBe(0);
  });

  test.each([
    ['jvmshift.config.json', 'config.schema.json', Ajv],
    ['tools/use-logger.yaml', 'rule.schema.json', Ajv2020],
  ])('%s fits %s', (file, schema, Validator) => {
    const validator = new Validator({ allowUnionTypes: true });
    validator.validate(readJson('schemas', schema), parse(copyOf('every-key').read(file)));
    expect(validator.errors).toBeNull();
  });
});
