import { CATALOG } from './catalog.js';
import { type Files, type FilesResult, transformInMemory, type Transforms } from './runner/in-memory.js';
import type { TransformSettings } from './runner/request.js';
import { type Language, languageOf } from './syntax/language.js';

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

/** Transforms a project that exists only in memory. A file that fails is named in `errors` and stays as it is. */
export function transformFiles(
  files: Files,
  transforms: Transforms,
  settings: TransformSettings = {},
): Promise<FilesResult> {
  return transformInMemory(files, languageOf, transforms, settings, CATALOG);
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
  const project = { ...options.files, [path]: source };
  const result = await transformInMemory(project, languageFor, transforms, options, CATALOG);
  if (result.errors[0]) throw new Error(result.errors[0].error);
  const { findings, rewrites, warnings, files } = result;
  const output = files[path] ?? source;
  return { output, changed: output !== source, findings, rewrites, warnings };
}
