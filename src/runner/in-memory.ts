import { resolve } from 'node:path';
import type { Language } from '../syntax/language.js';
import { byPath, type Scope, type Target } from './files/select.js';
import type { Catalog } from './loading/catalog.js';
import { loadSteps, type TransformChoice } from './loading/steps.js';
import type { TransformSettings } from './request.js';
import type { FileChange } from './results/changed-files.js';
import type { Finding } from './results/finding.js';
import { type FileError, RunResults } from './results/run-results.js';
import { jobSettings, workingDirectory } from './settings.js';
import { runVerified } from './stages/verified-run.js';

export type Transforms = TransformChoice | readonly TransformChoice[];
/** Texts by their paths. */
export type Files = Readonly<Record<string, string>>;

export interface FilesResult {
  /** Every file that there is after the run, changed or not. */
  readonly files: Files;
  /** What is left for a person. */
  readonly findings: readonly Finding[];
  /** The places that were rewritten. */
  readonly rewrites: readonly Finding[];
  readonly errors: readonly FileError[];
  readonly warnings: readonly string[];
  readonly outputs: RunResults['outputs'];
}

function withChanges(files: Files, changes: readonly FileChange[]): Files {
  const texts = new Map(Object.entries(files));
  for (const { path, after, movedTo, isDeleted } of changes) {
    if (movedTo ?? isDeleted) texts.delete(path);
    if (!isDeleted) texts.set(movedTo?.path ?? path, after.toString());
  }
  return Object.fromEntries(texts);
}

/** A run over texts in memory, on this thread. A file is transformed only if `languageFor` gives it a language. */
export async function transformInMemory(
  files: Files,
  languageFor: (path: string) => Language | undefined,
  transforms: Transforms,
  given: TransformSettings,
  catalog: Catalog,
): Promise<FilesResult> {
  const cwd = workingDirectory(given);
  const steps = await loadSteps([transforms].flat(), given.options ?? {}, cwd, catalog);
  const overlay = new Map(Object.entries(files).map(([path, text]) => [resolve(cwd, path), Buffer.from(text)]));
  const targetFor = (path: string): Target[] => {
    const language = languageFor(path);
    return language ? [{ path, absolutePath: resolve(cwd, path), language }] : [];
  };
  const selected = Object.keys(files).flatMap(targetFor).sort(byPath);
  const settings = jobSettings(given, steps, { root: cwd, overlay, base: { kind: 'nothing' }, encoding: 'utf-8' }, cwd);
  const scope = (): Scope => ({ mayChange: () => true, mayCreate: () => true });
  const work = { steps, settings, scheduling: { cpus: 1 }, selected, scope };
  const results = await runVerified(work, () => new RunResults(selected, () => 'utf-8'));
  const { changes, findings, errors, warnings, outputs } = results;
  return {
    files: withChanges(files, changes),
    findings: findings.filter(({ fixed }) => !fixed),
    rewrites: findings.filter(({ fixed }) => fixed),
    errors,
    warnings: [...warnings],
    outputs,
  };
}
