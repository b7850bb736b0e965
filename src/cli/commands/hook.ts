import { dirname } from 'node:path';
import { CONFIG_NAMES, findConfig } from '../../config/config.js';
import { realPathOf, relativePath } from '../../runner/files/paths.js';
import { hookLocationOf, hooksOffAdvice, huskyWarning } from '../../runner/git/hook-location.js';
import { installHook, uninstallHook } from '../../runner/git/hook.js';
import { Repository } from '../../runner/git/repository.js';
import { didYouMean, UsageError } from '../../source/errors.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG } from '../flags.js';
import { commandHelp, type Syntax } from '../help.js';
import { EXIT } from '../present.js';
import { print, printStderr } from '../streams.js';

const FLAGS = {
  fix: { type: 'boolean', description: 'fix what is staged instead of checking it' },
  ...HELP_FLAG,
} as const;
const ACTIONS = ['install', 'uninstall'];

export const SYNTAX: Syntax = {
  usage: 'hook install|uninstall',
  summary:
    'Has git run `jvmshift --staged --check` with the config before each commit. A hook that is there goes on running.',
  flags: [FLAGS],
  operands: ACTIONS,
};

export default function hook(args: readonly string[]): number {
  const { flags, operands } = parseArguments(args, FLAGS);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const [action = ''] = operands;
  if (operands.length !== 1 || !ACTIONS.includes(action)) {
    throw new UsageError(`hook takes "install" or "uninstall"${action && didYouMean(action, ACTIONS)}`);
  }
  const cwd = realPathOf(process.cwd());
  const repository = Repository.around(cwd, `hook ${action}`);
  const location = hookLocationOf(repository);
  if (!location && action === 'install') throw new UsageError(hooksOffAdvice(repository));
  if (!location) {
    print('jvmshift is in no hook that git runs, as core.hooksPath turns them off.\n');
    return EXIT.done;
  }
  const name = relativePath(cwd, location.path);
  if (action === 'uninstall') {
    print(uninstallHook(repository, location) ? `Removed jvmshift from ${name}.\n` : `jvmshift is not in ${name}.\n`);
    return EXIT.done;
  }
  const config = findConfig(cwd);
  const folder = relativePath(repository.top, config === undefined ? repository.top : dirname(config));
  installHook(repository, location, {
    folder,
    configNames: CONFIG_NAMES,
    flags: flags.fix ? ['--staged'] : ['--staged', '--check'],
  });
  print(`Installed ${name}, which ${flags.fix ? 'fixes' : 'checks'} each commit.\n`);
  const warning = huskyWarning(repository, location);
  if (warning !== undefined) printStderr([`warning: ${warning}`]);
  if (config === undefined)
    printStderr(['warning: the hook does nothing until there is a config; write one with `jvmshift init`']);
  return EXIT.done;
}
