import type { SourceSet } from '../../source/source-set.js';
import { type Language, languageOf } from '../../syntax/language.js';
import { detached, stemOf } from '../source/listing.js';
import { type Declarations, declarationsIn } from './declarations.js';
import {
  classNamesIn,
  deprecatedClassNamesIn,
  deprecatedMemberNamesIn,
  mayDeprecate,
  nameKey,
} from '../source/name-search.js';
import { wordFilterOf } from './words.js';

/** The parts of a summary that are computed, and cached, apart from each other. */
export type SummaryPart = 'classes' | 'declarations' | 'words';

/** One part of the summaries of all files, as an earlier run has left it and brought up to date. */
export interface CachedPart {
  filesWith(key: string): Iterable<string>;
  entries(): Iterable<[path: string, key: string]>;
}

/** Undefined where no cache is kept. The first request for a part computes it for every file. */
export type SummaryCache = (part: SummaryPart) => CachedPart | undefined;

/** Gives the results of `count` numbered tasks in order. Other threads that make the same call solve some of them. */
export type TaskSharing = (count: number, solve: (task: number) => Buffer) => Iterable<Buffer>;

/** The parts that are computed for all files at once, which is work that threads can share. */
export type SharedParts = Readonly<Record<'classes' | 'words', TaskSharing>>;

const unshared: TaskSharing = function* (count, solve) {
  for (let task = 0; task < count; task++) yield solve(task);
};
export const UNSHARED: SharedParts = { classes: unshared, words: unshared };

export const BITS_PER_WORD = 12;
/** The `declarations` of a file that may declare or extend any name that it holds. */
export const UNKNOWN_DECLARATIONS = '*';

export type DeprecatedKind = 'class' | 'member';

export function deprecationKey(kind: DeprecatedKind, name: string): string {
  return `${kind === 'class' ? '~' : '!'}${nameKey(name)}`;
}

/** What `declarations` includes if the file may declare the name, or extend a class of that name. */
export function declarationKey(role: keyof Declarations, name: string): string {
  return `,${role === 'supertypes' ? ':' : ''}${name.replace(/[^\w$]/g, '?')},`;
}

/** What the index knows of a file without a tree. Each part is computed on request, and may say too much. */
export class FileSummary {
  #raw: string | undefined;

  constructor(
    private readonly sources: Pick<SourceSet, 'bytes' | 'text'>,
    readonly path: string,
  ) {}

  /** The `nameKey` of each class that has a name. */
  classNames(): string[] {
    return classNamesIn(this.#undecoded, this.#language);
  }

  /** The `nameKey` of each deprecated method, field and constructor. A constructor has the name of its class. */
  #deprecatedMembers(): string[] {
    if (this.#language === 'java') return deprecatedMemberNamesIn(this.#undecoded);
    return [...this.classNames(), ...Array.from(declarationsIn(this.#undecoded, 'groovy')?.names ?? [], nameKey)];
  }

  /** The `deprecationKey` of each deprecated class and member. */
  deprecations(): string[] {
    if (!mayDeprecate(this.#undecoded)) return [];
    const members = this.#deprecatedMembers();
    const classes = this.#language === 'java' ? deprecatedClassNamesIn(this.#undecoded) : members;
    return [
      ...members.map((name) => deprecationKey('member', name)),
      ...classes.map((name) => deprecationKey('class', name)),
    ];
  }

  /** Its `declarationKey`s in one string, which takes a fraction of the memory of a set. */
  declarations(): string {
    const text = this.sources.text(this.path);
    const found = text === undefined ? undefined : declarationsIn(text, this.#language);
    if (!found) return UNKNOWN_DECLARATIONS;
    const keysOf = (role: keyof Declarations): string[] =>
      Array.from(found[role], (name) => declarationKey(role, name).slice(0, -1));
    return detached(`${[...keysOf('names'), ...keysOf('supertypes')].join('')},`);
  }

  /** A Bloom filter of the words that it uses. */
  words(bitsPerWord = BITS_PER_WORD): Buffer {
    const bytes = this.sources.bytes(this.path);
    return bytes ? wordFilterOf(bytes, bitsPerWord) : Buffer.alloc(0);
  }

  /** A part as the cache keeps it: ASCII strings without a tab or NUL. */
  keysOf(part: SummaryPart): Iterable<string> {
    if (part === 'declarations') return [this.declarations()];
    if (part === 'words') return [this.words().toString('base64')];
    return new Set([nameKey(stemOf(this.path)), ...this.classNames(), ...this.deprecations()]);
  }

  get #language(): Language {
    return languageOf(this.path) ?? 'java';
  }

  /** The text with a character for each byte, which is much quicker to get than the decoded one. */
  get #undecoded(): string {
    return (this.#raw ??= this.sources.bytes(this.path)?.toString('latin1') ?? '');
  }
}
