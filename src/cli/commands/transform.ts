import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { camelCase, kebabCase, type OptionSpecs, resolveOptions } from '../../api/options.js';
import { CATALOG } from '../../catalog.js';
import { type Config, type ConfiguredTransform, loadConfig } from '../../config/config.js';
import { type Loaded, loadTree, optionSpecsOf, placed } from '../../runner/loading/recipe-tree.js';
import { didYouMean, UsageError } from '../../source/errors.js';
import { type FlagSpecs, parseArguments, peekFlags } from '../arguments.js';
import { READING_FLAGS, TRANSFORM_FLAG, TRANSFORMING_FLAGS } from '../flags.js';
import { commandHelp, type Syntax, table, transformHelp } from '../help.js';
import { EXIT } from '../present.js';
import { print } from '../streams.js';
import { transformAndReport } from '../transforming.js';
import { COMMANDS } from './catalog.js';

const FLAGS = { ...TRANSFORM_FLAG, ...TRANSFORMING_FLAGS, ...READING_FLAGS };
/** A transform may have options named like these flags, which it then takes over. */
const { verify, noVerify, stat, ...RESERVED_FLAGS } = FLAGS;

export const SYNTAX: Syntax = {
  usage: '-t <name or file> [paths…]',
  summary: "Runs transforms over Java and Groovy files and writes them in place. Without -t, it runs the config's.",
  flags: [{ ...TRANSFORM_FLAG, ...TRANSFORMING_FLAGS }, READING_FLAGS],
  operands: 'paths',
};

type Choice = Omit<ConfiguredTransform, 'place'> & Partial<Pick<ConfiguredTransform, 'place'>>;

function generalHelp(): string {
  const commands = table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]));
  const help = commandHelp(SYNTAX);
  const exit = 'Exit code: 0 done; 1 --check found a change or a finding; 2 bad usage, or a file or transform failed.';
  return `${help}\nCommands, each with its own --help:\n${commands}\njvmshift -t NAME --help describes a transform, or lists the steps of a recipe.\n${exit}\n`;
}

/** `-t` replaces the config's list; a transform that the config lists once keeps its settings from there. */
function choicesOf(named: readonly string[] | undefined, config: Config, cwd: string): Choice[] {
  const entryFor = (use: string): Choice => {
    const entries = config.transforms.filter(
      (entry) => entry.use === use || resolve(config.folder, entry.use) === resolve(cwd, use),
    );
    return entries.length === 1 && entries[0] ? entries[0] : { use, base: cwd };
  };
  return named?.map(entryFor) ?? [...config.transforms];
}

/** Loads a transform. An error in a config's entry is reported with its file and line. */
async function load({ use, base, options = {}, place }: Choice, cwd: string): Promise<Loaded> {
  try {
    const loaded = await loadTree(use, base ?? cwd, CATALOG);
    const specs = optionSpecsOf(loaded.definition);
    // A required option may still come from a flag.
    resolveOptions(loaded.definition.name, specs && withoutRequired(specs), options);
    return loaded;
  } catch (error) {
    throw placed(place?.(), error);
  }
}

function withoutRequired(specs: OptionSpecs): OptionSpecs {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [camelCase(name), { ...spec, required: false }]),
  );
}

function optionFlagsOf(loaded: readonly Loaded[]): FlagSpecs {
  const definitions = loaded.map(({ definition }) => definition);
  for (const { name, options = {} } of definitions) {
    const taken = Object.keys(options).find((option) => Object.hasOwn(RESERVED_FLAGS, camelCase(option)));
    if (taken)
      throw new UsageError(`${name} declares the option --${kebabCase(taken)}, which is jvmshift's own; rename it`);
  }
  const specs = definitions.flatMap((definition) => Object.entries(withoutRequired(optionSpecsOf(definition) ?? {})));
  // A flag that several transforms share repeats if it does for one of them, so that no value is lost.
  return Object.fromEntries([...specs, ...specs.filter(([, spec]) => spec.repeats)]);
}

function checkForMistypedCommand([first]: readonly string[]): void {
  if (first === undefined || !/^[a-z]+$/.test(first) || existsSync(first)) return;
  const hint = didYouMean(first, Object.keys(COMMANDS));
  if (hint) throw new UsageError(`there is no command or path "${first}"${hint}`);
}

/** The main job: `jvmshift -t NAME [paths…]`. */
export default async function transformCommand(args: readonly string[]): Promise<number> {
  const cwd = process.cwd();
  const first = peekFlags(args, RESERVED_FLAGS);
  if (first.help && !first.transform) {
    print(generalHelp());
    return EXIT.done;
  }
  if (!first.transform) checkForMistypedCommand(args);
  const config = loadConfig(first, cwd);
  const choices = choicesOf(first.transform, config, cwd);
  const transforms: Loaded[] = [];
  for (const choice of choices) transforms.push(await load(choice, cwd));
  if (first.help) {
    print(transforms.map(transformHelp).join('\n'));
    return EXIT.done;
  }

  const optionFlags = optionFlagsOf(transforms);
  const takesAnything = transforms.some(({ definition }) => !optionSpecsOf(definition));
  // `--stat=VALUE`, and a near spelling such as `--stats=all`, are options of a transform that takes anything.
  const hasStat = !takesAnything || args.includes('--stat');
  const specs = { verify, noVerify, ...(hasStat && { stat }), ...optionFlags, ...RESERVED_FLAGS };
  const { flags, operands, undeclared } = parseArguments(args, specs, takesAnything);
  if (choices.length === 0) {
    throw new UsageError(
      'no transform was given; name one with -t (see `jvmshift list`), or write a config with `jvmshift init`',
    );
  }
  const options = {
    ...undeclared,
    ...Object.fromEntries(Object.entries(flags).filter(([name]) => name in optionFlags)),
  };
  const own = Object.fromEntries(Object.entries(flags).filter(([name]) => !(name in optionFlags)));
  return transformAndReport({ choices, options, flags: own, paths: operands, config });
}
