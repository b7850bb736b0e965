import { existsSync } from 'node:fs';
import { loadConfig } from '../../../config/config.js';
import { UsageError } from '../../../source/errors.js';
import { parseArguments } from '../../arguments.js';
import { READING_FLAGS, TRANSFORMING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { print } from '../../streams.js';
import { transformAndReport } from '../../transforming.js';
import { WHERE_FLAG } from './where-flag.js';

const TRANSFORM = 'command:rewrite';
const FLAGS = {
  ...WHERE_FLAG,
  import: {
    type: 'strings',
    placeholder: 'NAME',
    description: "a class that the replacement names, or 'static a.B.member'; may repeat",
  },
  ...TRANSFORMING_FLAGS,
} as const;
const EXAMPLE = "jvmshift rewrite '$L.size() == 0' '$L.isEmpty()' --where 'L: java.util.List' src";
const SUMMARY = `Replaces the code that fits a pattern, in Java and Groovy alike. An empty replacement removes it.\n  ${EXAMPLE}`;

export const SYNTAX: Syntax = {
  usage: 'rewrite PATTERN REPLACEMENT [paths…]',
  summary: SUMMARY,
  flags: [FLAGS, READING_FLAGS],
  operands: 'paths',
};

export default async function rewrite(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, { ...FLAGS, ...READING_FLAGS });
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const [pattern, replacement, ...paths] = operands;
  if (pattern === undefined || replacement === undefined) {
    throw new UsageError(`rewrite needs a pattern and a replacement, as in: ${EXAMPLE}`);
  }
  // A folder's name is also an expression, which would be written into every file.
  if (paths.length === 0 && existsSync(replacement)) {
    throw new UsageError(
      `the replacement is missing, as "${replacement}" is a path; if it is meant as code, add a path`,
    );
  }
  return transformAndReport({
    choices: [TRANSFORM],
    options: { pattern, replacement, where: flags.where, imports: flags.import },
    flags,
    paths,
    config: loadConfig(flags, process.cwd()),
  });
}
