import { expect, test } from 'vitest';
import { BIN, project } from '../support/project.js';
import { MODERNIZE_PATH } from '../support/samples.js';
import { editor } from './editor.js';

const LIST_MODULES = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));";

test("the protocol's libraries load only for the server", () => {
  const { spawn } = project({ 'modules.cjs': LIST_MODULES, 'A.java': 'class A { Object o = new Integer(1); }' });
  const modulesOf = (...args: string[]) => spawn(process.execPath, ['-r', './modules.cjs', BIN, ...args]).stderr;
  expect(modulesOf('lsp')).toContain('vscode-languageserver');
  expect(modulesOf('lsp', '--help')).not.toContain('vscode-');
  expect(modulesOf('-t', 'deprecated-constructors', '--fix')).not.toContain('vscode-');
});

test('an editor that cannot ask for an edit later gets it at once, with its version', async () => {
  const { path } = project({ 'tools/checks.json': JSON.stringify({ transforms: [MODERNIZE_PATH] }) });
  const client = await editor(['--config', path('tools/checks.json')], {
    capabilities: { workspace: { workspaceEdit: { documentChanges: true } } },
  });
  const script = client.open(path('new/build.gradle'), '\uFEFFold()\n');
  const [fix] = await script.actions(1, ['quickfix']);
  expect(fix!.edit).toBeDefined();
  expect(await script.outcomeOf(fix!)).toBe('\uFEFFfresh()\n');
  expect(await client.quit(() => expect(script.actions(1)).rejects.toThrow('shut down'))).toBe(0);
});
