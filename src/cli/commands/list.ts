import { CATALOG } from '../../catalog.js';
import { type Loaded, loadTree, optionSpecsOf } from '../../runner/loading/recipe-tree.js';
import { UsageError } from '../../source/errors.js';
import { parseArguments } from '../arguments.js';
import { HELP_FLAG } from '../flags.js';
import { commandHelp, type Syntax, transformHelp } from '../help.js';
import { EXIT } from '../present.js';
import { print, printJson } from '../streams.js';

const FLAGS = {
  format: { type: 'string', choices: ['text', 'json'], description: 'of the list' },
  ...HELP_FLAG,
} as const;

export const SYNTAX: Syntax = {
  usage: 'list',
  summary: 'Describes the built-in transforms and their options.',
  flags: [FLAGS],
};

function described({ definition, steps }: Loaded): object {
  const { name, description } = definition;
  return {
    name,
    description,
    options: optionSpecsOf(definition),
    ...(steps.length > 0 && { steps: steps.map((step) => step.name) }),
  };
}

export default async function list(args: readonly string[]): Promise<number> {
  const { flags, operands } = parseArguments(args, FLAGS);
  if (operands.length > 0)
    throw new UsageError(`list takes no arguments; for one transform, use jvmshift -t ${operands[0]} --help`);
  const transforms = await Promise.all(CATALOG.transformNames.map((name) => loadTree(name, '.', CATALOG)));
  if (flags.help) print(commandHelp(SYNTAX));
  else if (flags.format !== 'json') print(transforms.map(transformHelp).join('\n'));
  else printJson({ transforms: transforms.map(described) });
  return EXIT.done;
}
