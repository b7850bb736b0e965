import { expect, test } from 'vitest';
import { lineHashesOf } from '../../src/report/line-hash.js';
import { Lines } from '../../src/source/lines.js';
import { project } from '../support/project.js';
import { classWith, MODERNIZE, RISKY } from '../support/samples.js';

const NAME = 'a b,c:%#é.java';
const SHOUTING = {
  't.mjs': "export default (file, api) => api.report('100% {0} [a](1)\\n::error::b');",
  [NAME]: RISKY,
};

test('SARIF escapes its URIs and messages, and names the files that failed', () => {
  const [run] = JSON.parse(
    project({ ...SHOUTING, 'B.java': '\nclass {' }).jvmshift(['-t', 't.mjs', '--format', 'sarif']).stdout,
  ).runs;
  expect(run.results).toMatchObject([
    {
      ruleId: 't',
      ruleIndex: 0,
      message: { text: '100% {{0}} \\[a\\](1)\n::error::b' },
      locations: [{ physicalLocation: { artifactLocation: { uri: 'a%20b%2Cc%3A%25%23%C3%A9.java' } } }],
    },
  ]);
  expect(run.invocations[0]).toMatchObject({
    executionSuccessful: false,
    toolExecutionNotifications: [{ locations: [{ physicalLocation: { region: { startLine: 2 } } }] }],
  });
});

test("SARIF's fixes make the change of a real run", () => {
  const source = classWith('f("🚲", old());', 'old();').replaceAll('\n', '\r\n');
  const { results } = JSON.parse(
    project({ 'A.java': source }).jvmshift([...MODERNIZE, '--check', '--format', 'sarif']).stdout,
  ).runs[0];
  const lines = new Lines(source);
  const fixed = results
    .flatMap(({ fixes }) => fixes[0].artifactChanges[0].replacements)
    .reduceRight(
      (text, { deletedRegion: { startLine, startColumn, endLine, endColumn }, insertedContent }) =>
        text.slice(0, lines.startOf(startLine) + startColumn - 1) +
        insertedContent.text +
        text.slice(lines.startOf(endLine) + endColumn - 1),
      source,
    );
  expect(fixed).toBe(source.replaceAll('old', 'fresh'));
});

test('a GitHub annotation cannot be broken out of', () => {
  expect(project(SHOUTING).jvmshift(['-t', 't.mjs', '--format', 'github']).stdout).toBe(
    '::warning file=a b%2Cc%3A%25#é.java,line=1,col=1,endColumn=1,title=t::100%25 {0} [a](1)%0A::error::b\n',
  );
});

test('GitLab fingerprints differ between equal findings and outlast a move', () => {
  const issuesOf = (source) =>
    JSON.parse(project({ 'A.java': source }).jvmshift([...MODERNIZE, '--format', 'gitlab']).stdout);
  const source = classWith('risky();', 'risky();');
  const [issues, moved] = [issuesOf(source), issuesOf(`\n${source}`)];
  expect(issues[0]).toMatchObject({
    check_name: 'modernize',
    severity: 'minor',
    location: { path: 'A.java', lines: { begin: 3 } },
  });
  expect(issues[0].fingerprint).not.toBe(issues[1].fingerprint);
  expect(moved.map(({ fingerprint }) => fingerprint)).toEqual(issues.map(({ fingerprint }) => fingerprint));
});

test("paths start at the repository's top, wherever the run began", () => {
  const { git, jvmshift } = project({ 'repo/app/A.java': RISKY, 'repo/app/B.java': 'class { risky' });
  git('init', 'repo');
  const printed = (format, cwd, path) => jvmshift([...MODERNIZE, '--format', format, path], { cwd }).stdout;
  expect(printed('github', 'repo/app', '.')).toMatch(
    /^::error file=app\/B.java,line=1,.*\n::warning file=app\/A.java,/,
  );
  const issues = JSON.parse(printed('gitlab', '.', 'repo'));
  expect(issues.map(({ location }) => location.path)).toEqual(['app/B.java', 'app/A.java']);
  const [{ results, tool }] = JSON.parse(printed('sarif', 'repo/app', 'A.java')).runs;
  expect(results).toMatchObject([
    {
      locations: [{ physicalLocation: { artifactLocation: { uri: 'app/A.java' } } }],
      partialFingerprints: { 'jvmshift/v1': issues[1].fingerprint, primaryLocationLineHash: lineHashesOf(RISKY)(3) },
    },
  ]);
  expect(tool.driver.rules).toMatchObject([
    {
      fullDescription: { text: expect.any(String) },
      help: { text: expect.stringContaining('jvmshift-ignore modernize') },
    },
  ]);
});

test("a line's hash is the one that GitHub's upload action computes", () => {
  // The expected values are those that github/codeql-action publishes for its algorithm.
  const hashes = ['271789c17abda88f:1', '54703d4cd895b18:1', '180aee12dab6264:1', 'a23a3dc5e078b07b:1', undefined];
  expect([1, 2, 3, 4, 5].map(lineHashesOf('a\r\n\tb \rc\nd'))).toEqual(hashes);
  expect(lineHashesOf('Lorem ipsum dolor sit amet.\n'.repeat(10))(6)).toBe('a7f2ff13bc495cf2:6');
});
