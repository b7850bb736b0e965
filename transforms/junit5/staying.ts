/** Which files must stay on JUnit 4 because others do. */

import { basename } from 'node:path';
import { because } from 'jvmshift';
import type { PlacedObstacle } from './migration.js';
import type { Scanned } from './survey.js';

export class Staying {
  readonly #obstacles = new Map<Scanned, readonly PlacedObstacle[]>();
  readonly #byPath: ReadonlyMap<string, Scanned>;
  readonly #subclasses = new Map<string, Scanned[]>();

  constructor(private readonly files: readonly Scanned[]) {
    this.#byPath = new Map(files.map((file) => [file.absolutePath, file]));
    for (const file of files)
      for (const path of file.inherits) this.#subclasses.set(path, [...(this.#subclasses.get(path) ?? []), file]);
  }

  has(file: Scanned): boolean {
    return this.#obstacles.has(file);
  }

  obstaclesOf(file: Scanned): readonly PlacedObstacle[] {
    return this.#obstacles.get(file) ?? [];
  }

  /** Keeps files for reasons of their own, and with them all that depends on them. */
  keep(obstaclesOf: (file: Scanned) => readonly PlacedObstacle[]): void {
    const own = this.files.map((file) => [file, obstaclesOf(file)] as const);
    this.#spread(own.flatMap(([file, obstacles]) => (obstacles.length > 0 && this.#add(file, obstacles) ? file : [])));
  }

  /** For files whose reason is reported elsewhere. */
  keepWithoutReason(paths: ReadonlySet<string>): void {
    this.#spread(this.files.filter((each) => paths.has(each.file.path) && this.#add(each, [])));
  }

  /** The files at these paths, and those whose methods they call, however indirectly. */
  calledFrom(paths: readonly string[]): Scanned[] {
    const reached = new Set(this.#at(paths));
    for (const file of reached) for (const called of this.#at(file.calls)) reached.add(called);
    return [...reached];
  }

  #add(file: Scanned, obstacles: readonly PlacedObstacle[]): boolean {
    if (!file.usesOld || this.has(file)) return false;
    this.#obstacles.set(file, obstacles);
    return true;
  }

  #spread(kept: Scanned[]): void {
    for (const file of kept) {
      for (const [other, reason] of this.#heldBy(file)) if (this.#add(other, [because(reason)])) kept.push(other);
    }
  }

  #at(paths: readonly string[]): Scanned[] {
    return paths.flatMap((path) => this.#byPath.get(path) ?? []);
  }

  #heldBy(file: Scanned): [Scanned, string][] {
    const name = basename(file.absolutePath);
    const withReason = (others: readonly Scanned[], reason: string): [Scanned, string][] =>
      others.map((other) => [other, `${reason}; run again when that has moved`]);
    const called = this.calledFrom(file.calls);
    const named = this.#at([file, ...called].flatMap(({ relies }) => relies));
    const mayRun = (file.searchesForTests ? this.files : named).filter(({ inherits }) => inherits.length > 0);
    // The vintage engine takes the exception of Jupiter's assumptions for a failure.
    const assuming = called.filter(({ hasAssumptions }) => hasAssumptions);
    return [
      ...withReason(this.#at(file.inherits), `${name} inherits from it, and stays`),
      ...withReason(this.#subclasses.get(file.absolutePath) ?? [], `it inherits from ${name}, which stays`),
      ...withReason(mayRun, `${name} stays, and may run its tests or use its rules`),
      ...withReason(assuming, `${name} stays, and relies on its assumptions`),
    ];
  }
}
