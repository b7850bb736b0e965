import { describe, expect, test } from 'vitest';
import { shellQuoted } from '../../../src/source/shell.js';
import { editor } from '../../lsp/editor.js';
import { BIN, ENV, project } from '../../support/project.js';
import { FRESH, OLD } from '../../support/samples.js';
import { MAIN_JOB, shop, tool } from './tools.js';

describe.each(['lowest', 'newest'])('the %s Node', (which) => {
  const node = () => tool(`node_modules/node-${which}/bin/node`);

  test('reports on the main job what this one does, also from a worker', () => {
    const { spawn, jvmshift } = shop();
    for (const flags of [[], ['--timeout', '300']]) {
      const args = [...MAIN_JOB, ...flags, '--dry', '--format', 'sarif'];
      const { stdout, stderr } = jvmshift(args);
      expect(stdout).toContain('orElse(null)');
      expect(spawn(node(), [BIN, ...args])).toMatchObject({ status: 0, stdout, stderr });
    }
  });

  test('shows the spinner on a terminal', () => {
    const command = [node(), BIN, ...MAIN_JOB].map(shellQuoted).join(' ');
    const env = { ...ENV, TERM: 'xterm', CI: undefined };
    const { status, stdout } = shop().spawn('script', ['-qec', command, '/dev/null'], { env });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/Processing \d+ files/)]);
  });

  test('serves an editor, and follows a rule', async () => {
    const rule = (message: string) => ({ 'r.yaml': `pattern: old()\nreplacement: fresh()\nmessage: ${message}\n` });
    const { path, write } = project({ 'jvmshift.config.yaml': 'transforms: [./r.yaml]\n', ...rule('first') });
    const client = await editor([], { node: node() });
    const script = client.open(path('a.groovy'), 'old()\n');
    await script.shows('1: first');
    write(rule('second'));
    await script.shows('1: second');
    expect(await script.after(1, 'Fix this')).toBe('fresh()\n');
    expect(await client.quit()).toBe(0);
  });

  test('loads the libraries for TypeScript, YAML, globs, ignore files and encodings', () => {
    const { spawn, bytes } = project({
      'jvmshift.config.yaml': 'transforms: [./first.yaml, ./second.ts]\ninclude: ["*.java"]\n',
      'first.yaml': 'pattern: old()\nreplacement: newer()\n',
      'second.ts': "export default (file: { source: string }) => file.source.replace('newer', 'fresh');",
      '.gitignore': 'build/\n',
      'A.java': Buffer.from(`\uFEFF${OLD}`, 'utf16le'),
    });
    expect(spawn(node(), [BIN, '--no-verify']).status).toBe(0);
    expect(bytes('A.java').toString('utf16le')).toBe(`\uFEFF${FRESH}`);
  });
});
