import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOG } from '../../src/catalog.js';
import { completionsOf } from '../../src/cli/commands/candidates.js';
import { COMMANDS } from '../../src/cli/commands/catalog.js';
import { SYNTAX } from '../../src/cli/commands/transform.js';
import { commandHelp } from '../../src/cli/help.js';
import { flagsIn } from '../compatibility/surface.js';
import { project } from '../support/project.js';

/** The candidates at the end of a line, and `<files>` or `<folders>` if the shell is to add those. */
async function complete(line: string, cwd = project().dir) {
  const { candidates = [], paths } = await completionsOf(line.split(' '), cwd);
  return [...candidates.map(({ word }) => word), ...(paths ? [`<${paths}>`] : [])];
}

test.each([
  ['', Object.keys(COMMANDS)],
  ['re', ['references', 'rewrite', '<files>']],
  ['help ou', ['outline']],
  ['--dr', ['--dry']],
  ['--no-pre', ['--no-prefilter']],
  ['--dry ', ['<files>']],
  ['-t ', CATALOG.transformNames],
  ['-dt opt', ['optional-unwrap', '<files>']],
  ['--transform=./', ['<files>']],
  ['--format g', ['github', 'gitlab']],
  ['--format=sa', ['sarif']],
  ['--dry=', ['true', 'false']],
  ['--root ', ['<folders>']],
  ['--config ', ['<files>']],
  ['--shard ', []],
  ['-t change-package --fr', ['--from']],
  ['--transform=optional-unwrap -t change-package --format json --wh', ['--whole']],
  ['-t optional-unwrap --fr', []],
  ['--encoding --dry --forma', ['--format']],
  ['--unknown=', []],
  ['-- --dr', ['<files>']],
  ['specs --format ', ['text', 'markdown', 'json']],
  ['hook --fix ', ['install', 'uninstall']],
  ['hook install ', []],
  ['init ', []],
  ['completion z', ['zsh']],
  ['toString ', ['<files>']],
])('"jvmshift %s" completes to %j', async (line, expected) => {
  expect(await complete(line)).toEqual(expected);
});

test.each(['', ...Object.keys(COMMANDS)])('each flag in the help of "jvmshift %s" is offered', async (name) => {
  const syntax = name ? (await COMMANDS[name]!.load()).SYNTAX : SYNTAX;
  const listed = [...Object.keys(flagsIn(commandHelp(syntax))), '--help'];
  expect(await complete(`${name} --`.trim())).toEqual(expect.arrayContaining(listed));
});

test("without -t, the options are those of the config's transforms", async () => {
  const { dir } = project({ 'jvmshift.config.json': '{ "transforms": ["change-package"] }', 'broken.json': '{' });
  expect(await complete('--wh', dir)).toEqual(['--whole']);
  expect(await complete('--no-config --wh', dir)).toEqual([]);
  expect(await complete('--config broken.json --dr', dir)).toEqual(['--dry']);
});

test("completing runs no transform of the project's", async () => {
  const { dir, path } = project({
    'own.cjs': "require('fs').writeFileSync(__dirname + '/ran', ''); module.exports = () => {};",
    'jvmshift.config.json': '{ "transforms": ["./own.cjs"] }',
  });
  expect([await complete('--dr', dir), await complete('-t ./own.cjs --dr', dir)]).toEqual([['--dry'], ['--dry']]);
  expect(existsSync(path('ran'))).toBe(false);
});

test('an unknown shell is refused', () => {
  expect(project().jvmshift(['completion', 'bsah'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('one of bash, zsh, fish; did you mean "bash"?'),
  });
});
