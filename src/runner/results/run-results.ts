import { decode } from '../../source/encoding.js';
import { addTo } from '../../source/groups.js';
import type { FileVerdict, History, Renaming } from '../../verify/contracts.js';
import { asBuffer, type EncodingOf, type Overlay } from '../files/project-files.js';
import { orUndefined, readBriefly } from '../files/read.js';
import { byPath, type Located, type Target } from '../files/select.js';
import type { WriteFailure } from '../files/write.js';
import { ChangedFiles, type FileChange } from './changed-files.js';
import type { Finding } from './finding.js';
import type { Outcome } from './outcome.js';
import { relocate } from './text-changes.js';

/** Dependencies of a build that are not in the local caches, and how to download them. */
export interface MissingDependencies {
  readonly names: readonly string[];
  readonly command: string;
  /** Where to run it, from the working directory. */
  readonly folder: string;
}

/** The class whose absence is the reason why something was not resolved, if that is the reason. */
export function missingClassIn(reason: string): string | undefined {
  return /\bclass (\S+) was not found/.exec(reason)?.[1];
}

export interface FileError {
  readonly path: string;
  /** Starts with the path, and the line where there is one. */
  readonly error: string;
}

/** The changes, findings and errors of a run. Nothing is written while they are collected. */
export class RunResults {
  /** The transforms of the run, in order. A step of a recipe has its path as its name. */
  transforms: readonly { name: string; description: string | undefined; isStep: boolean }[] = [];
  readonly warnings = new Set<string>();
  readonly caveats = new Set<string>();
  readonly stats = new Map<string, number>();
  readonly unresolved = new Map<string, number>();
  /** The absolute paths of the files in which a class was not found. */
  readonly lackingClasses = new Set<string>();
  missingDependencies: MissingDependencies | undefined;
  readonly outputs: { readonly path: string; readonly value: unknown }[] = [];
  /** The transform whose changes span files, if it has made any. Then either all files are written or none. */
  atomicTransform: string | undefined;
  /** How each file was changed, by absolute path. */
  readonly histories = new Map<string, History>();
  /** Of the files that were verified as soon as they were changed, by absolute path. */
  readonly verdicts = new Map<string, FileVerdict>();
  /** What the transforms have declared to rename, in order. */
  readonly renamings: Renaming[] = [];
  /** For each file, how many of its changes could not be verified. */
  readonly unverified = new Map<string, number>();
  /** The names that the changes use and nothing declares. Each has a warning. */
  readonly newNames = new Set<string>();
  #changes = new ChangedFiles();
  readonly #errors = new Map<string, string>();
  readonly #findings: Finding[] = [];

  constructor(
    /** The files that the run is about. */
    readonly targets: readonly Target[],
    readonly encodingOf: EncodingOf,
    /** The content of the targets that are not read from the disk. */
    private readonly overlay: Overlay = new Map(),
  ) {}

  get changes(): FileChange[] {
    return this.#changes.list();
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

  /** The path by which the results know a file that may have moved. */
  firstPathOf(file: Located): string {
    return this.#changes.originOf(file).path;
  }

  /** Whether the run has moved a file to this path, or created one there. */
  isNewPath({ path, absolutePath }: Located): boolean {
    return this.#changes.isMovedHere(absolutePath) || this.#changes.at(path)?.isCreated === true;
  }

  /** The text of a version of that file. Empty if it is binary. */
  textOf(bytes: Uint8Array, { absolutePath }: Located): string {
    const text = orUndefined(() => decode(asBuffer(bytes), this.encodingOf(absolutePath)).text);
    return text ?? '';
  }

  /** The text of a file that the run has not changed. Empty if it cannot be read. */
  unchangedTextOf(file: Located): string {
    const bytes = this.overlay.get(file.absolutePath) ?? orUndefined(() => readBriefly(file.absolutePath));
    return bytes ? this.textOf(bytes, file) : '';
  }

  /** `file` is where the file was when the step began. */
  record(file: Located, outcome: Outcome): void {
    const origin = this.#changes.originOf(file);
    if (outcome.error !== undefined) return this.fail(origin.path, outcome.error);
    const earlier = this.#changes.at(origin.path);
    const findings =
      earlier && !earlier.isCreated && outcome.findings.length > 0
        ? relocate(outcome.findings, this.textOf(earlier.after, origin), this.textOf(earlier.before, origin))
        : outcome.findings;
    for (const finding of findings) this.#findings.push({ ...finding, path: origin.path });
    for (const value of outcome.outputs) this.outputs.push({ path: origin.path, value });
    for (const warning of outcome.warnings) this.warnings.add(warning);
    for (const caveat of outcome.caveats) this.caveats.add(caveat);
    for (const [name, count] of outcome.stats) addTo(this.stats, name, count);
    for (const [reason, count] of outcome.unresolved) addTo(this.unresolved, reason, count);
    if ([...outcome.unresolved.keys()].some(missingClassIn)) this.lackingClasses.add(origin.absolutePath);
    const change = outcome.change && this.#changes.add(file, outcome.change);
    const history = outcome.history ?? this.histories.get(origin.absolutePath);
    if (change && outcome.verdict) this.verdicts.set(change.absolutePath, outcome.verdict);
    if (change && history) this.histories.set(change.absolutePath, history);
  }

  /** Gives a function that takes back the changes recorded from now on. The findings that stay open are kept. */
  checkpoint(): () => void {
    const [changes, histories, count] = [this.#changes.copy(), new Map(this.histories), this.#findings.length];
    return () => {
      this.#changes = changes;
      this.histories.clear();
      for (const [path, history] of histories) this.histories.set(path, history);
      for (const finding of this.#findings.splice(count)) if (!finding.fixed) this.#findings.push(finding);
    };
  }

  dropFindings(dropped: ReadonlySet<Finding>): void {
    for (const finding of this.#findings.splice(0)) if (!dropped.has(finding)) this.#findings.push(finding);
  }

  /** The file is left as it was. */
  fail(path: string, error: string): void {
    if (!this.#errors.has(path)) this.#errors.set(path, error);
    this.#changes.drop(path);
  }

  /** `atomicFor` names the transform or flag that needs all files written, if there is one. */
  failToWrite({ absolutePath, reason }: WriteFailure, atomicFor?: string): void {
    const path = this.changes.find((change) => change.absolutePath === absolutePath)?.path ?? absolutePath;
    this.fail(path, `${path}: ${reason}`);
    if (atomicFor !== undefined) this.abandon(atomicFor);
  }

  /** Drops every change, since those of `atomicFor`, a transform or a flag, cannot all be made. */
  abandon(atomicFor: string): void {
    this.#changes = new ChangedFiles();
    this.warnings.add(`no file was changed: ${atomicFor} changes all of its files or none, and one of them failed`);
  }

  /** The files that were changed or reported on, and are no targets. */
  otherPaths(): Set<string> {
    const paths = new Set([...this.changes, ...this.#findings].map(({ path }) => path));
    if (paths.size > 0) for (const { path } of this.targets) paths.delete(path);
    return paths;
  }

  /** Forgets the files of other shards. */
  forget(paths: ReadonlySet<string>): void {
    for (const path of paths) {
      this.#changes.drop(path);
      this.#errors.delete(path);
    }
    for (const entries of [this.#findings, this.outputs] as { path: string }[][]) {
      for (const entry of entries.splice(0)) if (!paths.has(entry.path)) entries.push(entry);
    }
  }
}
