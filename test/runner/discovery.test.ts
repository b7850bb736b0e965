import { symlinkSync } from 'node:fs';
import { run } from 'jvmshift';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

async function found(cwd, options = {}) {
  const { outputs } = await run({ transforms: [(file, api) => api.emit(file.language)], cwd, ...options });
  return outputs.map(({ path }) => path);
}

test('source files are found by their names, in path order', async () => {
  const sources = [
    'A.java',
    'Jenkinsfile',
    'Jenkinsfile.prod',
    'a.gsh',
    'b/a.gvy',
    'b/a.gy',
    'build.gradle',
    'c.groovy',
    'x.jenkinsfile',
  ];
  const { dir } = project(
    empty(...sources, 'README.md', 'a.kts', '.git/A.java', 'node_modules/x/A.java', 't/__testfixtures__/a.input.java'),
  );
  expect(await found(dir)).toEqual(sources);
  expect(await found(dir, { extensions: ['.gradle', 'jenkinsfile', 'kts'] })).toEqual([
    'Jenkinsfile',
    'Jenkinsfile.prod',
    'a.kts',
    'build.gradle',
    'x.jenkinsfile',
  ]);
});

test('nested .gitignore files count as they do for git', async () => {
  const repository = project({
    '.gitignore': 'build/\n*Gen.java\n/Top.java\n',
    'a/.gitignore': '!build/\n!KeepGen.java\r\nLocal.java\r\n',
    ...empty(
      'Top.java',
      'Local.java',
      'build/A.java',
      'Build/A.java',
      'a/Top.java',
      'a/Local.java',
      'a/KeepGen.java',
      'a/XGen.java',
    ),
    ...empty('a/build/A.java', 'a/build/YGen.java', 'b/build/A.java', 'b/Private.java'),
  });
  repository.git('init');
  repository.write({ '.git/info/exclude': 'Private.java\n' });
  const byGit = repository.git('ls-files', '--others', '--exclude-standard', '*.java').trim().split('\n');
  expect(await found(repository.dir)).toEqual(byGit);
  expect(await found(repository.path('a'))).toEqual(['KeepGen.java', 'Top.java', 'build/A.java']);
  expect(await found(repository.dir, { paths: ['build', 'Top.java'] })).toEqual(['Top.java', 'build/A.java']);
});

test('ignore patterns hold for named files too', async () => {
  const { dir } = project({ ...empty('A.java', 'gen/B.java', 'x/CTest.java'), skip: '*Test.java\n' });
  const rules = { ignorePatterns: ['**/gen/**'], ignoreConfigs: ['skip'] };
  expect(await found(dir, rules)).toEqual(['A.java']);
  expect(await found(dir, { ...rules, paths: ['gen/B.java', 'x/CTest.java', 'A.java', '.'] })).toEqual(['A.java']);
});

test('links may dangle, loop and repeat a file', async () => {
  const { dir, path } = project(empty('src/A.java'));
  symlinkSync('nowhere', path('Dangling.java'));
  symlinkSync('Loop.java', path('Loop.java'));
  symlinkSync('..', path('src/up'));
  symlinkSync('src', path('again'));
  symlinkSync('src/A.java', path('B.java'));
  expect(await found(dir)).toEqual(['src/A.java']);
});

test('a mistyped path is an error with a suggestion', async () => {
  const { dir } = project(empty('src/main/A.java'));
  await expect(found(dir, { paths: ['scr/mian'] })).rejects.toThrow('did you mean "src/main"?');
});

test('an ignore pattern may hold braces or start as a path does, and an ignore file may have a byte-order mark', async () => {
  const marked = { utf8: '\uFEFFa\r\n', utf16: Buffer.from('\uFEFFb\r\n', 'utf16le') };
  const { dir, path } = project({ ...empty('a/A.java', 'b/B.java', 'c/C.java'), ...marked });
  expect(await found(dir, { ignorePatterns: ['{a,b}/**'] })).toEqual(['c/C.java']);
  expect(await found(dir, { ignorePatterns: [path('a/**'), './b'] })).toEqual(['c/C.java']);
  expect(await found(dir, { ignoreConfigs: ['utf8', 'utf16'] })).toEqual(['c/C.java']);
  expect(await found(path('c'), { paths: ['../a', '../b'], ignorePatterns: ['../a/**'] })).toEqual(['../b/B.java']);
});

test('outside a repository too, the .gitignore of the project holds for a folder in it', async () => {
  const { dir } = project({ ...empty('pom.xml', 'src/A.java', 'src/gen/B.java'), '.gitignore': 'gen/\n' });
  expect(await found(dir, { paths: ['src'] })).toEqual(['src/A.java']);
});

test.each([
  [{ include: ['.'] }, ['gen/B.java', 'src/A.java']],
  [{ include: ['**/*.java', '!gen'] }, ['src/A.java']],
  [{ include: ['!gen'] }, ['src/A.java']],
  [{ exclude: ['*.java', '!B.java'] }, ['gen/B.java']],
  [{ exclude: ['**/gen/**'], base: 'ci' }, ['src/A.java']],
])('the globs %j select %j', async (globs, expected) => {
  const { dir, path } = project(empty('src/A.java', 'gen/B.java'));
  const entry = { use: (file, api) => api.emit(1), ...globs, base: path(globs.base ?? '.') };
  expect(await found(dir, { transforms: [entry] })).toEqual(expected);
});
