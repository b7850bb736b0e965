import { existsSync } from 'node:fs';
import { CONFIG_NAMES } from '../../config/config.js';
import { writeAtomically } from '../../runner/files/operations.js';
import { UsageError } from '../../source/errors.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG } from '../flags.js';
import { commandHelp, type Syntax, table } from '../help.js';
import { EXIT } from '../present.js';
import { print } from '../streams.js';

const SCHEMA = 'node_modules/jvmshift/schemas/config.schema.json';
const NEXT_STEPS = [
  ['jvmshift --dry', 'preview the changes and findings'],
  ['jvmshift --update-baseline', "accept today's findings, so that only new ones fail"],
  ['jvmshift hook install', 'check each commit'],
] as const;

export const SYNTAX: Syntax = {
  usage: 'init',
  summary: `Writes a starter ${CONFIG_NAMES[0]} in the working directory.`,
  flags: [],
};

export default function init(args: readonly string[]): number {
  const { flags, operands } = parseArguments(args, HELP_FLAG);
  const [name] = CONFIG_NAMES;
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  if (operands.length > 0)
    throw new UsageError('init takes no arguments; it writes its config in the working directory');
  const existing = CONFIG_NAMES.find((candidate) => existsSync(candidate));
  if (existing) throw new UsageError(`${existing} exists already; edit it, or delete it to start anew`);
  const starter = {
    ...(existsSync(SCHEMA) && { $schema: `./${SCHEMA}` }),
    transforms: ['optional-unwrap', 'deprecated-constructors'],
    exclude: ['**/generated/**', '**/generated-sources/**'],
  };
  writeAtomically(name, `${JSON.stringify(starter, null, 2)}\n`);
  print(`Wrote ${name}. Next:\n${table(NEXT_STEPS)}`);
  return EXIT.done;
}
