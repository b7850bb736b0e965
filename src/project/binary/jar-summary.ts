/** A build has a hundred jars and a short run needs a few, which their summaries tell from the others. */

import { filterMayHave, probesOf, wordFilterOf } from '../summary/words.js';
import type { Container } from './container.js';

export interface JarSummary {
  readonly classCount: number;
  /** A Bloom filter of its folders and of the simple names of its classes, in base 64. */
  readonly filter: string;
}

/** Each question goes to the filters of all jars, so each must let few through. */
const BITS_PER_NAME = 20;

let latest = { name: '', probes: probesOf([asWord('')]) };

function asWord(name: string): string {
  return `_${name.replace(/\W/g, '_')}`;
}

function probesFor(name: string): readonly number[] {
  if (latest.name !== name) latest = { name, probes: probesOf([asWord(name)]) };
  return latest.probes;
}

/** Null for what is no jar, or cannot be read. */
export function summaryOf(jar: Container | undefined): JarSummary | null {
  if (!jar?.contents || !jar.deprecations) return null;
  const words = Buffer.from(Array.from(jar.contents(), asWord).join(' '));
  return { classCount: jar.deprecations.classCount, filter: wordFilterOf(words, BITS_PER_NAME).toString('base64') };
}

/** Answers as the jar does, and opens it only for what its summary does not rule out. */
export function summarizedJar(path: string, summary: JarSummary, open: () => Container | undefined): Container {
  const filter = Buffer.from(summary.filter, 'base64');
  const mayHave = (name: string): boolean => filterMayHave(filter, 0, filter.length, probesFor(name));
  return {
    path,
    hasFolder: (folder) => mayHave(folder) && (open()?.hasFolder(folder) ?? false),
    mayHaveClass: (simpleName) => mayHave(simpleName) && (open()?.mayHaveClass(simpleName) ?? false),
    deprecations: { classCount: summary.classCount, names: () => open()?.deprecations?.names() ?? new Set() },
    references: () => open()?.references() ?? [],
    read: (name, release) => open()?.read(name, release),
  };
}
