import { readFileSync } from 'node:fs';
import { printable } from '../../report/terminal.js';
import { didYouMean, UsageError } from '../../source/errors.js';
import { shippedFile } from '../../source/installation.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG } from '../flags.js';
import { commandHelp, type Syntax } from '../help.js';
import { EXIT } from '../present.js';
import { print } from '../streams.js';
import { type Completions, completionsOf } from './candidates.js';

const SHELLS = ['bash', 'zsh', 'fish'];
/** The scripts pass this and then the words up to the cursor. */
const QUERY = '--words';

export const SYNTAX: Syntax = {
  usage: `completion ${SHELLS.join('|')}`,
  summary: `Prints a script that completes commands, flags, and the transforms' names and options. To load it:
  bash  in ~/.bashrc:                   source <(jvmshift completion bash)
  zsh   in ~/.zshrc, after compinit:    source <(jvmshift completion zsh)
  fish  in ~/.config/fish/config.fish:  jvmshift completion fish | source`,
  flags: [],
  operands: SHELLS,
};

/** The first line says which paths the shell should add. Each other line is a candidate, a tab and its description. */
function answerOf({ paths, candidates = [] }: Completions): string {
  const rows = candidates.map(({ word, description = '' }) => {
    return `${printable(word)}\t${printable(description.replace(/\s+/g, ' '))}`;
  });
  return [paths ?? 'none', ...rows, ''].join('\n');
}

export default async function completion(args: readonly string[]): Promise<number> {
  if (args[0] === QUERY) {
    print(answerOf(await completionsOf(args.slice(1), process.cwd())));
    return EXIT.done;
  }
  const { flags, operands } = parseArguments(args, HELP_FLAG);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const [shell = ''] = operands;
  if (operands.length !== 1 || !SHELLS.includes(shell)) {
    throw new UsageError(`completion takes one of ${SHELLS.join(', ')}${shell && didYouMean(shell, SHELLS)}`);
  }
  print(readFileSync(shippedFile(`completions/jvmshift.${shell}`)));
  return EXIT.done;
}
