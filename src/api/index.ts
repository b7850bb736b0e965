/** What a transform may use. The built-in transforms import this as 'jvmshift'; `src/index.ts` adds the runner. */

export * from '../analysis/index.js';
export { type Code, code, type NewCode } from '../edit/code.js';
export { wordsOf } from '../patterns/parse/variables.js';
export { compareVersions } from '../project/build/versions.js';
export { classesNamedIn } from '../project/binary/container.js';
export { knownReleases } from '../project/binary/jdk.js';
export type { Construction, DeprecatedNames, ProjectIndex, ResolvedDependency } from '../project/contracts.js';
export { signatureOf, typeName } from '../project/model/display.js';
export { erasure } from '../project/model/forms.js';
export { mentions as usesTypeVariable } from '../project/model/forms.js';
export { linearization } from '../project/model/hierarchy.js';
export type {
  ArrayType,
  ClassInfo,
  ClassType,
  Declaration,
  Deprecation,
  FieldInfo,
  InlineMe,
  IntersectionType,
  LocalInfo,
  MethodInfo,
  NullType,
  ParameterInfo,
  Place,
  PrimitiveName,
  PrimitiveType,
  Resolution,
  Type,
  TypeVariable,
  UnknownType,
  Verdict,
  WildcardType,
} from '../project/model/model.js';
export { didYouMean, SourceError, UsageError } from '../source/errors.js';
export type { Lines, Range } from '../source/lines.js';
export { argumentsOf, isCommandCall, nameText, rawTypeName } from '../syntax/calls.js';
export {
  annotationName,
  annotationsOf,
  annotationValue,
  docCommentOf,
  modifiersOf,
  type Parameter,
  parametersOf,
} from '../syntax/declarations.js';
export { isPrimary, isSameCode, needsParentheses, unparenthesized, withParentheses } from '../syntax/expressions.js';
export * as kinds from '../syntax/kinds.js';
export type { Language } from '../syntax/language.js';
export { blankCommentsAndStrings } from '../syntax/lexer.js';
export { commentText, integerValue, isIdentifier, stringLiteral, stringValue } from '../syntax/literals.js';
export type { SyntaxNode } from '../syntax/node.js';
export { membersOf } from '../types/algebra/members.js';
export type { Types } from '../types/contracts.js';
export { type MethodPattern, parseMethodPattern } from '../types/method-pattern.js';
export type { Analysis, ReadOnlyAnalysis } from './analysis.js';
export type {
  AddOptions,
  BuildDeclaration,
  BuildModule,
  Builds,
  EffectivePlugin,
  GradleModule,
  MavenModule,
  Selector,
} from './builds/contracts.js';
export { matchesDependency } from './builds/coordinates.js';
export { buildsOf } from './builds/index.js';
export { Call, ConstructorCall } from './call-views.js';
export type { Collection, NodeFilter } from './collection.js';
export type { Constraint, Match, MatchOf, MatchOptions } from './match.js';
export type { Node, ReportOptions } from './node.js';
export type { OptionSpec, OptionSpecs, OptionValues } from './options.js';
export type { Project, ProjectFile, TextEdit } from './project.js';
export { defineRecipe, type Recipe, type RecipeStep } from './recipe.js';
export type { MethodLink, PackageReference, Reference, TypeReference } from './references.js';
export { type Consent, describeObstacles, describeUnreadable, refuseIfAny } from './refusal.js';
export type { QualifiedRename, RenameSettings } from './resources/contracts.js';
export { renameInFiles } from './resources/rename-in-files.js';
export type { ImportOptions } from './structure/import-names.js';
export type { Root } from './structure/root.js';
export { haveSameParameters } from './structure/signatures.js';
export { Field, Import, Method, TypeDeclaration } from './structure/views.js';
export {
  type Api,
  defineTransform,
  type FileInfo,
  type Focus,
  type Mentions,
  type Rejection,
  type Rename,
  type Survey,
  type Transform,
  type TransformFunction,
} from './transform.js';
