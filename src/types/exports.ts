export { signatureOf, typeName } from './attribution/algebra/display.js';
export { erasure } from './attribution/algebra/forms.js';
export { linearization } from './attribution/algebra/hierarchy.js';
export { membersOf } from './attribution/algebra/members.js';
export { parseMethodPattern, type MethodPattern } from './attribution/method-pattern.js';
export type { Construction, ProjectIndex, Types } from './contracts.js';
export type {
  ArrayType,
  ClassInfo,
  ClassType,
  Declaration,
  Deprecation,
  FieldInfo,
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
} from './model.js';
