import { codeOf, messageOf } from '../../source/errors.js';
import type { ProjectSettings } from '../contracts.js';
import { KeptAnswers } from '../kept-answers.js';
import { exists, noteReading } from '../machine.js';
import { type Container, openContainer } from './container.js';
import { type JarSummary, summarizedJar, summaryOf } from './jar-summary.js';

const FEWEST_SUMMARIZED_JARS = 3;

/** Opens each jar and class folder once, and warns once of each that cannot be read. */
export class Containers {
  readonly #opened = new Map<string, Container | undefined>();
  readonly #warned = new Set<string>();

  constructor(private readonly settings: Pick<ProjectSettings, 'sources' | 'warn' | 'answers'>) {}

  /** Those that can be read. A jar whose summary an earlier run has kept is opened only once it may have an answer. */
  openAll(paths: readonly string[]): Container[] {
    const summaries = this.#summariesOf(paths);
    return paths.flatMap((path, index) => {
      const summary = summaries[index];
      return summary ? summarizedJar(path, summary, () => this.open(path)) : (this.open(path) ?? []);
    });
  }

  #summariesOf(paths: readonly string[]): readonly (JarSummary | null)[] {
    const { sources, answers, warn } = this.settings;
    if (!answers || paths.length < FEWEST_SUMMARIZED_JARS) return [];
    return new KeptAnswers(sources, answers, warn).answer(`summaries of ${paths.join('\n')}`, () => {
      // Some may have been opened for another module.
      paths.forEach(noteReading);
      return paths.map((path) => summaryOf(this.open(path)));
    });
  }

  open(path: string): Container | undefined {
    if (!this.#opened.has(path)) {
      this.#opened.set(path, undefined);
      try {
        this.#opened.set(path, openContainer(path));
      } catch (error) {
        this.complain(path, 'left off the classpath', error);
      }
    }
    return this.#opened.get(path);
  }

  /** As for javac, what a jar's manifest names comes straight after the jar. */
  withReferences(paths: readonly string[]): string[] {
    const reached = new Set<string>();
    const add = (path: string): void => {
      if (reached.has(path)) return;
      reached.add(path);
      this.#referencesOf(path).forEach(add);
    };
    paths.forEach(add);
    return [...reached];
  }

  #referencesOf(path: string): string[] {
    try {
      const references = this.open(path)?.references() ?? [];
      const [first, ...others] = references.filter((reference) => !exists(reference));
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      if (first)
        this.#warnOnce(`${path}!`, `${path}: its manifest's Class-Path names ${first}${more}, which cannot be found`);
      return references.filter((reference) => exists(reference));
    } catch (error) {
      this.complain(path, 'cannot read its manifest', error);
      return [];
    }
  }

  #warnOnce(key: string, message: string): void {
    if (!this.#warned.has(key)) this.settings.warn(message);
    this.#warned.add(key);
  }

  complain(path: string, consequence: string, error: unknown): void {
    const isCutShort = error instanceof RangeError;
    const cause = codeOf(error) === 'ENOENT' ? 'it does not exist' : isCutShort ? 'it is damaged' : messageOf(error);
    this.#warnOnce(path, `${path}: ${consequence}, because ${cause}`);
  }
}
