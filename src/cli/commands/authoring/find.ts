import { masked } from '../../../patterns/index.js';
import { UsageError } from '../../../source/errors.js';
import { parseArguments } from '../../arguments.js';
import { READING_FLAGS, TRANSFORMING_FLAGS } from '../../flags.js';
import { commandHelp, type Syntax } from '../../help.js';
import { EXIT } from '../../present.js';
import { runSearch, SEARCH_FLAGS } from '../../searching.js';
import { print } from '../../streams.js';
import { WHERE_FLAG } from './where-flag.js';

const FLAGS = {
  method: {
    type: 'string',
    placeholder: 'PATTERN',
    description: "find the calls of a method and its overrides: 'java.sql.Statement execute(String)'",
  },
  ...WHERE_FLAG,
  ...SEARCH_FLAGS,
  dry: { ...TRANSFORMING_FLAGS.dry, description: 'has no effect, as find writes nothing' },
} as const;
const ALL_FLAGS = { ...FLAGS, ...READING_FLAGS };
const SUMMARY = `Prints the code that fits a pattern, such as '$L.add($X)', in Java and Groovy alike.
$X stands for any one piece of code, and $$$REST for any number. With --method, there is no PATTERN.`;

export const SYNTAX: Syntax = {
  usage: 'find PATTERN [paths…]',
  summary: SUMMARY,
  flags: [FLAGS, READING_FLAGS],
  operands: 'paths',
};

/** The likely reason why a pattern that parses has matched nothing. */
function hintsFor(pattern: string): string[] {
  const lowerCase = /(?<![\w$])\$[a-z]\w*/.exec(masked(pattern))?.[0];
  if (lowerCase) return [`${lowerCase} was taken as a name; a variable starts with a capital, as in $X`];
  const quoted = /["'](\$[A-Z]\w*)["']/.exec(pattern)?.[1];
  return quoted ? [`in a string, ${quoted} is text; for any string, write ${quoted} without the quotes`] : [];
}

export default async function find(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, ALL_FLAGS);
  if (flags.help) {
    print(commandHelp(SYNTAX));
    return EXIT.done;
  }
  const { method, where } = flags;
  const [pattern, ...paths] = method === undefined ? operands : ['', ...operands];
  if (pattern === undefined) throw new UsageError("find needs a pattern, as in: jvmshift find '$L.add($X)' src");
  if (method !== undefined && where) throw new UsageError('--where needs a code pattern, and --method takes its place');

  const search = { command: 'command:find', options: { pattern, where, method }, paths, hints: hintsFor(pattern) };
  return runSearch({ ...search, nouns: ['match', 'matches'] }, flags);
}
