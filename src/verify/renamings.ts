import type { Options } from '../api/options.js';
import type { Transform } from '../api/transform.js';
import { UsageError } from '../source/errors.js';
import type { Renaming } from './contracts.js';

/** The renames that a transform declares. */
export function renamingsOf(transform: Transform, options: Options, plan: unknown): Renaming[] {
  // All exports of a module whose default is a function become keys, and one may have this name by chance.
  if (typeof transform.renames !== 'function') return [];
  const declared: unknown = transform.renames(options, plan);
  const misuse = (): UsageError => new UsageError(`${transform.name}: renames must return a list of { from, to }`);
  if (!Array.isArray(declared)) throw misuse();
  return declared.map((rename: { from?: string | { name?: string }; to?: string } | undefined) => {
    const { from, to } = rename ?? {};
    const name = typeof from === 'string' ? from : from?.name;
    if (typeof name !== 'string' || typeof to !== 'string') throw misuse();
    const isClass = typeof from === 'string' && !from.includes('#');
    return isClass ? { kind: 'class', from, to } : { kind: 'member', from: name.replace(/.*#/, ''), to };
  });
}

/** The canonical name that a class has after the renames, which also move its member classes. */
export function renamedClass(name: string, renamings: readonly Renaming[]): string {
  return renamings.reduce((current, { kind, from, to }) => {
    const applies = kind === 'class' && (current === from || current.startsWith(`${from}.`));
    return applies ? to + current.slice(from.length) : current;
  }, name);
}

/** Whether the renames, one after the other, can turn one simple name of a member into another. */
export function isMemberRenamed(before: string, after: string, renamings: readonly Renaming[]): boolean {
  const names = new Set([before]);
  for (const { kind, from, to } of renamings) if (kind === 'member' && names.has(from)) names.add(to);
  return before !== after && names.has(after);
}
