import type { Options } from './api/options.js';
import { CATALOG } from './catalog.js';
import type { FileOutline, FileSpecs, OutlineOptions } from './commands/exports.js';
import { type Answers, answersOf } from './report/answers.js';
import { execute } from './runner/execute.js';
import type { RunOptions } from './runner/request.js';

/** Which files to read, and where to find their supertypes. */
export type QuestionOptions = Omit<RunOptions, 'transforms' | 'options' | 'dry'>;

async function ask<File>(use: string, options: Options, request: QuestionOptions): Promise<Answers<File>> {
  const { outputs, errors } = await execute({ ...request, transforms: [use], options, dry: true }, CATALOG);
  return answersOf(outputs, errors);
}

/** What `jvmshift outline --format json` prints. */
export function outline(options: QuestionOptions & OutlineOptions = {}): Promise<Answers<FileOutline>> {
  const { bodies = false, inherited = false, ...request } = options;
  return ask('command:outline', { bodies, inherited }, request);
}

/** What `jvmshift specs --format json` prints. */
export function specs(options: QuestionOptions = {}): Promise<Answers<FileSpecs>> {
  return ask('command:specs', {}, options);
}
