import { chmodSync, existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { defineTransform, type Project, run, transformFiles } from 'jvmshift';
import { checkCase } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { repository } from '../support/repository.js';

const onProject = (transformProject: (project: Project) => unknown, name = 'files') =>
  defineTransform({ name, transformProject: (given) => void transformProject(given) });

const treeOf = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((path) => !/^\.git\b/.test(path))
    .sort();

const PICTURE = Buffer.from([0x89, 0x50, 0, 0, 0xff, 10, 1]);
const FILES = { 'old/a b.txt': 'one\n', 'old/p.png': PICTURE, 'gone.bin': PICTURE, 'kept.txt': 'x\r\ny\r\n' };
const SHUFFLE = `export default { transformProject({ file, create }) {
  const text = file('old/a b.txt');
  text.write('two\\n');
  text.moveTo('new/deep/ä "c".txt');
  file('old/p.png').moveTo('new/p.png');
  file('gone.bin').delete();
  file('kept.txt').edit({ start: 0, end: 0, text: 'w\\n' });
  create('made.txt', 'made\\n');
  create('empty.txt', '');
} };`;
const SHUFFLED = ['empty.txt', 'kept.txt', 'made.txt', 'new', 'new/deep', 'new/deep/ä "c".txt', 'new/p.png'];

describe('on the disk', () => {
  test('a run, and its patch in a folder of a repository, give the same files', async () => {
    const script = project({ 'shuffle.mjs': SHUFFLE }).path('shuffle.mjs');
    const direct = project(FILES);
    chmodSync(direct.path('old/p.png'), 0o750);
    const { files } = await run({ transforms: [script], cwd: direct.dir });
    expect(files.map(({ path, status, newPath }) => [path, status, newPath])).toEqual([
      ['empty.txt', 'created', undefined],
      ['gone.bin', 'deleted', undefined],
      ['kept.txt', 'changed', undefined],
      ['made.txt', 'created', undefined],
      ['old/a b.txt', 'moved', 'new/deep/ä "c".txt'],
      ['old/p.png', 'moved', 'new/p.png'],
    ]);
    expect(statSync(direct.path('new/p.png')).mode & 0o777).toBe(0o750);

    const patched = project(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`sub/${path}`, text])));
    patched.git('init');
    const patch = patched.jvmshift(['-t', script, '--dry'], { cwd: 'sub' }).bytes;
    expect(patched.spawn('git', ['apply'], { cwd: 'sub', input: patch }).status).toBe(0);
    for (const [{ path, bytes, read }, prefix] of [
      [direct, ''],
      [patched, 'sub/'],
    ] as const) {
      expect(treeOf(path(prefix))).toEqual(SHUFFLED);
      expect(bytes(`${prefix}new/p.png`)).toEqual(PICTURE);
      expect(read(`${prefix}kept.txt`)).toBe('w\r\nx\r\ny\r\n');
      expect(read(`${prefix}new/deep/ä "c".txt`)).toBe('two\n');
    }
  });

  test.each([
    ['b.txt', 'exists'],
    ['ignored.txt', 'exists'],
    ['b.txt/c.txt', 'would lie inside a file'],
    ['../out.txt', 'lies outside the project'],
    ['.git/hooks/pre-commit', "lies in git's own folder"],
    ['link/c.txt', 'lies behind a symbolic link'],
  ])('nothing is moved to %s', async (path, reason) => {
    const { dir, ...folder } = project({
      'a.txt': 'a',
      'b.txt': 'b',
      'ignored.txt': '',
      '.gitignore': 'ignored.txt',
      'real/x': '',
    });
    symlinkSync('real', folder.path('link'));
    const transforms = [onProject(({ file }) => file('a.txt').moveTo(path))];
    await expect(run({ transforms, cwd: dir })).rejects.toThrow(`that path ${reason}`);
    expect(folder.read('a.txt')).toBe('a');
  });

  test('a file that appears meanwhile is kept, and nothing is changed', async () => {
    const { dir, write, read } = project({ 'a/one.txt': '1', 'a/two.txt': '2' });
    const transform = onProject(({ file }) => {
      file('a/one.txt').moveTo('b/one.txt');
      file('a/two.txt').moveTo('two.txt');
      write({ 'two.txt': 'mine' });
    });
    const { files } = await run({ transforms: [transform], cwd: dir });
    expect(files).toEqual([
      { path: 'a/two.txt', status: 'error', error: expect.stringContaining('has taken its new place') },
    ]);
    expect(treeOf(dir)).toEqual(['a', 'a/one.txt', 'a/two.txt', 'two.txt']);
    expect(read('two.txt')).toBe('mine');
  });

  test('a change outside the paths is a finding, and what a build wrote is not listed', async () => {
    const { dir, read } = project({ 'pom.xml': '<a/>', 'src/b.xml': '<a/>', 'target/b.xml': '<a/>' });
    const transform = onProject(({ files }) => files('*.xml').forEach((file) => file.write('<b/>', 'rename a')));
    const { findings } = await run({ transforms: [transform], cwd: dir, paths: ['src/b.xml'] });
    expect(findings).toMatchObject([{ path: 'pom.xml', message: expect.stringContaining('left to do: rename a') }]);
    expect(['pom.xml', 'src/b.xml', 'target/b.xml'].map(read)).toEqual(['<a/>', '<b/>', '<a/>']);
  });

  test('XML is written in the encoding that it declares, which has no escapes', async () => {
    const xml = (text: string) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><a>${text}</a>`, 'latin1');
    const { dir, bytes } = project({ 'a.xml': xml('x') });
    const replacing = (text: string) => ({
      cwd: dir,
      transforms: [onProject(({ file }) => file('a.xml').write(file('a.xml').text.replace('>x<', `>${text}<`)))],
    });
    expect((await run(replacing('→'))).files[0].error).toContain('ISO-8859-1 cannot hold "→"');
    await run(replacing('é'));
    expect(bytes('a.xml')).toEqual(xml('é'));
  });

  test('--staged stages a move, and takes unstaged edits along', async () => {
    const { dir, stage, write, read, git } = repository({ 'other.txt': '' });
    stage({ 'a/n.txt': '1\n2\n3\n', 'old.txt': 'old\n' });
    write({ 'a/n.txt': '1\n2\nmine\n' });
    const transform = onProject(({ file, create }) => {
      file('a/n.txt').edit({ start: 0, end: 1, text: 'one' });
      file('a/n.txt').moveTo('b/n.txt');
      file('old.txt').delete();
      create('new.txt', 'new\n');
    });
    await run({ transforms: [transform], cwd: dir, staged: true });
    expect(git('status', '--short')).toBe('AM b/n.txt\nA  new.txt\n');
    expect([git('show', ':b/n.txt'), read('b/n.txt')]).toEqual(['one\n2\n3\n', 'one\n2\nmine\n']);
  });

  test('a new path that git ignores gets a warning', async () => {
    const { dir } = repository({ '.gitignore': 'out/\n', 'a.txt': 'a' });
    const { warnings } = await run({
      transforms: [onProject(({ file }) => file('a.txt').moveTo('out/a.txt'))],
      cwd: dir,
    });
    expect(warnings).toEqual([expect.stringContaining('git ignores the new out/a.txt')]);
  });

  test('-i shows the moves and asks once', () => {
    const { jvmshift, path } = project({ ...FILES, 'shuffle.mjs': SHUFFLE });
    const { stderr } = jvmshift(['-t', 'shuffle.mjs', '-i'], { input: 'n\n' });
    expect(stderr).toContain('rename to new/p.png');
    expect(stderr.match(/Make this change/g)).toHaveLength(1);
    expect(existsSync(path('new'))).toBe(false);
  });
});

describe('a run that is killed', () => {
  /** Runs the shuffle, and kills it at its first call of a function of `fs`. */
  function killedAt(call: string) {
    const killer = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      fs.${call} = () => process.kill(process.pid, 'SIGKILL'); syncBuiltinESMExports();`;
    const script = project({ 'shuffle.mjs': SHUFFLE, 'kill.mjs': killer });
    const folder = project(FILES);
    const env = { NODE_OPTIONS: `--import=${script.path('kill.mjs')}` };
    expect(folder.jvmshift(['-t', script.path('shuffle.mjs')], { env }).status).toBeNull();
    return { ...folder, next: (dry = false) => run({ transforms: ['optional-unwrap'], cwd: folder.dir, dry }) };
  }

  test('before it changed a file is cleared away', async () => {
    const { dir, next } = killedAt('fchmodSync');
    expect((await next()).warnings).toEqual([expect.stringContaining('before it changed any file')]);
    expect(treeOf(dir)).toEqual(['old', ...Object.keys(FILES)].sort());
  });

  test('later is finished, unless a file has changed since', async () => {
    const { dir, next, write, read } = killedAt('unlinkSync');
    await expect(next(true)).rejects.toThrow('any run that may write finishes it');
    write({ 'old/a b.txt': 'mine\n' });
    await expect(next()).rejects.toThrow('old/a b.txt has changed since');
    write({ 'old/a b.txt': 'one\n' });
    expect((await next()).warnings).toEqual([expect.stringContaining('are now done')]);
    expect(treeOf(dir)).toEqual(SHUFFLED);
    expect(read('new/deep/ä "c".txt')).toBe('two\n');
  });
});

describe('in a chain', () => {
  const VALUE_OF = { use: 'deprecated-constructors', options: { fix: true } };
  const first = onProject(({ file, create }) => {
    file('A.java').write('// moved\nclass B { Object o = new Integer(1); }\n');
    file('A.java').moveTo('b/B.java');
    create('C.java', 'class C { B b; Object o = new Integer(2); }\n');
    file('notes.txt').edit({ start: 0, end: 0, text: 'first\n' });
  });
  const input = { 'A.java': 'class A { Object o = new Integer(1); }\n', 'notes.txt': 'note\n' };

  test('later steps see what was moved, created and edited, and findings keep their first places', async () => {
    const last = onProject(({ files, file }) => {
      file('notes.txt').report(
        files()
          .map(({ path }) => path)
          .join(),
        { at: { start: 6, end: 7 } },
      );
      file('C.java').moveTo('b/C.java');
    });
    const result = await transformFiles(input, [first, VALUE_OF, last]);
    expect(result.files).toEqual({
      'b/B.java': '// moved\nclass B { Object o = Integer.valueOf(1); }\n',
      'b/C.java': 'class C { B b; Object o = Integer.valueOf(2); }\n',
      'notes.txt': 'first\nnote\n',
    });
    expect(result.findings).toMatchObject([{ path: 'notes.txt', line: 1, message: 'C.java,b/B.java,notes.txt' }]);
  });

  test('so do worker threads', async () => {
    const { dir, read } = project(input);
    await run({ transforms: [first, VALUE_OF], cwd: dir, timeout: 60 });
    expect(read('b/B.java')).toContain('Integer.valueOf(1)');
  });

  test('a later failure in a moved file leaves all files', async () => {
    const failing = ({ path }) => (path === 'b/B.java' ? 'class {' : null);
    const { files, errors } = await transformFiles(input, [first, failing]);
    expect([files, errors.map(({ path }) => path)]).toEqual([input, ['A.java']]);
  });
});

test('a source file that others need is not deleted', async () => {
  const input = { 'A.java': 'class A { }\n', 'B.java': 'class B { A a; }\n', 'C.java': 'class C { }\n' };
  const transform = onProject(({ files }) => files('A.java', 'C.java').forEach((file) => file.delete()));
  await expect(checkCase(transform, { input })).rejects.toThrow(
    'nothing was changed:\n  B.java:1: there is no class "A"',
  );
});

test('ignore comments shield lines of any text', async () => {
  const transform = onProject(({ files }) => files().forEach((file) => file.write(file.text.replaceAll('old', 'new'))));
  await checkCase(transform, {
    input: { 'a.xml': '<!-- jvmshift-ignore -->\n<old/>\n<old/>\n', 'b.yml': '# jvmshift-ignore-file\n\nold: 1\n' },
    output: { 'a.xml': '<!-- jvmshift-ignore -->\n<old/>\n<new/>\n' },
  });
});

test('a case must name each file that is moved or created', async () => {
  const transform = onProject(({ file }) => file('a.txt')?.moveTo('b.txt'));
  const input = { 'a.txt': 'a\n' };
  await checkCase(transform, { input, moved: { 'a.txt': 'b.txt' } });
  await expect(checkCase(transform, { input })).rejects.toThrow('+++ b/b.txt');
});
