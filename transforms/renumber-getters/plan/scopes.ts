import { didYouMean, UsageError } from 'jvmshift';
import type { Scope } from '../facts.js';

function dotted(wanted: string): string {
  return `.${wanted.replace(/#|::/, '.').replace(/\(\)$/, '')}.`;
}

/** Whether a scope is, or lies inside, what `--in` names. */
export function isWithin(scope: Scope, wanted: string): boolean {
  return `.${scope}.`.includes(dotted(wanted));
}

export function isExactly(scope: Scope, wanted: string): boolean {
  return `.${scope}.`.endsWith(dotted(wanted));
}

export function noSuchScope(name: string, wanted: string, scopes: readonly Scope[]): UsageError {
  const length = wanted.split('.').length;
  const candidates = [...new Set(scopes)].flatMap((scope) =>
    scope
      .split('.')
      .flatMap((_, start, parts) =>
        start + length > parts.length ? [] : parts.slice(start, start + length).join('.'),
      ),
  );
  const hint = didYouMean(wanted, candidates) || `; it is used in ${[...new Set(scopes)].slice(0, 5).join(', ')}`;
  return new UsageError(`--in ${wanted}: no class or method of that name uses "${name}"${hint}`);
}
