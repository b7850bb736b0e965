/** What may follow on a half-typed command line. It loads only built-in transforms, so Tab runs no code of a project. */

import { camelCase } from '../../api/options.js';
import { CATALOG } from '../../catalog.js';
import { loadConfig } from '../../config/config.js';
import { orUndefined } from '../../runner/files/read.js';
import { type Loaded, loadTree, optionSpecsOf } from '../../runner/loading/recipe-tree.js';
import type { FlagSpec, FlagSpecs } from '../arguments.js';
import { HELP_FLAG, TRANSFORM_FLAG } from '../flags.js';
import { longFormOf, type Syntax } from '../help.js';
import { COMMANDS } from './catalog.js';
import { SYNTAX as MAIN_SYNTAX } from './transform.js';

export interface Candidate {
  readonly word: string;
  readonly description?: string | undefined;
}

export interface Completions {
  /** After `--flag=`, these are only the values. */
  readonly candidates?: readonly Candidate[];
  /** The shell adds these itself, as it knows how to quote them. */
  readonly paths?: 'files' | 'folders' | undefined;
}

/** The words before the cursor, sorted by what they are. */
interface Typed {
  readonly values: readonly (readonly [FlagSpec, string])[];
  readonly operands: readonly string[];
  /** The last word is this flag, which still needs its value. */
  readonly pending?: FlagSpec;
  /** There is a `--`, so no flag can follow. */
  readonly hasEndOfFlags?: boolean;
}

const PATHS_BY_PLACEHOLDER = new Map<string | undefined, Completions['paths']>([
  ['FILE', 'files'],
  ['PATH', 'files'],
  ['PATHS', 'files'],
  ['DIR', 'folders'],
]);

/** `--flag=value` as its two parts. */
function splitAtValue(word: string): [flag: string, value: string | undefined] {
  const [, flag = word, value] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
  return [flag, value];
}

/** In a group of short flags, such as `-dt`, only the last can take a value. */
function specOf(flag: string, specs: FlagSpecs): FlagSpec | undefined {
  if (!flag.startsWith('--')) return Object.values(specs).find(({ short }) => short === flag.at(-1));
  return Object.entries(specs).find(([name]) => camelCase(name) === camelCase(flag.slice(2)))?.[1];
}

/** Unlike `parseArguments`, this accepts any mistake. */
function readTyped(words: readonly string[], specs: FlagSpecs): Typed {
  const values: [FlagSpec, string][] = [];
  const operands: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') return { values, operands: [...operands, ...rest], hasEndOfFlags: true };
    if (!word.startsWith('-')) {
      operands.push(word);
      continue;
    }
    const [flag, inlineValue] = splitAtValue(word);
    const spec = specOf(flag, specs);
    if (!spec || spec.type === 'boolean') continue;
    const value = inlineValue ?? rest.shift();
    if (value === undefined) return { values, operands, pending: spec };
    values.push([spec, value]);
  }
  return { values, operands };
}

function flagsOf({ flags }: Syntax): FlagSpecs {
  return Object.fromEntries([...flags, HELP_FLAG].flatMap((group) => Object.entries(group)));
}

function loadBuiltIns(names: readonly string[]): Promise<Loaded[]> {
  const builtIn = names.filter((name) => CATALOG.transformNames.includes(name));
  return Promise.all(builtIn.map((name) => loadTree(name, '.', CATALOG)));
}

/** Those of `-t`, or else those of the config. */
function chosenTransforms(words: readonly string[], cwd: string): Promise<Loaded[]> {
  const specs = flagsOf(MAIN_SYNTAX);
  const { values } = readTyped(words, specs);
  const valuesOf = (name: string): string[] => values.flatMap(([spec, value]) => (spec === specs[name] ? value : []));
  if (valuesOf('transform').length > 0) return loadBuiltIns(valuesOf('transform'));
  const flags = { config: valuesOf('config').at(-1), noConfig: words.includes('--no-config') };
  return loadBuiltIns(orUndefined(() => loadConfig(flags, cwd))?.transforms.map(({ use }) => use) ?? []);
}

function stepCandidates({ steps }: Loaded): Candidate[] {
  return steps.flatMap((step) => [
    { word: step.name, description: step.settings.description ?? step.definition.description },
    ...stepCandidates(step),
  ]);
}

async function valueCompletions(spec: FlagSpec, transforms: readonly Loaded[]): Promise<Completions> {
  if (spec === TRANSFORM_FLAG.transform) {
    const builtIns = await loadBuiltIns(CATALOG.transformNames);
    const candidates = builtIns.map(({ definition }) => ({
      word: definition.name,
      description: definition.description,
    }));
    return { candidates, paths: 'files' };
  }
  if (spec.placeholder === 'STEP') return { candidates: transforms.flatMap(stepCandidates) };
  const choices = spec.type === 'boolean' ? [true, false] : (spec.choices ?? []);
  return {
    candidates: choices.map((choice) => ({ word: String(choice) })),
    paths: PATHS_BY_PLACEHOLDER.get(spec.placeholder),
  };
}

function flagCandidates(specs: FlagSpecs): Candidate[] {
  return Object.entries(specs).flatMap(([name, spec]) => {
    const words = [longFormOf(name, spec), ...(spec.short ? [`-${spec.short}`] : [])];
    return words.map((word) => ({ word, description: spec.description }));
  });
}

function operandCompletions({ operands = [] }: Syntax, typed: Typed): Completions {
  if (operands === 'paths') return { paths: 'files' };
  return { candidates: typed.operands.length > 0 ? [] : operands.map((word) => ({ word })) };
}

async function unfiltered(before: readonly string[], current: string, cwd: string): Promise<Completions> {
  const [first = ''] = before;
  const isAtCommand = before.length === (first === 'help' ? 1 : 0);
  if (isAtCommand && !current.startsWith('-')) {
    const candidates = Object.entries(COMMANDS).map(([word, { summary }]) => ({ word, description: summary }));
    return { candidates, paths: first === 'help' ? undefined : 'files' };
  }
  const command = Object.hasOwn(COMMANDS, first) ? await COMMANDS[first]?.load() : undefined;
  const syntax = command?.SYNTAX ?? MAIN_SYNTAX;
  const transforms = command ? [] : await chosenTransforms(before, cwd);
  const options = transforms.map(({ definition }) => optionSpecsOf(definition) ?? {});
  const specs = flagsOf({ ...syntax, flags: [...options, ...syntax.flags] });
  const typed = readTyped(before.slice(command ? 1 : 0), specs);
  if (typed.pending) return valueCompletions(typed.pending, transforms);
  if (typed.hasEndOfFlags || !current.startsWith('-')) return operandCompletions(syntax, typed);
  const [flag, value] = splitAtValue(current);
  if (value === undefined) return { candidates: flagCandidates(specs) };
  const spec = specOf(flag, specs);
  return spec ? valueCompletions(spec, transforms) : {};
}

/** `words` are the arguments up to the cursor. The last is the one to complete, and may be empty. */
export async function completionsOf(words: readonly string[], cwd: string): Promise<Completions> {
  const current = words.at(-1) ?? '';
  const { candidates = [], paths } = await unfiltered(words.slice(0, -1), current, cwd);
  const prefix = splitAtValue(current)[1] ?? current;
  const fitting = candidates.filter(({ word }) => word.startsWith(prefix));
  // Before the first letter, the files of the folder would crowd out the names.
  return { candidates: fitting, paths: prefix === '' && fitting.length > 0 ? undefined : paths };
}
