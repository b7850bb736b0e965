import { kebabCase } from '../api/options.js';
import { type Loaded, optionSpecsOf } from '../runner/loading/recipe-tree.js';
import type { FlagSpec, FlagSpecs } from './arguments.js';

/** What a command takes. Its help and its completions are both made from this. */
export interface Syntax {
  readonly usage: string;
  readonly summary: string;
  /** In the groups that the help shows. */
  readonly flags: readonly FlagSpecs[];
  /** Any number of paths, or one of these words. */
  readonly operands?: 'paths' | readonly string[];
}

export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.min(32, Math.max(...rows.map(([term]) => term.length)));
  return rows.map(([term, meaning]) => `${`  ${term.padEnd(width)}  ${meaning}`.trimEnd()}\n`).join('');
}

/** A flag as it is typed. One that is on by default is only of use in its negated form. */
export function longFormOf(name: string, spec: FlagSpec): string {
  return `--${spec.default === true ? 'no-' : ''}${kebabCase(name)}`;
}

function flagRow(name: string, spec: FlagSpec): [string, string] {
  const value = spec.type === 'boolean' ? '' : ` ${spec.placeholder ?? (spec.choices ? 'NAME' : 'VALUE')}`;
  const notes = [
    spec.choices?.join(', '),
    spec.required && 'required',
    spec.default !== undefined && spec.type !== 'boolean' && `default: ${String(spec.default)}`,
  ].filter(Boolean);
  const term = `${spec.short ? `-${spec.short}, ` : ''}${longFormOf(name, spec)}${value}`;
  return [term, [spec.description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ')];
}

export function flagTable(specs: FlagSpecs): string {
  return table(
    Object.entries(specs).flatMap(([name, spec]) =>
      ['noConfig', 'noVerify'].includes(name) ? [] : [flagRow(name, spec)],
    ),
  );
}

function stepRows({ steps }: Loaded, indentation = ''): [string, string][] {
  return steps.flatMap((step) => {
    const { name, settings, definition } = step;
    const description = settings.description ?? definition.description;
    const used = name === definition.name ? undefined : `(${definition.name})`;
    const row: [string, string] = [indentation + name, [description, used].filter(Boolean).join(' ')];
    return [row, ...stepRows(step, `${indentation}  `)];
  });
}

export function transformHelp(loaded: Loaded): string {
  const { name, description } = loaded.definition;
  const steps = loaded.steps.length > 0 ? `Steps:\n${table(stepRows(loaded))}` : '';
  return `${name}${description ? `: ${description}` : ''}\n${flagTable(optionSpecsOf(loaded.definition) ?? {})}${steps}`;
}

export function commandHelp({ usage, summary, flags }: Syntax): string {
  return [`Usage: jvmshift ${usage}\n`, `${summary}\n`, ...flags.map(flagTable).filter(Boolean)].join('\n');
}
