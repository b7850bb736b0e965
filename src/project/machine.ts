/**
 * All that the index reads outside the project's files: the local caches of Maven and Gradle, jars, and environment
 * variables. It goes through here so that a cache can tell whether an answer still holds.
 */

import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function listingOf(folder: string): string {
  try {
    return readdirSync(folder).join('/');
  } catch {
    return '';
  }
}

/** Each answer is a text, and empty for what is absent. */
const QUESTIONS = {
  kind(path: string): string {
    const stats = statsOf(path);
    if (!stats) return '';
    return stats.isDirectory() ? 'folder' : 'file';
  },
  stamp(path: string): string {
    const stats = statsOf(path);
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  },
  names: listingOf,
  realPath: (path: string): string => (statsOf(path) ? realpathSync(path) : ''),
  variable: (name: string): string => (process.env[name] === undefined ? '' : `=${process.env[name]}`),
  home: (): string => homedir(),
} as const;

export type Observation = readonly [question: keyof typeof QUESTIONS, subject: string, answer: string];

const watchers = new Set<(observation: Observation) => void>();

/** Tells `watcher` of each read on this thread, until the returned function is called. */
export function watchMachine(watcher: (observation: Observation) => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

function ask(question: Observation[0], subject: string): string {
  const answer = QUESTIONS[question](subject);
  for (const watcher of watchers) watcher([question, subject, answer]);
  return answer;
}

export function stillHolds([question, subject, answer]: Observation): boolean {
  return ask(question, subject) === answer;
}

export function exists(path: string): boolean {
  return ask('kind', path) !== '';
}

export function isFolder(path: string): boolean {
  return ask('kind', path) === 'folder';
}

/** The names in a folder; none if it is absent or cannot be read. */
export function namesIn(folder: string): string[] {
  return ask('names', folder).split('/').filter(Boolean);
}

export function realPathOf(path: string): string {
  return ask('realPath', path) || path;
}

export function environmentVariable(name: string): string | undefined {
  const answer = ask('variable', name);
  return answer ? answer.slice(1) : undefined;
}

export function homeFolder(): string {
  return ask('home', '');
}

/** Has to be called before a file is read in any other way than through this module. */
export function noteReading(path: string): void {
  if (watchers.size > 0) ask('stamp', path);
}

export function bytesOf(path: string): Buffer {
  noteReading(path);
  return readFileSync(path);
}

export function textOf(path: string): string | undefined {
  try {
    return bytesOf(path).toString();
  } catch {
    return undefined;
  }
}
