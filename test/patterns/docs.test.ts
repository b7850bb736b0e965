import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as jvmshift from 'jvmshift';
import { checkCase, defineTest } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { project, ROOT } from '../support/project.js';
import { matchesIn, rewriting } from './support.js';

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');

function blocksOf(name: string) {
  return [...page(name).matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, info, text]) => ({ info, text }));
}

/** The rows of the table under these headings, each cell without its backticks. */
function rowsOf(name: string, headings: string) {
  const [table] = page(name).split(`${headings}\n`)[1].split('\n\n');
  return table
    .split('\n')
    .slice(1)
    .map((row) => [...row.matchAll(/`(.*?)`/g)].map(([, cell]) => cell));
}

function sideOf(diff: string, otherSign: string) {
  return diff
    .split('\n')
    .flatMap((line) => (line.startsWith(otherSign) ? [] : line.slice(1)))
    .join('\n');
}

describe('the tables of patterns.md', () => {
  test.each(rowsOf('patterns.md', '| pattern | matches | but not |'))('%s matches %s', async (pattern, yes, no) => {
    expect(await matchesIn(yes, 'groovy', pattern)).toHaveLength(1);
    expect(await matchesIn(no, 'groovy', pattern)).toEqual([]);
  });

  test.each(rowsOf('patterns.md', '| pattern | replacement | before | after |'))(
    '%s → %s',
    (pattern, replacement, input, output) =>
      checkCase(rewriting(pattern, replacement), { language: 'groovy', input, output }),
  );
});

test.each(['patterns.md', 'api.md', 'analysis.md', 'recipes.md'])(
  'each transform in %s makes the diff after it',
  async (name) => {
    const blocks = blocksOf(name);
    const examples = blocks.flatMap(({ info, text }, index) =>
      info === 'ts' ? { text, diff: blocks[index + 1] } : [],
    );
    expect(examples).not.toEqual([]);
    for (const { text, diff } of examples) {
      const [input, output] = [sideOf(diff.text, '+'), sideOf(diff.text, '-')];
      const language = diff.info.replace('diff ', '');
      await checkCase(project({ 'example.ts': text }).path('example.ts'), { language, input, output });
    }
  },
);

test.each(['tutorial.md', 'rules.md', 'recipes.md', 'api.md', 'other-files.md', 'change-dependency.md'])(
  'each command in %s prints what it shows',
  (name) => {
    const folder = project();
    mkdirSync(folder.path('node_modules'));
    symlinkSync(ROOT, folder.path('node_modules/jvmshift'), 'junction');
    expect.hasAssertions();
    for (const { info, text } of blocksOf(name)) {
      const file = /file=(\S+)/.exec(info)?.[1];
      if (file) folder.write({ [file]: text });
      if (info !== 'console') continue;
      const [command, ...shown] = text.split('\n');
      const [, program, ...args] = command.match(/'[^']*'|\S+/g)!.map((word) => word.replace(/^'|'$/g, ''));
      const { status, stdout, stderr } =
        program === 'node' ? folder.spawn(process.execPath, args) : folder.jvmshift(args);
      expect({ status, printed: stdout + stderr }).toEqual({ status: 0, printed: shown.join('\n') });
    }
  },
);

test('api.md and analysis.md name all that the package exports', () => {
  const named = new Set((page('api.md') + page('analysis.md')).match(/\w+/g));
  expect(Object.keys(jvmshift).filter((name) => !named.has(name))).toEqual([]);
});

describe('the vitest example of api.md', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'jvmshift-'));
  try {
    writeFileSync(join(folder, 'example.ts'), blocksOf('api.md').find(({ info }) => info === 'ts vitest')!.text);
    await import(join(folder, 'example.ts'));
  } finally {
    rmSync(folder, { recursive: true });
  }
});

describe.each(['junit5-assertions', 'jenkins-step-argument'])('the example', (name) => {
  defineTest(`examples/transforms/${name}.ts`, `examples/transforms/__testfixtures__/${name}`);
});
