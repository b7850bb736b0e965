import { decode } from '../../source/encoding.js';
import { addTo } from '../../source/groups.js';
import type { History, Renaming } from '../../verify/contracts.js';
import { asBuffer, type EncodingOf } from '../files/project-files.js';
import { byPath, type Target } from '../files/select.js';
import type { Replacement, WriteFailure } from '../files/write.js';
import type { Finding } from './finding.js';
import type { Outcome } from './outcome.js';
import { relocate } from './text-changes.js';

export type FileChange = Target & Replacement;

export interface FileError {
  readonly path: string;
  /** Starts with the path, and the line where there is one. */
  readonly error: string;
}

/** The changes, findings and errors of a run. Nothing is written while they are collected. */
export class RunResults {
  readonly warnings = new Set<string>();
  readonly caveats = new Set<string>();
  readonly stats = new Map<string, number>();
  readonly unresolved = new Map<string, number>();
  readonly outputs: { readonly path: string; readonly value: unknown }[] = [];
  /** The scanning transform that has changed a file, if any. Then either all files are written or none. */
  atomicTransform: string | undefined;
  /** How each file was changed, by absolute path. */
  readonly histories = new Map<string, History>();
  /** What the transforms have declared to rename, in order. */
  readonly renamings: Renaming[] = [];
  /** For each file, how many of its changes could not be verified. */
  readonly unverified = new Map<string, number>();
  readonly #changes = new Map<string, FileChange>();
  readonly #errors = new Map<string, string>();
  readonly #findings: Finding[] = [];

  constructor(
    /** The files that the run is about. */
    readonly targets: readonly Target[],
    readonly encodingOf: EncodingOf,
  ) {}

  get changes(): FileChange[] {
    return [...this.#changes.values()].filter(({ before, after }) => !before.equals(after)).sort(byPath);
  }

  get errors(): FileError[] {
    return [...this.#errors].map(([path, error]) => ({ path, error })).sort(byPath);
  }

  /** Sorted by path and position. A rewrite counts only if its file is changed in the end. */
  get findings(): Finding[] {
    const changed = new Set(this.changes.map(({ path }) => path));
    return this.#findings
      .filter(({ fixed, path }) => !fixed || changed.has(path))
      .sort((a, b) => byPath(a, b) || a.line - b.line || a.column - b.column);
  }

  hasFailed(path: string): boolean {
    return this.#errors.has(path);
  }

  /** The text of a version of that file. */
  textOf(bytes: Uint8Array, { absolutePath }: Pick<Target, 'absolutePath'>): string {
    return decode(asBuffer(bytes), this.encodingOf(absolutePath)).text;
  }

  record(target: Target, outcome: Outcome): void {
    if (outcome.error !== undefined) return this.fail(target.path, outcome.error);
    const earlier = this.#changes.get(target.path);
    const findings = earlier
      ? relocate(outcome.findings, this.textOf(earlier.after, target), this.textOf(earlier.before, target))
      : outcome.findings;
    for (const finding of findings) this.#findings.push(finding);
    for (const value of outcome.outputs) this.outputs.push({ path: target.path, value });
    for (const warning of outcome.warnings) this.warnings.add(warning);
    for (const caveat of outcome.caveats) this.caveats.add(caveat);
    for (const [name, count] of outcome.stats) addTo(this.stats, name, count);
    for (const [reason, count] of outcome.unresolved) addTo(this.unresolved, reason, count);
    if (!outcome.change) return;
    if (outcome.history) this.histories.set(target.absolutePath, outcome.history);
    const before = earlier?.before ?? asBuffer(outcome.change.before);
    this.#changes.set(target.path, { ...target, before, after: asBuffer(outcome.change.after) });
  }

  /** The file is left as it was. */
  fail(path: string, error: string): void {
    if (!this.#errors.has(path)) this.#errors.set(path, error);
    this.#changes.delete(path);
  }

  /** `atomicFor` names the transform or flag that needs all files written, if there is one. */
  failToWrite({ absolutePath, reason }: WriteFailure, atomicFor?: string): void {
    const path =
      [...this.#changes.values()].find((change) => change.absolutePath === absolutePath)?.path ?? absolutePath;
    this.fail(path, `${path}: ${reason}`);
    if (atomicFor !== undefined) this.abandon(atomicFor);
  }

  /** Drops every change, since those of `atomicFor`, a transform or a flag, cannot all be made. */
  abandon(atomicFor: string): void {
    this.#changes.clear();
    this.warnings.add(`no file was changed: ${atomicFor} changes all of its files or none, and one of them failed`);
  }

  /** Forgets the files of other shards. */
  forget(paths: ReadonlySet<string>): void {
    for (const entries of [this.#changes, this.#errors]) {
      for (const path of entries.keys()) if (paths.has(path)) entries.delete(path);
    }
    for (const entries of [this.#findings, this.outputs] as { path: string }[][]) {
      for (const entry of entries.splice(0)) if (!paths.has(entry.path)) entries.push(entry);
    }
  }
}
