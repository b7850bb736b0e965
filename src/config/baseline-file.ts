import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  type BaselineEntry,
  type BaselinePlaces,
  codeOfFinding,
  formatBaseline,
  parseBaseline,
  withoutBaselined,
} from '../report/baseline.js';
import type { Report } from '../report/report.js';
import { relativePath } from '../runner/files/paths.js';
import { pathSuggestion } from '../runner/files/select.js';
import { writeAtomically } from '../runner/files/operations.js';
import { whyNotWritten } from '../runner/files/write.js';
import type { RunResults } from '../runner/results/run-results.js';
import { decode } from '../source/encoding.js';
import { UsageError } from '../source/errors.js';
import type { Config } from './config.js';

const DEFAULT_NAME = 'jvmshift.baseline.json';

interface BaselineFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

/** Where the config has its baseline, whether or not there is one yet. */
export function baselinePathOf({ folder, baseline = DEFAULT_NAME }: Config): string {
  return resolve(folder, baseline);
}

export class BaselineFile {
  readonly name: string;
  readonly #entries: readonly BaselineEntry[];
  readonly #places: BaselinePlaces;

  private constructor(
    private readonly path: string,
    cwd: string,
  ) {
    const folder = dirname(path);
    const existence = new Map<string, boolean>();
    this.name = relativePath(cwd, path);
    this.#entries = existsSync(path) ? parseBaseline(decode(readFileSync(path)).text, this.name) : [];
    this.#places = {
      entryPathOf: (file) => relativePath(folder, resolve(cwd, file)),
      exists: (file) => existence.get(file) ?? existence.set(file, existsSync(join(folder, file))).get(file) ?? false,
    };
  }

  /** The one that a flag or the config names, else the one with the default name beside the config. */
  static of(flags: BaselineFlags, config: Config, cwd: string): BaselineFile | undefined {
    const named = flags.baseline ?? config.baseline;
    const path = flags.baseline === undefined ? baselinePathOf(config) : resolve(cwd, flags.baseline);
    if (flags.updateBaseline || existsSync(path)) return new BaselineFile(path, cwd);
    if (named === undefined) return undefined;
    throw new UsageError(
      `there is no baseline "${named}"${pathSuggestion(path, cwd) || '; write it with --update-baseline'}`,
    );
  }

  applyTo(report: Report, hideChanges: boolean): Report {
    return withoutBaselined(report, this.#entries, this.#places, hideChanges);
  }

  /** Replaces the entries for the files and transforms of this run, and returns how many there are in all. */
  update(results: RunResults, transforms: readonly string[]): number {
    const { entryPathOf, exists } = this.#places;
    const judged = new Set(
      results.targets.filter(({ path }) => !results.hasFailed(path)).map(({ path }) => entryPathOf(path)),
    );
    const kept = this.#entries.filter(
      ({ path, transform }) => exists(path) && !(judged.has(path) && transforms.includes(transform)),
    );
    const found = results.findings
      .map((finding) => ({
        path: entryPathOf(finding.path),
        transform: finding.transform,
        code: codeOfFinding(finding),
      }))
      .filter(({ path }) => judged.has(path));
    try {
      writeAtomically(this.path, formatBaseline([...kept, ...found]));
    } catch (error) {
      throw new UsageError(
        `${this.name}: ${existsSync(dirname(this.path)) ? whyNotWritten(error) : 'its folder does not exist'}`,
      );
    }
    return kept.length + found.length;
  }
}
