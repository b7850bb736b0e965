import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOG } from '../../src/catalog.js';
import { fileDiff } from '../../src/report/html/file-diff.js';
import { htmlReport, pageOf } from '../../src/report/html/index.js';
import { Listing } from '../../src/report/html/listing.js';
import { type Line, type PageFile, textOf } from '../../src/report/html/model.js';
import { moveOf } from '../../src/report/moves.js';
import { reportOf } from '../../src/report/report.js';
import { execute, type Request } from '../../src/runner/execute.js';
import modernize from '../support/modernize.mjs';
import { BIN, project, ROOT } from '../support/project.js';
import { AWKWARD_FILES, classWith, OLD, RISKY } from '../support/samples.js';

async function reviewed(files: Parameters<typeof project>[0], request: Partial<Request> = {}) {
  const { dir: cwd } = project(files);
  const results = await execute({ transforms: [modernize], dry: true, cwd, ...request }, CATALOG);
  const report = reportOf(results, false, cwd);
  const settings = { command: 'jvmshift', version: '1', transforms: results.transforms };
  return { ...pageOf(report, settings), html: () => htmlReport(report, settings) };
}

/** A line with brackets around the parts of this class. */
function bracketed(line: Line | undefined, name = 'changed') {
  const pieces = line?.spans.map((span) => (typeof span === 'string' ? [span, ''] : span)) ?? [];
  return pieces.map(([text, classes]) => (classes!.includes(name) ? `[${text}]` : text)).join('');
}

const rowsOf = ({ hunks }: Pick<PageFile, 'hunks'>) => hunks.flatMap(({ rows }) => rows);

function changesOf(file: Pick<PageFile, 'hunks'>) {
  return rowsOf(file).flatMap((row) => (row.kind === 'change' ? [[bracketed(row.removed), bracketed(row.added)]] : []));
}

function notedLines(file: PageFile) {
  return rowsOf(file).flatMap(({ notes = [], ...row }) =>
    notes.map(({ kind }) => [kind, bracketed(row.kind === 'context' ? row.line : row.removed, 'flagged').trim()]),
  );
}

function diffOf(before: string, after: string) {
  return fileDiff({ before: new Listing(before, 'java'), after: new Listing(after, 'java'), isCreated: false }, [], []);
}

test('in every encoding and with every line end, the changed word is marked', async () => {
  const { files } = await reviewed(AWKWARD_FILES);
  expect(files).toHaveLength(Object.keys(AWKWARD_FILES).length);
  for (const file of files) {
    expect(changesOf(file)).toEqual([[expect.stringMatching(/\[old\]\(\)/), expect.stringMatching(/\[fresh\]\(\)/)]]);
  }
  expect(changesOf(files.find(({ path }) => path === 'Latin1.java')!)[0]![1]).toContain('größe');
});

test('a finding brings its code, far from a change and in a file without one', async () => {
  const gap = Array.from({ length: 10 }, () => 'other();');
  const { files } = await reviewed({
    'A.java': classWith('old();', ...gap, 'maybe();').replaceAll('\n', '\r'),
    'B.java': RISKY,
    'C.java': classWith('old(;'),
  });
  expect(files.map((file) => [file.status, file.hunks.length, notedLines(file)])).toEqual([
    ['changed', 2, [['uncertain', '[maybe()];']]],
    ['unchanged', 1, [['finding', '[risky()];']]],
    ['failed', 1, [['error', 'old(;']]],
  ]);
  expect(files[0]!.hunks.map(({ reasons }) => reasons)).toEqual([['old() is old'], []]);
});

test('the code of a finding is what the run has read, not what is on the disk', async () => {
  const piped = { path: 'A.java', bytes: Buffer.from(RISKY) };
  const { files } = await reviewed({ 'A.java': OLD }, { piped });
  expect(files.map(notedLines)).toEqual([[['finding', '[risky()];']]]);
});

test('a recipe is counted with its steps, and a withheld change apart from the findings', async () => {
  const steps = [
    { name: 'calls', use: modernize },
    { name: 'breaks', pattern: 'int $N = 1;', replacement: 'int $N = "one";' },
  ];
  const source = classWith('old();', 'old();', 'risky();', 'int count = 1;');
  const { transforms, files } = await reviewed({ 'A.java': source }, { transforms: [{ name: 'tidy', steps }] });
  expect(transforms).toMatchObject([
    { name: 'tidy', depth: 0, rewrites: 2, files: 1, findings: 1, withheld: 1 },
    {
      name: 'tidy/calls',
      depth: 1,
      rewrites: 2,
      files: 1,
      findings: 1,
      withheld: 0,
      description: modernize.description,
    },
    { name: 'tidy/breaks', depth: 1, rewrites: 0, files: 0, findings: 0, withheld: 1 },
  ]);
  expect(notedLines(files[0]!)).toContainEqual(['withheld', expect.stringContaining('count')]);
});

test('no text of a run stands in the page as markup', async () => {
  const comment = "// </script><!-- data --> $& $' \u202e";
  const { html, files } = await reviewed({ '</script>.java': classWith(`old(); ${comment}`) });
  const [, json] = /id="data"[^>]*>([^<]*)<\/script>/.exec(html())!;
  expect(JSON.parse(json!).files).toEqual(files);
  expect(changesOf(files[0]!)[0]![0]).toContain(comment.replace('\u202e', '\\u202e'));
});

test('a line that moves as it changes keeps its marks', () => {
  expect(
    changesOf(diffOf('import java.util.List;\nimport javax.a.Id;\n', 'import jakarta.a.Id;\nimport java.util.List;\n')),
  ).toEqual([
    ['', 'import [jakarta].a.Id;'],
    ['import [javax].a.Id;', ''],
  ]);
});

test('a line end is shown where it is all that changed', () => {
  expect(changesOf(diffOf('a();\r\nb();', 'a();\nb();\n'))).toEqual([
    ['a();[\\r\\n]', 'a();[\\n]'],
    ['b();', 'b();[\\n]'],
  ]);
});

test('a keyword is coloured only in code, also where a comment began above the line', () => {
  const line = new Listing('/* for\n if */ return "do" + newer;', 'java').lineAt(1, []);
  expect(line.spans).toEqual([[' if */', 'comment'], ' ', ['return', 'keyword'], ' ', ['"do"', 'string'], ' + newer;']);
});

test('the changed rows, applied to the old text, give the new', () => {
  const lines = fc.array(fc.constantFrom('call(a);', 'call(b);', 'int other;', '', '}'), { maxLength: 20 });
  const joined = (texts: string[]) => texts.map((text) => `${text}\n`).join('');
  fc.assert(
    fc.property(lines, lines, (old, next) => {
      const changes = rowsOf(diffOf(joined(old), joined(next))).filter((row) => row.kind === 'change');
      const result = old.filter((_, index) => !changes.some(({ removed }) => removed?.number === index + 1));
      for (const { added } of changes) if (added) result.splice(added.number - 1, 0, textOf(added));
      expect(result).toEqual(next);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test.each([
  ['src/a/b/A.java', 'src/c/A.java', ['src/', 'a/b', 'c', '/A.java']],
  ['src/A.java', 'src/B.java', ['src/', 'A.java', 'B.java', '']],
  ['src/a/A.java', 'src/a/b/A.java', ['src/', 'a', 'a/b', '/A.java']],
  ['A.java', 'src/A.java', ['', 'A.java', 'src/A.java', '']],
])('the move of %s to %s', (from, to, parts) => {
  expect(Object.values(moveOf(from, to))).toEqual(parts);
});

test('only --format html reads the page, and only a diff loads the library for diffs', () => {
  const { spawn } = project({
    'A.java': OLD,
    'watch.cjs': `const fs = require('fs'), read = fs.readFileSync;
      fs.readFileSync = (path, ...rest) => (fs.writeSync(2, 'read ' + path + '\\n'), read(path, ...rest));`,
  });
  const readIn = (...flags: string[]) => {
    const { stderr } = spawn(process.execPath, ['-r', './watch.cjs', BIN, 'rewrite', 'old()', 'fresh()', ...flags]);
    return { page: /^read .*page\.html$/m.test(stderr), diff: /^read .*node_modules.diff\W/m.test(stderr) };
  };
  expect(readIn('--check', '--format', 'html')).toEqual({ page: true, diff: true });
  expect(readIn('--check')).toEqual({ page: false, diff: false });
  const isInBuilt = (name: string) => readFileSync(join(ROOT, 'dist', name), 'utf8').includes('IntersectionObserver');
  expect([isInBuilt('page.html'), isInBuilt('bundle.js')]).toEqual([true, false]);
});
