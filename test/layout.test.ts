import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { describe, expect, onTestFinished, test } from 'vitest';

const CONFIG = fileURLToPath(new URL('../eslint.config.js', import.meta.url));

/** What the project's own ESLint config says about the layout of these files. */
async function violationsIn(files: Record<string, string>): Promise<string[]> {
  const cwd = mkdtempSync(join(tmpdir(), 'jvmshift-layout-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const results = await new ESLint({ cwd, overrideConfigFile: CONFIG }).lintFiles(Object.keys(files));
  return results
    .flatMap(({ messages }) => messages)
    .filter(({ ruleId }) => !ruleId?.startsWith('@typescript-eslint/'))
    .map(({ message }) => message);
}

const FORMS: Record<string, (specifier: string) => string> = {
  import: (specifier) => `import { a } from '${specifier}';`,
  'import for its effects': (specifier) => `import '${specifier}';`,
  'import type': (specifier) => `import type { A } from '${specifier}';`,
  'export from': (specifier) => `export { a } from '${specifier}';`,
  'export * from': (specifier) => `export * from '${specifier}';`,
  'import()': (specifier) => `export const load = () => import('${specifier}');`,
  'import().Type': (specifier) => `export type B = import('${specifier}').A;`,
};

describe.each(Object.entries(FORMS))('%s', (_, importOf) => {
  test('may lead down', async () => {
    expect(await violationsIn({ 'src/api/a.ts': importOf('../patterns/b.js') })).toEqual([]);
  });

  test('may not lead up', async () => {
    expect(await violationsIn({ 'src/patterns/match/a.ts': importOf('../../api/node.js') })).toEqual([
      'src/patterns may import only from the layers below it, and src/api is not one of them.',
    ]);
  });

  test('may not close a cycle between sibling folders', async () => {
    const files = {
      'src/runner/files/a.ts': importOf('../git/b.js'),
      'src/runner/git/c.ts': importOf('../files/d.js'),
    };
    expect(await violationsIn(files)).toEqual([
      'This import is part of a cycle in src/runner: files → git → files.',
      'This import is part of a cycle in src/runner: git → files → git.',
    ]);
  });

  test('may not take a built-in transform past the public API', async () => {
    expect(await violationsIn({ 'transforms/one/index.ts': importOf('../../src/syntax/node.js') })).toEqual([
      "Built-in transforms use only the public API: 'jvmshift'.",
    ]);
  });
});

test.each([
  ['src/runner/a.ts', '../../transforms/one/index.js'],
  ['src/runner/a.ts', '../commands/find.js'],
  ['src/runner/a.ts', '../index.js'],
  ['src/types/a.ts', 'jvmshift'],
  ['src/commands/a.ts', '../../transforms/one/index.js'],
  ['src/index.ts', './cli/main.js'],
  ['src/cli/a.ts', '../../test/support/project.js'],
])('%s may not import %s', async (path, specifier) => {
  expect(await violationsIn({ [path]: `import '${specifier}';` })).toEqual([expect.stringContaining('layers below')]);
});

test('a new folder must be given a layer', async () => {
  expect(await violationsIn({ 'src/new/a.ts': '' })).toEqual([expect.stringContaining('in no layer')]);
});

test('a cycle may not lead through a file beside the folder', async () => {
  const files = { 'transforms/one/scan/a.ts': "import '../b.js';", 'transforms/one/b.ts': "import './scan/c.js';" };
  expect(await violationsIn(files)).toEqual(['This import is part of a cycle in transforms/one: scan → b.ts → scan.']);
});

test('the recursive folders may form a cycle, which no other may join', async () => {
  const files = { 'src/types/calls/a.ts': "import '../java/b.js';", 'src/types/java/b.ts': "import '../calls/a.js';" };
  expect(await violationsIn(files)).toEqual([]);
  const joined = {
    'src/types/algebra/c.ts': "import '../calls/a.js';",
    'src/types/java/d.ts': "import '../algebra/c.js';",
  };
  expect(await violationsIn({ ...files, ...joined })).toEqual([
    'This import is part of a cycle in src/types: algebra → calls → java → algebra.',
  ]);
});
