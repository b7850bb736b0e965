/** The public part of the analysis that needs no file at hand. `contracts.ts` has the questions that do. */

export { inheritsFrom, outermostOf } from '../project/model/hierarchy.js';
export {
  callTaking,
  isQualifiedCreation,
  isSelector,
  memberNameNodeOf,
  memberNameOf,
  operatorOf,
  receiverOf,
  withQualifier,
  writerOf,
} from '../syntax/accesses.js';
export {
  annotationNamesOf,
  enclosingMemberOf,
  enclosingMembersOf,
  isUnderAnnotation,
  nestedIn,
  nodesIn,
} from '../syntax/enclosing.js';
export { isJenkinsPipeline } from '../syntax/language.js';
export { qualifierOf, simpleNameOf } from '../syntax/names.js';
export { accessorName, type BeanProperty, getterNames, propertyOf, spellingsOf } from '../syntax/properties.js';
export { resultOwnerOf, resultsOf } from '../syntax/results.js';
export { fieldNamed, methodsNamed } from '../types/algebra/members.js';
export { simpleOwnerOf } from '../types/method-pattern.js';
export type {
  AccessOptions,
  DeclaredClass,
  Effects,
  FamilyMember,
  FieldName,
  LambdaOptions,
  MethodSet,
  OverrideFamily,
  ProjectAnalysis,
  ProjectSearch,
  ReferenceKind,
  ReferenceTarget,
  Subtype,
  SymbolUse,
  ValueSearch,
  ValueUse,
  Variable,
} from './contracts.js';
export { coercedTypeOf, hasConstructorTaking } from './coercions.js';
export { isDelegatingClosure, jumpsOutOf, whyNotRunOnce } from './flow/control.js';
export { type Destination, destinationOf } from './flow/destinations.js';
export { isOverridable, isVirtual, missingSupertypeOf } from './hierarchy/supertypes.js';
export { because, excerpt, firstObstacle, type Obstacle, quote, unsure } from './obstacles.js';
export { mentionsOf, methodSetOf } from './references/targets.js';
export { isSameVariable, keyOf, possibleTargets, resolved } from './symbols.js';
export { classNameOf, classOf, erasedName, isSameType, rawTypeOf } from './type-facts.js';
