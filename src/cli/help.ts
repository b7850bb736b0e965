import { kebabCase } from '../api/options.js';
import { type Loaded, optionSpecsOf } from '../runner/loading/recipe-tree.js';
import type { FlagSpec, FlagSpecs } from './arguments.js';

export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.min(32, Math.max(...rows.map(([term]) => term.length)));
  return rows.map(([term, meaning]) => `${`  ${term.padEnd(width)}  ${meaning}`.trimEnd()}\n`).join('');
}

function flagRow(name: string, spec: FlagSpec): [string, string] {
  const isOnByDefault = spec.default === true;
  const value = spec.type === 'boolean' ? '' : ` ${spec.placeholder ?? (spec.choices ? 'NAME' : 'VALUE')}`;
  const notes = [
    spec.choices?.join(', '),
    spec.required && 'required',
    spec.default !== undefined && spec.type !== 'boolean' && `default: ${String(spec.default)}`,
  ].filter(Boolean);
  const term = `${spec.short ? `-${spec.short}, ` : ''}--${isOnByDefault ? 'no-' : ''}${kebabCase(name)}${value}`;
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

/** The help of a command: its usage line, what it does, and its flags in groups. */
export function commandHelp(usage: string, summary: string, ...groups: readonly FlagSpecs[]): string {
  return [`Usage: jvmshift ${usage}\n`, `${summary}\n`, ...groups.map(flagTable).filter(Boolean)].join('\n');
}
