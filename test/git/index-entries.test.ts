import { existsSync, rmSync } from 'node:fs';
import iconv from 'iconv-lite';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import modernize from '../support/modernize.mjs';
import { repository } from '../support/repository.js';
import { classWith, FRESH, OLD } from '../support/samples.js';

const transforms = [modernize];

test('a fix keeps the flags of an entry, so a file that is not checked out does not look deleted', async () => {
  const { dir, stage, git, path } = repository();
  stage({ 'Assumed.java': OLD, 'Plain.java': OLD, 'Sparse.java': OLD });
  git('update-index', '--assume-unchanged', 'Assumed.java');
  git('update-index', '--skip-worktree', 'Sparse.java');
  rmSync(path('Sparse.java'));
  await run({ transforms, cwd: dir, staged: true });
  expect(git('ls-files', '-v')).toBe('h Assumed.java\nH Plain.java\nS Sparse.java\n');
  expect([git('show', ':Sparse.java'), git('diff'), existsSync(path('Sparse.java'))]).toEqual([FRESH, '', false]);
});

// In Shift_JIS, the second byte of this character is a backslash.
const japanese = (call) => classWith(`${call}(); print("表");`);

test.each([
  ['UTF-16LE', { staged: true }],
  ['UTF-16LE', {}],
  ['SHIFT-JIS', { staged: true, encoding: 'shift_jis' }],
  ['SHIFT-JIS', {}],
])('a working-tree-encoding of %s is kept with %j', async (encoding, options) => {
  const { dir, write, git, bytes, read } = repository();
  write({
    '.gitattributes': `src/*.java working-tree-encoding=${encoding}\n`,
    'src/A.java': iconv.encode(japanese('old'), encoding),
    'B.java': OLD,
  });
  git('add', '.');
  const { files } = await run({ transforms, cwd: dir, ...options });
  expect(files.at(-1)).toMatchObject({ diff: expect.stringContaining('+        fresh(); print("表");') });
  expect([bytes('src/A.java'), read('B.java')]).toEqual([iconv.encode(japanese('fresh'), encoding), FRESH]);
  expect(git('show', ':src/A.java')).toBe(japanese('staged' in options ? 'fresh' : 'old'));
});

test('a working-tree-encoding that cannot be read fails its file only', async () => {
  const { dir, write } = repository();
  write({ '.git/info/attributes': 'A.java working-tree-encoding=IBM-1047\n', 'A.java': OLD, 'B.java': OLD });
  expect((await run({ transforms, cwd: dir })).files).toMatchObject([
    { error: 'A.java: its working-tree-encoding is "IBM-1047", which jvmshift cannot read' },
    { status: 'changed' },
  ]);
});
