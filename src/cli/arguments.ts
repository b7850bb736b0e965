import { parseArgs } from 'node:util';
import { camelCase, type GivenValues, kebabCase, type OptionSpec, readOption, takesSeveral } from '../api/options.js';
import { nearest, UsageError } from '../source/errors.js';

export type FlagSpec = OptionSpec & { readonly short?: string };
/** By name in camel case. */
export type FlagSpecs = Readonly<Record<string, FlagSpec>>;

/** The flags that were given. Defaults are applied later, since the config takes precedence over them. */
export type FlagValues<Specs extends FlagSpecs> = GivenValues<Specs>;

export interface Arguments<Specs extends FlagSpecs> {
  readonly flags: FlagValues<Specs>;
  readonly operands: readonly string[];
  /** The `--name=value` flags that nothing declares, where those are allowed. */
  readonly undeclared: Readonly<Record<string, string>>;
}

interface FlagToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string | undefined;
  readonly inlineValue?: boolean | undefined;
}

function tokensOf(args: readonly string[], specs: FlagSpecs): { flags: FlagToken[]; operands: string[] } {
  const entries = Object.entries(specs).flatMap(([name, { type, short }]) => {
    const option = { type: type === 'boolean' ? ('boolean' as const) : ('string' as const) };
    return [
      [name, option],
      [kebabCase(name), { ...option, ...(short && { short }) }],
    ] as const;
  });
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(entries),
    strict: false,
    tokens: true,
  });
  return { flags: tokens.filter((token) => token.kind === 'option'), operands: positionals };
}

/** `-v 2` and `--verbose=2` are jscodeshift's verbosity levels. Here 0 is off and the others are on. */
function withoutVerbosityLevels(args: readonly string[]): string[] {
  const isVerbose = (arg: string | undefined): boolean => arg === '-v' || arg === '--verbose';
  return args.flatMap((arg, index) => {
    const level = isVerbose(arg)
      ? /^[012]$/.exec(args[index + 1] ?? '')?.[0]
      : /^(?:-v=?|--verbose=)([012])$/.exec(arg)?.[1];
    if (level !== undefined) return level === '0' ? [] : ['--verbose'];
    return isVerbose(args[index - 1]) && /^[012]$/.test(arg) ? [] : [arg];
  });
}

function spellingsOf(specs: FlagSpecs): string[] {
  return Object.entries(specs).flatMap(([name, spec]) => [
    kebabCase(name),
    ...(spec.default === true ? [`no-${kebabCase(name)}`] : []),
  ]);
}

/** The declared flag that a token sets, and the value it gives. */
function settingOf(
  { name, rawName, value, inlineValue }: FlagToken,
  specs: FlagSpecs,
): [string, FlagSpec, unknown] | undefined {
  const find = (flag: string): [string, FlagSpec] | undefined =>
    Object.entries(specs).find(([declared]) => camelCase(declared) === camelCase(flag));
  const plain = find(name);
  if (!plain) {
    const negated = name.startsWith('no-') && value === undefined ? find(name.slice('no-'.length)) : undefined;
    return negated?.[1].type === 'boolean' ? [...negated, false] : undefined;
  }
  if (plain[1].type === 'boolean') return [...plain, value ?? true];
  const isNextFlag = !inlineValue && /^--?[a-z][\w-]*(=|$)/i.test(value ?? '');
  if (value === undefined || isNextFlag) {
    throw new UsageError(
      `${rawName} needs a value${isNextFlag ? `; if that is "${value}", write --${name}=${value}` : ''}`,
    );
  }
  return [...plain, value];
}

/** Reads the known flags and ignores the rest, to learn which transforms to load; those declare the other flags. */
export function peekFlags<Specs extends FlagSpecs>(args: readonly string[], specs: Specs): FlagValues<Specs> {
  return read(tokensOf(withoutVerbosityLevels(args), specs).flags, specs, () => undefined);
}

function read<Specs extends FlagSpecs>(
  tokens: readonly FlagToken[],
  specs: Specs,
  onUnknown: (token: FlagToken) => void,
): FlagValues<Specs> {
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    const setting = settingOf(token, specs);
    if (!setting) {
      onUnknown(token);
      continue;
    }
    const [name, spec, given] = setting;
    const value = readOption(token.rawName, spec, given);
    flags[name] = takesSeveral(spec) ? [flags[name] ?? [], value].flat() : value;
  }
  return flags as FlagValues<Specs>;
}

/** `allowUndeclared` is for a transform that declares no options, and so takes any `--name=value`. */
export function parseArguments<Specs extends FlagSpecs>(
  args: readonly string[],
  specs: Specs,
  allowUndeclared = false,
): Arguments<Specs> {
  const tokens = tokensOf(withoutVerbosityLevels(args), specs);
  const undeclared: Record<string, string> = {};
  const flags = read(tokens.flags, specs, ({ name, rawName, value }) => {
    if (!/^\w/.test(name))
      throw new UsageError(`unknown flag ${rawName}; put -- before an argument that starts with -`);
    const spellings = spellingsOf(specs);
    const canPass = allowUndeclared && value !== undefined;
    const meant = nearest(
      name,
      canPass ? spellings.filter((flag) => name.length > 4 && Math.abs(flag.length - name.length) < 2) : spellings,
    );
    if (canPass && meant === undefined) return void (undeclared[name] = value);
    const advice = allowUndeclared
      ? `a transform that declares no options takes them as --${name}=VALUE`
      : 'see --help';
    throw new UsageError(
      `unknown flag ${rawName}; ${meant === undefined || name.length < 2 ? advice : `did you mean --${meant}?`}`,
    );
  });
  return { flags, operands: tokens.operands, undeclared };
}
