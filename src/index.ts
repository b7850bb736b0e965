export * from './api/index.js';
export * from './commands/exports.js';
export { outline, type QuestionOptions, specs } from './questions.js';
export type { Answers } from './report/answers.js';
export type { FileResult, Summary } from './report/json.js';
export { run, type RunResult } from './run.js';
export type { Finding } from './runner/results/finding.js';
export {
  type FilesResult,
  type SourceOptions,
  type SourceResult,
  transformFiles,
  transformSource,
} from './runner/in-memory.js';
export type { TransformChoice, TransformEntry } from './runner/loading/steps.js';
export type { RunOptions } from './runner/request.js';
