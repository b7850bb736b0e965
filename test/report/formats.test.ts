import { expect, test } from 'vitest';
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
