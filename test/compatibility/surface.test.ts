import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { FRESH, MODERNIZE, OLD, RISKY, classWith } from '../support/samples.js';
import { copyOf } from './fixtures.js';
import { fieldsOf, flagOf, flagsIn, keysOfSchema, listTransforms, lostFacts, PARTS, readJson } from './surface.js';

const released = (name: string) => readJson('test/compatibility/released', `${name}.json`);

test.each(Object.keys(PARTS))('the released %s are still there', async (name) => {
  expect(lostFacts(released(name), await PARTS[name]!(copyOf('outputs')))).toEqual([]);
});

test('no built-in transform that was released requires a new option', () => {
  const transforms = released('transforms');
  const added = listTransforms(project())
    .filter(({ name }) => name in transforms)
    .flatMap(({ name, options = {} }) =>
      Object.keys(options).filter((option) => options[option]!.required && !(flagOf(option) in transforms[name])),
    );
  expect(added).toEqual([]);
});

describe('the flags are accepted, and not only listed in the help', () => {
  const commands: Record<string, Record<string, string[]>> = released('commands');

  test.each(Object.entries(commands))('%s', (command, flags) => {
    // A request for help may end the reading of flags.
    const tried = Object.entries(flags).filter(([flag]) => flag !== '--help');
    const given = tried.flatMap(([flag, facts]) => {
      const choice = facts.find((fact) => fact.startsWith('='))?.slice(1);
      const value = facts.includes('value') ? [flag === '--transform' ? 'optional-unwrap' : (choice ?? '1')] : [];
      return [flag, ...facts.filter((fact) => fact.startsWith('-'))].flatMap((spelling) => [spelling, ...value]);
    });
    const unlisted = ['config', 'color'].filter((name) => `--${name}` in flags).map((name) => `--no-${name}`);
    if ('--verbose' in flags) unlisted.push('--verbose=2');
    // The first flag that is not accepted is the one that the error names.
    const args = [...command.split(' ').slice(1), ...given, ...unlisted, '--never-a-flag'];
    // `--config 1` names this file.
    const { stderr } = project({ 1: '{}' }).jvmshift(args);
    expect(stderr).toMatch(/^jvmshift: [^\n]*--never-a-flag/);
  });

  test('--version, -h and help', () => {
    const { jvmshift } = project();
    expect(jvmshift(['--version'])).toMatchObject({ status: 0, stdout: `${readJson('package.json').version}\n` });
    expect(jvmshift(['-h']).stdout).toContain('--transform');
    expect(jvmshift(['help', 'find']).stdout).toContain('jvmshift find');
  });

  test('hook install and uninstall', () => {
    const { git, jvmshift } = project();
    git('init');
    expect(['install', 'uninstall'].map((action) => jvmshift(['hook', action]).status)).toEqual([0, 0]);
  });
});

const FILES = {
  'Fresh.java': FRESH,
  'Old.java': OLD,
  'Risky.java': RISKY,
  'Maybe.java': classWith('maybe();'),
  'Broken.java': 'class A { void old( }',
  'failing.yaml': 'pattern: old()\nreplacement: fresh()\nexamples: { language: groovy, before: old() }\n',
};

test.each([
  [0, 'a rewrite and a finding without --check', [...MODERNIZE, 'Old.java', 'Risky.java']],
  [0, '--check with only an uncertain finding', [...MODERNIZE, '--check', 'Fresh.java', 'Maybe.java']],
  [0, 'a file that fails, with --no-fail-on-error', [...MODERNIZE, '--no-fail-on-error', 'Broken.java']],
  [0, 'find with a match', ['find', 'old()', 'Old.java']],
  [1, '--check with a change', [...MODERNIZE, '--check', 'Old.java']],
  [1, '--check with a finding', [...MODERNIZE, '--check', 'Risky.java']],
  [1, '--check --strict with an uncertain finding', [...MODERNIZE, '--check', '--strict', 'Maybe.java']],
  [1, 'find --check with a match', ['find', 'old()', '--check', 'Old.java']],
  [1, 'test with a case that fails', ['test', 'failing.yaml']],
  [2, 'bad usage', ['--never-a-flag']],
  [2, 'a transform that refuses the run', ['-t', 'rename-method', '--method', 'Missing f()', '--to', 'g', 'Old.java']],
  [2, 'a file that fails, even beside a change', [...MODERNIZE, '--check', 'Old.java', 'Broken.java']],
  [2, 'parse --check with a file that fails', ['parse', '--check', 'Broken.java']],
])('the exit code is %i for %s', (status, _, args) => {
  expect(project(FILES).jvmshift(args).status).toBe(status);
});

describe('the comparison', () => {
  const HELP = '  -d, --dry      write nothing\n  --format NAME  of the report (text, json)\n';

  test.each([
    ['--dry ', '--preview ', ['--dry is gone']],
    ['-d, ', '', ['--dry has lost "-d"']],
    ['--dry ', '--dry WHEN', ['--dry has lost "switch"']],
    [' NAME', '', ['--format has lost "value"']],
    ['json', 'xml', ['--format has lost "=json"']],
    ['json', 'json, xml', []],
    ['  --format', '  --new  is new\n  -f, --format', []],
  ])('of a help with "%s" changed to "%s"', (part, replacement, lost) => {
    expect(lostFacts(flagsIn(HELP), flagsIn(HELP.replace(part, replacement)))).toEqual(lost);
  });

  test.each([
    [{ files: [{ status: 'changed' }] }, ['.files[].line is gone']],
    [{ files: [{ status: 'changed', line: '1' }] }, ['.files[].line has lost "number"']],
    [{ files: [{ status: 'modified', line: 1 }] }, ['.files[].status has lost "=changed"']],
    [{ files: [{ status: 'changed', line: 2, column: 1 }], version: 1 }, []],
  ])('of an output that becomes %j', (output, lost) => {
    expect(lostFacts(fieldsOf({ files: [{ status: 'changed', line: 1 }] }), fieldsOf(output))).toEqual(lost);
  });

  test.each([
    [{ properties: { folder: { type: 'string' } } }, ['.root is gone']],
    [{ properties: { root: { type: 'array' } } }, ['.root has lost "string"']],
    [{ properties: { root: { $ref: '#/$defs/paths' } }, $defs: { paths: { type: ['string', 'array'] } } }, []],
  ])('of a schema that becomes %j', (schema, lost) => {
    expect(lostFacts(keysOfSchema({ properties: { root: { type: 'string' } } }), keysOfSchema(schema))).toEqual(lost);
  });
});
