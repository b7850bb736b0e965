import { defineTransform, UsageError } from 'jvmshift';
import { checkCase, defineInlineTest } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { findFixtures } from '../../src/testing/fixtures.js';
import { project } from '../support/project.js';

const rename = defineTransform({
  name: 'rename',
  options: { to: { type: 'string', default: 'fresh' } },
  validate({ to }) {
    if (to === '') throw new UsageError('the name is empty');
  },
  transform(file, { j }, { to }) {
    const root = j(file.source);
    root.calls('old').forEach((call) => call.nameNode!.replaceWith(to));
    root.calls('odd').report('an odd call');
    root.calls('vague').report('perhaps a call', { certain: false });
    return root.toSource();
  },
});
const groovy = { language: 'groovy' } as const;

defineInlineTest(rename, { ...groovy, input: 'old 1\nodd()\n', output: 'fresh 1\nodd()\n', findings: [{ line: 2 }] });
defineInlineTest(rename, { input: { 'a.groovy': 'old()', 'b.gradle': 'f()' }, output: { 'a.groovy': 'fresh()' } });
defineInlineTest(rename, { ...groovy, input: 'f()', options: { to: '' }, error: 'is empty' });
defineInlineTest(rename, { ...groovy, input: 'odd()\nvague()', findings: ['call', /odd/] });

describe('a case fails', () => {
  test.each([
    ['on other output', rename, { input: 'old()\n', output: 'new1()\n' }, /output differs.*-new1\(\)\n\+fresh\(\)/s],
    ['on a change where no output is given', rename, { input: 'old()' }, /output differs/],
    ['on a finding that is not listed', rename, { input: 'odd()' }, /unexpected: Source.groovy:1: an odd call/],
    ['on a finding on another line', rename, { input: 'odd()', findings: [{ line: 2 }] }, /missing: +2:/],
    ['on one finding for two', rename, { input: 'odd()', findings: ['odd', 'odd'] }, /missing: +odd/],
    ['on output that does not parse', rename, { input: 'old()', options: { to: ')' } }, /does not parse/],
    ['on an error that does not come', rename, { input: 'f()', error: 'x' }, /but the run succeeded/],
    ['on input that no transform would see', rename, { input: 'f()', path: 'a.txt' }, /no Java or Groovy file/],
    ['on a second change', (file) => `f()\n${file.source}`, { input: 'g()\n', output: 'f()\ng()\n' }, /second run/],
    ['on CRLF', (file) => file.source.replace('a\nb', 'c'), { input: 'a\nb', output: 'c' }, /with CRLF/],
    ['on a filter that hides work', { ...rename, mentions: ['other'] }, { input: 'old()' }, /without the filters/],
  ])('%s', async (_, transform, testCase, complaint) => {
    await expect(checkCase(transform, { ...groovy, ...testCase })).rejects.toThrow(complaint);
  });
});

describe('fixtures', () => {
  test('are read with their findings and settings, from files, folders and subfolders', async () => {
    const { dir } = project({
      'a.input.groovy': 'old()\nodd()\nvague()\n',
      'a.output.groovy': 'other()\nodd()\nvague()\n',
      'a.findings.txt': '2: odd\n3: uncertain: perhaps\n',
      'a.settings.json': '{ "options": { "to": "other" } }',
      'more/b.input/p/B.java': 'class B { { old(); odd(); } }',
      'more/b.input/pom.xml': '<project/>',
      'more/b.output/p/B.java': 'class B { { fresh(); odd(); } }',
      'more/b.findings.txt': 'p/B.java:1',
      'same.input.Jenkinsfile': 'sh "make"',
    });
    const fixtures = findFixtures(dir);
    expect(fixtures.map(({ name }) => name)).toEqual(['a.groovy', 'more/b', 'same.Jenkinsfile']);
    for (const fixture of fixtures) await checkCase(rename, fixture.read());
    expect(findFixtures(`${dir}/same`)).toHaveLength(1);
  });

  test.each([
    [{ 'a.input.java': '', 'a.output.groovy': '' }, /a.output.groovy belongs to no case/],
    [{ 'a.input.java': '', 'a.settings.json': '{ "option": 1 }' }, /did you mean "options"/],
    [{ 'a.input.java': '', 'a.findings.txt': '\nsomewhere' }, /a.findings.txt:2: write a finding as/],
    [{ 'notes.txt': '' }, /there are no fixtures/],
  ])('that are faulty are refused: %j', (files, complaint) => {
    expect(() => findFixtures(project(files).dir).map((fixture) => fixture.read())).toThrow(complaint);
  });
});
