import { UsageError } from '../../../source/errors.js';
import { parseArguments } from '../../arguments.js';
import { READING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { runSearch, SEARCH_FLAGS } from '../../searching.js';
import { print } from '../../streams.js';

const SUMMARY = `Prints each use of a class ('com.acme.Cart'), a method ('com.acme.Cart add(String, int)') or a field
('com.acme.Cart#items'), with its kind. A method's overrides and their calls count too.`;

export const SYNTAX: Syntax = {
  usage: 'references TARGET [paths…]',
  summary: SUMMARY,
  flags: [SEARCH_FLAGS, READING_FLAGS],
  operands: 'paths',
};

function hintsFor(target: string): string[] {
  const [, owner, member] = /^(.*\p{Lu}[^.]*)\.([^.#()\s]+)$/u.exec(target) ?? [];
  return member
    ? [`${target} was taken as a class; a field is '${owner}#${member}', a method '${owner} ${member}(..)'`]
    : [];
}

export default async function references(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...SEARCH_FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const [target, ...paths] = operands;
  if (target === undefined)
    throw new UsageError("references needs a class, a method or a field, as in: jvmshift references 'com.acme.Cart'");
  const search = { command: 'command:references', options: { target }, paths, hints: hintsFor(target) };
  return runSearch({ ...search, nouns: ['reference', 'references'] }, flags);
}
