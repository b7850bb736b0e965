import type { SourceSet } from '../../source/source-set.js';
import { languageOf } from '../../syntax/language.js';
import type { Declarations } from './declarations.js';
import {
  declarationKey,
  FileSummary,
  type SummaryCache,
  type TaskSharing,
  UNKNOWN_DECLARATIONS,
} from './file-summary.js';
import { RecentAnswers } from './recent-answers.js';
import { WordFilters } from './word-filters.js';
import { hasWord, wordsOfName } from './words.js';

/** Making the word filters costs about as much as this many searches of every file. */
const MOST_DIRECT_SEARCHES = 6;
/** Looking for a name costs about this share of a search, whose rest is the reading. */
const COST_OF_A_NAME = 0.2;
const BYTES_FOR_DECLARATIONS = 64 * 1024 * 1024;
const BYTES_FOR_USERS = 8 * 1024 * 1024;
const BYTES_PER_PATH = 8;
/** The keyword of the classes that extend these without saying so. */
const KEYWORD_OF_SUBTYPES = new Map([
  ['Enum', 'enum'],
  ['Record', 'record'],
  ['Annotation', 'interface'],
]);
const SUPERTYPES_IN_GROOVY = ['GroovyObject', 'Script'];

function union(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())].sort();
}

/** Tells from the files' summaries which of them use, declare or extend a name. */
export class NameIndex {
  readonly #users = new RecentAnswers<readonly string[]>(BYTES_FOR_USERS, ({ length }) => length * BYTES_PER_PATH);
  readonly #declarations = new RecentAnswers<string>(BYTES_FOR_DECLARATIONS, ({ length }) => length);
  #cachedDeclarations: ReadonlyMap<string, string> | undefined;
  #filters: WordFilters | undefined;
  #searchCost = 0;

  constructor(
    private readonly sources: SourceSet,
    private readonly named: (stem: string) => readonly string[],
    private readonly cache: SummaryCache,
    private readonly share: TaskSharing,
  ) {}

  filesUsing(names: readonly string[]): string[] {
    this.#expect(names);
    return union(names.map((name) => this.#usersOf(name)));
  }

  filesExtending(names: readonly string[]): string[] {
    if (names.includes('Object')) return [...this.sources.paths()];
    this.#expect(names);
    const isGroovy = (path: string): boolean => languageOf(path) === 'groovy';
    return union(
      names.flatMap((name) => {
        const keyword = KEYWORD_OF_SUBTYPES.get(name);
        return [
          this.#filesWith('supertypes', name, name),
          keyword ? this.#filesWith('supertypes', name, keyword) : [],
          SUPERTYPES_IN_GROOVY.includes(name) ? this.sources.paths().filter(isGroovy) : [],
        ];
      }),
    );
  }

  filesDeclaring(name: string): string[] {
    this.#expect([name]);
    // The class of a script or a compact source file has the file's name.
    return union([this.#filesWith('names', name, name), this.named(name)]);
  }

  /** Makes the word filters as soon as they are cached, or as the searches would have paid for them. */
  #expect(names: readonly string[]): void {
    if (this.#filters) return;
    const cached = this.#searchCost === 0 ? this.cache('words') : undefined;
    const unknown = names.filter((name) => !this.#users.has(name));
    const searches = this.sources.pathsThatMayHold ? Math.min(unknown.length, 1) : unknown.length;
    this.#searchCost += searches * (1 - COST_OF_A_NAME) + unknown.length * COST_OF_A_NAME;
    if (cached || this.#searchCost > MOST_DIRECT_SEARCHES)
      this.#filters = new WordFilters(this.sources, cached, this.share);
    else if (unknown.length > 1) this.#candidatesFor(unknown);
  }

  /** One search serves all the names. */
  #candidatesFor(names: readonly string[]): readonly string[] {
    const words = names.map((name) => wordsOfName(name).reduce((a, b) => (b.length > a.length ? b : a), ''));
    return (words.every(Boolean) ? this.sources.pathsThatMayHold?.(words) : undefined) ?? this.sources.paths();
  }

  #usersOf(name: string): readonly string[] {
    return this.#users.get(name, () => {
      const words = wordsOfName(name);
      return (this.#filters?.filesWith(words) ?? this.#candidatesFor([name])).filter((path) =>
        this.#hasAll(path, words),
      );
    });
  }

  #hasAll(path: string, words: readonly string[]): boolean {
    const bytes = this.sources.bytes(path);
    return !bytes || words.every((word) => hasWord(bytes, word));
  }

  /** Among the files that use the name `used`, those in which `name` has the role. */
  #filesWith(role: keyof Declarations, name: string, used: string): string[] {
    const key = declarationKey(role, name);
    const words = wordsOfName(used);
    const cached = (this.#cachedDeclarations ??= new Map(this.cache('declarations')?.entries()));
    return (this.#filters?.filesWith(words) ?? this.#usersOf(used)).filter((path) => {
      // Searching a file that its filter let through in error is much cheaper than summarizing it.
      if (!cached.has(path) && !this.#declarations.has(path) && !this.#hasAll(path, words)) return false;
      const declarations =
        cached.get(path) ?? this.#declarations.get(path, () => new FileSummary(this.sources, path).declarations());
      return declarations === UNKNOWN_DECLARATIONS ? this.#hasAll(path, words) : declarations.includes(key);
    });
  }
}
