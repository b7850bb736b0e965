import { resolve } from 'node:path';
import { type Language, languageOf } from '../syntax/language.js';
import { byPath, type Target } from './files/select.js';
import type { Finding } from './results/finding.js';
import { type FileError, Ledger } from './results/run-results.js';
import { loadSteps, type TransformChoice } from './loading/steps.js';
import type { TransformSettings } from './request.js';
import { jobSettings, workingDirectory } from './settings.js';
import { runStages } from './stages/stages.js';

type Transforms = TransformChoice | readonly TransformChoice[];
/** Texts by their paths. */
type Files = Readonly<Record<string, string>>;

export interface FilesResult {
  /** Every file that was given, changed or not. */
  readonly files: Files;
  /** What is left for a person. */
  readonly findings: readonly Finding[];
  /** The places that were rewritten. */
  readonly rewrites: readonly Finding[];
  readonly errors: readonly FileError[];
  readonly warnings: readonly string[];
  readonly outputs: Ledger['outputs'];
}

export interface SourceOptions extends TransformSettings {
  /** The file's name, which also tells its language. */
  readonly path?: string | undefined;
  /** Java, unless `path` says otherwise. */
  readonly language?: Language | undefined;
  /** More files of the project, such as other classes or a pom.xml. They give types and are not transformed. */
  readonly files?: Files | undefined;
}

export interface SourceResult extends Pick<FilesResult, 'findings' | 'rewrites' | 'warnings'> {
  readonly output: string;
  readonly changed: boolean;
}

async function transformInMemory(
  files: Files,
  languageFor: (path: string) => Language | undefined,
  transforms: Transforms,
  given: TransformSettings,
): Promise<FilesResult> {
  const cwd = workingDirectory(given);
  const steps = await loadSteps([transforms].flat(), given.options ?? {}, cwd);
  const overlay = new Map(Object.entries(files).map(([path, text]) => [resolve(cwd, path), Buffer.from(text)]));
  const targetFor = (path: string): Target[] => {
    const language = languageFor(path);
    return language ? [{ path, absolutePath: resolve(cwd, path), language }] : [];
  };
  const selected = Object.keys(files).flatMap(targetFor).sort(byPath);
  const settings = jobSettings(given, { root: cwd, overlay, base: { kind: 'nothing' }, encoding: 'utf-8' }, cwd);
  const ledger = new Ledger(selected, 'utf-8');
  await runStages({ steps, settings, scheduling: { cpus: 1 }, cwd, selected }, ledger);
  const { changes, findings, errors, warnings, outputs } = ledger;
  return {
    files: { ...files, ...Object.fromEntries(changes.map(({ path, after }) => [path, after.toString()])) },
    findings: findings.filter(({ fixed }) => !fixed),
    rewrites: findings.filter(({ fixed }) => fixed),
    errors,
    warnings: [...warnings],
    outputs,
  };
}

/** Transforms a project that exists only in memory. A file that fails is named in `errors` and stays as it is. */
export function transformFiles(
  files: Files,
  transforms: Transforms,
  settings: TransformSettings = {},
): Promise<FilesResult> {
  return transformInMemory(files, languageOf, transforms, settings);
}

/** Transforms one text, and touches no file. Rejects if the text does not parse or a transform fails. */
export async function transformSource(
  source: string,
  transforms: Transforms,
  options: SourceOptions = {},
): Promise<SourceResult> {
  const language = options.language ?? languageOf(options.path ?? '') ?? 'java';
  const { path = `Source.${language}` } = options;
  const languageFor = (candidate: string): Language | undefined => (candidate === path ? language : undefined);
  const result = await transformInMemory({ ...options.files, [path]: source }, languageFor, transforms, options);
  if (result.errors[0]) throw new Error(result.errors[0].error);
  const { findings, rewrites, warnings, files } = result;
  const output = files[path] ?? source;
  return { output, changed: output !== source, findings, rewrites, warnings };
}
