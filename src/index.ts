export { Call, ConstructorCall } from './api/call-views.js';
export type { Collection, NodeFilter } from './api/collection.js';
export type { Node, ReportOptions } from './api/node.js';
export type { OptionSpec, OptionSpecs, OptionValues } from './api/options.js';
export * from './api/patterns/exports.js';
export * from './api/questions/exports.js';
export * from './api/structure/exports.js';
export {
  type Api,
  defineTransform,
  type FileInfo,
  type Mentions,
  type Survey,
  type Transform,
  type TransformFunction,
} from './api/transform.js';
export { type Code, code, type NewCode } from './edit/code.js';
export { outline, type QuestionOptions, specs } from './questions.js';
export type { Answers } from './report/answers.js';
export type { FileResult, Summary } from './report/json.js';
export { run, type RunResult } from './run.js';
export type { Finding } from './runner/finding.js';
export {
  type FilesResult,
  type SourceOptions,
  type SourceResult,
  transformFiles,
  transformSource,
} from './runner/in-memory.js';
export type { TransformChoice, TransformEntry } from './runner/loading/steps.js';
export type { RunOptions } from './runner/request.js';
export { didYouMean, SourceError, UsageError } from './source/errors.js';
export type { Lines, Range } from './source/lines.js';
export { argumentsOf, isCommandCall, nameText, rawTypeName } from './syntax/calls.js';
export {
  annotationName,
  annotationsOf,
  annotationValue,
  docCommentOf,
  modifiersOf,
  type Parameter,
  parametersOf,
} from './syntax/declarations.js';
export { isPrimary, isSameCode, needsParentheses, unparenthesized, withParentheses } from './syntax/expressions.js';
export * as kinds from './syntax/kinds.js';
export type { Language } from './syntax/language.js';
export { commentText, integerValue, isIdentifier, stringLiteral, stringValue } from './syntax/literals.js';
export * from './types/exports.js';
