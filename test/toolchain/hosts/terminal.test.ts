// Types into real shells in a real terminal, which is tmux.
import { symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, ENV, project } from '../../support/project.js';
import { MODERNIZE_PATH, OLD } from '../../support/samples.js';

const PROMPT = 'ready>';
const PATIENCE = { timeout: 30_000 };
const ZSH_START = `PS1='${PROMPT} '; autoload compinit`;
const SHELLS = {
  bash: ['bash --norc', `PS1='${PROMPT} '; source <(jvmshift completion bash)`],
  zsh: ['zsh -f', `${ZSH_START}; compinit -u; source <(jvmshift completion zsh)`],
  'zsh with $fpath': ['zsh -f', `${ZSH_START}; jvmshift completion zsh >~/_jvmshift; fpath+=~; compinit -u`],
  fish: [
    'fish --no-config',
    `function fish_prompt; echo '${PROMPT} '; end; set fish_autosuggestion_enabled 0; jvmshift completion fish | source`,
  ],
} as const;

async function terminalWith([shell, setUp]: readonly [string, string]) {
  const home = project({ 'bin/.keep': '' });
  const { dir } = project({ 'my sources/A.java': OLD, 'models.txt': '', 'rules/tidy.yaml': '', 'spare/B.java': '' });
  symlinkSync(BIN, home.path('bin/jvmshift'));
  const PATH = home.path('bin') + delimiter + process.env.PATH;
  const env = { ...ENV, PATH, HOME: home.dir, SHELL: '/bin/sh', LANG: 'C.UTF-8' };
  const tmux = (...args: string[]) => home.spawn('tmux', ['-S', home.path('socket'), ...args], { env }).stdout;
  tmux('new-session', '-d', '-x', '200', '-y', '50', '-c', dir, shell);
  onTestFinished(() => void tmux('kill-server'));

  const type = (text: string) => tmux('send-keys', '-l', '--', text);
  const screen = (...flags: string[]) => tmux('capture-pane', '-p', ...flags);
  /** Empties the line and the screen. */
  async function clear() {
    tmux('send-keys', 'C-u', 'C-l');
    await expect.poll(() => screen().trim(), PATIENCE).toBe(PROMPT);
  }
  type(`${setUp}\r`);
  await expect.poll(screen, PATIENCE).toMatch(new RegExp(`^${PROMPT}`, 'm'));
  await clear();
  return { type, screen, clear };
}

describe.each(Object.entries(SHELLS))('%s', (name, shell) => {
  test('Tab completes the word', async () => {
    const { type, screen, clear } = await terminalWith(shell);
    for (const [typed, completed] of [
      ['outl', 'outline'],
      ['spa', 'spare/'],
      ['hook un', 'hook uninstall'],
      ['--update-b', '--update-baseline'],
      ['-t optional-un', '-t optional-unwrap'],
      ['-t rules/t', '-t rules/tidy.yaml'],
      ["-t 'change-package' --who", "-t 'change-package' --whole"],
      ['--transform=change-package --who', '--transform=change-package --whole'],
      ['--format sa', '--format sarif'],
      ['--format=sa', '--format=sarif'],
      ['--config=mod', '--config=models.txt'],
      ['--root m', '--root my\\ sources/'],
      ['--dry my\\ sources/', '--dry my\\ sources/A.java'],
      ["find '$A.b($(exit))' --meth", "find '$A.b($(exit))' --method"],
    ]) {
      type(`jvmshift ${typed}\t`);
      await expect.poll(() => screen().trim(), PATIENCE).toBe(`${PROMPT} jvmshift ${completed}`);
      await clear();
    }
  });

  test('Tab lists the choices', async () => {
    const { type, screen, clear } = await terminalWith(shell);
    type('jvmshift --format=\t\t');
    await expect.poll(screen, PATIENCE).toMatch(/gitlab[^]*sarif|sarif[^]*gitlab/);
    if (name === 'bash') return;
    await clear();
    type('jvmshift --st\t');
    await expect.poll(screen, PATIENCE).toMatch(/--strict .*let uncertain findings fail/);
  });
});

test('the changed words are marked on a terminal, and not in a pipe', async () => {
  const { type, screen, clear } = await terminalWith(SHELLS.bash);
  async function colouredOutput(rest: string) {
    await clear();
    type(`jvmshift -t '${MODERNIZE_PATH}' --dry ${rest}; echo "ended $?"\r`);
    await expect.poll(screen, PATIENCE).toContain('ended 0');
    return screen('-e');
  }
  expect(await colouredOutput('')).toContain('\x1b[7mfresh\x1b[0m');
  expect(await colouredOutput('--color | cat')).toContain('\x1b[32m+        fresh();');
  expect(await colouredOutput('--no-color')).toContain('\n+        fresh();');
});
