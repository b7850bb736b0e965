import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, ENV, project, ROOT } from '../../support/project.js';

const SET_UP = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'))![1]!;
const SESSION = fileURLToPath(new URL('neovim-session.lua', import.meta.url));
const RULE = `
pattern: check($X)
message: use requireNonNull
replacement: Objects.requireNonNull($X, "🚫")
imports: [java.util.Objects]
`;
const TYPED = '    String t = "😀𝒳"; check(t);';
const crlf = (...lines: string[]) => lines.map((line) => `${line}\r\n`).join('');
const CLASS = ['// 😀', 'class A {', '  void check(Object o) {}', '  void m() {'];

test('Neovim, set up as the manual says, shows a finding in unsaved text and applies its fix', () => {
  const saved = crlf('package p;', '', ...CLASS, '  }', '}');
  const { path, spawn, read } = project({
    'jvmshift.config.json': '{ "transforms": ["./require.yaml"] }',
    'require.yaml': RULE,
    'p/A.java': saved,
    'init.lua': SET_UP,
  });
  mkdirSync(path('bin'));
  writeFileSync(path('bin/jvmshift'), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, { mode: 0o755 });
  const own = { XDG_CACHE_HOME: path('.cache'), XDG_STATE_HOME: path('.state'), XDG_DATA_HOME: path('.data') };
  const env = { ...ENV, ...own, PATH: path('bin') + delimiter + process.env.PATH, TYPED, SESSION };

  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'p/A.java', '-c', 'lua dofile(vim.env.SESSION)'];
  const { status, stderr } = spawn('nvim', args, { env, timeout: 120_000 });
  expect(status, stderr).toBe(0);

  const seen = JSON.parse(read('seen.json'));
  expect(seen.diagnostic).toEqual({ line: 7, text: 'check(t)', message: 'use requireNonNull', source: 'jvmshift' });
  expect(seen.onDisk).toBe(saved);
  expect(seen.titles).toContain('Fix this: use requireNonNull');
  expect(seen.refusal).toContain('the document has changed');
  const fixed = TYPED.replace('check(t)', 'Objects.requireNonNull(t, "🚫")');
  expect(read('p/A.java')).toBe(
    crlf('package p;', '', 'import java.util.Objects;', '', ...CLASS, fixed, '  }', '}', ''),
  );
});
