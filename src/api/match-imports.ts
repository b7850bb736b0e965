import { UsageError } from '../source/errors.js';
import type { Match } from './match.js';
import { masked } from '../patterns/index.js';

interface Imported {
  readonly name: string;
  readonly simpleName: string;
  readonly isStatic: boolean;
}

function parseImported(text: string): Imported {
  const [, keyword, name, simpleName] =
    /^\s*(static\s+)?((?:[\p{L}\p{N}_$]+\.)+([\p{L}\p{N}_$]+))\s*$/u.exec(text) ?? [];
  if (name && simpleName) return { name, simpleName, isStatic: keyword !== undefined };
  throw new UsageError(`"${text}" cannot be imported; write it like java.util.List or static java.lang.Math.max`);
}

/** Where a template has the simple name on its own. */
function usesOf({ simpleName }: Imported, template: string): number[] {
  return [...masked(template).matchAll(/(?<![\p{L}\p{N}_$.])[\p{L}\p{N}_$]+/gu)].flatMap(({ 0: word, index }) =>
    word === simpleName ? index : [],
  );
}

export function checkImport(text: string, template: string): void {
  const imported = parseImported(text);
  if (usesOf(imported, template).length > 0) return;
  throw new UsageError(`${imported.name} is to be imported, but the replacement does not use ${imported.simpleName}`);
}

/** An import on demand can be removed too. */
export function checkRemovedImport(text: string): void {
  if (/^\s*(?:static\s+)?(?:[\p{L}\p{N}_$]+\.)+(?:[\p{L}\p{N}_$]+|\*)\s*$/u.test(text)) return;
  throw new UsageError(`"${text}" is no import; write it like java.util.List or static java.lang.Math.*`);
}

/** Replaces a match with a template that needs imports. Where a simple name is taken, the qualified one is written. */
export function fillImporting(match: Match, template: string, imports: readonly string[], message: string): boolean {
  const { node } = match;
  const respell = (text: string, imported: Imported): string => {
    const written = imported.isStatic ? node.importStatic(imported.name) : node.importType(imported.name);
    return usesOf(imported, text).reduceRight(
      (result, at) => result.slice(0, at) + written + result.slice(at + imported.simpleName.length),
      text,
    );
  };
  return node.change(message, () => match.fill(imports.map(parseImported).reduce(respell, template)));
}
